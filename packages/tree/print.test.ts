import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../test/support/trees.js';
import { parseWith, syntax } from '../api/grammar.js';
import { parse, parseValue, print, semanticEquals, walk } from '../api/index.js';

const value = (property, text) => parseValue(property, text).root;
const declaration = (text) => nodesOf(parse(`x{${text}}`).root, 'Declaration')[0];
const length = (text) => value('top', text);

function editBlock(text, edit) {
  const root = structuredClone(parse(text).root);
  edit(nodesOf(root, 'Block')[0].children, root);
  return print(root);
}

function editValue(grammar, text, edit) {
  const root = JSON.parse(JSON.stringify(parseWith(syntax(grammar), text).root));
  edit(root);
  return print(root);
}

describe('statements', () => {
  const TEXT = 'a {\n  top : /*1*/ 0 /*2*/ ;\n  /*3*/\tleft: 1px\n}\n';

  test.each([
    [
      'replace a value',
      (c) => (c[0].value = length('auto')),
      'a {\n  top : /*1*/ auto /*2*/ ;\n  /*3*/\tleft: 1px\n}\n',
    ],
    [
      'replace a declaration',
      (c) => (c[0] = declaration('color:red')),
      'a {\n  color:red;\n  /*3*/\tleft: 1px\n}\n',
    ],
    ['remove one', (c) => c.shift(), 'a {\n  /*3*/\tleft: 1px\n}\n'],
    [
      'insert one',
      (c) => c.splice(1, 0, declaration('color:red;')),
      'a {\n  top : /*1*/ 0 /*2*/ ;\n  color:red;\n  /*3*/\tleft: 1px\n}\n',
    ],
    [
      'append after a missing semicolon',
      (c) => c.push(declaration('color:red')),
      'a {\n  top : /*1*/ 0 /*2*/ ;\n  /*3*/\tleft: 1px;\n  color:red\n}\n',
    ],
    ['reorder', (c) => c.reverse(), 'a {\n  left: 1px;\n  /*3*/\ttop : /*1*/ 0 /*2*/ ;\n}\n'],
    [
      'add !important',
      (c) => (c[2].important = declaration('a:b!important').important),
      'a {\n  top : /*1*/ 0 /*2*/ ;\n  /*3*/\tleft: 1px !important\n}\n',
    ],
    ['rename', (c) => (c[2].name.value = 'right'), 'a {\n  top : /*1*/ 0 /*2*/ ;\n  /*3*/\tright: 1px\n}\n'],
    ['add a rule', (_, root) => root.children.push(parse('b{}').root.children[0]), `${TEXT}b{}\n`],
  ])('%s', (_, edit, expected) => expect(editBlock(TEXT, edit)).toBe(expected));

  test('removing !important keeps the comment before it', () => {
    expect(editBlock('a{top:0 /*c*/!important;}', (c) => delete c[0].important)).toBe('a{top:0 /*c*/;}');
  });

  test('a field that is added stands where the grammar has it', () => {
    expect(editBlock('a{top:0;}', (c) => (c[0].important = declaration('a:b!important').important))).toBe(
      'a{top:0 !important;}',
    );
  });
});

test.each([
  ['\ufeffa{}', (root) => root.children.unshift(parse('b{}').root.children[0]), '\ufeffb{}a{}'],
  ['\ufeffa{} c{}', (root) => root.children.unshift(parse('  b{}').root.children[0]), '\ufeffb{} a{} c{}'],
  [
    'a{color:rgb(0 0 0',
    (root) => root.children.push(parse('b{}').root.children[0]),
    'a{color:rgb(0 0 0)}b{}',
  ],
  ['a{content:"x', (root) => root.children.push(parse('b{}').root.children[0]), 'a{content:"x"}b{}'],
  ['a{} /* x', (root) => root.children.push(parse('b{}').root.children[0]), 'a{} /* x*/ b{}'],
  ['a', (root) => root.children.push(parse('b{}').root.children[0]), 'a{}b{}'],
  ['a{top:0;*zoom:1}', (root) => root.children[0].block.children.reverse(), 'a{*zoom:1;top:0;}'],
  ['a{margin:1px.5em}', (root) => (nodesOf(root, 'Dimension')[1].value = 10), 'a{margin:1px 10em}'],
])('an edit of %j keeps the meaning of its neighbours', (text, edit, expected) => {
  const { root } = parse(text);
  edit(root);
  expect(print(root)).toBe(expected);
});

test.each([{ value: 'blue' }, { important: true }])('%j is refused, since a field holds a node', (change) => {
  expect(() => print(Object.assign(declaration('color: red'), change))).toThrow(/must be a node, but is a/);
});

