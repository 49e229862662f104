import { describe, expect, test } from 'vitest';
import { print, walk } from '../../tree/index.js';
import { css, less, loadDialect, parse, parseValue, sass, scss, tailwind, typesIn } from '../index.js';

/** The leaves and calls that have a type, as `text=field:<outermost type that is no property>`. */
function typed(text, dialect = css) {
  const { root } = parse(text, { dialect });
  return [...typesIn(root, { dialect })]
    .filter(([node, { types }]) => types.length > 0 && ('raw' in node || 'close' in node))
    .map(
      ([node, { types, field = '' }]) => `${print(node)}=${field}:${types.find((type) => type[1] !== "'")}`,
    )
    .join(' ');
}

const inRule = (declaration, dialect?) => typed(`a { ${declaration} }`, dialect);

describe('a part has the type of its place', () => {
  test.each([
    ['font: menu', 'menu=:<system-font-family-name>'],
    ['color: menu', 'menu=:<color>'],
    ['opacity: 0', '0=:<opacity-value>'],
    ['line-height: 0', '0=:<number>'],
    ['text-shadow: 0 1px 2px', '0=offsetX:<length> 1px=offsetY:<length> 2px=blur:<length>'],
    ['animation: red ease', 'red=name:<keyframes-name> ease=timingFunction:<easing-function>'],
    ['font-family: inherit', ''],
    ['color: 1px', ''],
    ['colr: red', ''],
    ['--a: red', ''],
  ])('%s', (declaration, expected) => expect(inRule(declaration)).toBe(expected));

  test('a descriptor has its own grammar, and a question has none', () => {
    expect(typed('@font-face { font-weight: 100 200 } @supports (color: red) {}')).toMatch(
      /^100=\S+ 200=\S+$/,
    );
    expect(inRule('font-weight: 100 200')).toBe('');
  });

  test.each([
    'font: italic 700 1em/0 "A", b c, serif',
    'background: url(a) 0 0 / cover no-repeat padding-box content-box, red',
    'animation: 1s ease 2s ease, none none',
    'grid-template: [a] 1fr / repeat(2, minmax(0, 1fr))',
    'width: calc(1px + 2% * (3))',
    'flex: 0 0',
  ])('the fields are those of the tree in %s', (declaration) => {
    const { root } = parse(`a { ${declaration} }`);
    const types = typesIn(root);
    expect(types.size).toBeGreaterThan(1);
    walk(root, (node, { parent }) => {
      const field = types.get(node)?.field;
      if (field !== undefined) expect([parent?.[field]].flat()).toContain(node);
    });
  });
});

describe('beside a variable, it has what holds for any value of that', () => {
  test.each([
    ['border: var(--w) solid red', 'solid=style:<line-style> red=color:<color>'],
    ['border: env(w) RED', 'RED=color:<color>'],
    ['transition: 1s var(--e)', '1s=duration:<time>'],
    ['transition: var(--p) 1s', '1s=:<time>'],
    ['animation: var(--a) ease', ''],
    ['list-style: none var(--a)', ''],
    ['animation: var(--a) both auto', ''],
    ['transition: steps(var(--n)) 1s', 'steps(var(--n))=timingFunction:<easing-function> 1s=duration:<time>'],
    ['margin: var(--a) var(--b) 0', '0=:<length-percentage>'],
    ['color: rgb(1 2 var(--b))', 'rgb(1 2 var(--b))=:<color> 1=red:<number> 2=green:<number>'],
    ['color: var(--a, var(--b, red))', 'red=:<color>'],
    ['font: var(--a, menu)', 'menu=:<system-font-family-name>'],
    ['border: var(--w) red blue', ''],
    ['color: var(--a)', ''],
  ])('%s', (declaration, expected) => expect(inRule(declaration)).toBe(expected));

  test.each([
    [scss, 'border: $w solid red', 'solid=style:<line-style> red=color:<color>'],
    [scss, 'border: #{$w}px m.$style red', 'red=color:<color>'],
    [scss, 'border: $a + 1px darken(red, 1%) solid', 'solid=style:<line-style>'],
    [scss, 'fill: rgb(1, 2, $b)', 'rgb(1, 2, $b)=:<paint> 1=red:<number> 2=green:<number>'],
    [scss, 'border: { color: red; top: $w solid }', 'red=top:<color> solid=style:<line-style>'],
    [less, 'border: @w solid red', 'solid=style:<line-style> red=color:<color>'],
    [less, 'border: (@w * 2px) fade(red, 1%) solid', 'solid=style:<line-style>'],
    [tailwind, 'border: --spacing(1) red', 'red=color:<color>'],
  ])('in a dialect, %#', (dialect, declaration, expected) =>
    expect(inRule(declaration, dialect)).toBe(expected),
  );

  test('in the indented syntax, and in a mixin', () => {
    expect(typed('=a\n  border: $w red\n', sass)).toBe('red=color:<color>');
    expect(typed('.a() { border: @w red }', less)).toBe('red=color:<color>');
  });

  test("in a user's dialect, with its own substitution", () => {
    const dialect = loadDialect(`<'glow'> = radius:<length> && tint:<color>?
      <substitution> |= token( <ident> )
      <sum> = plus <sum> | <length>
      <'nest'> = <sum>`);
    expect(inRule('glow: token(size) red', dialect)).toBe('red=tint:<color>');
    expect(inRule('nest: var(--a) 1px', dialect)).toBe('');
  });

  test('a long list, and a group of many parts', () => {
    const shadows = Array.from({ length: 100 }, (_, index) => `${index}px 0 var(--c)`);
    expect(inRule(`box-shadow: ${shadows}`).match(/offsetX/g)).toHaveLength(100);
    expect(inRule('font-variant: var(--a) slashed-zero var(--b) jis78')).toContain('jis78=');
  });
});

test('the option rule reads a value by itself, edited or not', () => {
  const { root } = parseValue('border', ' 1px solid red ');
  if (root.type !== 'BorderProperty' || root.width?.type !== 'Dimension') throw new Error('no border');
  root.width.value = 1000;
  expect(typesIn(root, { rule: "<'border'>" }).get(root.color as never)).toEqual({
    types: ['<color>', '<color-base>', '<named-color>'],
    field: 'color',
  });
  expect(() => typesIn(root, { rule: '<colr>' })).toThrow('Did you mean "<color>"?');
  expect(() => typesIn(parse('') as never)).toThrow('Pass the `root`');
  expect(() => typesIn(root, { dialect: 'scss' as never })).toThrow('must be a Dialect');
});
