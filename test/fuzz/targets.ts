// What is fuzzed: for each target, texts to mutate and what must hold of any text. A fault throws.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { CalcError, resolveCalc, simplifyCalc } from '../../packages/api/calc.js';
import { drawRule, formatRule, GrammarError, loadDialect } from '../../packages/api/grammar.js';
import { gui } from '../../packages/api/gui.js';
import { check, css, type Dialect, parse, print } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { Feature, Lexer } from '../../packages/api/lexer.js';
import { matchesMedia } from '../../packages/api/media.js';
import { sass, scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { cssLikeText } from '../support/arbitraries.js';
import { frameworkCss } from '../support/frameworks.js';
import { mathText } from '../support/math.js';
import { ROOT } from '../support/package.js';
import { PRELUDES } from '../support/queries.js';
import { spanFaults } from '../support/trees.js';

export interface Target {
  seeds(): string[];
  check(text: string): void;
}

const SAMPLES = { seed: 1, numRuns: 300 };

function filesIn(folder: string, extension: string): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).sort();
  return names
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(join(ROOT, folder, name), 'utf8'));
}

/** Paragraphs are mostly whole rules, and short enough for a mutation to matter. */
function paragraphs(texts: string[]): string[] {
  return texts
    .flatMap((text) => text.split(/\n\n(?=\S)|(?<=\n\}\n)/))
    .map((paragraph) => paragraph.slice(0, 400));
}

const plainSeeds = (): string[] => paragraphs([frameworkCss('Bootstrap'), frameworkCss('Pico')]);
const generatedSeeds = (): string[] => [
  ...fc.sample(cssLikeText, SAMPLES),
  ...Object.entries(PRELUDES).flatMap(([name, preludes]) =>
    fc.sample(preludes, { ...SAMPLES, numRuns: 50 }).map((prelude) => `@${name} ${prelude} { a { top: 0 } }`),
  ),
];
const scssSeeds = (): string[] =>
  paragraphs([
    ...filesIn('node_modules/bootstrap/scss', '.scss'),
    ...filesIn('node_modules/bulma/sass', '.scss'),
  ]);

/** Each limit in turn is so low that ordinary text meets it, in every other text. */
const LOW_LIMITS = [{ maxDepth: 1 }, { maxDepth: 2 }, { maxDiagnostics: 1 }, { maxExpansion: 2 }];

function checkStylesheet(text: string, dialect: Dialect): void {
  const options = { dialect, ...LOW_LIMITS[text.length % (2 * LOW_LIMITS.length)] };
  const { root, diagnostics } = parse(text, options);
  assert.equal(print(root), text);
  assert.deepEqual(check(text, options), diagnostics);
  assert.deepEqual(spanFaults(root, text), []);
  const late = `${text.slice(0, 80)}\n@import "a";`;
  const [validated, unvalidated] = [true, false].map((validate) =>
    JSON.stringify(parse(late, { dialect, validate }).root),
  );
  assert(validated === unvalidated, 'validation changes the tree');
  for (const { start, end, message } of diagnostics)
    assert(start >= 0 && start <= end && end <= text.length && message);
}

function stylesheets(dialect: Dialect, real: () => string[]): Target {
  return { seeds: () => [...real(), ...generatedSeeds()], check: (text) => checkStylesheet(text, dialect) };
}

/** Some properties of CSS, written and drawn as the property `p`. */
function generatedGrammars(): string[] {
  const names = css.names().filter((name, index) => name.startsWith("<'") && index % 8 === 0);
  return names
    .map((name) => css.definition(name).rule)
    .flatMap((rule) => [`<'p'> = ${formatRule(rule)}`, `<'p'>\n${drawRule(rule)}`])
    .filter((text) => text.length < 600);
}

function allowing(expected: abstract new (...args: never[]) => Error, work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof expected)) throw error;
  }
}

export const TARGETS: Record<string, Target> = {
  lexer: {
    seeds: () => [...plainSeeds(), ...scssSeeds(), ...generatedSeeds()],
    check(text) {
      const tokens = [...new Lexer(text, text.length & Feature.all())];
      assert.equal(tokens.map(({ raw }) => raw).join(''), text.replace(/^\ufeff/, ''));
    },
  },
  css: stylesheets(css, plainSeeds),
  scss: stylesheets(scss, scssSeeds),
  sass: stylesheets(sass, () => scssSeeds().map((text) => text.replace(/ \{$|;$|^ *\}\n?/gm, ''))),
  less: stylesheets(less, () => paragraphs(filesIn('node_modules/uikit/src/less', '.less'))),
  tailwind: stylesheets(tailwind, () => [
    ...paragraphs(filesIn('node_modules/tailwindcss', '.css')),
    '@utility tab-* { tab-size: --value(--tab-*, integer, [integer]); @apply hover:bg-[#fff]/50 w-1/2; }',
    '@custom-variant dark (&:where(.dark, .dark *)); @import "a" source(none) prefix(tw); @source not inline("a");',
  ]),
  gui: stylesheets(gui, () => paragraphs(filesIn('examples', '.css'))),
  calc: {
    seeds: () => [
      ...new Set(frameworkCss('Bootstrap').match(/calc\([^;{}]*\)/g)),
      ...fc.sample(mathText(), SAMPLES),
    ],
    check(text) {
      checkStylesheet(`a { top: ${text} }`, css);
      const simple = simplifyCalc(text);
      assert.equal(simplifyCalc(simple), simple);
      allowing(CalcError, () => resolveCalc(text, { fontSize: 16 }));
    },
  },
  media: {
    seeds: () => [
      ...[...frameworkCss('Foundation').matchAll(/@media ([^{]*)/g)].map(([, query]) => query),
      ...fc.sample(PRELUDES.media, SAMPLES),
    ],
    check(text) {
      checkStylesheet(`@media ${text} {}`, css);
      assert.equal(typeof matchesMedia(text, { width: '800px', height: '600px' }), 'boolean');
    },
  },
  rail: {
    seeds: () => [
      ...[...filesIn('examples', '.rail'), ...filesIn('grammars', '.rail')].flatMap((text) =>
        text.split('\n\n'),
      ),
      ...generatedGrammars(),
    ],
    check(text) {
      let dialect: Dialect | undefined;
      allowing(GrammarError, () => (dialect = loadDialect(text)));
      // A grammar that loads must not throw later.
      const [word = 'a'] = /(?<=[ "])[a-z-]+(?=[ "]|$)/.exec(text) ?? [];
      if (dialect) checkStylesheet(`a { p: ${word}; p: ${word} 1px, 2 }`, dialect);
    },
  },
};