describe('values', () => {
  test.each([
    ['<length>#', '1px ,/*c*/2px,  3px', (n) => n.items.splice(1, 1), '1px ,/*c*/  3px'],
    ['<length>#', '1px, 2px, 3px', (n) => n.items.splice(1, 1), '1px, 3px'],
    ['<length>#', '1px, 2px', (n) => n.items.shift(), '2px'],
    ['<length>#', '1px, 2px', (n) => n.items.pop(), '1px'],
    ['<length>#', '1px', (n) => n.items.push(length('2px')), '1px, 2px'],
    ['<length>#', '1px', (n) => n.items.unshift(length('2px')), '2px, 1px'],
    ['<length>+', '1px  2px', (n) => n.items.splice(1, 0, length('0')), '1px 0  2px'],
    [
      'f( a:<length>?, b:<length>, c:<length>? )',
      'f(2px)',
      (n) => Object.assign(n, { c: length('3px'), a: length('1px') }),
      'f(1px, 2px, 3px)',
    ],
    [
      'f( a:<length>?, b:<length>, c:<length>? )',
      'f(1px,2px,3px)',
      (n) => delete n.a && delete n.c,
      'f(2px)',
    ],
    ['a:<length> b:<length>', 'calc(1px)2px', (n) => (n.a = length('1px')), '1px 2px'],
    ['a:<length> || b:<color> || c:<length>', 'red 1px', (n) => (n.c = length('2px')), 'red 1px 2px'],
    ['a:<color> && [ b:<length> c:<length>? ]', '1px red', (n) => (n.c = length('2px')), '1px 2px red'],
    ['a:<length> || b:<color>', 'red', (n) => (n.a = length('0')), '0 red'],
  ])('%s: %s (%#)', (grammar, text, edit, expected) => expect(editValue(grammar, text, edit)).toBe(expected));

  test.each([
    ['<length>', '+1.50PX', { value: 2 }, '2PX'],
    ['<length>', '+1.50PX', { unit: 'em' }, '+1.50em'],
    ['<string>', "'a'", { value: "it's\n" }, "'it\\'s\\a '"],
    ['<custom-ident>', 'Name', { value: '1 a' }, '\\31 \\ a'],
    ['<url>', 'url( a )', { value: 'b c' }, 'url(b\\ c)'],
    ['<color>', '#FFF', { value: '000' }, '#000'],
  ])('the value of %s %s is edited', (grammar, text, change, expected) => {
    expect(editValue(grammar, text, (leaf) => Object.assign(leaf, change))).toBe(expected);
  });

  test('a leaf can be built by hand', () => {
    expect(
      editValue('<length>+', '0 0', (n) => (n.items[1] = { type: 'Dimension', value: 2, unit: 'em' })),
    ).toBe('0 2em');
  });

  test('what is no node is refused', () => {
    expect(() => print(parse('') as never)).toThrow(
      'print takes a node, but got object. Pass the `root` of the result.',
    );
  });
});

describe('walk', () => {
  const TEXT = 'a { top: 0; b { left: 0 } } c { right: 0 }';
  function names(steer) {
    const seen = [];
    walk(parse(TEXT).root, (node, context) => {
      if (node.type === 'Declaration') seen.push(node.name.value);
      steer(node, context);
    });
    return seen;
  }

  test('goes in the order of the text, and can skip and stop', () => {
    expect(names(() => {})).toEqual(['top', 'left', 'right']);
    expect(
      names((node, { ancestors, skip }) => node.type === 'Block' && ancestors.length > 2 && skip()),
    ).toEqual(['top', 'right']);
    expect(names((node, { stop }) => node.type === 'Declaration' && stop())).toEqual(['top']);
  });

  test('a visitor may annotate nodes', () => {
    expect(names((node) => (node.notes = { seen: [null] }))).toEqual(['top', 'left', 'right']);
  });

  test('a visitor by type may remove its node', () => {
    const { root } = parse('a{top:0;left:0;right:0}');
    walk(root, {
      Declaration: (node, { parent }) => void parent.children.splice(parent.children.indexOf(node), 1),
    });
    expect(print(root)).toBe('a{}');
  });
});

test.each([
  ['a{margin:.50PX AUTO;}', '/*c*/ a { MARGIN : 5e-1px /*c*/ auto }', true],
  ['a{color:#FFF!important}', 'a{color:#fff ! IMPORTANT}', true],
  ['a{content:"\\41"}', "a{content:'A'}", true],
  ['a{border:red 1px}', 'a{border:1px red}', true],
  ['a{top:VAR(--a)}', 'a{top:var( --a )}', true],
  ['a{top:calc(PI * 1px)}', 'a{top:calc(pi*1px)}', true],
  ['a{color:rgb(from red calc(R) G b)}', 'a{color:rgb(from red calc(r) g b)}', true],
  ['a{top:var(--a)}', 'a{top:var(--A)}', false],
  ['a{animation-name:a}', 'a{animation-name:A}', false],
  ['a{top:1px}', 'a{top:1em}', false],
  ['a{top:0}', 'a{top:0!important}', false],
  ['a{--a:b}', 'a{--A:b}', false],
  ['.a .b{}', '.a.b{}', false],
])('semanticEquals(%j, %j) is %s', (a, b, expected) =>
  expect(semanticEquals(parse(a).root, parse(b).root)).toBe(expected),
);
