import P from 'parsimmon';
import { describe, expect, test } from 'vitest';
import { nodesOf, outline } from '../../test/support/trees.js';
import {
  allOf,
  anyOf,
  atRule,
  block,
  choice,
  comma,
  componentValue,
  contents,
  css,
  declaration,
  dimension,
  fn,
  fromParsimmon,
  GrammarError,
  guard,
  identifier,
  integer,
  keywordSet,
  lazy,
  loadDialect,
  node,
  number,
  optional,
  parseWith,
  propertySteps,
  punctuation,
  recover,
  ref,
  refine,
  repeat,
  report,
  sequence,
  space,
  syntax,
  toParsimmon,
} from '../api/grammar.js';
import { check, metadata, parse, parseValue, print } from '../api/index.js';

const tree = (rule, text) => outline(parseWith(rule, text).root);
const messages = (rule, text) => parseWith(rule, text).diagnostics.map(({ message }) => message);

describe('nodes', () => {
  test('a group in a group adds its fields, and one in a field is a node', () => {
    const size = sequence(
      { width: number() },
      optional(sequence({ slash: punctuation('/'), height: number() })),
    );
    expect(tree(size, '1 / 2')).toEqual({ width: '1', slash: '/', height: '2' });
    expect(tree(sequence({ size }), '1')).toEqual({ size: { width: '1' } });
  });

  test('fields are in the order of the text', () => {
    const { root } = parseWith(node('Flags', anyOf({ a: keywordSet('a'), b: keywordSet('b') })), 'B a');
    expect(Object.keys(outline(root))).toEqual(['b', 'a']);
    expect(root).toMatchObject({
      type: 'Flags',
      start: 0,
      end: 3,
      b: { type: 'Keyword', value: 'b', raw: 'B' },
    });
  });

  test('a repeat that matched nothing is an empty array', () => {
    expect(tree(allOf({ a: keywordSet('a'), rest: repeat(number()) }), 'a')).toEqual({ a: 'a', rest: [] });
  });

  test('functions and blocks keep their brackets', () => {
    const rule = fn('f', { list: block('[', repeat(integer(), { separator: '/' })) }, comma, {
      flag: optional(keywordSet('x')),
    });
    expect(tree(rule, 'F([1/2], x)')).toEqual({
      name: 'F(',
      list: { open: '[', items: ['1', '2'], close: ']' },
      flag: 'x',
      close: ')',
    });
  });

  test('lazy rules recur', () => {
    const nested = lazy(() => choice(number(), node('Pair', block('(', { left: nested, right: nested }))));
    expect(nodesOf(parseWith(nested, '((1 2) (3 4))').root, 'Pair')).toHaveLength(3);
  });

  test('a level of precedence collapses', () => {
    const sum = node('Sum', repeat(number(), { min: 1, separator: 'plus' }), { collapse: true });
    expect([tree(sum, '1'), tree(sum, '1 PLUS 2')]).toEqual(['1', { items: ['1', '2'] }]);
  });

  test('rules are data', () => {
    expect(JSON.parse(JSON.stringify(optional(keywordSet('A', 'b'))))).toEqual({
      kind: 'optional',
      rule: { kind: 'keywords', words: ['a', 'b'] },
    });
  });
});

