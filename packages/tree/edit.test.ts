import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../test/support/trees.js';
import {
  buildNode,
  buildStatement,
  buildToken,
  buildValue,
  check,
  css,
  insertAfter,
  insertBefore,
  locator,
  parse,
  print,
  remove,
  replace,
  semanticEquals,
  walk,
} from '../api/index.js';
import { sass, scss } from '../api/scss.js';
import { isColor } from '../api/types.js';
import { less } from '../api/less.js';
import { parseWith, scan } from '../api/grammar.js';

/** Edits the declaration of `top` during a walk. */
function atTop(text, dialect, edit, ...added) {
  const root = structuredClone(parse(text, { dialect }).root);
  const nodes = added.map((each) => buildStatement(each, { dialect }));
  walk(root, {
    Declaration: (node, { parent }) => node.name.value === 'top' && edit(parent, node, ...nodes),
  });
  return print(root);
}

describe('statements keep to their lines', () => {
  test.each([
    ['a {\n  top: 0;\n}', insertAfter, ['left: 0'], 'a {\n  top: 0;\n  left: 0;\n}'],
    [
      'a {\r\n\ttop: 0\r\n}',
      insertAfter,
      ['b {\n\tleft: 0;\n}'],
      'a {\r\n\ttop: 0;\r\n\tb {\r\n\t\tleft: 0;\r\n\t}\r\n}',
    ],
    ['a {\n  top: 0;\n}', insertBefore, ['/* b */', 'left: 0'], 'a {\n  /* b */\n  left: 0;\n  top: 0;\n}'],
    ['a { top: 0 }', insertAfter, ['left: 0'], 'a { top: 0; left: 0; }'],
    ['a{top:0}', insertBefore, ['left:0'], 'a{left:0;top:0}'],
    ['a {\n  top: 0; // why\n}', insertAfter, ['left: 0'], 'a {\n  top: 0; // why\n  left: 0;\n}'],
    ['a { top: 0; /* b */ b: $c }', insertAfter, ['left: 0'], 'a { top: 0; left: 0; /* b */ b: $c }'],
    [
      'a {\n  top: 0;\n  right: 0;\n}',
      replace,
      ['left: 0', 'bottom: 0'],
      'a {\n  left: 0;\n  bottom: 0;\n  right: 0;\n}',
    ],
    [
      'a {\n  top: 0;\n}',
      replace,
      ['b {\n  content: "a\\\n b";\n}'],
      'a {\n  b {\n    content: "a\\\n b";\n  }\n}',
    ],
    ['a {\n  top: 0;\n\n  left: 0;\n  top: 1px;\n}', remove, [], 'a {\n  left: 0;\n}'],
    ['a {\n  left: 0;\n  top: 0; right: 0;\n}', remove, [], 'a {\n  left: 0;\n  right: 0;\n}'],
    ['a {\n  top: 0;\n}', remove, [], 'a {\n}'],
  ])('in %j (%#)', (text, edit, added, expected) => expect(atTop(text, scss, edit, ...added)).toBe(expected));

  test.each([
    ['a\n  top: 0\nb\n  left: 0\n', insertAfter, ['right: 0'], 'a\n  top: 0\n  right: 0\nb\n  left: 0\n'],
    [
      'a\n\tb\n\t\ttop: 0 // c',
      insertAfter,
      ['d\n  e\n    left: 0\n  right: 0'],
      'a\n\tb\n\t\ttop: 0 // c\n\t\td\n\t\t\te\n\t\t\t\tleft: 0\n\t\t\tright: 0',
    ],
    ['a // b\n  top: 0', insertBefore, ['+c'], 'a // b\n  +c\n  top: 0'],
    ['a\n  top: 0\n  left: 0', remove, [], 'a\n  left: 0'],
  ])('in indented %j (%#)', (text, edit, added, expected) =>
    expect(atTop(text, sass, edit, ...added)).toBe(expected),
  );

  test.each([
    [css, 'a {\n    b {\n    }\n}', 'a {\n    b {\n        top: 0;\n    }\n}'],
    [css, 'a {\n\tb {}\n}', 'a {\n\tb {\n\t\ttop: 0;\n\t}\n}'],
    [css, 'a { }', 'a { top: 0; }'],
    [sass, 'a\n\t@mixin b\n\tleft: 0', 'a\n\t@mixin b\n\t\ttop: 0\n\tleft: 0'],
  ])('an empty block is filled (%#)', (dialect, text, expected) => {
    const { root } = parse(text, { dialect });
    nodesOf(root, 'Block').at(-1).children.push(buildStatement('top: 0', { dialect }));
    expect(print(root)).toBe(expected);
  });

  test('a rule that is wrapped in a new one is indented', () => {
    const { root } = parse('a {\n  top: 0;\n}');
    const media = buildStatement('@media print {}');
    media.block.children.push(root.children[0]);
    replace(root, root.children[0], buildStatement('@import "b"'), media);
    expect(print(root)).toBe('@import "b";\n@media print {\n  a {\n    top: 0;\n  }\n}');
  });

  test('a rule that moves out takes the indentation and the spacing of its new place', () => {
    const { root } = parse('a {}\n\n@media print {\n  b {\n    top: 0;\n  }\n}\n');
    const media = root.children[1];
    replace(root, media, ...media.block.children, buildStatement('c {}'));
    expect(print(root)).toBe('a {}\n\nb {\n  top: 0;\n}\n\nc {}\n');
  });

  test.each([
    [
      sass,
      'a\n  top: 0 // c\n  b\n    left: 0\n    @if $a\n      right: 0\n\n  bottom: 0\n@mixin d\ne\n  // f\n  g\n    top: 1px\n',
    ],
    [
      scss,
      'a {\n  top: 0; // c\n  b { left: 0; @if $a {\n right: 0 } }\n\n  bottom: 0\n}\nd {}\ne{g{top:1px}}',
    ],
  ])('after any moves, the text reads as the tree (%#)', (dialect, text) => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), { maxLength: 4 });
    const movesHold = fc.property(moves, (steps) => {
      const { root } = parse(text, { dialect });
      for (const [from, index, to, place] of steps) {
        const lists = () => nodesOf(root, 'Block').map(({ children }) => children);
        const source = lists()[from % lists().length];
        const moved = source.splice(index % (source.length || 1), 1);
        if (moved[0]?.name?.value === 'mixin') continue;
        const target = lists()[to % lists().length];
        target.splice(place % (target.length + 1), 0, ...moved);
      }
      expect(semanticEquals(parse(print(root), { dialect }).root, root), print(root)).toBe(true);
    });
    fc.assert(movesHold, { seed: 1, numRuns: 300 });
  });
});

