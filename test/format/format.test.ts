import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadDialect } from '../../packages/api/grammar.js';
import { gui } from '../../packages/api/gui.js';
import { css, type Dialect, format } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { anyText } from '../support/arbitraries.js';
import { indentedText, messyText } from './arbitraries.js';
import { formatSoundly } from './invariants.js';

const own = loadDialect(`
  <'pair'> = <ident> ~"," ~<ident> | <number>#
  @widget = <ident># { <style-block> }
  @size = <number> ~"," ~<number> { <style-block> }
`);

type Case = [source: string, pretty: string, compact: string];

// prettier-ignore
const CASES: [name: string, dialect: Dialect, cases: Case[]][] = [
  ['CSS', css, [
    ['', '', ''],
    [' \n', '', ''],
    ['a,b>c  d{top:0;color:red!important}e{}', 'a,\nb > c d {\n  top: 0;\n  color: red !important;\n}\ne {\n}\n', 'a,b>c d{top:0;color:red!important}e{}'],
    [':is( a,b ):has( >c )\n[ x = "y" i ]{}', ':is(a, b):has(> c) [x="y" i] {\n}\n', ':is(a,b):has(>c) [x="y" i]{}'],
    ['@media  (width>=1px) ,(color : 1){a{top : 0 ;;}}', '@media (width >= 1px), (color: 1) {\n  a {\n    top: 0;\n  }\n}\n', '@media (width>=1px),(color:1){a{top:0}}'],
    ['@import "a";@page :first{margin:0}', '@import "a";\n@page :first {\n  margin: 0;\n}\n', '@import "a";@page :first{margin:0}'],
    ['a{top:calc( 1px*2  +  3px/4 );font:1px / 2 a ,b}', 'a {\n  top: calc(1px * 2 + 3px / 4);\n  font: 1px / 2 a, b;\n}\n', 'a{top:calc(1px*2 + 3px/4);font:1px/2 a,b}'],
    ['a{top:calc(var( --a,1px )*2)  var(--b, )}', 'a {\n  top: calc(var(--a, 1px) * 2) var(--b, );\n}\n', 'a{top:calc(var(--a,1px)*2) var(--b, )}'],
    ['a{transform:scale(2)rotate(0);background:url( a )}', 'a {\n  transform: scale(2) rotate(0);\n  background: url( a );\n}\n', 'a{transform:scale(2)rotate(0);background:url( a )}'],
    ['a{mask:url(b) 5% 0 red;content:"c" "d";top:e(f) var(--g) 0}', 'a {\n  mask:url(b) 5% 0 red;\n  content: "c" "d";\n  top: e(f) var(--g) 0;\n}\n', 'a{mask:url(b) 5% 0 red;content:"c""d";top:e(f) var(--g) 0}'],
    ['a{background:url(b) 5% 0 red;margin:5% -1px}', 'a {\n  background: url(b) 5% 0 red;\n  margin: 5% -1px;\n}\n', 'a{background:url(b)5%0 red;margin:5% -1px}'],
    // Lines and comments.
    ['\n\na{\n\ntop:0;\n\n\n\nleft:0;\n\n}\n\n\nb{}', 'a {\n  top: 0;\n\n  left: 0;\n}\n\nb {\n}\n', 'a{top:0;left:0}b{}'],
    ['a{grid-template-areas:\n"a"\n      "b";color:rgb(\n0,0,\n0\n)}', 'a {\n  grid-template-areas:\n    "a"\n    "b";\n  color: rgb(\n    0, 0,\n    0\n  );\n}\n', 'a{grid-template-areas:"a""b";color:rgb(0,0,0)}'],
    ['/*a*/a{/*b*/top:0;/*c*/\n/*d*/left:/*e*/0}', '/*a*/\na {\n  /*b*/\n  top: 0; /*c*/\n  /*d*/\n  left: /*e*/0;\n}\n', '/*a*/a{/*b*/top:0;/*c*//*d*/left:/*e*/0}'],
    ['a /*b*/ c,/*d*/e/**/.f{}', 'a /*b*/ c, /*d*/\ne/**/.f {\n}\n', 'a /*b*/c,/*d*/e/**/.f{}'],
    ['a{ /* railcss-disable-line */\n}', 'a { /* railcss-disable-line */\n}\n', 'a{/* railcss-disable-line */}'],
    ['\ufeffa{top:0}\r\n\r\nb{}', '\ufeffa {\r\n  top: 0;\r\n}\r\n\r\nb {\r\n}\r\n', '\ufeffa{top:0}b{}'],
    ['<!-- a{} -->', '<!--\na {\n}\n-->\n', '<!--a{}-->'],
    // Custom properties.
    ['a{--a: ;--b:;--c:{d:e};--f:  g ,  h ;--i: }', 'a {\n  --a: ;\n  --b:;\n  --c: {d:e};\n  --f: g ,  h;\n  --i: ;\n}\n', 'a{--a: ;--b:;--c:{d:e};--f:g ,  h;--i: ;}'],
    ['@container style(--a:b  ,c){}', '@container style(--a: b  ,c) {\n}\n', '@container style(--a:b  ,c){}'],
    // Escapes, hacks and errors.
    ['.\\31 ,.\\32  b,.\\33{}', '.\\31 ,\n.\\32  b,\n.\\33{\n}\n', '.\\31 ,.\\32  b,.\\33{}'],
    ['a{*zoom : 1;color:red\\9;filter:progid:A.B(c=1,d=2)}', 'a {\n  *zoom : 1;\n  color: red\\9;\n  filter: progid:A.B(c=1,d=2);\n}\n', 'a{*zoom : 1;color:red\\9;filter:progid:A.B(c=1,d=2)}'],
    ['a{color :  redd;top:0;left:  1 2 }b..c  {top:0}', 'a {\n  color :  redd;\n  top: 0;\n  left:  1 2\n}\nb..c  {top:0}\n', 'a{color :  redd;top:0;left:  1 2}b..c  {top:0}'],
    ['a:b,c|d{e :f  g(h) i}@j k{l{top:0}}@font-face{m:n}', 'a:b,c|d {\n  e: f g(h) i;\n}\n@j k {\n  l {\n    top: 0;\n  }\n}\n@font-face {\n  m: n;\n}\n', 'a:b,c|d{e:f g(h) i}@j k{l{top:0}}@font-face{m:n}'],
    ['a{top: }', 'a {\n  top:\n}\n', 'a{top:}'],
    ['a{top:red} /* railcss-disable-line */', 'a {\n  top:red\n} /* railcss-disable-line */\n', 'a{top:red}/* railcss-disable-line */'],
    ['a{content:"b\n}', 'a {\n  content:"b\n}\n', 'a{content:"b\n}'],
    ['a{}b{top:0; c{ ', 'a {\n}\nb{top:0; c{ ', 'a{}b{top:0; c{ '],
    ['a{} /* b ', 'a {\n} /* b ', 'a{}/* b '],
    ['a{}@import "b ', 'a {\n}\n@import "b ', 'a{}@import "b '],
    // Switched off.
    ['/* railcss-format-ignore -- a table */\na,b{top:0}c{/* prettier-ignore */top : 0;left : 0}', '/* railcss-format-ignore -- a table */\na,b{top:0}\nc {\n  /* prettier-ignore */\n  top : 0;\n  left: 0;\n}\n', '/* railcss-format-ignore -- a table */a,b{top:0}c{/* prettier-ignore */top : 0;left:0}'],
  ]],
  ['SCSS', scss, [
    ['$a:(b:1,// c\nd:$e*2+1 -$f)!default;', '$a: (b: 1, // c\n  d: $e * 2 + 1 -$f) !default;\n', '$a:(b:1,// c\nd:$e*2+1 -$f)!default;'],
    ['@if $a==1{@debug 1}\n@else{@include b($c:"#{ $d }")}', '@if $a == 1 {\n  @debug 1;\n} @else {\n  @include b($c: "#{ $d }");\n}\n', '@if $a==1{@debug 1}@else{@include b($c:"#{ $d }")}'],
    ['a{&-b,#{ $c }{margin: 1px{top:2px}}}', 'a {\n  &-b,\n  #{$c} {\n    margin: 1px {\n      top: 2px;\n    }\n  }\n}\n', 'a{&-b,#{$c}{margin:1px{top:2px}}}'],
    ['a{margin:  auto {top: 2px}top:0 // b\n}', 'a {\n  margin: auto {\n    top: 2px;\n  }\n  top: 0; // b\n}\n', 'a{margin: auto {top:2px}top:0// b\n}'],
    ['a{top:b() 0}--:{};{/*#{', 'a {\n  top: b() 0;\n}\n--:{};\n{/*#{', 'a{top:b() 0}--:{};{/*#{'],
  ]],
  ['Sass', sass, [
    ['=a($b:1)\n\ttop:  $b\n\n\nc,d>e // f\n\t/* g\n\t\th */\n\t+a(1,2)', '=a($b: 1)\n  top: $b\n\nc,\nd > e // f\n  /* g\n   h */\n  +a(1, 2)\n', '=a($b:1)\n top: $b\nc,d>e// f\n /* g\n  h */\n +a(1,2)'],
    ['a\n    /* prettier-ignore */\n    b,d\n        top:  0\n    top:  0', 'a\n  /* prettier-ignore */\n  b,d\n      top:  0\n  top: 0\n', 'a\n /* prettier-ignore */\n b,d\n     top:  0\n top: 0'],
    ['a\n    top:  0\n  left: 0', 'a\n    top:  0\n  left: 0', 'a\n    top:  0\n  left: 0'],
  ]],
  ['Less', less, [
    ['.m(@a:1;@b)when (@a>1){top:@a*2 -@b}a{.m(1,{top:0});&:extend(.b);}', '.m(@a: 1; @b) when (@a > 1) {\n  top: @a * 2 -@b;\n}\na {\n  .m(1, {\n    top: 0;\n  });\n  &:extend(.b);\n}\n', '.m(@a:1;@b)when (@a>1){top:@a*2 -@b}a{.m(1,{top:0});&:extend(.b);}'],
    ['@a:{top:0};@b:url(c  d,e);', '@a: {\n  top: 0;\n};\n@b: url(c  d,e);\n', '@a:{top:0};@b:url(c  d,e);'],
    ['a{@b: () => {c};; top:0}', 'a {\n  @b: () => {c};\n  top: 0;\n}\n', 'a{@b:() => {c};top:0}'],
    ['a, b {\n  c,\n  d {} e {}}', 'a,\nb {\n  c,\n  d {\n  }\n  e {\n  }\n}\n', 'a,b{ c, d{} e{}}'],
  ]],
  ['Tailwind', tailwind, [
    ['@theme{--a-*:initial}a{@apply  b-[c,d]  e/5 !f}', '@theme {\n  --a-*: initial;\n}\na {\n  @apply b-[c,d] e/5 !f;\n}\n', '@theme{--a-*:initial}a{@apply b-[c,d] e/5 !f}'],
  ]],
  ['GUI', gui, [['a{top:0}', 'a {\n  top: 0;\n}\n', 'a{top:0}']]],
  ['a .rail file', own, [
    ['@widget a ,b{pair:1,2;pair:  a,b;}', '@widget a, b {\n  pair: 1, 2;\n  pair: a,b;\n}\n', '@widget a,b{pair:1,2;pair:a,b}'],
    ['@size  1,2{pair:a,b}', '@size 1,2 {\n  pair: a,b;\n}\n', '@size 1,2{pair:a,b}'],
  ]],
];

