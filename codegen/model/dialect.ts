import type { Dialect, Grammar } from '../../packages/combinators/index.js';
import { css, less, sass, sass2, scss, scss2, tailwind, isBuiltIn } from '../../packages/library/index.js';
import { buildModel } from './build.js';
import { difference } from './difference.js';
import type { Model } from './model.js';

/** The entries of types, each with the dialect that it serves and the one that it was generated from. */
const ENTRIES: { module: string; serves: Dialect; from: Dialect; model?: Model }[] = [
  { module: 'railcss/scss2/types', serves: scss2, from: sass2 },
  { module: 'railcss/scss/types', serves: scss, from: sass },
  { module: 'railcss/less/types', serves: less, from: less },
  { module: 'railcss/tailwind/types', serves: tailwind, from: tailwind },
  { module: 'railcss/types', serves: css, from: css },
];

/** The types to generate. A dialect takes those that it leaves as they are from the built-in one that it extends. */
export function dialectModel(
  dialect: Dialect,
  authored: readonly Grammar[] = dialect.grammars.filter((each) => !isBuiltIn(each)),
): Model {
  const model = buildModel(dialect);
  const entry = ENTRIES.find(({ serves }) =>
    serves.grammars.every((each) => dialect.grammars.includes(each)),
  );
  if (entry === undefined) return model;
  entry.model ??= buildModel(entry.from);
  const added = dialect.grammars.filter((each) => !entry.serves.grammars.includes(each));
  return difference(model, { model: entry.model, module: entry.module }, authored, added);
}