test('a walk meets what is inserted after its node, and nothing else that is new', () => {
  const { root } = parse('a{top:0;left:0}');
  const seen = [];
  walk(root, {
    Declaration(node, { parent }) {
      seen.push(node.name.value);
      if (node.name.value === 'left') insertAfter(parent, node, buildStatement('width:0'));
      insertBefore(parent, node, buildStatement('right:0'));
      if (node.name.value === 'top') replace(parent, node, buildStatement('x:0'), buildStatement('y:0'));
    },
  });
  expect(seen).toEqual(['top', 'left', 'width']);
  expect(print(root)).toBe('a{right:0;x:0;y:0;right:0;left:0;right:0;width:0;}');
});

test('a built item takes the place of the one that it replaces', () => {
  const root = buildNode('<selector-list>', 'a,/*1*/b,\nc');
  replace(root, root.items[1], buildNode('<complex-selector>', 'd > e'));
  expect(print(root)).toBe('a,/*1*/d > e,\nc');
});

test.each([
  ['src: url(a)', '@font-face', 'src: url(a);'],
  ['50% { top: 0 }', '@keyframes a', '50% { top: 0 }'],
  ['\n @import "a" ', undefined, '@import "a";'],
  ['> a {}', undefined, '> a {}'],
])('%j is built', (text, within, expected) => expect(print(buildStatement(text, { within }))).toBe(expected));

const { root: sheet } = parse('a { top: 0 }');
const [declaration] = nodesOf(sheet, 'Declaration');