describe('conditions', () => {
  test('a range holds across units', () => {
    const rule = dimension({ s: 1, ms: 0.001 }, { range: { min: 0, max: 2 } });
    expect([messages(rule, '2000MS').length, messages(rule, '2001ms').length]).toEqual([0, 1]);
  });

  test('a predicate rejects with its reason, and the match backtracks past it', () => {
    const even = refine(integer(), ({ value }) => value % 2 === 0 || 'the count must be even');
    expect(messages(even, '3')).toEqual(['Invalid value: the count must be even.']);
    const pair = refine(repeat(integer()), ({ items }) => items.length === 2);
    expect(tree(sequence({ pair, rest: repeat(integer()) }), '1 2 3')).toEqual({
      pair: { items: ['1', '2'] },
      rest: ['3'],
    });
  });

  test('a report counts only in the final match', () => {
    const old = report(keywordSet('old'), () => ({ code: 'old', severity: 'warning', message: 'Old.' }));
    const rule = choice(
      sequence({ old, x: keywordSet('x') }),
      sequence({ name: identifier(), y: keywordSet('y') }),
    );
    expect([messages(rule, 'old x'), messages(rule, 'old y')]).toEqual([['Old.'], []]);
  });

  test('guards see whitespace and neighbours', () => {
    const variable = sequence(
      {
        dollar: punctuation('$'),
        name: guard(identifier(), { spaceBefore: false, notFollowedBy: number() }),
      },
      { rest: repeat(componentValue()) },
    );
    expect(['$a', '$/**/a b', '$ a', '$a 1'].map((text) => messages(variable, text).length)).toEqual([
      0, 0, 1, 1,
    ]);
    const pair = sequence({ a: identifier(), space, b: identifier() });
    expect(tree(pair, 'a /**/b')).toEqual({ a: 'a', space: ' /**/', b: 'b' });
    expect(messages(pair, 'a/**/b')).toHaveLength(1);
  });

  test('one bad item spares a forgiving list', () => {
    const { root, diagnostics } = parseWith(
      repeat(recover(number(), { code: 'bad', subject: 'item' }), { separator: ',' }),
      '1, x y, 3',
    );
    expect(root.items.map(({ type }) => type)).toEqual(['Number', 'Raw', 'Number']);
    expect(diagnostics).toMatchObject([
      { code: 'bad', start: 3, message: 'Invalid item: expected a number, but found "x".' },
    ]);
  });

  test.each([
    () => sequence('a' as never),
    () => keywordSet(),
    () => dimension('px' as never),
    () => ref('<length>', { range: { min: 0 } as never }),
    () =>
      parseWith(
        refine(number(), ({ value }) => value as never),
        '1',
      ),
    () => punctuation('ab'),
    () => repeat(number(), { min: 2, max: 1 }),
    () => parseWith(sequence({ type: number() }), '1'),
    () => parseWith(sequence({ a: number() }, { a: number() }), '1 2'),
    () => css.extend({ name: 'x', rules: { glow: number() } }),
    () => css.extend({ name: 'x', additions: { '<glow>': number() } }),
  ])('a bad grammar throws (%#)', (build) => expect(build).toThrow(GrammarError));
});

describe('declarations', () => {
  const withBlock = (options) =>
    css.extend({
      name: 'test',
      rules: { '@x': atRule({ block: contents({ place: 'x', declaration: declaration(options) }) }) },
    });
  const values = (text, dialect) =>
    nodesOf(parse(text, { dialect }).root, 'Declaration').map(({ value }) => value.type);
  const codes = (text, dialect) => check(text, { dialect }).map(({ code }) => code);

  test('a block brings its own values', () => {
    const dialect = withBlock({ values: { speed: node('Speed', number()) }, important: false });
    expect(values('@x { SPEED: 1; speed: inherit }', dialect)).toEqual(['Speed', 'UnknownValue']);
    expect(codes('@x { sped: 1; color: red; speed: 1 !important }', dialect)).toEqual([
      'unknown-descriptor',
      'misplaced-property',
      'misplaced-important',
    ]);
  });

  test('each step can be replaced', () => {
    const anything = (type) => node(type, repeat(componentValue()));
    const dialect = withBlock({
      values: 'properties',
      custom: anything('MyCustom'),
      substitution: punctuation('$'),
      computed: anything('MyComputed'),
      wide: node('MyWide', keywordSet('same')),
      specified: node('MySpecified', number()),
      unknown: anything('MyUnknown'),
    });
    expect(values('@x { --a: b; top: f($a); top: same; top: 5; top: auto }', dialect)).toEqual([
      'MyCustom',
      'MyComputed',
      'MyWide',
      'MySpecified',
      'MyUnknown',
    ]);
  });

  test('the valid names can be restricted', () => {
    const dialect = withBlock({ ...propertySteps, names: (name) => name.startsWith('margin') });
    expect(codes('@x { margin: 0; top: 0; --a: b }', dialect)).toEqual([
      'misplaced-property',
      'misplaced-property',
    ]);
  });

  test('a dialect adds properties, options and facts, and leaves its base as it was', () => {
    const dialect = css.extend({
      name: 'glow',
      rules: { "<'glow'>": syntax('<length> && <color>') },
      additions: { '<color>': keywordSet('brand') },
      metadata: { hasGlow: ({ type }) => type === 'GlowProperty' },
    });
    const { root, diagnostics } = parseValue('glow', 'brand 1px', { dialect });
    expect([diagnostics, metadata(root, { dialect }).hasGlow]).toEqual([[], true]);
    expect(codes('a { glow: 1px red; color: brand }', css)).toEqual(['unknown-property', 'invalid-value']);
  });
});

