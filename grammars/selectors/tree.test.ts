import { describe, expect, it } from 'vitest';
import {
  choice,
  css,
  identifier,
  integer,
  node,
  pseudoClass,
  pseudoElement,
  punctuation,
  repeat,
  sequence,
} from '../../packages/api/grammar.js';
import {
  check,
  compareSpecificity,
  parse,
  parseSelector,
  print,
  semanticEquals,
  specificity,
  walk,
} from '../../packages/api/index.js';

const list = (text) => parseSelector(text).root;
const parts = (text) => list(text).items[0].children;
const simples = (text) => parts(text)[0].children;

describe('the tree', () => {
  it('has compounds and combinators in turn', () => {
    expect(parts('a b>c').map((part) => part.operator?.value ?? part.type)).toEqual([
      'CompoundSelector',
      ' ',
      'CompoundSelector',
      '>',
      'CompoundSelector',
    ]);
  });

  it('has the simple selectors of a compound in one array', () => {
    expect(simples('*|a#b.c[d^="e" i]&:HOVER::part(f):focus')).toMatchObject([
      { type: 'TypeSelector', namespace: { prefix: { value: '*' } }, name: { value: 'a' } },
      { type: 'IdSelector', name: { value: 'b' } },
      { type: 'ClassSelector', name: { value: 'c' } },
      {
        type: 'AttributeSelector',
        matcher: { prefix: { value: '^' } },
        value: { value: 'e' },
        flag: { value: 'i' },
      },
      { type: 'NestingSelector' },
      { type: 'PseudoClass', name: { value: 'hover' } },
      { type: 'PseudoElement', name: { value: 'part' }, argument: { items: [{ value: 'f' }] } },
      { type: 'PseudoClass', name: { value: 'focus' } },
    ]);
  });

  it.each([
    ['odd', 2, 1],
    ['-N+3', -1, 3],
    ['+n- 2', 1, -2],
    ['2n/*(*/-1', 2, -1],
    ['3\\6e-4', 3, -4],
    ['-0', 0, 0],
    ['5 of :not(a)', 0, 5],
  ])('gives a and b of %s', (text, a, b) => {
    expect(simples(`:nth-child(${text})`)[0].argument.formula.value).toEqual({ a, b });
  });

  it('keeps an invalid item of :is() as Raw', () => {
    expect(simples(':is(a, 1)')[0].argument.items).toMatchObject([
      { type: 'ComplexSelector' },
      { type: 'Raw' },
    ]);
  });

  it('compares by meaning', () => {
    expect(semanticEquals(list('a>b  :NTH-CHILD(odd)'), list('a > b :nth-child( 2n + 1 )'))).toBe(true);
    expect(semanticEquals(list('.a .b'), list('.a.b'))).toBe(false);
  });
});

describe('an edit', () => {
  const compound = (root) => root.items[0].children[0].children;
  it.each([
    ['a.b:hover', (root) => (compound(root)[1].name.value = '1 x'), 'a.\\31 \\ x:hover'],
    ['a.b:hover', (root) => compound(root).splice(1, 1), 'a:hover'],
    ['a.b:hover', (root) => compound(root).splice(2, 0, ...simples('[c]')), 'a.b[c]:hover'],
    ['.b c', (root) => compound(root).unshift(...simples('a')), 'a.b c'],
    ['a.b c', (root) => (compound(root)[1] = simples('#c')[0]), 'a#c c'],
    ['a, b, c', (root) => root.items.splice(1, 1), 'a, c'],
    ['a, b', (root) => root.items.shift(), 'b'],
    ['a', (root) => root.items.push(...list('b c').items), 'a, b c'],
    ['a > b', (root) => root.items[0].children.push(...parts('x + c').slice(1)), 'a > b + c'],
    ['a > b c', (root) => root.items[0].children.splice(0, 2), 'b c'],
    [
      ':lang(en)',
      (root) => compound(root)[0].argument.items.push(...simples(':lang(fr)')[0].argument.items),
      ':lang(en, fr)',
    ],
    [':not(a)', (root) => (compound(root)[0].argument = list('b, c')), ':not(b, c)'],
    ['[a=b]', (root) => (compound(root)[0].flag = simples('[a=b i]')[0].flag), '[a=b i]'],
    ['a', (root) => (compound(root)[0].namespace = simples('*|b')[0].namespace), '*|a'],
    [':before', (root) => (compound(root)[0].secondColon = simples('::after')[0].secondColon), '::before'],
  ])('of %s prints rightly (%#)', (text, edit, expected) => {
    const root = list(text);
    edit(root);
    expect(print(root)).toBe(expected);
  });

  it('reaches every class of a stylesheet', () => {
    const { root } = parse('.a:not(.a) { & > .a {} }');
    walk(root, { ClassSelector: (selector) => (selector.name.value = 'b') });
    expect(print(root)).toBe('.b:not(.b) { & > .b {} }');
  });
});

