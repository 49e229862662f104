// A package also exports names that no grammar declares. A new type or node that has such a name hides it.

import * as build from '../../packages/build/index.js';
import { css } from '../../packages/library/index.js';
import type { Model } from '../model/model.js';
import { STYLE_TYPES } from '../style/model.js';
import { type GrammarChange, major } from './change.js';

function hiddenBy({ types }: Model): string[] {
  return types.flatMap((type) => {
    if (STYLE_TYPES.includes(type.name)) return type.name;
    if (type.kind !== 'node' || css.has(type.rule)) return [];
    const constructor = type.type.replace(/^./u, (first) => first.toLowerCase());
    return Object.hasOwn(build, constructor) ? constructor : [];
  });
}

export function exportChanges(before: Model, after: Model): GrammarChange[] {
  const earlier = hiddenBy(before);
  return hiddenBy(after)
    .filter((name) => !earlier.includes(name))
    .map((name) => major(`The export ${name} now belongs to a rule of the grammar.`));
}
