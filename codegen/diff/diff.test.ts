// Types of all of CSS are modelled for each comparison, so one comparison holds many independent changes.

import { beforeAll, describe, expect, it } from 'vitest';
import { integer, refine } from '../../packages/combinators/index.js';
import { check, css, loadDialect } from '../../packages/library/index.js';
import { releaseFor } from './change.js';
import { diffDialects } from './diff.js';

/** A statement before and after. One that is only a value defines a property with the case's own name. */
type Case = [name: string, before: string, after: string, said?: string, witness?: string];

function compare(cases: Case[]) {
  const statement = (name, text) => (/=|^$|^(?:pseudo|boolean)-/.test(text) ? text : `<'${name}'> = ${text}`);
  const [before, after] = [1, 2].map((side) =>
    loadDialect(cases.map((each) => statement(each[0], each[side])).join('\n')),
  );
  return { before, after, changes: diffDialects(before, after) };
}

// prettier-ignore
const BREAKS: Case[] = [
  ['set', '<way> = up | down', '<way> = up | down | <angle>', 'Way was an enum, and is now a union'],
  ['inline', 'side:[ up | down ] a', 'side:[ up | down | <string> ] a', 'side of InlineProperty was always of the type Keyword'],
  ['listed', 'size:<zero> a', 'size:<zero>{1,2} a', 'size of ListedProperty was one node, and is now a list'],
  ['whole', 'a | <zero>', 'a | <zero>{1,2}', 'WholeProperty no longer takes Number'],
  ['taken', 'a <string>?', '[ b <string> ]? a <string>?', 'was in the field string of TakenProperty, and is now in secondString'],
  ['shadowed', 'a | <ident>', 'a | b | <ident>', '`b` was of the type Identifier, and is now of the type Keyword'],
  ['label', 'x:<string> a', 'y:<string> a', 'The field x of LabelProperty is renamed to y'],
  ['typed', 'a | One::[ b c ]', 'a | Two::[ b c ]', 'The type One is renamed to Two'],
  ['loose', 'a b', 'a b?', 'The field b of LooseProperty may now be missing'],
  ['member', '-a | b', '-a | a | b', 'MemberProperty.A is renamed to MemberProperty.MinusA'],
  ['word', 'a | b | c', 'a | c', 'The enum WordProperty loses "b"', 'word: b'],
  ['needy', 'a b', 'a b c', 'The field c of NeedyProperty is new, and required', 'needy: a b'],
  ['range', '<length-token> <length-token>', '<length-token> <length-token [-5000,∞]>', 'range no longer', 'range: 1px -5001px'],
  ['count', 'a+', 'a{1,5}', 'count no longer', 'count: a a a a a a'],
  ['ordered', 'a && b', 'a b', 'ordered no longer', 'ordered: b a'],
  ['tight', 'a / b', 'a ~"/" b', 'tight no longer', 'tight: a / b'],
  ['except', '<ident>', '<ident except zed>', 'except no longer', 'except: zed'],
  ['gone', 'a', '', 'The property gone is removed', 'gone: a'],
  ['at-rule', '@gone = <string> ;', '', 'The at-rule @gone is removed', '@gone "a";'],
  ['place', '@buoy in stylesheet style = ;', '@buoy in stylesheet = ;', '@buoy no longer', '{ @buoy; }'],
  ['descriptor', "@tide = { descriptors }\n@tide <'phase'> = ebb", '@tide = { descriptors }', 'phase of @tide is removed', 'phase: ebb'],
  ['pseudo', 'pseudo-class wet', '', 'PseudoClass no longer takes "wet"', ':wet {'],
  ['feature', 'boolean-feature damp', '', 'The type DampFeature is removed', '@media (damp)'],
  ['addition', '<color> |= sea | foam', '<color> |= sea', 'ColorKeyword loses "foam"', 'color: foam'],
];

describe('a change that can break users', () => {
  let result;
  beforeAll(() => void (result = compare(BREAKS)));

  it.each(BREAKS)('is found: %s', (_name, _before, _after, said, witness) => {
    const breaks = result.changes.filter(({ release }) => release === 'major');
    expect(breaks.map(({ message }) => message)).toContainEqual(expect.stringContaining(said));
    if (witness) expect(breaks.map((each) => each.witness)).toContainEqual(expect.stringContaining(witness));
  });

  it('has only witnesses that were valid and are not', () => {
    for (const text of result.changes.flatMap(({ witness }) => witness ?? [])) {
      expect(check(text, { dialect: result.before }), text).toEqual([]);
      expect(check(text, { dialect: result.after }), text).not.toEqual([]);
    }
  });

  it('is found in a rule that did not change, where another takes a text from it', () => {
    const glow = "<'glow'> = <tone>? <ident>?\n<tone> = dim | lit";
    const [first] = compare([['', glow, `${glow} | sea`]]).changes;
    expect(first).toMatchObject({
      release: 'major',
      message: expect.stringContaining('glow reads `sea` otherwise'),
    });
  });

  it("is found in a grammar's functions", () => {
    const [before, after] = [({ value }) => value > 0, ({ value }) => value > 1].map((test) =>
      css.extend({ name: 'steps', rules: { "<'steps'>": refine(integer(), test) } }),
    );
    expect(diffDialects(before, after)).toMatchObject([{ release: 'major', witness: 'foo { steps: 1; }' }]);
  });
});