describe('specificity', () => {
  it.each([
    ['*|*', 0, 0, 0],
    ['ul ol+li', 0, 0, 3],
    ['#a.b[c]:hover', 1, 3, 0],
    ['a:before', 0, 0, 2],
    ['a, #b, .c', 1, 0, 0],
    [':is(a, #b)', 1, 0, 0],
    [':is(a, #b:hovr)', 0, 0, 1],
    [':where(#a)', 0, 0, 0],
    [':not(.a, b c)', 0, 1, 0],
    [':has(> #a)', 1, 0, 0],
    [':nth-child(2 of a, .b)', 0, 2, 0],
    [':nth-of-type(2)', 0, 1, 0],
    [':host(#a)', 1, 1, 0],
    ['::slotted(.a)', 0, 1, 1],
    ['::part(a):hover', 0, 1, 1],
    ['::view-transition-old(*)', 0, 0, 0],
    ['::view-transition-old(*.a)', 0, 0, 1],
    [':-webkit-any(#a)', 0, 1, 0],
    ['& > a', 0, 0, 1],
  ])('of %s', (text, ...expected) => {
    expect(specificity(text)).toEqual(expected);
    expect(specificity(list(text))).toEqual(expected);
  });

  it('counts & as the parent', () => {
    expect(specificity('&:not(&) a', { parent: [1, 0, 0] })).toEqual([2, 0, 1]);
  });

  it('is undefined for an invalid selector, and refuses what is no selector', () => {
    expect(specificity('a >')).toBeUndefined();
    expect(() => specificity(parse('a {}').root)).toThrow('takes a selector');
    expect(() => specificity(null)).toThrow(TypeError);
    expect(() => specificity('a', { parent: 1 })).toThrow('must be a specificity');
  });

  it('compares ids first', () => {
    expect(compareSpecificity([1, 0, 0], [0, 20, 20])).toBeGreaterThan(0);
    expect(compareSpecificity([0, 1, 1], [0, 1, 2])).toBeLessThan(0);
  });
});

describe('a dialect', () => {
  const dialect = css.extend({
    name: 'widgets',
    additions: {
      '<pseudo-class>': choice(
        pseudoClass('pressed'),
        pseudoClass('level', repeat(integer(), { min: 1, separator: ',' })),
      ),
      '<pseudo-element>': pseudoElement(['thumb', 'track']),
      '<subclass-selector>': node(
        'PlaceholderSelector',
        sequence({ percent: punctuation('%'), name: identifier() }),
      ),
    },
  });

  it.each([
    'a:pressed b',
    ':not(:level(1, 2))',
    ':has(> :pressed)',
    ':is(:pressed)',
    ':host(:pressed)',
    '::part(a):pressed',
    'a::thumb',
    '::track::thumb:checked:pressed',
    '::selection:pressed',
    'a%b :not(%c)',
  ])('makes %s valid', (selector) => {
    expect(check(`${selector}{}`, { dialect })).toEqual([]);
    expect(check(`${selector}{}`)).not.toEqual([]);
  });

  it.each(['::thumb a', ':not(::thumb)', '::thumb.a', ':level(a)'])('leaves %s invalid', (selector) => {
    expect(check(`${selector}{}`, { dialect })).toMatchObject([{ severity: 'error' }]);
  });

  it('has its own names suggested', () => {
    expect(parseSelector(':presed', { dialect }).diagnostics[0].message).toContain(
      'Did you mean ":pressed"?',
    );
  });

  it('cannot name a pseudo with its colon', () => {
    expect(() => pseudoClass(':pressed')).toThrow('without colons');
    expect(() => pseudoElement([])).toThrow('one or more names');
    expect(() => pseudoClass('level', '<integer>' as never)).toThrow('takes rules');
  });
});
