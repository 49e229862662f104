// These tests fail when an update of the imported data makes a correction needless or stale.

import { describe, expect, test } from 'vitest';
import { readSources } from '../../codegen/standard/sources.js';
import { CHROMIUM } from '../../grammars/css/corrections/correction.js';
import { corrections } from '../../grammars/css/corrections/index.js';
import { css } from '../../grammars/css/index.js';
import { modules } from '../../grammars/css/modules.js';
import { Dialect, keywordSet } from '../../packages/combinators/index.js';
import { syntax, syntaxes } from '../../packages/notation/index.js';
import { Random, Sampler } from '../../packages/sampler/index.js';
import { mutate } from '../oracle/values/mutate.js';
import { accepts, reachable, reference } from './support.js';
import { GAINED, LOST } from './witnesses.js';

const sources = readSources();
const data = {
  name: 'all imported data',
  rules: syntaxes(Object.fromEntries([...sources].map(([name, source]) => [name, source.syntax]))),
};
const all = corrections.flatMap((family) => family.corrections);
const names = (kind) => all.flatMap((correction) => Object.keys(correction[kind] ?? {}));
const imported = (kind) => names(kind).filter((name) => sources.has(name));

/** Standard CSS, with the imported rules of these names in place of the corrected ones. */
function restoring(...restored) {
  const keep = (rules) =>
    Object.fromEntries(Object.entries(rules).filter(([name]) => !restored.includes(name)));
  const grammars = css.grammars.map((grammar) =>
    corrections.includes(grammar as never) ? { ...grammar, rules: keep(grammar.rules) } : grammar,
  );
  return new Dialect([data, ...grammars]);
}

describe('a rule that replaces an imported one', () => {
  test.each(imported('rules'))('%s changes a verdict', (name) => {
    const witness = GAINED[name] ?? LOST[name];
    expect(witness, `The data has ${name}. Drop the correction, or give it a witness.`).toBeDefined();
    const verdicts = [accepts(css, name, witness), accepts(restoring(name), name, witness)];
    expect(verdicts).toEqual(name in GAINED ? [true, false] : [false, true]);
  });

  // The slips of Chromium hang on some types that only the labelled rules have.
  const [labelled, plain] = [css, restoring(...imported('labels'))].map(
    ({ grammars }) => new Dialect(grammars.filter(({ name }) => name !== 'slips')),
  );

  test.each(imported('labels'))('%s with labels accepts the same texts', (name) => {
    const random = new Random(1);
    const samples = [labelled, plain].flatMap((dialect) =>
      new Sampler(dialect, random).samples(reference(name), 12),
    );
    const texts = [...samples, ...samples.map((text) => mutate(text, random.pick(samples), random))];
    expect(samples).not.toEqual([]);
    expect(texts.filter((text) => accepts(labelled, name, text) !== accepts(plain, name, text))).toEqual([]);
  });

  // A replacement hides what an update changes. Carry the change over, then run vitest with --update.
  test('was written against the data as it is now', async () => {
    const replaced = [...imported('rules'), ...imported('labels')].sort();
    const lines = replaced.map((name) => `${name} = ${sources.get(name)?.syntax}\n`);
    await expect(lines.join('')).toMatchFileSnapshot('replaced.snap');
  });
});

describe('an addition', () => {
  const additions = all.flatMap((correction) => Object.entries(correction.additions ?? {}));

  test.each(additions)('to %s, of %s, is needed in each of its options', (name, text) => {
    const grammars = css.grammars.map((grammar) => {
      const others = Object.entries(grammar.additions ?? {}).filter(([key]) => key !== name);
      return corrections.includes(grammar as never)
        ? { ...grammar, additions: Object.fromEntries(others) }
        : grammar;
    });
    const without = new Dialect(grammars);
    const rule = syntax(text);
    const options = (rule.kind === 'choice' ? rule.options : [rule]).flatMap((option) =>
      option.kind === 'keywords' ? option.words.map((word) => keywordSet(word)) : [option],
    );
    for (const option of options) {
      const witness = option.kind === 'reference' ? GAINED[option.name] : undefined;
      const texts = witness ? [witness] : new Sampler(css, new Random(1)).samples(option, 20);
      const gained = texts.filter((sample) => accepts(css, name, sample) && !accepts(without, name, sample));
      expect(gained, `among ${texts.join(' | ')}`).not.toEqual([]);
    }
  });
});

describe('the corrections together', () => {
  const defined = [...names('rules'), ...names('labels')];

  test('define no name twice, and none that another module has', () => {
    const others = new Dialect(modules.filter((module) => !corrections.includes(module as never)));
    expect(defined.filter((name, index) => defined.indexOf(name) !== index || others.has(name))).toEqual([]);
  });

  test('define no type that nothing uses, but for two aliases', () => {
    const used = reachable(css.names().filter((name) => !defined.includes(name) || name.endsWith("'>")));
    expect(defined.filter((name) => !used.has(name))).toEqual(['<rgba()>', '<hsla()>']);
  });

  test('have no witness left over', () => {
    const wanted = [
      ...imported('rules'),
      ...all.flatMap((each) => Object.values(each.additions ?? {})),
    ].join();
    expect(Object.keys({ ...GAINED, ...LOST }).filter((name) => !wanted.includes(name))).toEqual([]);
  });

  test('link each rule to its spec', () => {
    const links = Object.assign({}, ...corrections.map(({ docs }) => docs));
    const specified = all
      .filter(({ source }) => source !== CHROMIUM)
      .flatMap((each) => Object.keys({ ...each.labels, ...each.rules }));
    expect(specified.filter((name) => !URL.canParse(links[name].href))).toEqual([]);
    expect(links['<steps()>'].href).toBe('https://drafts.csswg.org/css-easing-2/#typedef-easing-function');
  });
});
