// Compares our verdicts on declarations with Chromium's.

import type { Page } from 'playwright-core';
import { check, css } from '../../../packages/api/index.js';
import { ref, type Rule } from '../../../packages/combinators/index.js';
import { Resolver } from '../../../packages/compiler/resolver.js';
import { innerRules } from '../../../packages/combinators/rule.js';
import { isChromiumFault } from './faults.js';
import { Random, Sampler } from '../../../packages/sampler/index.js';
import { LITERALS, mutate, wordsOf } from './mutate.js';

export interface Settings {
  seed: number;
  /** How many values to generate for each property. Some times as many are mutated and crossed. */
  count: number;
  /** Only the properties whose names match. */
  only?: RegExp;
}

/** Where the verdicts on one property differ. */
export interface Findings {
  property: string;
  compared: number;
  /** Values that Chromium accepts and that we report. Each is our fault. */
  rejected: string[];
  /** The same, where Chromium's parser is known to be at fault. */
  excused: string[];
  /** Values that we accept and Chromium does not, though it knows each of their words here. */
  accepted: string[];
  /** Words of our grammar that Chromium took in no value of the property. */
  unimplemented: string[];
}

const ROUNDS = 3;

/** The properties that Chromium lists, and those of ours that it knows without listing them. */
function chromiumProperties(page: Page): Promise<string[]> {
  const ours = css.names().flatMap((name) => /^<'(.+)'>$/.exec(name)?.[1] ?? []);
  return page.evaluate((known) => {
    const names = new Set(known);
    for (const key in document.body.style)
      names.add(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^webkit-/, '-$&'));
    return [...names].filter((name) => CSS.supports(name, 'inherit')).sort();
  }, ours);
}

/** Every keyword of every rule. */
function keywords(): string[] {
  const resolver = Resolver.of(css);
  const collect = (rule: Rule): readonly string[] =>
    rule.kind === 'keywords' ? rule.words : innerRules(rule).flatMap(collect);
  return [...new Set(css.names().flatMap((name) => collect(resolver.named(name))))];
}

/** A warning of an unknown prefix counts against us too, unlike one that says that only Chromium accepts it. */
const isQuiet = (property: string, value: string): boolean =>
  check(`a{${property}:${value}}`).every(({ code }) => code === 'chromium-only');

async function compareProperty(
  page: Page,
  property: string,
  { seed, count }: Settings,
  pool: { words: string[]; values: string[] },
): Promise<Findings> {
  const random = new Random(
    [...property].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, seed),
  );
  const valid = new Set<string>();
  const invalid = new Set<string>();
  const ask = async (texts: readonly string[]): Promise<string[]> => {
    const fresh = [...new Set(texts)].filter((text) => !valid.has(text) && !invalid.has(text));
    // One string each way is far quicker to send than arrays are.
    const verdicts = await page.evaluate(
      ([name, lines]) =>
        lines
          .split('\n')
          .map((line) => Number(CSS.supports(name, line)))
          .join(''),
      [property, fresh.join('\n')],
    );
    fresh.forEach((text, index) => (verdicts[index] === '1' ? valid : invalid).add(text));
    return fresh.filter((text) => valid.has(text));
  };
  const times = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);

  const name = `<'${property}'>`;
  const sampler = new Sampler(css, random);
  const rule = ref(name);
  const generated = css.has(name) ? times(count, () => sampler.text(rule) ?? '') : [];
  const parents = await ask([...generated, ...LITERALS, ...times(count, () => random.pick(pool.values))]);
  const lone = await ask(pool.words);
  parents.push(...random.shuffled(lone).slice(0, 20));
  for (let round = 0; round < ROUNDS && parents.length > 0; round++) {
    const donor = (): string => random.pick(random.below(4) === 0 ? pool.values : parents);
    parents.push(...(await ask(times(count * 2, () => mutate(random.pick(parents), donor(), random)))));
  }

  const reported = [...valid].filter((value) => !isQuiet(property, value));
  const known = new Set([...valid].flatMap(wordsOf));
  const quiet = [...invalid].filter((value) => isQuiet(property, value));
  const lacking = (value: string): string[] =>
    [...new Set(wordsOf(value))].filter((word) => !known.has(word));
  return {
    property,
    compared: valid.size + invalid.size,
    rejected: reported.filter((value) => !isChromiumFault(property, value)),
    excused: reported.filter((value) => isChromiumFault(property, value)),
    accepted: quiet.filter((value) => lacking(value).length === 0),
    unimplemented: [...new Set(quiet.map(lacking).flatMap((words) => (words.length === 1 ? words : [])))],
  };
}

/** Tries each property that Chromium knows on generated, mutated and crossed values, and on every keyword. */
export async function compare(page: Page, settings: Settings): Promise<Findings[]> {
  const properties = await chromiumProperties(page);
  const sampler = new Sampler(css, new Random(settings.seed));
  const values = properties.flatMap((name) =>
    css.has(`<'${name}'>`) ? sampler.samples(ref(`<'${name}'>`), 3) : [],
  );
  const pool = { words: keywords(), values };
  const findings: Findings[] = [];
  for (const property of properties.filter((name) => settings.only?.test(name) ?? true))
    findings.push(await compareProperty(page, property, settings, pool));
  return findings;
}
