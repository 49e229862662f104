import { describe, expect, test } from 'vitest';
import { css } from '../../api/index.js';
import { syntax } from '../index.js';
import { drawRule, readRail } from '../index.js';

const read = (drawing) => readRail(`<x>${drawing}`, { base: css }).rules['<x>'];

// Each drawing is under its written twin.
const TWINS = `
top | bottom | <length>
 │├─╮─ "top" ────╭─┤│
    ├─ "bottom" ─┤
    ╰─ <length> ─╯

<length> inset?
 │├─ <length> ─╮───────────╭─┤│
               ╰─ "inset" ─╯

<length>#
 │├─╭─ <length> ─╮─┤│
    ╰─── "," ────╯

<length>*
     ╭────────────────╮
 │├──╯─╭─ <length> ─╮─╰──┤│
       ╰────────────╯

a | b | c
    ╭─ "a" ─╮
    ├─ "b" ─┤
 │├─╯─ "c" ─╰─┤│

a{1, by and} b#?
    ╭─ "and" ─╮
 │├─╰─ "a" ───╯─╮─╭─ "b" ─╮─╭─┤│
                │ ╰─ "," ─╯ │
                ╰───────────╯

a? b? [ c | d ]?
    ╭───────╮ ╭───────╮
 │├─╯─ "a" ─╰─╯─ "b" ─╰─╮─ "c" ─╭─┤│
                        ├───────┤
                        ╰─ "d" ─╯

slack-water | -webkit-box <ident>
│├-╮-<ident "slack-water">---╭┤│
   ╰- -webkit-box - <ident> -╯

[ a | b ] | c
│├╮╮"a"╭╭┤│
  │╰"b"╯│
  ╰"c"  ╯

a | b
 │├──┐   "a"     ─┌──┤│
     └────────"b"─┘

x:[ a && b? ] y:[ c || d ]!
 │├─ x: ─ && ─╮─ "a" ──╭─ y: ─ || ─╮─ "c" ─╭─ ! ─┤│
              ╰─ "b"? ─╯           ╰─ "d" ─╯

a#{1,4} b{0,2} c{2}?
 │├─╭─ "a" ───────╮─╮───────────╭─╮─────────╭─┤│
    ╰─ "," {1,4} ─╯ ╰─╭─ "b" ─╮─╯ ╰╭─ "c" ─╮╯
                      ╰ {0,2} ╯    ╰─ {2} ─╯

f( a , ( b ) ) '[' c ']'
 │├─ "f(" ─ "a" ─ "," ─ "(" ─ "b" ─ ")" ─ ")" ─ "[" ─ "c" ─ "]" ─┤│

a [ b | c ] d
 │├─ a ─ b | c ─ d ─┤│

a [ [ '+' | '-' ] a ]*
 │├─╭─ "a" ─╮─┤│
    ├─ "+" ─┤
    ╰─ "-" ─╯

a [ [ c <time> ] a ]*
 │├─╭─ "a" ──────────╮─┤│
    ╰─ <time> ─ "c" ─╯

a*
 │├─╭───────╮─┤│
    ╰─ "a" ─╯

"─╮" | a
 │├─╮─ "─╮" ─╭─┤│ /* ╰─╯ */
    ╰─ "a" ──╯ // ─┤│

日本 | a
 │├─╮─ "日本" ─╭─┤│
    ╰─ "a" ────╯

日本 | a
 │├─╮─ "日本" ─╭─┤│
    ╰─ "a" ──╯

a | b
\t│├─╮─ "a" ─╭─┤│
           ╰─ "b" ─╯
`
  .trim()
  .split('\n\n')
  .map((text) => [text.slice(0, text.indexOf('\n')), text.slice(text.indexOf('\n'))]);

