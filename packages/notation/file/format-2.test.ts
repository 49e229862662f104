import { describe, expect, test } from 'vitest';
import { loadDialect } from '../../api/grammar.js';
import { check, css, format, parse, parseValue, print } from '../../api/index.js';
import { less } from '../../api/less.js';
import { scss } from '../../api/scss.js';
import { fromPortable, toPortable } from '../../compiler/index.js';
import { readHeader, readRailFile } from '../index.js';

const load = (text, base = css) => loadDialect(`rail 2\n${text}`, base);

/** Each case is a stylesheet, and the words of its one diagnostic if it has any. */
function cases(grammar, rows, base = css) {
  let dialect;
  test.each(rows)('%s', (text, words) => {
    dialect ??= load(grammar, base);
    const said = check(text, { dialect }).map(
      ({ severity, code, message }) => `${severity} ${code}: ${message}`,
    );
    expect(said).toEqual(words === undefined ? [] : [expect.stringContaining(words)]);
    const { root, diagnostics } = parse(text, { dialect });
    expect([print(root), diagnostics.length]).toEqual([text, said.length]);
    expect(parse(text, { dialect, validate: false }).root).toEqual(root);
  });
}

describe('remove', () =>
  cases(
    `remove <'float'>, <'grid-*'>, <'margin-top'>, :hover, :not(), ::before, @page, (hover), <lab()>
remove @font-face <'size-adjust'>, <nested-style-rule>
remove pt pc from <length-token>
remove sticky from <'position'>`,
    [
      ['a:focus::after { margin: 1px; position: fixed; color: lch(0 0 0) } @media (width) {}'],
      ['a { float: left }', 'Unknown property "float"'],
      ['a { flaot: left }', 'Unknown property "flaot".'],
      ['a { grid-area: a }', 'unknown-property'],
      ['a:hover {}', 'Unknown pseudo-class ":hover"'],
      ['a:not(b) {}', 'unknown-pseudo'],
      ['a::before {}', 'unknown-pseudo'],
      ['@page {}', 'Unknown at-rule "@page"'],
      ['@media (hover) {}', 'unknown-feature'],
      ['@font-face { font-family: a; src: url(a); size-adjust: 1% }', 'unknown-descriptor'],
      ['a { color: lab(0 0 0) }', 'invalid-value'],
      ['a { top: 1pt }', 'invalid-value'],
      ['a { top: calc(1px + 1pt) }', 'error'],
      ['a { position: sticky }', 'invalid-value'],
      ['a { b {} }', 'misplaced-rule'],
    ],
  ));

describe('remove !important', () =>
  cases('remove !important', [['a { top: 0 }'], ['a { top: 0 !important }', 'misplaced-important']]));

describe('a capital in a pattern', () => {
  const grammar = "<'-[A-Z]*-*'> = <number>";
  cases(grammar, [
    ['a { -Ab-c: 1; -Z-D: 2 }'],
    ['a { -Ab-c: red }', 'value for "-Ab-c"'],
    ['a { -ab-c: 1 }', 'vendor-prefix'],
    ['a { -Ab: 1 }', 'unknown-property'],
  ]);
  test('is heeded in a value alone', () => {
    expect(parseValue('-Ab-c', '1', { dialect: load(grammar) }).diagnostics).toEqual([]);
  });
});

test('a script keeps its nesting, and its form of an at-rule that a closed dialect defines anew', () => {
  const closed = load('extends core\nremove <nested-style-rule>, <nesting-selector>\n@import = <url> ;');
  const text = '@import "a", "b"; a { &.b {} }';
  expect(check(text, { dialect: closed })).toHaveLength(2);
  expect(check(text, { dialect: scss.with(closed) })).toEqual([]);
});

