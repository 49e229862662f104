import { describe, expect, test } from 'vitest';
import { isUnknown } from '../values.js';
import { print } from '../../tree/index.js';
import { hasOracle, withPage } from '../../../test/support/chromium.js';
import {
  checkDeclarations,
  commentsIn,
  css,
  declarationsIn,
  less,
  loadDialect,
  parse,
  parseDeclarations,
  parseSelector,
  parseValue,
  parseWith,
  sass,
  scss,
  tailwind,
  variablesIn,
} from '../index.js';

describe('variablesIn', () => {
  const uses = (text, dialect) => variablesIn(parse(text, { dialect }).root, { dialect });
  const names = (text, dialect) => uses(text, dialect).map(({ name }) => name);

  test.each([css, scss, less, tailwind].map((dialect) => [dialect.name, dialect]))(
    'finds var() and its fallback in %s',
    (_, dialect) => {
      const text = 'a { top: VAR(--A); --b: var( --c , 1px); left: calc(var(--d,) + var(--e, var(--f))) }';
      const found = uses(text, dialect).map(({ name, fallback }) => [
        name,
        fallback?.map((node) => print(node)),
      ]);
      expect(found).toEqual([
        ['--A', undefined],
        ['--c', ['1px']],
        ['--d', []],
        ['--e', ['var(--f)']],
        ['--f', undefined],
      ]);
    },
  );

  test('finds a typed var(), and none in a string, a URL or a comment', () => {
    const { root } = parseWith('<var()>', 'var(--a, 0)');
    expect(variablesIn(root)).toMatchObject([{ name: '--a', node: root, fallback: [{ value: 0 }] }]);
    expect(names('a { content: "var(--a)" url(var) /* var(--b) */ var() }', css)).toEqual([]);
  });

  test('in Sass, a name that is given a value is no reference', () => {
    const text = `@use "m" with ($a: $r1); @forward "m" show $b; $c: m.$r2; m.$d: 1;
      @mixin m($e: $r3, $f...) { @each $g in $r4 { @for $h from 1 to $r5 { @include n($i: $r6) } } }
      .#{$r7} { --x: $j #{$r8}; top: m.var(--k) var(--#{$r9}) }`;
    expect(names(text, scss).join(' ')).toBe('$r1 m.$r2 $r3 $r4 $r5 $r6 $r7 $r8 --#{$r9} $r9');
    expect(names('$a: $b\n', sass)).toEqual(['$b']);
  });

  test('and so it is in Less', () => {
    const text = '@a: @r1; .m(@b: @r2) { .n(@c: @@r3); top: $left @r4[@d] "@{r5}"; @r6() } .@{r7} {}';
    expect(names(text, less).join(' ')).toBe('@r1 @r2 @r3 @r4 @r5 @r6 @r7');
  });
});

describe('commentsIn', () => {
  test.each([
    [
      css,
      '/*1*/a/*2*/ /*3*/b/*4*/,c:is(/*5*/d/*6*/)/*7*/{top/*8*/:/*9*/f(/*10*/)/*11*/!/*12*/important/*13*/;/*14*/}',
    ],
    [
      css,
      '@media/*1*/a/*2*/and/*3*/(b){c{font:1px/*4*/d/*5*/,/*6*/e;f:url(/*no*/)"/*no*/";--g:/*7*/;h/*8*/i}}/*9',
    ],
    [scss, 'a, //1\nb { top: $a //2\n + #{/*3*/1}; --c: //no\n d; } //4'],
    [sass, 'a //1\n  top: 0 /*2*/ //3\n/*4\n'],
    [less, '.a(/*1*/@b; //2\n @c) { top: @b /*3*/ }'],
  ])('finds each at its offsets, %#', (dialect, text) => {
    const comments = commentsIn(parse(text, { dialect }).root);
    expect(comments.map(({ value }) => value.trim())).toEqual(text.match(/(?<=\/[*/])\d+/g));
    for (const { start, end, raw } of comments) expect(text.slice(start, end)).toBe(raw);
  });

  test('finds those around a value or a selector', () => {
    const starts = ({ root }) => commentsIn(root).map(({ start }) => start);
    expect(starts(parseValue('top', '/**/ 0 /**/'))).toEqual([0, 7]);
    expect(starts(parseSelector('a /**/ b/**/'))).toEqual([2, 8]);
  });
});

