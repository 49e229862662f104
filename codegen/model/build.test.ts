import { describe, expect, it } from 'vitest';
import {
  css,
  Dialect,
  discreteFeature,
  keywordSet,
  node,
  number,
  ref,
  syntax,
} from '../../packages/api/grammar.js';
import { loadDialect } from '../../packages/library/index.js';
import { buildModel } from './build.js';
import { difference } from './difference.js';
import { enumMembers } from './identifiers.js';

function modelOf(rules) {
  const entries = Object.entries(rules).map(([name, rule]) => [
    name,
    typeof rule === 'string' ? syntax(rule) : rule,
  ]);
  return buildModel(
    new Dialect([{ name: 'sample', rules: { '<n>': number(), ...Object.fromEntries(entries) } }]),
  );
}

const kinds = (model) => Object.fromEntries(model.types.map(({ name, kind }) => [name, kind]));
const named = (model, wanted) => model.types.find(({ name }) => name === wanted);
const fields = (type) =>
  type.fields
    .map(({ name, optional, many }) => name + (optional ? '?' : '') + (many.length > 0 ? '[]' : ''))
    .join(' ');

describe('the type model', () => {
  it.each([
    ['a:<n> b:<n>? c:<n>*', 'a b? c[]'],
    ['a:<n> && b:x?', 'a b?'],
    ['a:<n> || b:x+', 'a? b?[]'],
    ['[ a:<n> b:x | a:y ] z', 'a b? z'],
    ['f( a:<n> , b:<n>#? )', 'name a b[] close?'],
  ])('finds the fields of %s', (grammar, expected) => {
    expect(fields(named(modelOf({ '<swell>': grammar }), 'Swell'))).toBe(expected);
  });

  it('gives an enum for keywords, also through references and among other options', () => {
    const model = modelOf({
      '<phase>': 'ebb | slack-water',
      '<more>': '<phase> | flood',
      '<level>': '<n> | low | high',
    });
    expect(kinds(model)).toEqual({
      Level: 'union',
      LevelKeyword: 'enum',
      More: 'enum',
      N: 'union',
      Phase: 'enum',
    });
    expect(named(model, 'More').members.map(({ name }) => name)).toEqual(['Ebb', 'SlackWater', 'Flood']);
  });

  it("gives an enum for a feature's keywords", () => {
    const model = modelOf({ '<feature>': discreteFeature('os-version', keywordSet('macos', 'linux')) });
    expect(named(model, 'OsVersion').members.map(({ word }) => word)).toEqual(['macos', 'linux']);
  });

  it('gives each keyword a member of its own', () => {
    expect(enumMembers(['-infinity', 'infinity', '3d', 'a_b', 'a-b', '*/']).map(({ name }) => name)).toEqual([
      'MinusInfinity',
      'Infinity',
      '_3d',
      'AMarkB',
      'AB',
      'StarSlash',
    ]);
  });

  it("keeps apart a type, a property and a function of one name, and the language's own names", () => {
    const model = modelOf({
      '<x>': '<n>',
      "<'x'>": '<x>',
      '<x()>': 'x()',
      '<string>': '<n>',
      '<map>': 'a b',
    });
    expect(Object.keys(kinds(model))).toEqual(['MapNode', 'N', 'StringType', 'X', 'XFn', 'XProperty']);
  });

  it('refuses two rules of one name, and two groups of one type', () => {
    expect(() => modelOf({ '<x-property>': 'a', "<'x'>": 'b' })).toThrow(
      "<'x'> and <x-property> would both generate the type XProperty.",
    );
    expect(() => modelOf({ '<tide>': 'a | phase <n>', '<tide-phase>': 'c d' })).toThrow(
      '<tide-phase> and <tide> would both generate the type TidePhase.',
    );
  });

  it('merges the nodes that a grammar gives one type', () => {
    const model = modelOf({
      '<a>': node('Same', syntax('x:<n> y:<n>')),
      '<b>': node('Same', syntax('x:k z:<n>')),
    });
    expect(fields(named(model, 'Same'))).toBe('x y? z?');
  });

  it('adds to a collapsing node only what can be its one child', () => {
    const sum = node('Sum', syntax('first:<n> rest:[ plus <n> ]*'), { collapse: true });
    expect(named(modelOf({ '<sum>': sum }), 'SumType').members.map(({ name }) => name)).toEqual(['Sum', 'N']);
  });

  it('documents a type with its grammar, diagram and link', () => {
    const docs = { '<x>': { text: 'An x.', href: 'https://example.com/x' } };
    const [{ doc }] = buildModel(new Dialect([{ name: 'x', rules: { '<x>': syntax('a b') }, docs }])).types;
    expect(doc()).toEqual({ ...docs['<x>'], syntax: '<x> = a b', diagram: '│├─ "a" ─ "b" ─┤│' });
  });

  it('quotes a file as it was written, and spells out a drawing', () => {
    const statements = ["<'x'> = f(a|b)   /* c */ <y>", "<'x'> |= z", 'ranged-feature depth = <length>'];
    const dialect = loadDialect([...statements, '<y>\n │├─ "a" ─ "b" ─┤│'].join('\n\n'));
    const model = buildModel(dialect);
    expect(['XPropertyType', 'DepthFeature', 'Y'].map((name) => named(model, name).doc().syntax)).toEqual([
      statements.slice(0, 2).join('\n'),
      statements[2],
      '<y> = a b',
    ]);
    const docs = model.types
      .map(({ doc }) => doc())
      .map(({ syntax, diagram = '' }) => `${syntax}\n${diagram}`);
    expect(docs.filter((text) => /.{200}|<math-function> \| <math-function>/.test(text))).toEqual([]);
  });

  it('makes a rule that only refers to an enum another name for it', () => {
    const model = modelOf({
      '<a>': syntax('x | y'),
      '<b>': ref('<a>'),
      '<c>': ref('<b>'),
      '<d>': syntax('<a> | z'),
    });
    expect(['A', 'B', 'C', 'D'].map((name) => named(model, name).aliasOf)).toEqual([
      undefined,
      'A',
      'A',
      undefined,
    ]);
  });

  it('finds the types of CSS that a dialect changes', () => {
    const dialect = css.extend({
      name: 'sea',
      rules: { "<'depth'>": ref('<length>') },
      additions: { '<color>': syntax('sea()') },
    });
    const model = difference(
      buildModel(dialect),
      { model: buildModel(css), module: '' },
      dialect.grammars.slice(-1),
    );
    const names = Object.keys(kinds(model));
    expect(names).toEqual(expect.arrayContaining(['DepthProperty', 'Color', 'ColorSea', 'Shadow']));
    expect(names).not.toContain('Length');
    expect(Object.keys(Object.fromEntries(model.properties))).not.toContain('margin');
  });
});
