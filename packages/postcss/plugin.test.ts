import fc from 'fast-check';
import postcss from 'postcss';
import postcssScss from 'postcss-scss';
import * as styled from 'postcss-styled-syntax';
import { describe, expect, test } from 'vitest';
import { frameworkCss } from '../../test/support/frameworks.js';
import { folderWith } from '../../test/support/package.js';
import { loadDialect } from '../api/grammar.js';
import { check, print, walk } from '../api/index.js';
import railcss, { typedValue } from '../api/postcss.js';
import { scss } from '../api/scss.js';

const plugin = (visitors) => ({ postcssPlugin: 'other', ...visitors });
const warnings = (text, plugins = [railcss()], options = {}) =>
  postcss(plugins)
    .process(text, { from: '/a.css', ...options })
    .warnings();

/** The text between a warning's lines and columns, in the file that it names. */
function marked({ node, line, column, endLine, endColumn }) {
  const { input } = node.source;
  return input.css.slice(input.fromLineAndColumn(line, column), input.fromLineAndColumn(endLine, endColumn));
}

/** Moves all the text, and changes none of it. */
const banner = plugin({ Once: (root) => void root.prepend({ text: 'a\nbanner' }) });

test('a diagnostic is a warning at its place, and the text stays', () => {
  const text = 'a {\n  top: 0;\n  margin: 0 red;\n}';
  const result = postcss([railcss]).process(text, { from: '/a.css' });
  expect(result.css).toBe(text);
  expect(result.warnings()).toMatchObject([
    {
      plugin: 'railcss',
      code: 'invalid-value',
      severity: 'error',
      line: 3,
      column: 13,
      endLine: 3,
      endColumn: 16,
    },
  ]);
  expect(result.warnings()[0].node.prop).toBe('margin');
  expect(String(result.warnings()[0])).toMatch(
    /^railcss: \/a\.css:3:13: Invalid value for "margin".* \[invalid-value\]$/,
  );
});

describe('places are those of check', () => {
  const statement = fc.constantFrom(
    'a:hovr, b /* c */ > i:hovr { top: 0 }',
    'a { colr : red ; top: /* 😀 */ red\n !important }',
    'a { *zoom: 1; _top: 0; margin: 0\n\t0 red; }',
    '@meida print { a { top: 0 } }',
    '@media (widht: 1px) { a { top: 0 }; b { top: red } }',
    'a { @font-face {\n src: url(a) } }',
    'a { --gap: red; margin: var(--gap); top: ; }',
    '@layer a b;',
    '/* railcss-disable-next-line */\na { colr: red }\n',
    'a{top:red}',
  );
  const sheet = fc
    .tuple(fc.constantFrom('', '\ufeff'), fc.array(statement), fc.constantFrom('\n', '\r\n', '\r'))
    .map(([mark, statements, newline]) => mark + statements.join('\n').replaceAll('\n', newline));
  const expectSame = (text, plugins, options?, dialect?) => {
    const plain = text.replace('\ufeff', '');
    const found = warnings(text, plugins, options);
    expect(found.map((each) => [each.code, each.start.offset, marked(each)])).toEqual(
      check(plain, { dialect }).map(({ code, start, end }) => [code, start, plain.slice(start, end)]),
    );
  };

  test.each([[[]], [[banner]]])('with any line ends and mark, after %j', (earlier) => {
    const same = (text) => expectSame(text, [...earlier, railcss()]);
    fc.assert(fc.property(sheet, same), { seed: 1, numRuns: 150 });
  });

  test.each([[[]], [[banner]]])('in SCSS, after %j', (earlier) => {
    const text = `\ufeff// a */ b\r\n$gap: 1px;\r\n@mixin m($a) { top: $a }\r\n.a-#{$gap} {\r\n  @include m(1);
      margin: 0 // why\r\n    red;\r\n  font: 1px {\r\n    famly: a;\r\n  }\r\n  &:hover { colr: $gap }\r\n  @meida x { top: 0 }\r\n}`;
    expect(check(text, { dialect: scss }).length).toBeGreaterThan(1);
    expectSame(text, [...earlier, railcss()], { syntax: postcssScss, from: undefined }, scss);
  });

  test('in a minified framework', () =>
    expectSame(
      frameworkCss('GOV.UK Frontend')
        .replace(/^@charset.*?;/, '')
        .replaceAll('margin:0', 'margin:red'),
      [banner, railcss()],
    ));
});