describe('Parsimmon', () => {
  const drawing = P.createLanguage({
    program: (r) => r.command.trim(P.optWhitespace).sepBy1(P.string(';')),
    command: (r) => P.alt(r.fill, r.move),
    fill: () => P.string('fill').then(toParsimmon(ref('<color>'))),
    move: () =>
      P.string('move')
        .then(toParsimmon(syntax('<length>{1,2}')))
        .skip(P.string(" o'clock").atMost(1)),
  });

  test('a rule runs inside a Parsimmon language', () => {
    const text = "move 1px 2em o'clock; fill rgb(1 2 3); move 0";
    const nodes = drawing.program.tryParse(text);
    expect(nodes.map(print)).toEqual(['1px 2em', 'rgb(1 2 3)', '0']);
    expect(nodes.map(({ start, end }) => text.slice(start, end))).toEqual(nodes.map(print));
    expect(drawing.program.parse('move 0; fill 12')).toMatchObject({
      status: false,
      index: { offset: 13 },
      expected: ['<color>'],
    });
  });

  test('a refusal says why', () => {
    expect(toParsimmon(ref('<length>')).parse('calc(1s)')).toMatchObject({
      expected: [expect.stringContaining('a time')],
    });
    expect(toParsimmon(ref('<media-query-list>')).parse('!!!').status).toBe(false);
  });

  const versions = P.createLanguage({
    range: (r) =>
      P.seqObj<{ from: number[]; to: number[] }>(['from', r.version], P.string('..'), ['to', r.version]),
    version: () => P.regexp(/\d+/).map(Number).sepBy1(P.string('.')),
  });

  test.each(['__proto__', 'constructor'])('the text %s changes no built-in object', (text) => {
    const keys = () => [Object.keys(Object.prototype), Object.keys(Object)];
    const before = keys();
    expect(messages(fromParsimmon(P.string('x')), text)).toHaveLength(1);
    expect(messages(fromParsimmon(P.all.mark()), text)).toEqual([]);
    expect(() => loadDialect(text)).toThrow(GrammarError);
    expect(messages(syntax(text), text)).toEqual([]);
    expect(keys()).toEqual(before);
  });

  test('a Parsimmon language runs inside a rule', () => {
    const rule = fn('needs', { versions: fromParsimmon(versions.range, 'a range of versions') }, comma, {
      strict: keywordSet('strict'),
    });
    const { root } = parseWith(rule, 'needs( 1.2.3..2.0, strict)');
    expect(root.versions).toMatchObject({
      type: 'Scanned',
      raw: '1.2.3..2.0',
      value: { from: [1, 2, 3], to: [2, 0] },
    });
    expect(messages(rule, 'needs(1..2px, strict)')).toEqual([
      'Invalid value: expected a range of versions, but found "1".',
    ]);
  });
});
