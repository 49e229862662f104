// What changes in the meaning of properties, which `propertyInfo` and `expand` give.

import { isDeepStrictEqual } from 'node:util';
import { type Dialect, ref } from '../../packages/combinators/index.js';
import { expand, propertyInfo, type PropertyInfo } from '../../packages/library/index.js';
import { Random, Sampler } from '../../packages/sampler/index.js';
import { type GrammarChange, listed, major, minor } from './change.js';

const SAMPLES = 40;

function expansionChanges(name: string, before: Dialect, after: Dialect): GrammarChange[] {
  const texts = new Sampler(before, new Random(1)).samples(ref(`<'${name}'>`), SAMPLES);
  for (const text of texts.sort((a, b) => a.length - b.length)) {
    const [was, is] = [before, after].map((dialect) => expand(name, text, { dialect }));
    const moved = was && is && Object.keys(was).find((each) => each in is && was[each] !== is[each]);
    if (was && is && moved)
      return [
        major(`\`${name}: ${text}\` set ${moved} to \`${was[moved]}\`, and now sets it to \`${is[moved]}\`.`),
      ];
  }
  return [];
}

/** `name` is a property of both dialects. To state a fact for the first time takes nothing away. */
export function factChanges(name: string, before: Dialect, after: Dialect): GrammarChange[] {
  const [was, is] = [before, after].map((dialect) => propertyInfo(name, { dialect }) as PropertyInfo);
  const changes: GrammarChange[] = [];
  if (was.inherited !== is.inherited)
    changes.push(major(`The property ${name} is ${is.inherited ? 'now' : 'no longer'} inherited.`));
  if (was.initial !== is.initial) {
    const now = is.initial === undefined ? 'unknown' : `\`${is.initial}\``;
    changes.push(
      was.initial === undefined
        ? minor(`The initial value of ${name} is now ${now}.`)
        : major(`The initial value of ${name} was \`${was.initial}\`, and is now ${now}.`),
    );
  }
  const [olds, news] = [was, is].map(({ longhands }) => longhands.toSorted());
  if (!isDeepStrictEqual(olds, news)) {
    const [from, to] = [olds, news].map((each) => listed(each) || 'only itself');
    changes.push(major(`The property ${name} set ${from}, and now sets ${to}.`));
  }
  return olds.length > 0 && news.length > 0
    ? [...changes, ...expansionChanges(name, before, after)]
    : changes;
}