describe('a bare core', () => {
  const grammar = `extends core
keep <'color'> <'margin*'> :hover @media (width)
keep px em from <length-token>
<'spacing'>, <'icon-size'> = <length>
<'qproperty-*'> = <number> | <string>
<'qproperty-icon*'> = <url>
<'side'> = <'float'>
pseudo-class on, off,
  flat
pseudo-element tab, handle
followers ::* = <pseudo-class> | <attribute-selector>`;
  cases(grammar, [
    [
      '@media (width) { a:hover:flat::tab:on[b] { color: red; margin-top: 1em; icon-size: 2px; side: left } }',
    ],
    ['a { qproperty-maxSize: 2; qproperty-iconOn: url(a) }'],
    ['a { qproperty-maxSize: red }', 'value for "qproperty-maxSize"'],
    ['a { qproperty-iconOn: 2 }', 'invalid-value'],
    ['a { float: left }', 'unknown-property'],
    ['a { spacin: 0 }', 'Did you mean "spacing"?'],
    ['a { spacing: 1rem }', 'invalid-value'],
    ['a:focus {}', 'unknown-pseudo'],
    ['a::after {}', 'unknown-pseudo'],
    ['a::tab.b {}', '".b" cannot follow "::tab"'],
    ['@font-face {}', 'unknown-at-rule'],
  ]);

  test.each([
    [scss.with(load(grammar)), '@mixin m { float: left } @function f() { @return 1 }'],
    [load(grammar, scss), '@use "a"; @mixin m { float: left } @if 1 { a { @include m } }'],
    [load(grammar, less), '@a: 1px; .m { float: left; spacing: @a }'],
  ])('keeps the statements of a script', (dialect, text) => {
    expect(check(text, { dialect }).map(({ code }) => code)).toEqual(['unknown-property']);
  });

  test('crosses as data', () => {
    const dialect = fromPortable(toPortable(load(grammar), css, ''), css, '');
    expect(check('a:on:focus { float: left; top: 1rem }', { dialect })).toHaveLength(3);
  });
});

describe('selectors', () =>
  cases(
    `combinator "/deep/", ">>>", "^"
<pseudo-class> |= PseudoClass::[ colon:":" not:~"!" name:~[ hover | focus ] ]
pseudo-element ng-deep
followers ::ng-deep = any
pseudo-element old
followers ::old = any
deprecated "/deep/", :visited, ::old = "::ng-deep"`,
    [
      ['a >>> b ^ c, a:!hover, :host ::ng-deep .b > c, ::ng-deep.a {}'],
      ['a /deep/ b {}', 'warning deprecated: "/deep/" is deprecated. Use "::ng-deep" instead.'],
      ['a:not(:visited) {}', '":visited" is deprecated'],
      ['a::old > .old {}', '"::old" is deprecated'],
      ['a / deep/ b {}', 'invalid-selector'],
      ['a > >> b {}', 'invalid-selector'],
      ['a:!active {}', 'error'],
    ],
  ));

describe('statements', () => {
  const grammar = `statement <export> in stylesheet = ":export" { declarations }
statement <theme> = ":" ~theme( <ident> ) { descriptors }
<theme> <'accent'>, <'tint-*'> = <color>
statement <set> = set name:<ident> "=" value:<integer> ;`;
  const rows = [
    [
      ':export { mainColor: red 1; --a: b } :theme(a) { accent: red; tint-Big: blue } set a = 1; a { set b = 2 }',
    ],
    ['a { :export {} }', 'unknown-pseudo'],
    [':theme(a) { accent: 1 }', 'invalid-value'],
    [':theme(a) { acent: red }', 'Did you mean "accent"?'],
    ['set a = b;', 'Invalid statement'],
  ];
  cases(grammar, rows);
  describe('over SCSS', () => cases(grammar, [rows[0], ['$a: 1; :export { a: $a }']], scss));
  describe('with a ";" after its block', () =>
    cases('@keys = { <bind> }\n<bind> = bind <string> { <ident>* } ";"', [
      ['@keys { bind "a" { b }; bind "c" {}; }'],
      ['@keys { bind "a" {} }', 'error'],
    ]));
  describe('by the hook', () => cases('<extra-statement> |= hey ;', [['hey; a { hey }']]));
});

describe('an interpolation of its own', () =>
  cases(
    `lexer line-comments, variables
statement <simple-variable> = name:<variable-token> ":" value:<custom-value> ;
interpolation <hole> = <variable-token> | "$" ~( <ident> )`,
    [
      ['$dir: top; // a\n.a_$(b) .is-$c { margin-$(dir): 1px !important; $(p): 0; width: calc(2 * $w) }'],
      ['@media (min-width: $w) { a { top: 0 } } @font-face { font-family: $f; src: $s }'],
      ['a { b$(c):hover { top: 0 } }'],
      ['.a_$(b) { colr: red }', 'unknown-property'],
      ['a { width: $ }', 'invalid-value'],
    ],
  ));