it('tells of a change in what a property means', () => {
  const grammar = (facts) =>
    `<'pair'> = first:<ident> second:<ident>\n<'one'> = <ident>\n<'two'> = <ident>\n${facts}`;
  const before = grammar("longhands <'pair'> = one: first, two: second\ninitial <'one'> = a");
  const after = grammar(
    "longhands <'pair'> = one: second, two: first\ninitial <'one'> = b\ninherited <'two'> = yes",
  );
  expect(compare([['', before, after]]).changes.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^`pair: (\w+) (\w+)` set one to `\1`, and now sets it to `\2`/),
      'The initial value of one was `a`, and is now `b`.',
      'The property two is now inherited.',
    ]),
  );
});

it('tells of what a file of format 2 takes away, and takes a deprecation as minor', () => {
  const common = 'rail 2\npseudo-element tab\nstatement <palette> in stylesheet';
  const before = `${common} = ":palette" { descriptors }\n<palette> <'tint-*'> = a | b\nfollowers ::tab = <id-selector> | <class-selector>`;
  const after = `${common} = ":palette" { descriptors }\n<palette> <'tint-*'> = a\nfollowers ::tab = <id-selector>
    remove <'float'>\ndeprecated <'clip'>`;
  expect(compare([['', before, after]]).changes).toEqual(
    expect.arrayContaining([
      { release: 'major', message: expect.stringMatching(/^`\.\w+` may no longer follow ::tab/) },
      expect.objectContaining({ release: 'major', witness: expect.stringMatching(/^foo { float: /) }),
      expect.objectContaining({ release: 'major', witness: ':palette { tint-foo: b; }' }),
      { release: 'minor', message: "The use of <'clip'> is now deprecated." },
    ]),
  );
});

it('tells of a new rule that takes texts or a name from what was there', () => {
  const before = "rail 2\n<'tint-*'> = <string>";
  const after = `${before}\n<'tint-a'> = a\n<'tint-b*'> = b\n<'tint-same'> = <string> | a\nlexer line-comments
statement <theme> = "." ~theme { declarations }\nstatement <setting> = set <integer> ;\n<style> = a b\n<rule> = a b`;
  const breaks = compare([['', before, after]]).changes.filter(({ release }) => release === 'major');
  expect(breaks.map(({ message, witness }) => witness ?? message)).toEqual([
    expect.stringContaining('lexer is switched on'),
    'foo { tint-a: "a"; }',
    'foo { tint-bfoo: "a"; }',
    expect.stringContaining('was of the type QualifiedRule, and is now of the type Theme'),
    expect.stringContaining('The export rule '),
    expect.stringContaining('The export Style '),
  ]);
});

describe('a harmless change', () => {
  it('that adds is minor', () => {
    // prettier-ignore
    const { changes } = compare([
      ['word', 'a | b', 'a | b | c'],
      ['option', 'a | <string>', 'a | <string> | b c'],
      ['part', 'a b', 'a b c?'],
      ['range', '<length-token [0,∞]>', '<length-token>'],
      ['count', 'a{1,2}', 'a{1,4}'],
      ['free', 'a b', 'a && b'],
      ['fresh', '', 'a'],
      ['', '', '<color> |= sea\npseudo-class wet\nboolean-feature damp\n@buoy = ;'],
    ]);
    expect(changes.filter(({ release }) => release !== 'minor')).toEqual([]);
    const said = changes.map(({ message }) => message).join('\n');
    for (const name of ['word', 'option', 'part', 'range', 'count', 'free', 'fresh'])
      expect(said).toContain(`The property ${name} `);
  });

  it('of order is a patch', () => {
    const { changes } = compare([
      ['words', 'a | b', 'b | a'],
      ['parts', '<string> && b', 'b && <string>'],
      ['options', 'a | <string>', '<string> | a'],
    ]);
    expect(releaseFor(changes)).toBe('patch');
  });

  it('of comments and layout is none, and one of documentation a patch', () => {
    const before = '<one> = a | b\n<two> = c';
    expect(compare([['', before, '// Note\n<two> = c\n<one> =\n  a |\n  b']]).changes).toEqual([]);
    expect(compare([['', before, `/** One. */\n${before}`]]).changes).toEqual([
      { release: 'patch', message: 'The documentation of <one> changes.' },
    ]);
  });
});
