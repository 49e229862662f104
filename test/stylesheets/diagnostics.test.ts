import { expect, test } from 'vitest';
import { check, parse } from '../../packages/api/index.js';

test.each([
  ['a { colr: red }', 'colr', 'Did you mean "color"?'],
  ['a { display: flexx }', 'flexx', 'Did you mean "flex"?'],
  ['a { color: bleu }', 'bleu', 'expected <color>, but found "bleu". Did you mean "blue"?'],
  ['a { top: 10pxx }', '10pxx', 'Did you mean "10px"?'],
  ['a { transform: rotat(1deg) }', 'rotat(1deg)', 'Did you mean "rotate()"?'],
  ['@meida print {}', '@meida', 'Did you mean "@media"?'],
  ['a { margin: 0 0 0 0 1px }', '1px', 'expected nothing more'],
  ['a { width: 10 }', '10', 'It needs a unit, as in "10px".'],
  ['a { width: 10 em }', '10', 'Did you mean "10em"?'],
  ['a { transition: a 1sec }', '1sec', 'Did you mean "1s"?'],
  ['a { top: var(gap) }', 'gap', 'Did you mean "--gap"?'],
  ['a { top: 0 !improtant }', '!', 'Did you mean "!important"?'],
  ['a { -webkit-transfrom: none }', '-webkit-transfrom', 'Did you mean "-webkit-transform"?'],
  ['a { --n: 1; top: var(--n)px }', 'var(--n)px', 'It would be "1/**/px".'],
  ['a { color: red\nb { top: 0 }', '{', 'read as nested in it'],
  ['a { top: 0; @font-face {} @keyframes b {}', '{', 'read as nested in it'],
  ['a { top: }', ':', 'but found nothing'],
  ['a { color: rgb(1 2) }', ')', 'but found ")"'],
  ['a { top: calc(1px; left: 0 }', 'calc(', 'is never closed'],
  ['a { top: 0 left: 0 }', 'left', 'Expected ";" before "left".'],
  ['a { top:\u00a00 }', '\u00a00', 'no-break space (U+00A0)'],
  ['a { content: \u201ca\u201d }', '\u201ca\u201d', 'curly quote (U+201C)'],
  ['a { font-family: \u201ca\u201d }', '\u201c', 'curly quote (U+201C)'],
])('%j', (text, marked, said) => {
  const found = check(text).map(({ start, end, message }) => [text.slice(start, end), message]);
  expect(found).toEqual([[marked, expect.stringContaining(said)]]);
});

test.each([
  '*zoom: 1',
  '_height: 1px',
  'color: red\\9',
  'top: 0 \\9 !important',
  'top: 0\\0/',
  'top: 0 !ie',
  "filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#000')",
  'filter: alpha(opacity=50)',
  'width: expression(a.b > 1)',
])('%s is a hack', (text) =>
  expect(check(`a { ${text}; top: 0 }`)).toMatchObject([{ code: 'browser-hack', severity: 'warning' }]),
);

test.each([
  ['a { -x-y: 0 }', 'warning'],
  ['a { display: -x-box }', 'warning'],
  ['a { background: -x-gradient(a) }', 'warning'],
  ['@-x-y {}', 'warning'],
  ['a { transition: -webkit-transform 1 }', 'error'],
  ['.-mt-2 > > a {}', 'error'],
])('a prefix in %s gives an %s', (text, severity) => expect(check(text)).toMatchObject([{ severity }]));

test('a code is silenced by an option or a comment', () => {
  const text = `a {
    a: 0; /* railcss-disable-line */
    /* railcss-disable-next-line unknown-property -- ours */
    b: 0; top: red;
    /* railcss-disable */ c: 0; /* railcss-enable invalid-value */ f: 0; left: red;
    /* railcss-enable */ content: "/* railcss-disable */"; e: 0;
  }`;
  expect(check(text).map(({ line, code }) => `${line} ${code}`)).toEqual([
    '4 invalid-value',
    '5 invalid-value',
    '6 unknown-property',
  ]);
  expect(check(text, { ignore: ['invalid-value'] })).toHaveLength(1);
});

test('bytes that are not valid get a warning', () => {
  expect(check(Buffer.from('a { content: "é" }', 'latin1'))).toMatchObject([
    { code: 'invalid-encoding', severity: 'warning', column: 15 },
  ]);
});

test.each(['>> {}', 'a:hovr {}', '@namespace 1;', '@layer a b {}', 'a|b {}', '-s-a() {}'])(
  'after the dropped %s an import is in time, whether or not that is reported',
  (dropped) => {
    const text = `@a; @b; ${dropped} @import "c";`;
    for (const options of [{}, { validate: false }, { maxDiagnostics: 1 }])
      expect(parse(text, options).root.children.at(-1).prelude.type).toBe('ImportPrelude');
  },
);

test.each(['@supports (top: ()) {}', ':is(a:hovr) {}'])('after the kept %s an import is late', (kept) => {
  for (const validate of [true, false])
    expect(parse(`${kept} @import "c";`, { validate }).root.children.at(-1).prelude.type).toBe('Raw');
});
