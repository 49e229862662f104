import { expect, test } from 'vitest';
import { frameworkCss } from '../../test/support/frameworks.js';
import { choice, Dialect, keywordSet, loadDialect, number, refine, syntax } from '../api/grammar.js';
import { check, css, parse, parseValue, walk } from '../api/index.js';
import { ENGINE_TYPES } from '../combinators/names.js';
import { fieldNames, isLeaf } from '../tree/index.js';
import { compileGrammar, fromPortable, Resolver, schemasOf, toPortable, withCompiled } from './index.js';

/** Standard CSS with its grammar as a build would ship it. */
const grammar = JSON.parse(JSON.stringify(compileGrammar(css)));
const shipped = withCompiled(undefined, css.extend({ name: 'shipped' }), grammar);

test('a compiled grammar is plain data, whatever has been read before', () => {
  const used = css.with();
  check(frameworkCss('Pico'), { dialect: used });
  expect(compileGrammar(used)).toStrictEqual(grammar);
});

test('the ids of words are those of its table, and each dialect has its own', () => {
  const dialect = loadDialect("<'glow'> = aglow", shipped);
  check('a { glow: aglow }', { dialect });
  const [own, base] = [dialect, shipped].map((each) => Resolver.of(each).words);
  expect(grammar.words.filter((word, id) => own.id(word) !== id + 1 || base.id(word) !== id + 1)).toEqual([]);
  expect([own.id('aglow') > grammar.words.length, base.id('aglow')]).toEqual([true, 0]);
});

test.each(['Pico', 'Primer'])('%s is read the same with shipped rules as with fresh ones', (name) => {
  const [fresh, decoded] = [css, shipped].map((dialect) =>
    JSON.stringify(parse(frameworkCss(name), { dialect })),
  );
  expect(decoded === fresh).toBe(true);
});

test('a dialect takes from a layer what it leaves alone, and only that', () => {
  const dialect = shipped.extend({
    name: 'own',
    additions: { '<color>': syntax('brand') },
    overrides: { "<'float'>": (float) => choice(float, keywordSet('up')) },
  });
  const isShared = (name) => Resolver.of(dialect).named(name) === Resolver.of(shipped).named(name);
  expect(['<color>', "<'float'>", "<'border'>"].map(isShared)).toEqual([false, false, true]);
  expect(check('a { border: solid brand; float: up }', { dialect })).toEqual([]);
  expect(check('a { border: solid brand }', { dialect: shipped })).toHaveLength(1);
});

test('a layer is not used once one of its modules is gone', () => {
  const dialect = new Dialect(shipped.grammars.filter(({ name }) => name !== 'slips'));
  const severities = (each) =>
    check('a { rotate: 1deg 1 }', { dialect: each }).map(({ severity }) => severity);
  expect([shipped, dialect].map(severities)).toEqual([['warning'], ['error']]);
});

test('a callback is found by its place, or without its rule by its name', () => {
  const isEven = ({ value }) => value % 2 === 0;
  const rules = {
    "<'odd'>": refine(number(), (node) => !isEven(node)),
    "<'even'>": refine(number(), isEven),
  };
  const dialect = css.extend({ name: 'parity', rules, callbacks: { isEven } });
  const own = compileGrammar(dialect, css);
  expect(own.rules["<'odd'>"]).toContain("<'odd'> 0 0");
  expect(own.rules["<'even'>"]).toContain('isEven');
  withCompiled(css, dialect, own);
  expect(check('a { odd: 1; even: 2; odd: 4; even: 5 }', { dialect }).map(({ start }) => start)).toEqual([
    26, 35,
  ]);
});

test('a module crosses as a text, unless its inputs have changed', () => {
  const dialect = loadDialect(
    "<'glow'> = none | <length [0,∞]>#\n<color> |= brand( <ident> )\npseudo-class lit\n@lamp = <ident> ;",
  );
  const text = toPortable(dialect, css, 'inputs');
  const crossed = fromPortable(text, css, 'inputs');
  const source = '@lamp a; a:lit { glow: 1px, 2px; glow: -1px; color: brand(a) }';
  expect(crossed.grammars.at(-1)).toEqual(dialect.grammars.at(-1));
  expect(parse(source, { dialect: crossed })).toEqual(parse(source, { dialect }));
  expect(fromPortable(text, css, 'other inputs')).toBeUndefined();
});

test('a schema has the fields in order, with their marks, separators and spaces', () => {
  const dialect = loadDialect("<'gap2'> = sizes:<length># [ slash:/ unit:~<ident> ]?");
  expect(parseValue('gap2', '1px, 2px /a', { dialect }).diagnostics).toEqual([]);
  expect(schemasOf(Resolver.of(dialect), "<'gap2'>")).toMatchObject([
    {
      type: 'Gap2Property',
      rule: "<'gap2'>",
      fields: [
        { name: 'sizes', optional: false, list: true, separator: ',' },
        { name: 'slash', optional: true, fixed: '/' },
        { name: 'unit', optional: true, spaceBefore: false },
      ],
    },
  ]);
});

test('each node of a real stylesheet has a schema that it fits', () => {
  const resolver = Resolver.of(shipped);
  const schemas = shipped.names().flatMap((name) => schemasOf(resolver, name));
  const fits = (node, { fields }) =>
    fieldNames(node).every((name) => fields.some((field) => field.name === name)) &&
    fields.every(({ name, optional, list, fixed }) =>
      name in node
        ? Array.isArray(node[name]) === list && (fixed ?? node[name].value) === node[name].value
        : optional,
    );
  const misfits = new Set();
  let count = 0;
  walk(parse(frameworkCss('Pico'), { dialect: shipped }).root, (node) => {
    if (isLeaf(node) || ENGINE_TYPES.includes(node.type)) return;
    count++;
    if (!schemas.some((schema) => schema.type === node.type && fits(node, schema))) misfits.add(node.type);
  });
  expect([count > 1000, [...misfits]]).toEqual([true, []]);
});