describe('names', () => {
  const grammar = `@value = name:<ident declares value> ":" value:<custom-value> ;
interpolation <value-name> = <ident declared value>
@define-color = <ident declares color> <color> ;
<color> |= <at-keyword-token uses color>`;
  const rows = [
    ['@value brand: red; a { color: brand; border: 1px solid brand }'],
    ['a { color: brand } @value brand: red;'],
    ['@value small: (width < 1px); @media small {}'],
    ['@value brand: red; a { color: brnad }', 'invalid-value'],
    ['@define-color a @b; a { color: @elsewhere }'],
  ];
  cases(grammar, rows);
  describe('over SCSS', () => cases(grammar, rows.slice(0, 4), scss));
});

describe('lookahead, severities and deprecation', () =>
  cases(
    `<'a'> = (?! none ) <ident>
<'b'> = first:<number> (?= <number> <number> ) rest:<number>+ | <string> (?! <string> ) <component-value>?
severity unknown-property = warning
severity vendor-prefix, browser-hack = off
deprecated <'clip'> = <'clip-path'>
deprecated @namespace, (hover), <lab()>, @font-face <'font-display'>
deprecated pt from <length>
deprecated justify from <'text-align'> = start, left`,
    [
      ['a { a: b; b: 1 2 3; b: "a" 1; -moz-a: 1 }'],
      ['a { a: none }', 'invalid-value'],
      ['a { b: 1 2 }', 'invalid-value'],
      ['a { b: "a" "b" }', 'invalid-value'],
      ['a { c: 1 }', 'warning unknown-property'],
      ['a { CLIP: var(--a) }', '"clip" is deprecated. Use "clip-path" instead.'],
      ['@media (hover: none) {}', '"(hover)" is deprecated.'],
      ['@namespace "a";', '"@namespace" is deprecated.'],
      ['@font-face { font-family: a; src: url(a); font-display: swap }', '"font-display" is deprecated.'],
      ['a { border: solid lab(0 0 0) }', 'deprecated'],
      ['a { border-width: 1pt }', '"pt" is deprecated'],
      ['a { border-width: -1pt }', 'invalid-value'],
      ['a { text-align: justify }', 'Use "start" or "left" instead.'],
    ],
  ));

test('examples belong to the statement before them', () => {
  const text =
    'rail 2\n<\'a\'>, <b> = c\n valid "c"\n invalid \'d\', "e"\n@f = ;\n warned `@f;\n// g\nremove h`';
  expect(
    readRailFile(text, { base: css }).examples.map(({ verdict, text, rule }) => [verdict, text, rule]),
  ).toEqual([
    ...[
      ['valid', 'c'],
      ['invalid', 'd'],
      ['invalid', 'e'],
    ].flatMap((each) => [
      [...each, "<'a'>"],
      [...each, '<b>'],
    ]),
    ['warned', '@f;\n// g\nremove h', undefined],
  ]);
});

test('a file names its bases and its extensions', () => {
  const text = 'rail 2\nextends scss, core, "@a/b"\nextensions .QSS .a.b';
  expect(readHeader({ text }).bases.map((each) => each.text)).toEqual(['scss', 'css', '@a/b']);
  expect(loadDialect(text, scss).grammars.at(-1).extensions).toEqual(['.qss', '.a.b']);
});

test('in format 1 the new words are still keywords of the rule above', () => {
  const dialect = loadDialect('<\'a\'> = b\nremove <number> "/c/"');
  expect(check(String.raw`a { a: b remove 1 \/c\/ }`, { dialect })).toEqual([]);
  expect(() => loadDialect("remove <'float'>")).toThrow('"remove" needs format 2');
});

test.each([
  "<'b'>, <'c'> = d",
  "<'b-*'> = c",
  '@b, @c = ;',
  "@font-face <'b'>, <'c'> = d",
  'statement <b> = ":b" { declarations }',
  'severity deprecated = off',
  'extensions .b',
  '  valid `b`',
  '<extra-statement> |= b ;',
  '<b> = <variable-token>',
])('in format 1, the error for %j says what to do', (line) => {
  for (const before of ['', "<'a'> = b\n", '@a = ;\n', "<'a'> = b\ninitial <'a'> = b\n"])
    expect(() => loadDialect(before + line)).toThrow('Start the file with the line: rail 2');
});