test.each([
  [() => buildValue('top', 'red'), 'Cannot build "red". Invalid value for "top"'],
  [() => buildNode('<color>', 'rgb(0 0 0'), 'never closed'],
  [() => buildNode('<colr>', 'red'), 'Did you mean "<color>"?'],
  [() => buildStatement('colr: red'), 'Did you mean "color"?'],
  [() => buildStatement('@import 1'), 'Invalid'],
  [() => buildStatement(''), 'exactly one statement'],
  [() => buildStatement('top: 0; left: 0'), 'exactly one statement'],
  [() => buildStatement('top: 0 } b {'), 'exactly one statement'],
  [() => remove(undefined, sheet), 'the root has none'],
  [() => remove(sheet, declaration), 'this Stylesheet does not hold that Declaration'],
  [() => replace(declaration, declaration.value, '1px'), 'replace takes a node, but got string'],
  [() => insertAfter(declaration, declaration.value, sheet), 'The value of a Declaration holds one node'],
  [() => locator('a')(2), 'from 0 to 1'],
])('a mistake is named (%#)', (work, message) => expect(work).toThrow(message));

test.each([
  [':nth-child( 2N + 1 ){}', { b: 1 }, ':nth-child( 2N + 1 ){}'],
  [':nth-child(odd of a){}', { a: -1, b: -2 }, ':nth-child(-n-2 of a){}'],
  [':nth-child(3){}', { a: 3, b: 0 }, ':nth-child(3n){}'],
  ['@font-face{unicode-range:u+4??}', {}, '@font-face{unicode-range:u+4??}'],
  ['@font-face{unicode-range:u+4??}', { to: 0x4a0 }, '@font-face{unicode-range:U+400-4A0}'],
])('the scanned value in %s takes %j', (text, change, expected) => {
  const root = JSON.parse(JSON.stringify(parse(text).root));
  Object.assign(nodesOf(root, 'Scanned')[0].value, change);
  expect(print(root)).toBe(expected);
});

test('print takes any depth, and refuses a node that holds itself', () => {
  const root = buildStatement('a{}');
  let inner = root;
  for (let depth = 0; depth < 10_000; depth++) inner.block.children.push((inner = buildStatement('a{}')));
  expect(print(root)).toBe('a{'.repeat(10_001) + '}'.repeat(10_001));
  inner.block.children.push(root);
  expect(() => print(root)).toThrow('holds itself');
});

test('locator gives the lines and columns of diagnostics', () => {
  const text = '\ufeffa{b:0;\r\n c:0;\r\r😀:0;\fe:0}\n';
  const diagnostics = check(text);
  expect(diagnostics).toHaveLength(4);
  expect(diagnostics).toMatchObject(diagnostics.map(({ start }) => locator(text)(start)));
});

test('a block is unwrapped by what it holds, even if that is nothing', () => {
  const { root } = parse('@media print { a {} }\n@media screen {}\n');
  for (const rule of [...root.children]) replace(root, rule, ...rule.block.children);
  expect(print(root)).toBe('a {}\n');
});

test('no space is added beside a descendant combinator', () => {
  const { root } = parse('a b {}');
  const scope = buildNode('<complex-selector>', '.scope a').children.slice(0, 2);
  root.children[0].prelude.items[0].children.unshift(...scope);
  expect(print(root)).toBe('.scope a b {}');
});

test('the name of a declaration is no keyword, and so no colour', () => {
  const { root } = parse('a { BACKGROUND: red; left: 0; float: left }');
  walk(root, (node, { parent }) => isColor(node) && replace(parent, node, buildNode('<color>', 'teal')));
  walk(root, { Keyword: (node) => node.value === 'left' && (node.value = 'inline-start') });
  expect(print(root)).toBe('a { BACKGROUND: teal; left: 0; float: inline-start }');
  walk(root, { DeclarationName: (node) => node.value === 'left' && (node.value = 'right') });
  expect(semanticEquals(root, parse('a{background:teal;right:0;float:inline-start}').root)).toBe(true);
});

