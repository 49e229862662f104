// Samples of what each dialect adds to CSS, given to the compiler that it describes.

import { encapsulateStyle } from '@angular/compiler';
import { compileStyle } from '@vue/compiler-sfc';
import postcss from 'postcss';
import postcssModules from 'postcss-modules';
import { compile } from 'svelte/compiler';
import { afterEach, expect, test, vi } from 'vitest';
import { loadDialect } from '../../packages/api/grammar.js';
import { check } from '../../packages/api/index.js';
import { ref } from '../../packages/combinators/index.js';
import { BUILT_IN } from '../../packages/library/index.js';
import { Random, Sampler } from '../../packages/sampler/index.js';

/** Stands for the files that a module imports, each of which has every name. */
class Loader {
  finalSource = '';
  fetch = async () => new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : 'x') });
}

/** Each gives the CSS that a browser gets, or throws. */
const COMPILERS = {
  modules: async (text) => {
    // A class that is composed must exist.
    const classes = (/composes:(.*)/.exec(text)?.[1].match(/[a-z]+/gi) ?? [])
      .map((name) => `.${name} {}`)
      .join('');
    const plugin = postcssModules({ getJSON() {}, Loader });
    return (await postcss([plugin]).process(classes + text, { from: 'a.css' })).css;
  },
  vue: async (source) => {
    const { code, errors } = compileStyle({ source, id: 'data-v-1', filename: 'a.vue', scoped: true });
    if (errors.length > 0) throw errors[0];
    return code;
  },
  svelte: async (text) => compile(`<a href="/">a</a><style>${text}</style>`, {}).css?.code,
  angular: async (text) => encapsulateStyle(text, 'a'),
};

/** What a compiler takes out of a sample that has only one such part. */
const OWN_SYNTAX =
  /:(?:global|local|deep|slotted|v-|ng-deep|host|export|import)|\/deep\/|>>>|v-bind|@value|composes:/;

const rule = (selector) => `${selector} { a { top: 0 } }`;
/** A stylesheet round a sample of each rule that has no statement of its own. */
const PLACES = {
  '<pseudo-class>': (text) => rule(`${text} a`),
  '<pseudo-element>': (text) => rule(`a ${text}`),
  '<complex-selector>': rule,
  '<leading-combinator>': (text) => rule(`a ${text} b`),
  '<substitution>': (text) => `a { top: ${text} }`,
  '<keyframes-name>': (text) => `a { animation-name: ${text} }`,
  '<keyframes-prelude>': (text) => `@keyframes ${text} { to { top: 0 } }`,
  "<'composes'>": (text) => `.z { composes: ${text} }`,
};

/** The CSS inside the samples is plain, since how much of the standard a compiler knows is not in question. */
const PLAIN = `rail 2
remove <ns-prefix>, <named-ns-prefix>, <nesting-selector>, :link-to()
keep <'co*'>, @media, @keyframes, @v*`;

function samplesOf(dialect) {
  const { rules, additions } = dialect.grammars.at(-1);
  const sampler = new Sampler(loadDialect(PLAIN, dialect), new Random(1));
  const isValid = (text) => check(text, { dialect }).every(({ severity }) => severity !== 'error');
  const texts = Object.entries(PLACES).flatMap(([name, place]) => {
    const own = name in rules ? ref(name) : additions[name];
    return own === undefined ? [] : sampler.samples(own, 40).map(place);
  });
  for (const name of Object.keys(rules).filter((each) => sampler.isStatement(each)))
    for (const { text } of sampler.cover(name, isValid)) texts.push(text);
  // No compiler has the column combinator, and an empty path names no file.
  return [...new Set(texts)].filter((text) => !/\|\||from ""/.test(text) && isValid(text));
}

afterEach(() => vi.restoreAllMocks());

test.each(Object.keys(COMPILERS))('the compiler of %s takes its samples', async (name) => {
  // Vue warns there of its old spellings.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const samples = samplesOf(BUILT_IN[name]);
  const refused: string[] = [];
  for (const text of samples) {
    const output = await COMPILERS[name](text).catch(
      (error) => void refused.push(`${text}: ${error.message}`),
    );
    const hasOne = text.split(OWN_SYNTAX).length === 2;
    if (hasOne && OWN_SYNTAX.test(output?.replace(/\/\*[^]*?\*\//g, '') ?? ''))
      refused.push(`${text} gives ${output}`);
  }
  expect(refused).toEqual([]);
  expect(samples.length).toBeGreaterThan(20);
});
