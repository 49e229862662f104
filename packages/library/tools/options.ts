import { Dialect } from '../../combinators/index.js';
import { css } from '../css.js';

/** The options of the functions that ask about a tree. */
export interface TreeOptions {
  /** The dialect that the tree was parsed with. The default is standard CSS. */
  dialect?: Dialect;
}

export function dialectOf({ dialect = css }: TreeOptions): Dialect {
  if (dialect instanceof Dialect) return dialect;
  throw new TypeError(`The option dialect must be a Dialect, but is ${typeof dialect}.`);
}
