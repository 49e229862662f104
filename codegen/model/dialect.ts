import { css } from '../../packages/library/index.js';
import type { Dialect } from '../../packages/combinators/index.js';
import { buildModel } from './build.js';
import { difference } from './difference.js';
import type { Model } from './model.js';

let standard: Model | undefined;

/** The types to generate. A dialect of CSS takes those that it leaves as they are from railcss/types. */
export function dialectModel(dialect: Dialect): Model {
  const model = buildModel(dialect);
  if (!css.grammars.every((grammar) => dialect.grammars.includes(grammar))) return model;
  const own = dialect.grammars.filter((grammar) => !css.grammars.includes(grammar));
  const defined = new Set(own.flatMap(({ rules = {} }) => Object.keys(rules)));
  return difference(model, (standard ??= buildModel(css)), defined);
}