describe('a drawing', () => {
  test.each(TWINS)('is the twin of %s', (written, drawing) => {
    const twin = syntax(written);
    expect(read(drawing)).toEqual(twin);
    expect(read(drawing.replaceAll('\n', '\r\n'))).toEqual(twin);
    expect(read(drawing.replaceAll('\n', '  \r        '))).toEqual(twin);
    expect(read(drawing.replaceAll(' ', '\u00a0'))).toEqual(twin);
    if (!written.includes('─')) expect(read(drawing.replaceAll('─', '-'))).toEqual(twin);
  });

  test('may start on the line of its name', () => {
    expect(read(' = │├─╮─ a ─╭─┤│\n         ╰─ b ─╯')).toEqual(syntax('a | b'));
  });

  test('nests deeply', () => {
    const rule = syntax(`${'a [ '.repeat(190)}b${' ]?'.repeat(190)}`);
    expect(JSON.stringify(read(`\n${drawRule(rule)}`))).toBe(JSON.stringify(rule));
  });

  test('that nests too deeply is refused', () => {
    const lines = [`│├${'╭'.repeat(300)}a${'╮'.repeat(300)}┤│`];
    for (let depth = 299; depth >= 0; depth--)
      lines.push(`  ${'│'.repeat(depth)}╰${'─'.repeat(599 - 2 * depth)}╯${'│'.repeat(depth)}`);
    expect(() => read(`\n${lines.join('\n')}`)).toThrow('2:259: Tracks nest more than 256 deep here');
  });

  test.each([
    ['2:1: This drawing has no start', '├─ a ─┤│'],
    ['2:7: The track stops here', '│├─ a ─'],
    ['2:8: The track has a gap here', '│├─ a ─ ─┤│'],
    ['2:3: This track holds nothing', '  │├──┤│'],
    ['2:4: The track is broken here', '│├─╮─ a ─╭─┤│'],
    ['3:10: The track is broken here', '│├─╮─ a ─╭─┤│', '   ╰─ b ──╯'],
    ['3:8: The track is broken here', '│├─╮─ a ─╭─┤│', '   ╰─ b '],
    ['3:4: The track is broken here', '│├─╮─ a ─╭─┤│', '    ╰ b ─╯'],
    ['3:4: This branch does not meet', '│├─╮─ a ─╭─┤│', '   ├─ b ─│', '   ╰─ c ─╯'],
    ['2:4: This ╮ needs a ╭', '│├─╮─ a ───┤│', '   ╰─ b ─╯'],
    ['2:10: This ╭ closes no fork', '│├─── a ─╭─┤│', '   ╰─ b ─╯'],
    ['2:10: The ╮ before this must first be closed by a ╭', '│├─╮─ a ─╮─┤│', '   ╰─ b ─╯'],
    ['2:4: The track runs into ┬', '│├─┬─ a ─┬─┤│', '   ╰─ b ─╯'],
    ['3:4: This piece is not connected', '│├─ a ─┤│', '   ╰─ b ─╯'],
    ['2:11: This text is not connected', '│├─ a ─┤│ b'],
    ['2:4: This loop holds nothing', '│├─╭───╮─┤│', '   ╰───╯'],
    ['2:4: No branch of this fork holds anything', '│├─╮───╭─┤│', '   ╰───╯'],
    ['2:8: The bracket ( has no partner', '│├─╮─ f( ─╭─┤│', '   ╰─ ) ──╯'],
    ['2:9: On a track, && stands right before a fork', '│├─ a ─ && ─ b ─┤│'],
    ['2:5: Nothing follows x:', '│├─ x: ─┤│'],
    ['2:5: Unexpected curly quote', '│├─ “a” ─┤│'],
    ['3:7: There is no rule <colr>', '│├─╮─ a ──────╭─┤│', '   ╰─ <colr> ─╯'],
    ['2:4: This repeats something that can be empty', '│├─╭─╮───╭─╮─┤│', '   │ ╰ a ╯ │', '   ╰───────╯'],
  ])('shows the spot: %s', (message, ...lines) => {
    expect(() => read(`\n${lines.join('\n')}\n`)).toThrow(message);
  });
});