describe.each(CASES)('%s', (_, dialect, cases) => {
  test.each(cases)('%j', (source, pretty, compact) => {
    expect.soft(formatSoundly(source, { dialect })).toBe(pretty);
    expect.soft(formatSoundly(source, { dialect, style: 'compact' })).toBe(compact);
  });
});

test.each([
  ['CSS', css, messyText('css')],
  ['SCSS', scss, messyText('scss')],
  ['Sass', sass, indentedText],
  ['Less', less, messyText('less')],
  ['Tailwind', tailwind, messyText('tailwind')],
])('any text of %s keeps its tokens and its tree, and is formatted once and for all', (_, dialect, texts) => {
  const style = fc.constantFrom('pretty' as const, 'compact' as const);
  fc.assert(
    fc.property(fc.oneof(texts, anyText), style, fc.boolean(), (text, style, validate) => {
      formatSoundly(text, { dialect, style, validate });
    }),
    { seed: 16, numRuns: 150 },
  );
});

test('takes an indent, bytes, and the options of reading', () => {
  expect(format('a{top:0}', { indent: '\t' })).toBe('a {\n\ttop: 0;\n}\n');
  expect(format(Buffer.from('\ufeffé{}', 'utf16le'))).toBe('\ufeffé {\n}\n');
  expect(format('a{top:red}', { validate: false })).toBe('a {\n  top: red;\n}\n');
  expect(format('a{top:red}', { ignore: ['invalid-value'] })).toBe('a {\n  top: red;\n}\n');
  expect(format('// a\nb{}', { validate: false, style: 'compact' })).toBe('// a\nb{}');
  expect(format('a{top:c;left:e}', { maxDiagnostics: 1 })).toBe('a {\n  top:c;\n  left:e\n}\n');
  expect(format('a{top:0}', { maxSize: 3 })).toBe('a{top:0}');
});

test('refuses a bad option by its name', () => {
  expect(() => format('', { style: 'tight' as never })).toThrow('style must be "pretty" or "compact"');
  expect(() => format('', { indent: 4 as never })).toThrow('indent must be a string');
  expect(() => format('', { indent: 'a' })).toThrow('indent must be spaces or tabs');
  expect(() => format('', { indent: '', dialect: sass })).toThrow('indent cannot be empty');
});

test('nests as deep as a parse does, and keeps what lies deeper', () => {
  const nested = (depth: number): string => `${'a{'.repeat(depth)}top:0${'}'.repeat(depth)}`;
  expect(format(nested(490), { maxDepth: 500 })).toContain(`\n${'  '.repeat(490)}top: 0;\n`);
  const sum = `$a:${'(1+'.repeat(290)}1${')'.repeat(290)};`;
  expect(format(sum, { dialect: scss })).toBe(`${sum.replace(':', ': ').replaceAll('+', ' + ')}\n`);
  expect(format(nested(50_000), { style: 'compact' })).toBe(nested(50_000));
  expect(format('a{'.repeat(50_000))).toBe('a{'.repeat(50_000));
});