describe('after other plugins', () => {
  const replacing = (field, from, to) =>
    plugin({ Declaration: (node) => void (node[field] = node[field].replace(from, to)) });

  test.each([
    ['a fault that was put right', replacing('value', '$a', '0'), 'a { top: $a }', []],
    ['a changed start', replacing('value', '$a', '100px'), 'a { margin: $a red; }', ['red']],
    ['a changed end', replacing('value', '$a', '100px'), 'a { margin: red $a; }', ['red']],
    ['both changed', replacing('value', /\$a/g, '100px'), 'a { margin: $a red $a; }', ['red']],
    ['a changed name', replacing('prop', /^m$/, 'margin'), 'a { m: 0 red !important; }', ['red']],
    ['a fault that was written', replacing('value', '$a', 'red'), 'a { top: $a; left: 0 }', ['top: $a']],
    [
      'a new node',
      plugin({ Once: (root) => void root.first.append('top: red') }),
      'a > b { left: 0 }',
      ['a > b'],
    ],
    ['a copied node', plugin({ Once: (root) => void root.first.cloneAfter() }), 'a { top: red }', ['red']],
    [
      'a changed selector',
      plugin({ Once: (root) => void (root.first.selector = '.x a:hovr') }),
      'a:hovr {}',
      [':hovr'],
    ],
  ])('%s', (_, other, text, expected) =>
    expect(warnings(text, [other, railcss()]).map(marked)).toEqual(expected),
  );

  test('an imported node is reported in its own file', () => {
    const imported = () => postcss.parse('\ufeff\r\n\r\nb {\r\n  colr: red }', { from: '/b.css' }).nodes;
    const importer = plugin({ AtRule: { import: (node) => void node.replaceWith(imported()) } });
    const found = warnings('@import "b.css";\na { top: red }', [importer, railcss()]);
    expect(found.map((each) => [each.node.source.input.file, each.line, each.column, marked(each)])).toEqual([
      ['/b.css', 4, 3, 'colr'],
      ['/a.css', 2, 10, 'red'],
    ]);
    expect(found.map(({ text }) => text.includes(' In /'))).toEqual([true, false]);
  });

  test('a tree that came from no text', () => {
    const root = postcss.root().append(postcss.rule({ selector: 'a' }).append({ prop: 'top', value: 'red' }));
    const [warning] = warnings(root);
    expect([warning.code, warning.node.prop, warning.line]).toEqual(['invalid-value', 'top', undefined]);
  });

  test('each root of a document', () => {
    const nodes = ['a { top: red }', '\nb { colr: red }'].map((text) => postcss.parse(text));
    expect(warnings(postcss.document({ nodes })).map(marked)).toEqual(['red', 'colr']);
  });
});

test("Vite's style attribute holds declarations", () => {
  const from = '/index.html?html-proxy&inline-css&style-attr&index=0.css';
  expect(warnings('top: 0; left: red', [railcss()], { from }).map(marked)).toEqual(['red']);
});

test('a stylesheet in a page has its own language, and its places are in the page', () => {
  // As postcss-html gives it, for `<style lang="scss">` on the third line.
  const root = postcssScss.parse('$a: 0; // b\na { left: $a; top: red }');
  const move = ({ source }) => {
    for (const position of [source.start, source.end ?? {}]) {
      if (position.line === 1) position.column += 19;
      Object.assign(position, { line: position.line + 2, offset: position.offset + 40 });
    }
  };
  move(root);
  root.walk(move);
  Object.assign(root.source, { lang: 'scss', inline: false, syntax: postcssScss });
  expect(warnings(postcss.document({ nodes: [root] }))).toMatchObject([
    { line: 4, column: 20, endColumn: 23 },
  ]);
});

describe('options', () => {
  const codes = (text, options, process?) =>
    warnings(text, [railcss(options)], process).map(({ code }) => code);

  test('dialects, by name and by value', () => {
    expect(codes('a { @apply flex }', {})).toEqual(['unknown-at-rule']);
    expect(codes('a { @apply flex }', { dialect: 'tailwind' })).toEqual([]);
    expect(codes('$a: 0; a { @apply flex }', { dialect: ['tailwind'] }, { syntax: postcssScss })).toEqual([]);
    expect(codes('$a: 0; // b', {}, { parser: postcssScss })).toEqual([]);
    expect(codes('a { glow: on }', { dialect: loadDialect("<'glow'> = on") })).toEqual([]);
  });

  test('compiled SCSS is CSS', () =>
    expect(codes('a { top: $a }', {}, { from: '/a.scss' })).toEqual(['invalid-value']));

  test('silenced codes and limits', () => {
    expect(codes('a { colr: red; top: red }', { ignore: ['unknown-property'] })).toEqual(['invalid-value']);
    expect(codes('a { b { top: 0 } }', { maxDepth: 1 })).toEqual(['nesting-limit']);
  });

  test.each([
    [{ dialect: 'tailwnd' }, 'Did you mean "tailwind"?'],
    [{ dialect: 1 }, 'must be a Dialect, a name'],
    [{ ignor: [] }, 'Did you mean "ignore"?'],
    [{ ignore: 'a' }, 'must be an array'],
    [{ maxDepth: 0 }, 'positive integer'],
    [null, 'must be an object'],
  ])('%j is refused at once', (options, message) => expect(() => railcss(options)).toThrow(message));
});

