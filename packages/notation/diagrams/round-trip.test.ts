import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadDialect } from '../../api/grammar.js';
import { css, parse } from '../../api/index.js';
import * as rules from '../../combinators/index.js';
import { readRailFile } from '../file/read.js';
import { syntax } from '../index.js';
import { drawRule, formatRule } from '../index.js';
import { alternatives } from '../parts.js';
import { spellDrawing } from '../tracks/spell.js';
import { plain } from './plain.js';
import { fileSheet, sectionsOf, sheetText } from './sheet.js';

const readBack = (rule) => syntax(spellDrawing(drawRule(rule)).text);
const written = (rule) => (rule.kind === 'lazy' ? rule.get() : rule);

describe('standard CSS', () => {
  const definitions = css.names().flatMap((name) => {
    const { rule, additions } = css.definition(name);
    return [rule, ...additions].map((each) => ({ name, rule: written(each), reduced: plain(each) }));
  });

  test('every rule reads back as it was drawn, and as it was written', () => {
    for (const { name, rule, reduced } of definitions) {
      expect(readBack(rule), name).toEqual(reduced.rule);
      expect(syntax(formatRule(rule)), name).toEqual(reduced.rule);
    }
  });

  test('the drawing of nearly every property is all of its rule', () => {
    const properties = definitions.filter(({ name }) => name.startsWith("<'"));
    expect(properties.filter(({ reduced }) => reduced.exact).length / properties.length).toBeGreaterThan(
      0.97,
    );
  });

  test('loads from its own text form, and then gives the same trees and diagnostics', () => {
    const dialect = loadDialect(
      sheetText({ sections: css.names().flatMap((name) => sectionsOf(name, css)) }),
    );
    expect(Object.keys(dialect.grammars.at(-1).rules).length / css.names().length).toBeGreaterThan(0.8);
    const path = createRequire(import.meta.url).resolve('@picocss/pico/css/pico.css');
    const text = `${readFileSync(path, 'utf8')} a { margin: red; grid: auto-flow; font: 1px }`;
    expect(JSON.stringify(parse(text, { dialect })) === JSON.stringify(parse(text))).toBe(true);
  });
});

describe('random grammars', () => {
  const leaf = fc.oneof(
    fc
      .uniqueArray(
        fc.constantFrom('a', 'b-c', '-d', '--e', 'by', '日本', '3d', "f'", '"', '*/', '─╮', 'g(', '>'),
        {
          minLength: 1,
          maxLength: 3,
        },
      )
      .map((words) => rules.keywordSet(words)),
    fc.constantFrom(...',/:;*-|!#?~<>&').map((character) => rules.punctuation(character)),
    fc.constantFrom(
      ...[
        '<length>',
        "<'top'>",
        '<rgb()>',
        '<time [-1s,∞]>',
        '<ident except a "1">',
        ',',
        '0',
        '-1.5',
        '90deg',
      ].map(syntax),
      ...['<dimension "u" [0,1]>', `<component-value except ";">`, '"@a"', 'f()', '{}'].map(syntax),
    ),
  );
  const { rule } = fc.letrec((tie) => {
    const inner = tie('rule');
    const parts = fc.array(inner, { minLength: 2, maxLength: 3 });
    const counts = fc.record({
      min: fc.constantFrom(0, 1, 2),
      max: fc.constantFrom(2, 5, Infinity),
      separator: fc.constantFrom(undefined, ',', '/', 'and', '-', '|'),
    });
    return {
      rule: fc.oneof(
        { maxDepth: 5, depthSize: 'large' },
        leaf,
        parts.map(alternatives),
        ...[rules.sequence, rules.anyOf, rules.allOf].map((join) => parts.map((each) => join(...each))),
        ...[
          rules.optional,
          rules.nonEmpty,
          (each) => rules.guard(each, { spaceBefore: false }),
          (each) => rules.node('Named', each),
          (each) => ({ kind: 'field', name: 'label', rule: each }),
        ].map((wrap) => inner.map((each) => wrap(each))),
        fc.tuple(inner, counts).map(([each, options]) => rules.repeat(each, options)),
        fc
          .tuple(fc.constantFrom('(', '[', '{', 'f', '--g'), inner)
          .map(([open, each]) =>
            open.length === 1 && open !== 'f' ? rules.block(open, each) : rules.fn(open, each),
          ),
      ),
    };
  });

  test('survive drawing and writing', () => {
    const survives = fc.property(rule, (each) => {
      expect(readBack(each)).toEqual(each);
      expect(syntax(formatRule(each))).toEqual(each);
    });
    fc.assert(survives, { seed: 3, numRuns: 500 });
  });

  test('with one character of the drawing changed, are read or get an error with its place', () => {
    const character = fc.constantFrom(...'╮╭╯╰│├┤─ "<a\n');
    const holds = fc.property(rule, fc.nat(), character, (each, position, replacement) => {
      const drawing = drawRule(each);
      const at = position % drawing.length;
      try {
        loadDialect(`<x>\n${drawing.slice(0, at)}${replacement}${drawing.slice(at + 1)}`);
      } catch (error) {
        expect(error).toBeInstanceOf(rules.GrammarError);
        expect(error.message).toMatch(/^\d+:\d+: .+\n[^]+\^$/);
      }
    });
    fc.assert(holds, { seed: 4, numRuns: 300 });
  });
});

test('the text form of a file declares the same grammar, and is its own text form', () => {
  const read = (text) => readRailFile(text, { base: css });
  const file = read(`
    /** A phase.
     *
     * @see https://example.com/phase */
    <phase> = ebb | flow | "/*" | "//"
    <phase> |= slack( <time>#{1,2} )
    @tide in stylesheet group = <ident> { descriptors } | <string> ;
    @tide <'phase'> = <phase>
    @end = ;
    /** Wet or dry. */
    boolean-feature wet
    discrete-feature os-version = macos | linux
    ranged-feature depth = <length>
    pseudo-class soaked
    pseudo-element wave = <integer>`);
  const text = sheetText(fileSheet('', file));
  expect(read(text).grammar).toEqual(file.grammar);
  expect(sheetText(fileSheet('', read(text)))).toBe(text);
});

test('a rule that refers to itself with lazy can be drawn', () => {
  const nested = rules.lazy(() => rules.block('(', rules.optional(nested)));
  expect(formatRule(nested)).toContain('<itself>');
  expect(plain(nested).exact).toBe(false);
});

test('a file of format 2 reads back as it was drawn', () => {
  const read = (text) => readRailFile(text, { base: css });
  const said = ({ grammar, examples }) => [
    grammar,
    examples.map(({ verdict, text, rule }) => [rule, verdict, text]).sort(),
  ];
  const file = read(`rail 2
extends core
keep <'color'>, :hover
lexer variables
deprecated "/deep/" = ">>>"
combinator "/deep/"
  valid \`a /deep/ [b="c'"] {}\`
pseudo-element tab
followers ::tab = <pseudo-class>
<'a'>, <'b-*'> = (?! none | auto ) <ident uses c> | <string> (?= <string> ) <string> | <number> (?! <number> )
  invalid "none"
statement <d> in style = ":d" { descriptors }
<d> <'e'> = "/f/"
interpolation <g> = <variable-token>`);
  const text = sheetText(fileSheet('', file));
  expect(said(read(text))).toEqual(said(file));
});
