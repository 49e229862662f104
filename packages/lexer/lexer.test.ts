import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cssLikeText } from '../../test/support/arbitraries.js';
import { decode } from './decode.js';
import { encodeIdent, encodeString, encodeUrl } from './escapes.js';
import { CommentStyle, Feature, Kind, Lexer, Whitespace } from './index.js';

const tokens = (text, features?) => [...new Lexer(text, features)];
const kinds = (text, features?) =>
  tokens(text, features)
    .map(({ kind }) => Kind[kind])
    .join(' ');

describe('tokens', () => {
  test.each([
    ['a{b:c;}', 'Ident LeftCurly Ident Colon Ident Semicolon RightCurly'],
    [
      '<!-- --> -- - @a @ #a #',
      'Cdo Whitespace Cdc Whitespace Ident Whitespace Delim Whitespace AtKeyword Whitespace Delim Whitespace Hash Whitespace Delim',
    ],
    ['url(a)url("a")url(a b)U\\52L(a)', 'Url Function String RightParen BadUrl Url'],
    ['"a\nb', 'BadString Whitespace Ident'],
    [
      '1.e3 1e 1e+ 1-',
      'Number Delim Ident Whitespace Dimension Whitespace Dimension Delim Whitespace Number Delim',
    ],
    ['\\\n', 'Delim Whitespace'],
    ['\ufeffa', 'Ident'],
  ])('%j', (text, expected) => expect(kinds(text)).toBe(expected));

  test.each([
    ['\\41 b\\.c', 'Ab.c'],
    ['a\0b', 'a\ufffdb'],
    ['\\0 \\110000 \\d800', '\ufffd\ufffd\ufffd'],
    ['😀\\😀\\1F600', '😀😀😀'],
    ['a\ud800', 'a\ufffd'],
    ['"a\\\r\nb\\"', 'ab"'],
    ['url(  a\\)b\\20  )', 'a)b '],
  ])('%j is one token that says %j', (text, value) =>
    expect(tokens(text)).toMatchObject([{ value, raw: text }]),
  );

  test('numbers keep their sign and their integer flag', () => {
    expect(tokens('+1 -2.0 3e0% .5Px').filter(({ kind }) => kind !== Kind.Whitespace)).toMatchObject([
      { kind: Kind.Number, value: 1, sign: '+', integer: true },
      { kind: Kind.Number, value: -2, sign: '-', integer: false },
      { kind: Kind.Percentage, value: 3, sign: '', integer: false },
      { kind: Kind.Dimension, value: 0.5, unit: 'Px' },
    ]);
  });

  test('the end repeats', () => {
    const lexer = new Lexer('a');
    expect([lexer.advance(), lexer.advance(), lexer.advance()].map(({ kind }) => kind)).toEqual([
      Kind.Ident,
      Kind.Eof,
      Kind.Eof,
    ]);
  });

  test('tokens tile any text', () => {
    fc.assert(
      fc.property(cssLikeText, fc.integer({ min: 0, max: 3 }), (text, features) => {
        expect(
          tokens(text, features)
            .map(({ raw }) => raw)
            .join(''),
        ).toBe(text.replace(/^\ufeff/, ''));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('a number has the nearest double', () => {
    const numeral = fc.stringMatching(/^[+-]?\d{0,10}\.\d{1,10}(e[+-]?\d)?$/);
    fc.assert(
      fc.property(numeral, (text) => void expect(tokens(text)).toMatchObject([{ value: Number(text) }])),
      { seed: 2, numRuns: 1000 },
    );
  });

  test('what is encoded reads back', () => {
    const value = fc.string({ unit: fc.constantFrom(...'a1-f \n\t"\'\\()é😀\x7f'), minLength: 1 });
    fc.assert(
      fc.property(value, (text) => {
        for (const written of [encodeIdent(text), encodeString(text, '"'), encodeUrl(text)])
          expect(tokens(written)).toMatchObject([{ value: text }]);
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe('features', () => {
  test('single-line comments', () => {
    expect(kinds('// foo')).toBe('Delim Delim Whitespace Ident');
    expect(tokens('// foo\r\n/**/', Feature.SingleLineComments)).toMatchObject([
      { kind: Kind.Comment, style: CommentStyle.Single, raw: '// foo' },
      { kind: Kind.Whitespace },
      { kind: Kind.Comment, style: CommentStyle.Block },
    ]);
    expect(kinds('url(//a)"//b"', Feature.SingleLineComments)).toBe('Url String');
  });

  test('separate whitespace', () => {
    expect(tokens('\n\t')).toMatchObject([{ whitespace: Whitespace.Newline | Whitespace.Tab }]);
    expect(tokens('  \r\n\n\t\t', Feature.SeparateWhitespace)).toMatchObject([
      { raw: '  ', whitespace: Whitespace.Space },
      { raw: '\r\n\n', whitespace: Whitespace.Newline },
      { raw: '\t\t', whitespace: Whitespace.Tab },
    ]);
  });

  test('they are a flag set', () => {
    const both = Feature.SingleLineComments | Feature.SeparateWhitespace;
    expect(Feature.contains(Feature.all(), both)).toBe(true);
    expect(Feature.contains(Feature.SingleLineComments, both)).toBe(false);
    expect(Feature.intersects(Feature.SingleLineComments, both)).toBe(true);
    expect(Feature.intersects(Feature.none(), both)).toBe(false);
  });
});

test.each([
  [Buffer.from('\ufeffé', 'utf16le'), { text: '\ufeffé', encoding: 'utf-16le', invalidAt: -1 }],
  [
    Buffer.from('@charset "latin1";\x80', 'latin1'),
    { text: '@charset "latin1";€', encoding: 'windows-1252', invalidAt: -1 },
  ],
  [Buffer.from('é', 'latin1'), { text: '\ufffd', encoding: 'utf-8', invalidAt: 0 }],
  [
    Buffer.concat([Buffer.from('\ufffd😀'), Buffer.from('é ', 'latin1')]),
    { text: '\ufffd😀\ufffd ', encoding: 'utf-8', invalidAt: 3 },
  ],
  [
    Buffer.concat([Buffer.from(`${'\ufffd'.repeat(5000)}a`), Buffer.of(0xe2, 0x82)]),
    { text: `${'\ufffd'.repeat(5000)}a\ufffd`, encoding: 'utf-8', invalidAt: 5001 },
  ],
  [
    Buffer.from('@charset "nope";é', 'latin1'),
    { text: '@charset "nope";\ufffd', encoding: 'utf-8', invalidAt: 16, unknownLabel: 'nope' },
  ],
])('bytes decode as CSS Syntax says (%#)', (bytes, expected) => expect(decode(bytes)).toEqual(expected));