test('a built token is the leaf that a parse gives', () => {
  const parsed = nodesOf(
    buildValue('background', 'radial-gradient(AT top, red, blue) 0 / 1px'),
    'Keyword',
  )[0];
  expect(semanticEquals(buildToken('AT'), parsed)).toBe(true);
  expect(buildToken(' / ')).toEqual({ type: 'Punctuation', start: 0, end: 1, value: '/', raw: '/' });
  for (const text of ['', '1', 'a b', '//', '(', 'a(']) expect(() => buildToken(text)).toThrow(SyntaxError);
});

test('a hex colour changes its spelling by raw, and takes only digits', () => {
  const color = buildNode('<color>', '#FFF');
  expect(print({ ...color, raw: '#fff' })).toBe('#fff');
  expect(print({ ...color, value: '0000' })).toBe('#0000');
  expect(() => print({ ...color, value: '#000' })).toThrow('without "#"');
});

test.each(['enter', 'leave', 'Atrule'])('a visitor with the key %s is refused', (key) => {
  expect(() => walk(parse('a {}').root, { [key]() {} })).toThrow(`never call "${key}"`);
});

describe('an edit loses no code', () => {
  const itemsOf = (root) => root.children[0].prelude.items;
  const first = (root, type) => nodesOf(root, type)[0];
  const why = (dialect) => (root) =>
    (first(root, 'Declaration').value = buildValue('top', '1px // why', { dialect }));
  const from = (text, type, dialect) => first(parse(text, { dialect }).root, type);

  test.each([
    [
      scss,
      '$a: 1;\n$b: 2; // two\n$c: 3;',
      ({ children }) => children.push(children.shift()),
      '$b: 2; // two\n$c: 3;\n$a: 1;',
    ],
    [scss, 'h1, // title\nh2 { top: 0 }', (root) => itemsOf(root).pop(), 'h1 // title\n{ top: 0 }'],
    [sass, 'h1, // title\nh2\n  top: 0', (root) => itemsOf(root).pop(), 'h1 // title\n  top: 0'],
    [scss, 'a { top: 0; left: 0 }', why(scss), 'a { top: 1px // why\n; left: 0 }'],
    [less, 'a { top: 0 }', why(less), 'a { top: 1px // why\n}'],
    [sass, 'a\n  top: 0 !important', why(sass), 'a\n  top: 1px /* why */ !important'],
    [
      css,
      'a{top:1;left:0}',
      (root) => (first(root, 'Block').children[0] = from('a{top:10}', 'Declaration')),
      'a{top:10;left:0}',
    ],
    [
      scss,
      '$a:1;$b:2',
      (root) => (root.children[0] = from('$a:10', 'SassVariableDeclaration', scss)),
      '$a:10;$b:2',
    ],
    [
      css,
      'a{margin:1px.5em}',
      (root) => (first(root, 'MarginProperty').right = from('a{margin:   10em}', 'Dimension')),
      'a{margin:1px 10em}',
    ],
    [css, 'a{}b{}', (root) => (root.children[0] = from('ab{', 'QualifiedRule')), 'ab{}b{}'],
    [
      sass,
      'a\n    b\n      top: 0',
      (root) =>
        (first(root, 'Block').children[0] = nodesOf(
          parse('aaa\n  b\n    top: 1px', { dialect: sass }).root,
          'QualifiedRule',
        )[1]),
      'a\n    b\n        top: 1px',
    ],
    [css, '@x a;b{}', (root) => (root.children[0].block = from('b {}', 'Block')), '@x a {}b{}'],
    [css, '@x a {}', (root) => delete root.children[0].block, '@x a;'],
    [
      sass,
      'a\n  b, // c\n  d\n    top: 0',
      (root) => nodesOf(root, 'SelectorList')[1].items.shift(),
      'a\n  d // c\n    top: 0',
    ],
    [scss, '$a: 1px-2px;', (root) => (first(root, 'Dimension').value = 3), '$a: 3px - 2px;'],
    [scss, '$a: 1px-2px;', (root) => (nodesOf(root, 'Dimension')[1].value = 3), '$a: 1px - 3px;'],
  ])('case %#', (dialect, text, edit, expected) => {
    const { root } = parse(text, { dialect });
    edit(root);
    expect(print(root)).toBe(expected);
    expect(semanticEquals(parse(expected, { dialect }).root, root)).toBe(true);
  });

  test.each([css, scss, less])('a string, a URL and a comment stay text in $name', (dialect) => {
    for (const value of ['#{$x}', '@{x}', '${x}', '$x', '@x', '#{']) {
      const { root } = parse('/**/a { content: "a" url(a) }', { dialect });
      for (const type of ['Comment', 'String', 'Url']) first(root, type).value = value;
      const again = parse(print(root), { dialect }).root;
      expect([first(again, 'String').value, first(again, 'Url').value]).toEqual([value, value]);
      expect(again.children.map(({ type }) => type)).toEqual(['Comment', 'QualifiedRule']);
    }
  });

  test('two dialects may each have a form of one name', () => {
    const [upper, lower, twin] = ['V', 'v', 'v'].map((letter, width) => {
      const read = (text) =>
        text[0] === letter ? { length: text.length, value: Number(text.slice(1)) } : undefined;
      const rule = scan('a version', read, {
        form: 'edition',
        write: (value) => letter + '0'.repeat(width) + value,
      });
      return Object.assign(parseWith(rule, `${letter}1`).root, { value: 2 });
    });
    expect([upper, lower, twin, structuredClone(upper)].map(print)).toEqual(['V2', 'v02', 'v002', 'V2']);
    expect(() => print(structuredClone(twin))).toThrow('Several writers have the form "edition"');
  });
});

