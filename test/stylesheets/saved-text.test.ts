// However a file was saved, the API gives the verdicts of the clean file, at the same lines and columns.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { loadDialect } from '../../packages/api/grammar.js';
import { check, parse, print } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { Element, parseFileSync, parseStringSync } from '../../packages/api/theme.js';
import { folderWith, scratchFolder } from '../support/package.js';
import { BINARY, GRAMMAR, latin1, SAVINGS, STYLESHEET, utf16 } from '../support/savings.js';

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const places = (diagnostics) => diagnostics.map(({ code, line, column }) => `${line}:${column} ${code}`);
const style = (rules) => rules.compute(Element.named('a'));
const importing = (bytes) =>
  parseFileSync(
    join(folderWith({ 'é a.css': '@import "é [b].css";', 'é [b].css': bytes }, scratch), 'é a.css'),
  );

describe.each(Object.entries(SAVINGS))('saved with %s', (_, save) => {
  test('a stylesheet', () => {
    for (const dialect of [undefined, scss, less])
      expect(places(check(save(STYLESHEET), { dialect }))).toEqual(['4:21 invalid-value']);
    expect(places(check(save('a\n  b\n    margin: 0 red\n'), { dialect: sass })).join()).toMatch(
      /^3:\d+ invalid-value$/,
    );
  });

  test('a theme, and one that is imported', () => {
    for (const rules of [parseStringSync(save(STYLESHEET)), importing(save(STYLESHEET))]) {
      expect(places(rules.diagnostics)).toEqual(['4:21 invalid-value']);
      expect(style(rules)).toMatchObject({ top: 2, '--é': expect.stringContaining('€') });
    }
  });

  test('a grammar', () => {
    const dialect = loadDialect(save(GRAMMAR));
    expect(places(check('a { glow: é; glow: 1px; glow: e }', { dialect }))).toEqual(['1:31 invalid-value']);
    expect(() => loadDialect(save(`${GRAMMAR}<a> = <lenght>`))).toThrow(/^7:7: /);
  });

  test('an empty file', () => {
    expect([check(save('')), parseStringSync(save('')).diagnostics]).toEqual([[], []]);
    expect(loadDialect(save('')).has('<color>')).toBe(true);
  });
});

test('a byte order mark prints back, and outranks @charset', () => {
  const text = '\ufeff@charset "windows-1252";a{content:"é"}';
  for (const bytes of [Buffer.from(text), utf16(text), utf16(text).swap16()])
    expect(print(parse(bytes).root)).toBe(text);
});

test('@charset names the encoding of a stylesheet or a theme', () => {
  const bytes = latin1('@charset "windows-1252";a{--a:"\x80é"}');
  expect([print(parse(bytes).root), check(bytes)]).toEqual(['@charset "windows-1252";a{--a:"€é"}', []]);
  expect(style(importing(bytes))['--a']).toContain('€é');
});

test('upper case changes no verdict', () => {
  const text =
    'A:HOVER, A { TOP: CALC(1PX + 1PX) !IMPORTANT; MARGIN: RED } @MEDIA (WIDTH > 0PX) { B { COLOR: #FFF } }';
  const theme = parseStringSync(text);
  for (const diagnostics of [check(text), theme.diagnostics])
    expect(places(diagnostics)).toEqual(['1:55 invalid-value']);
  expect(theme.compute(Element.named('A')).top).toBe(2);
  expect(check('a { glow: none }', { dialect: loadDialect("<'GLOW'> = NONE") })).toEqual([]);
});

test.each([
  ['Latin-1', latin1('a { --a: "é" }'), /not valid UTF-8/],
  ['half a unit of UTF-16', utf16('\ufeffa { top: 0 } ').subarray(0, -1), /not valid UTF-16LE/],
  ['UTF-16 with no mark', utf16('a { top: 0 }'), /UTF-16 with no byte order mark/],
  ['big-endian UTF-16 with no mark', utf16('a { top: 0 }').swap16(), /UTF-16 with no byte order mark/],
  ['a binary file', BINARY, /binary file/],
])('%s is named as the cause', (_, bytes, cause) => {
  const warning = expect.objectContaining({
    code: 'invalid-encoding',
    severity: 'warning',
    message: expect.stringMatching(cause),
  });
  expect(check(bytes)).toContainEqual(warning);
  expect(parseStringSync(bytes).diagnostics).toContainEqual(warning);
  expect(importing(bytes).diagnostics).toContainEqual(warning);
  expect(() => loadDialect(bytes)).toThrow(cause);
});

test.each([
  ['a { top:\u00a00 }', 'no-break space'],
  ['a { font-family: \u201cb\u201d }', 'curly quote'],
])('in %j, a %s is named', (text, name) => {
  for (const [{ message }] of [check(text), parseStringSync(text).diagnostics])
    expect(message).toContain(name);
});

test('in a grammar, a curly quote is named, and a no-break space is a space', () => {
  expect(() => loadDialect("<'a'> = \u201cb\u201d")).toThrow('1:9: Unexpected curly quote');
  expect(check('a { a: b c }', { dialect: loadDialect("<'a'>\u00a0= b\u00a0c") })).toEqual([]);
});
