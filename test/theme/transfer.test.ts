import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Element, parseStringSync } from '../../packages/api/theme.js';
import { themeLimitsOf } from '../../packages/theme/options.js';
import { createRules } from '../../packages/theme/rules.js';
import { IncrementalReader, SourceReader } from '../../packages/theme/sheet/reader.js';
import { loadSheet } from '../../packages/theme/system/files.js';
import { pack } from '../../packages/theme/transfer/pack.js';
import { unpack } from '../../packages/theme/transfer/unpack.js';
import { Language, languageOf } from '../../packages/theme/values/language.js';
import { frameworkCss } from '../support/frameworks.js';
import { generatePair } from './generate.js';

const environment = { width: 800, height: 600, 'prefers-color-scheme': 'dark' };
const limits = themeLimitsOf({});
const { dialect } = languageOf({});
const compile = (text, reader = new SourceReader(dialect, limits)) =>
  loadSheet({ text, importRoots: [] }, reader);

/** Compares with a load on this thread. */
function crossed(css, elements) {
  const packed = structuredClone(pack(compile(css)));
  const language = new Language({ dialect });
  const rules = createRules(unpack(packed), { language, ...limits }, () => 'light', environment);
  const direct = parseStringSync(css, { environment });
  for (const element of elements) expect(rules.compute(element)).toStrictEqual(direct.compute(element));
  expect(rules.diagnostics).toEqual(direct.diagnostics);
}

function elementsOf({ name, id, classes, size, children }, parent = null) {
  const element = Element.named(name)
    .id(id)
    .class(...classes)
    .attribute('size', size ?? null)
    .parent(parent);
  return [element, element.pseudoElement('before'), ...children.flatMap((each) => elementsOf(each, element))];
}

test('random sheets give the same styles after crossing from the worker', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { css, tree } = generatePair(seed);
    crossed(css, elementsOf(tree));
  }
});

test('Bootstrap gives the same styles after crossing', () => {
  const css = frameworkCss('Bootstrap');
  const root = Element.named('html');
  const classes = [...new Set(css.match(/(?<=\.)[a-z][\w-]+(?=[^{};]*\{)/g))].filter((_, n) => n % 5 === 0);
  crossed(
    css,
    classes.map((name) => Element.named('a').class('btn', name).parent(root)),
  );
});

test.each([
  'top: calc(1px / -0); left: 1e999px; right: calc(1px / -1e-999); content: "é😀\\a "',
  'background: url(a), top / 1px red; flex: 2; white-space: pre; font: menu; grid: "a" 1fr / 1fr; word-wrap: anywhere',
  '--n: 1; --m: var(--n, 2); flex: var(--m); -webkit-box-shadow: 0 calc(var(--m) * 1px); all: var(--no, unset)',
])('%s crosses unchanged', (declarations) => {
  crossed(`a { ${declarations} }`, [Element.named('a')]);
});

test('a late import stays out after a save, though its diagnostic is silenced', () => {
  const before = `/* railcss-disable */ a { top: 1px; left: 2px; right: 3px }`;
  const first = new IncrementalReader(dialect, limits, new Map());
  compile(before, first);
  const saved = compile(
    `${before} @import "x" layer(l);`,
    new IncrementalReader(dialect, limits, first.pieces),
  );
  expect(saved).toMatchObject({ diagnostics: [], mentions: [] });
});

test('a save gives the same sheet as a new load', () => {
  const fragment = fc.constantFrom(
    ...['a { top: 1px }', 'b::part(c) { colr: red; top: attr(x) }', '@media print { a { top: var(--a) } }'],
    ...['a { --a: red; & b { top: 0 } }', '@import "x";', '@layer a;', '@namespace n "x";', 'n|a { top: 0 }'],
    ...['@property --a { syntax: "<length>"; inherits: true; initial-value: red }', '@scope {}', '--a: {}'],
    ...['{', '}', '(', ';', '"', '/*', '*/', '\r\n', '\ufeff', '<!--', '@x'],
  );
  const edit = fc.tuple(fc.nat(12), fc.nat(1), fc.array(fragment, { maxLength: 2 }));
  const property = fc.property(fc.array(fragment, { minLength: 6 }), fc.array(edit), (start, edits) => {
    const fragments = [...start];
    let pieces = new Map();
    for (const [at, removed, added] of edits) {
      fragments.splice(at, removed, ...added);
      const reader = new IncrementalReader(dialect, limits, pieces);
      const [saved, fresh] = [compile(fragments.join(''), reader), compile(fragments.join(''))];
      expect({ ...saved, queries: [...saved.queries.keys()] }).toEqual({
        ...fresh,
        queries: [...fresh.queries.keys()],
      });
      ({ pieces } = reader);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
