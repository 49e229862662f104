// The dialect that a root was parsed with, so that `print` can judge its edits without being told again.
// A built node has one too, which tells it from the node that was parsed in its place.

import type { Dialect } from '../combinators/index.js';

const origins = new WeakMap<object, Dialect>();

export function withOrigin<Result extends { root: unknown }>(result: Result, dialect?: Dialect): Result {
  if (dialect !== undefined) origins.set(result.root as object, dialect);
  return result;
}

export const originOf = (root: object): Dialect | undefined => origins.get(root);