describe('typedValue', () => {
  function types(text, plugins = [], options = {}) {
    const found = [];
    const reader = plugin({
      Declaration: (node) => void found.push(typedValue(node.clone()).type, typedValue(node).type),
    });
    warnings(text, [reader, ...plugins], options);
    return found;
  }

  test('follows changes, and prints back', () => {
    const node = postcss.parse('a { MARGIN: 1px  2px !important }').first.first;
    const value = typedValue(node);
    walk(value, { Dimension: (each) => void (each.value *= 2) });
    expect([value.type, print(typedValue(node))]).toEqual(['MarginProperty', '1px  2px']);
    node.value = print(value);
    expect(print(typedValue(node))).toBe('2px  4px');
    node.prop = 'color';
    expect(typedValue(node).type).toBe('UnknownValue');
    node.assign({ prop: 'opacity', value: 1 });
    expect(typedValue(node)).toMatchObject({ type: 'Number', value: 1 });
  });

  test('a descriptor has its own grammar', () => {
    const { nodes } = postcss.parse(
      '@Font-Face { font-weight: 100 900; src: url(a); unicode-range: U+26; font-display: 1 }',
    ).first;
    expect(nodes.map((node) => typedValue(node).type)).toEqual([
      'FontWeightRange',
      'FontSrcList',
      'FontFaceUnicodeRangeDescriptor',
      'UnknownValue',
    ]);
  });

  test("takes the plugin's dialect, also before it and for a clone", () => {
    const dialect = loadDialect("<'glow'> = on | off");
    expect(types('a { glow: on }')).toEqual(['UnknownValue', 'UnknownValue']);
    expect(types('a { glow: on }', [railcss({ dialect })])).toEqual(['Keyword', 'Keyword']);
    expect(types('a { top: $a + 1 }', [railcss()], { syntax: postcssScss })).not.toContain('UnknownValue');
    expect(typedValue(postcss.decl({ prop: 'glow', value: 'on' }), { dialect }).type).toBe('Keyword');
  });

  test('refuses another node', () => expect(() => typedValue(postcss.rule())).toThrow('takes a declaration'));
});

test("text that PostCSS cannot parse gives PostCSS's own error", async () => {
  const result = postcss([railcss()]).process('a { color: red', { from: '/a.css' });
  await expect(result).rejects.toMatchObject({ name: 'CssSyntaxError', reason: 'Unclosed block' });
});

test('a styled template is the inside of a rule, and its holes are no mistakes', () => {
  const text = [
    'const A = styled.a`',
    '  color: ${({ theme }) => theme["}"]}; ${mixin}; top: red;',
    '  ${Other}:hover & { left: ${gap}px; colr: red }',
    '  margin-${side}: 1px; ${name}: 1px; @media ${query} { top: 0 }',
    '  ${last}',
    '`;',
    'createGlobalStyle`@font-face { font-family: a } body { margin: 0 oops }`; css`top: 0; &:hovr {}`;',
  ].join('\n');
  const found = warnings(text, [railcss()], { from: '/a.js', syntax: styled });
  const lines = text.split('\n');
  expect(
    found.map(({ line, column, endColumn }) => lines[line - 1].slice(column - 1, endColumn - 1)),
  ).toEqual(['red', 'colr', 'oops', ':hovr']);
});

test.each([
  'top: 0; ${B} { top: 0 } colr: 1',
  '--x: ${a}px; top: var(--x); colr: 1',
  "${(p) => /* it's } */ p.a}; top: 0; colr: 1",
])('the holes of %s hide no mistake and make none', (template) => {
  const found = warnings(`styled.a\`${template}\``, [railcss()], { from: '/a.js', syntax: styled });
  expect(found.map(({ code }) => code)).toEqual(['unknown-property']);
});

test('follows the Sass that is installed beside the file, unless it is told a language', () => {
  const project = folderWith({ 'node_modules/sass-embedded/package.json': '{ "version": "2.0.0" }' });
  const count = (from, options) =>
    warnings('a { top: $a / 2 }', [railcss(options)], { from, syntax: postcssScss }).length;
  expect(count(`${project}/src/a.scss`)).toBe(1);
  expect(count(`${project}/src/a.scss`, { dialect: 'scss' })).toBe(0);
  expect(count(import.meta.filename)).toBe(0);
  expect(count(import.meta.filename, { dialect: 'scss2' })).toBe(1);
});