test('an error of format 1 that has another cause does not name format 2', () => {
  expect(() => loadDialect("<'a'> = <colr>\n<'b'> = c\nkeep d")).toThrow(/"<color>"\?\n/);
});

describe('a keyword that starts a line after an operator', () =>
  cases("<'a'> = b |\n  keep <length> | [\n  remove c ]", [['a { a: keep 1px; a: remove c }']]));

describe('a comma in a lookahead', () =>
  cases(`<'a'> = b (?! "," | c) <any-value>?`, [['a { a: b; a: b d }'], ['a { a: b, d }', 'invalid-value']]));

describe('a deprecated unit or feature', () =>
  cases('deprecated pt from <length>\ndeprecated (width)', [
    ['a { top: calc(1px + 1em) } @media (min-height: 0) {}'],
    ['a { top: 1pt }', '"pt" is deprecated'],
    ['a { top: calc(1px + 1pt) }', '"pt" is deprecated'],
    ['@media (min-width: 0) {}', '"(width)" is deprecated'],
  ]));

describe.each([css, scss, less])('an interpolation over $name', (base) => {
  const grammar = 'interpolation <hole> = "$" ~( <ident> )';
  cases(
    grammar,
    [
      ['.a-$(b):hover { width: $(c)px } @media (width: $(d)px) {}'],
      ['.a-$(b) { top: red }', 'invalid-value'],
    ],
    base,
  );

  test('stays joined to the text after it in format', () => {
    expect(format('a{width:$(c)px}', { dialect: load(grammar, base) })).toBe('a {\n  width: $(c)px;\n}\n');
  });
});

test.each([
  ["<'a'> = b (?! c?)", 'looks ahead for something that can be empty'],
  ['remove lab()', 'Write a function as <lab()>'],
  ['remove "+"', 'define them anew'],
  ['keep !important', 'stays unless it is removed'],
  ['deprecated !important', 'cannot be deprecated'],
  ['deprecated <style-rule>', 'cannot be deprecated'],
  ['deprecated :*', 'takes no pattern'],
  ["<'a'> = (?= <'a'>) b", 'left-recursive'],
  ["<'a'> = b? (?! <'a'>)", 'left-recursive'],
  ['followers ::part = <class-selector>', 'Did you mean "::part()"?'],
  ['statement <a> = <style-rule>', '2:17: <style-rule> is a statement'],
  ["<'a'> = <style-rule>", 'is a statement'],
  ['@a = <style-rule> { }', 'is a statement'],
  ['statement <a> = <declaration>', 'is no statement'],
  ['extends scss', '2:9: This file extends scss'],
  ["remove <'flaot'>", 'Did you mean "<\'float\'>"?'],
  ['remove float', "Write a property as <'float'>"],
  ['remove :hovr', 'Did you mean ":hover"?'],
  ["remove <'nope-*'>", 'No rule fits'],
  ["remove flex from <'display'>", 'only through <display-inside>'],
  ['remove <style-block>', 'cannot be removed'],
  ['keep', 'needs a list'],
  ['keep <color>', 'Say what <color> is an option of'],
  ['lexer variable', 'Did you mean "variables"?'],
  ['severity unknown-propery = off', 'Did you mean "unknown-property"?'],
  ['severity unknown-property = fatal', 'Those are error, warning, off.'],
  ['extensions qss', 'starts with a dot'],
  ['<a> = <variable-token>', 'needs the line: lexer variables'],
  ['<a> = b | (?! c )', 'A lookahead takes no token'],
  ['<a> = b\nwhere', '3:1: Expected a rule'],
  ['<a> = b\nvalid b', 'An example stands in quotes'],
  ['<a> = b\nvalid "b', 'never closed'],
  ["<a> <'b'> = c", 'no statement <a>'],
  ['statement <a> in nowhere = b ;', 'There is no place "nowhere"'],
  ['followers ::before = any', 'pseudo-element of this file'],
  ["<'a'>, <'a'> = b", 'defined twice'],
])('%j is refused', (text, words) => {
  expect(() => load(text)).toThrow(words);
});