function visited(text, dialect, visitor) {
  const { root } = parse(text, { dialect });
  walk(root, visitor);
  return print(root);
}

test.each([
  ['$a: f(1, 2, 3);', scss, { SassCall: (call) => void call.arguments.shift() }, '$a: f(2, 3);'],
  ['$a: f(1, 2, 3);', scss, { SassCall: (call) => void call.arguments.pop() }, '$a: f(1, 2);'],
  ['a { &:extend(.a, .b); }', less, { Extend: ({ targets }) => void targets.pop() }, 'a { &:extend(.a); }'],
  [
    '@layer a.b;',
    css,
    { LayerName: ({ rest }) => void rest.push(structuredClone(rest[0])) },
    '@layer a.b.b;',
  ],
])('a list whose items may touch keeps the right separators: %s', (text, dialect, visitor, expected) => {
  expect(visited(text, dialect, visitor)).toBe(expected);
});

test.each([
  ['a{top:"x#{$y}"}', 'say "#{$q}"\n', String.raw`a{top:"say \"#\{$q}\"\a #{$y}"}`],
  ['a{top:url(x#{$y})}', 'a) b', String.raw`a{top:url(a\)\ b#{$y})}`],
  ['/*x#{$y}*/', '*/ a', '/** / a#{$y}*/'],
  ['a{top:x#{$y}}', 'a;', String.raw`a{top:a\;#{$y}}`],
])('text beside an interpolation stays text: %s', (text, value, expected) => {
  expect(visited(text, scss, { TemplateText: (leaf) => void (leaf.value = value) })).toBe(expected);
});

test.each(['a{background:url(a b', 'a{content:"c\\', 'a{b:c\\', 'a{top:f(/* a *//* b */'])(
  'a rule after %s is a rule',
  (text) => {
    const { root } = parse(text);
    expect(print(root)).toBe(text);
    root.children.push(buildStatement('b{top:0}'));
    expect(parse(print(root)).root.children.map(({ prelude }) => print(prelude))).toEqual(['a', 'b']);
  },
);

test('in indented Sass, a line inside brackets is no level', () => {
  const { root } = parse('a\n  top: 0\nb\n  c\n    margin: max(1px,\n      2px\n   )\n    left: 0\n', {
    dialect: sass,
  });
  root.children[0].block.children.push(root.children[1].block.children[0]);
  const [, moved] = parse(print(root), { dialect: sass }).root.children[0].block.children;
  expect(moved.block.children.map(({ name }) => name.value)).toEqual(['margin', 'left']);
  expect(() => buildValue('margin', '1px\n2px', { dialect: sass })).toThrow('a line break');
});
