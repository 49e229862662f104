import { describe, expect, it } from 'vitest';
import { check, parseSelector, print } from '../../packages/api/index.js';

const lines = (text) => text.trim().split(/\s*(?:\n| {2})\s*/);

function findings(selector, before = '') {
  const text = `${before}${selector}{}`;
  return check(text).map((found) => ({ ...found, text: text.slice(found.start, found.end) }));
}

describe('a valid selector', () => {
  it.each(
    lines(String.raw`
      a  *  *|*  |a  a |b  a&  &&  a/**/.b  ./**/a  .b\:c  #--  a>b+c~d e  col || td  A:HOVER  :\68over
      [a]  [ *|a ~= "b" I ]  [a=b s]  [a|=b]  [|a|=b]  [a="b"i]
      :nth-child(+n- 1 of a > b, c)  :nth-child(1/**/of.a)  :nth-last-of-type(EVEN)  :nth-col(2n)
      :is()  :not(a b, c)  :has(> a, + b c)  :not(:has(a))  :lang(en, "*-CH")  :dir(auto)  :heading(1, 2)  :playing
      :host(:not(.a, .b))  :host(:nth-child(1 of a b))  ::slotted(*)::before::marker  ::cue(b, .c)
      a:before  ::before::marker  ::part(a b):hover::after  ::part(a):not(:checked)  ::selection:window-inactive
      details::details-content::after  ::view-transition-old(*.a.b):only-child  ::column::scroll-marker:hover
      ::-WEBKIT-anything:focus  ::-webkit-scrollbar-button:vertical:start  :-webkit-any(a, b)
      ::-moz-focus-inner  :-moz-focusring  ::-ms-expand  :-ms-input-placeholder  ::-moz-range-thumb:disabled`),
  )('%s is quiet and prints back', (selector) => {
    expect(findings(selector)).toEqual([]);
    expect(print(parseSelector(selector).root)).toBe(selector);
  });
});

describe('an invalid selector', () => {
  it.each(
    lines(String.raw`
      a >  > a  a,  a,,b  a > > b  a| b  a | b  . a  a: hover  a: :before  .1a  a/**/b  .-mt-2 > > a  ::-moz-x >
      ::-webkit-scrollbar a  ::-webkit-x.a  .-mt-2::before:hover  :has(:has(.-mt-2))  .-mt-2:hovr  ::-webkit-x:hovr
      []  [a b]  [a=1]  [a==b]  [a~ =b]  [* |a]  [*| a]  [*|*]  [a=b x]  [a i]
      :not()  :has()  :not(> a)  :not(a, :hovr)  :lang()  ::part(a, b)  ::picker(a)  ::view-transition-old()
      :nth-child()  :nth-child(2 n)  :nth-child(+ n)  :nth-child(1.5)  :nth-child(n + -1)  :nth-child(1 of)
      :nth-of-type(1 of a)  :host(a b)  :host(a, b)  ::slotted(:has(a))  :has(:not(:has(a)))  :has(:before)
      ::before::before  ::selection:hover  ::part(a):first-child  ::part(a):not(.a)  ::slotted(a):hover`),
  )('%s gets one error and is kept as it is', (selector) => {
    expect(findings(selector).map(({ severity }) => severity)).toEqual(['error']);
    const { root } = parseSelector(selector);
    expect([root.type, print(root)]).toEqual(['Raw', selector]);
  });

  it.each([
    ['a:hovr b', 'unknown-pseudo', ':hovr', 'Unknown pseudo-class ":hovr". Did you mean ":hover"?'],
    ['a::befor, b', 'unknown-pseudo', '::befor', 'Did you mean "::before"?'],
    ['a:selection', 'unknown-pseudo', ':selection', 'Did you mean "::selection"?'],
    [':not(:nth-chlid(1))', 'unknown-pseudo', ':nth-chlid(1)', 'Did you mean ":nth-child()"?'],
    ['li:has', 'unknown-pseudo', ':has', 'needs an argument'],
    ['a:hover()', 'unknown-pseudo', ':hover()', 'takes no argument'],
    ['a::before .b', 'misplaced-selector', '::before', 'no combinator may follow'],
    ['a::before.b', 'misplaced-selector', '.b', 'A class cannot follow "::before"'],
    ['a:after:hover', 'misplaced-selector', ':hover', '":hover" cannot follow "::after"'],
    [':not(a::before)', 'misplaced-selector', '::before', 'cannot stand here'],
    [':has(:has(a)) b', 'misplaced-selector', ':has(a)', 'inside another :has()'],
    [':host(:not(a > b))', 'misplaced-selector', '>', 'only compound selectors'],
    ['&__title', 'misplaced-selector', '__title', 'does not join "&" and a suffix'],
    ['a #1', 'invalid-selector', '#1', 'must be an identifier'],
    [':nth-child(od)', 'invalid-selector', 'od', 'expected An+B'],
    ['svg|a b', 'unknown-namespace', 'svg', 'No @namespace rule declares the prefix "svg"'],
  ])('%s is explained', (selector, code, text, message) => {
    expect(findings(selector)).toMatchObject([{ code, text, message: expect.stringContaining(message) }]);
  });
});

describe('a warning', () => {
  it.each([
    [':is(a, b >)', 'ignored-selector'],
    [':where(a, :hovr)', 'unknown-pseudo'],
    [':is(::before)', 'misplaced-selector'],
    [':has(:is(:has(a)))', 'ignored-selector'],
    ['::before:is(.a)', 'ignored-selector'],
    ['a::-moz-nope', 'vendor-prefix'],
    ['::-webkit-autofill', 'vendor-prefix'],
    [':is(])', 'unmatched-bracket'],
    ['a:-o-nope(1) b', 'vendor-prefix'],
  ])('is all that %s gets', (selector, code) => {
    expect(findings(selector)).toMatchObject([{ code, severity: 'warning' }]);
  });
});

describe('a namespace prefix', () => {
  it('must be declared, in the same case', () => {
    const declared = '@namespace svg "http://www.w3.org/2000/svg";';
    expect(findings('svg|a[svg|b], svg|*', declared)).toEqual([]);
    expect(findings('SVG|a', declared)).toMatchObject([{ code: 'unknown-namespace' }]);
    expect(findings('[sgv|a]', declared)[0].message).toContain('Did you mean "svg"?');
  });

  it('can be named in the options', () => {
    expect(parseSelector('svg|a', { namespaces: ['svg'] }).diagnostics).toEqual([]);
    expect(() => parseSelector('a', { namespaces: 'svg' as never })).toThrow('array of prefixes');
  });
});

it('lets only a nested or relative selector start with a combinator', () => {
  expect(check('a { > b, + c::after {} }')).toEqual([]);
  expect(parseSelector('> b', { relative: true }).diagnostics).toEqual([]);
  expect(parseSelector('> b').diagnostics).toMatchObject([{ code: 'invalid-selector' }]);
});

it.each([
  ':is(',
  ':not(',
  ':nth-child(1 of ',
  ':has(:is(',
  ':host(:where(',
  '::part(a):is(',
  ':is(::before:is(',
])('reads %s nested to just under the limit', (opening) => {
  const brackets = opening.split('(').length - opening.split(')').length;
  const levels = Math.floor(290 / brackets);
  for (const core of [':hover', '!']) {
    const text = opening.repeat(levels) + core + ')'.repeat(levels * brackets);
    const { root, diagnostics } = parseSelector(text);
    expect(print(root)).toBe(text);
    expect(check(`${text}{}`)).toEqual(diagnostics);
  }
});