describe('declarationsIn', () => {
  const names = (text, dialect = css as never) =>
    declarationsIn(parse(text, { dialect }).root, { dialect })
      .map(({ name, isDescriptor }) => (isDescriptor ? `(${name})` : name))
      .join(' ');

  test('leaves out questions, and at-rules that no grammar knows', () => {
    const text = `@import "a" supports(gap: 0); @supports (inset: 0) { a { TOP: 0; b { --Left: 0 } } }
      @container style(--a: 1) { a { right: 0 } } @nonsense { a { bottom: 0 } }`;
    expect(names(text)).toBe('top --Left right');
  });

  test('tells descriptors from properties', () => {
    const text =
      '@font-face { font-weight: 1 } @page { size: a4; color: red } @keyframes a { to { top: 0 } }';
    expect(names(text)).toBe('(font-weight) (size) color top');
    expect(
      names(
        '@lamp a { top: 0 }',
        loadDialect("@lamp = <ident> { descriptors }\n@lamp <'top'> = <length>") as never,
      ),
    ).toBe('(top)');
  });

  test('gives the full names of the dialects', () => {
    const text =
      '$a: 1; @mixin m { font-weight: 1; margin: 0 { left: 0; @if $a { block: { end: 0 } } } #{$p}-top: 0 }';
    expect(names(text, scss as never)).toBe('font-weight margin margin-left margin-block-end #{$p}-top');
    expect(names('a\n  font:\n    size: 1px\n', sass as never)).toBe('font-size');
    expect(names('@a: 1; .m() { transform+: none; @{p}: 0; top: 0 }', less as never)).toBe(
      'transform @{p} top',
    );
    expect(names('@theme { --a-*: initial; --b-0.5: 0 }', tailwind as never)).toBe('--b-0.5');
  });
});

describe('a list of declarations', () => {
  const LISTS = [
    'top: 0 !important;; --a: {b: c}',
    'a { left: 0 } right: 0; top: 0',
    '&:hover { left: 0 } right: 0; top: 0',
    'a:hover { left: 0 } right: 0; top: 0',
    '@media all { left: 0 } top: 0',
    '@layer a; top: 0',
    '@import "a"; @charset "a"; top: 0',
    'left: 0 } right: 0; top: 0',
    '<!-- left: 0; top: 0',
    'left: 1; top: calc(1px',
  ];

  test('keeps its text, and has an error for all but declarations', () => {
    for (const text of LISTS) {
      const { root, diagnostics } = parseDeclarations(text);
      expect(print(root)).toBe(text);
      expect(checkDeclarations(text)).toEqual(diagnostics);
      expect(
        diagnostics.some(({ severity }) => severity === 'error'),
        text,
      ).toBe(text !== LISTS[0]);
    }
    expect(checkDeclarations('top: 0;\ncolr: red')).toMatchObject([{ line: 2, column: 1, start: 8 }]);
  });

  test('takes no at-rule of CSS', () => {
    for (const name of css.names().filter((each) => /^@\S+$/.test(each)))
      for (const end of [';', '{}'])
        expect(checkDeclarations(`${name} a ${end}`)[0]?.code, name).toBe('misplaced-at-rule');
  });

  test('is one of any dialect', () => {
    expect(checkDeclarations('glow: red', { dialect: loadDialect("<'glow'> = <color>") })).toEqual([]);
    expect(checkDeclarations('top: $a; margin: { left: 0 }', { dialect: scss })).toEqual([]);
    expect(checkDeclarations('top: @a; left: 0', { dialect: less })).toEqual([]);
    expect(checkDeclarations('top: 0\nleft: 0', { dialect: sass })).toEqual([]);
  });

  test.runIf(hasOracle())('sets what a style attribute does in Chromium', { timeout: 60_000 }, async () => {
    const kept = await withPage((page) =>
      page.evaluate(
        (lists) =>
          lists.map((text) => {
            document.body.setAttribute('style', text);
            return [...document.body.style].sort();
          }),
        LISTS,
      ),
    );
    const set = (text) =>
      parseDeclarations(text).root.children.flatMap((node) =>
        node.type === 'Declaration' && !isUnknown(node.value) ? node.name.value : [],
      );
    expect(LISTS.map((text) => set(text).sort())).toEqual(kept);
  });
});
