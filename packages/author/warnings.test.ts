import { expect, test } from 'vitest';
import { check, loadDialect } from '../library/index.js';
import { grammarWarnings, testDialect } from './index.js';

const brief = ({ code, line, column }) => `${line}:${column} ${code}`;

test.each([
  ["<'a'> = <b>\nwhere\n<b> = x", '2:1 joined-line'],
  ["<'a'> = <b> where\n<b> = x", '1:13 joined-line'],
  ["rail 2\n<'a'> = <b>\n  where\n  <b> = x", '3:3 joined-line'],
  ["<'a'> = x\r\nshine: auto", '2:1 joined-line'],
  ["  <'a'> = x\n  Initial: auto", '2:3 joined-line'],
  ["<'a'> = x\nremove <'float'>", '2:1 joined-line'],
  ['<\'a\'> = x\n  valid "x"', '2:3 joined-line'],
  ["<'a'> = x\nrail 2", '2:1 joined-line'],
  ["<'a'> = x\n<'top'>,\n<'b'> = y", '2:1 joined-line'],
  ["rail 2\n<'a'> = x\n  shine: auto", '3:3 misread-label'],
  ['<a> = "$" ~name:<ident>', '1:12 misread-label'],
  ['<a> = size: <length>', '1:7 misread-label'],
  ['<a> = f( blur-radius:<length> )', '1:10 misread-label'],
  ['<a> = "/deep/"', '1:7 unmatchable-text'],
  ['<a>\n │├─ "50%" ─┤│', '2:6 unmatchable-text'],
  ['<a> = <length> {1,4}', '1:16 misplaced-bounds'],
  ['<a> = <integer> [1,10]', '1:17 misplaced-bounds'],
  ['<extra-statement> = a ";"', '1:1 replaced-statements'],
  ['rail 2\n<extra-declaration> = a ;', '2:1 replaced-statements'],
])('%j is misread: %s', (text, expected) => {
  expect(grammarWarnings(loadDialect(text)).map(brief)).toEqual([expected]);
});

test.each([
  "<'a'> = x |\nwhere |\nkeep",
  "<'a'> = f(\nx, y\n)",
  "<'a'> = x\n  y // where\n  <length>{1,4}",
  '@pick = <ident>\n  where <ident> ;',
  '<a> = ( width: <length> ) | (min-width:<length>) | name:~<ident> | b ":" c',
  '<a> = color: <color> ";"?',
  '<a> = "2xl" | ">=" | "!important" | "@a" | "é" | "f(" ")" | <ident "a.b">',
  'rail 2\n<a> = "/deep/"\n<extra-statement> |= a ;',
])('%j means what it seems to', (text) => expect(grammarWarnings(loadDialect(text))).toEqual([]));

test('a warning in an imported file has the name of that file', () => {
  const readImport = (file) => ({ file, text: '\n<a> = "#a"' });
  const dialect = loadDialect('import "b.rail"', undefined, { file: 'a.rail', readImport });
  expect(grammarWarnings(dialect)).toMatchObject([{ file: 'b.rail', line: 2, column: 7 }]);
});

const warningsOf = (text) => testDialect(loadDialect(text)).warnings;

test.each([
  ['x\n<b> = y <c>?\n<c> = z <b>', ['2:1 unused-rule', '3:1 unused-rule']],
  ['x | y | x', ['1:17 shadowed-option']],
  ['<ident> | <dashed-ident>', ['1:19 shadowed-option']],
  ['<color> | x | red', ['1:23 shadowed-option']],
  ['f( <length>+ | <length>{2} )', ['1:24 shadowed-option']],
  ['x | inherit', ['1:13 shadowed-option']],
  ['x\n<color> |= sea | red', ['2:18 shadowed-option']],
  ['x\npseudo-class hover', ['2:1 shadowed-option']],
  ['<length> <length>', ['1:18 shifting-field']],
])("<'a'> = %j gets %j", (text, expected) => {
  expect(warningsOf(`<'a'> = ${text}`).map(brief)).toEqual(expected);
});

test.each([
  ['x:<length>? y:<length>?', 'px` can go to x:<length>? or to y:<length>?'],
  ['[ left | center ] || [ top | center ]', '`center` can go to'],
  ['<b> | <c>\n<b> = x | y\n<c> = y | z', '`y` can go to <b> or to <c>'],
  ['[ <length>{1,2} ]+', '<length>{1,2} can take `1px 1px`, or `1px`'],
  ['x y? | x z?', '`x` can go to x y? or to x z?'],
  ['f( a:x? , b:x? )', '`x` can go to a:x? or to b:x?'],
])('%j is ambiguous, for a text that is valid', (syntax, words) => {
  const dialect = loadDialect(`<'a'> = ${syntax}`);
  const { warnings } = testDialect(dialect);
  expect(warnings).toMatchObject([{ code: 'ambiguous-rule', message: expect.stringContaining(words) }]);
  expect(check(`a { a: ${warnings[0].message.split('`')[1]} }`, { dialect })).toEqual([]);
});

test.each([
  '<custom-ident> | none',
  '<custom-ident> || auto',
  '<integer> | <number> | <length> | <percentage>',
  '<length [0,100]> | <length>',
  '<custom-ident except a> | <ident>',
  'x:<length> y:<length> [ blur:<length> spread:<length>? ]? && <color>?',
  'x{1,3} y | x{4,6} y',
  '<b> | x\n<b> = x (?= y )',
  '<string>? <any-value>',
  '<second-hand> "/" x "/" y\n<second-hand> = z',
  'x\n<shadow> = y',
])("<'a'> = %j gets no warning", (text) => expect(warningsOf(`<'a'> = ${text}`)).toEqual([]));

test('an example fails if it gets another verdict', () => {
  const { passed, failed } = testDialect(
    loadDialect(`rail 2
<'a-*'> = x
  valid "x", "inherit", "y"
  invalid "y", "x"
statement <s> = ":s" { descriptors }
  valid ":s { b: 1 }"
  warned ":s {}"
<s> <'b'> = <integer>
  invalid "1.5"`),
  );
  expect(passed).toBe(5);
  expect(failed).toMatchObject([
    { text: 'y', rule: "<'a-*'>", expected: 'valid', actual: 'invalid', line: 3, column: 25 },
    { text: 'x', expected: 'invalid', actual: 'valid' },
    { text: ':s {}', expected: 'warned', actual: 'valid' },
  ]);
});
