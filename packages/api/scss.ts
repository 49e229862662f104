// railcss/scss

import { sass as indented, scss as braced, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/scss.js';

export type * from '../types/generated/scss.js';

/**
 * SCSS, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('$gap: 4px; a { top: -$gap * 2 }', { dialect: scss }); // []
 */
export const scss = braced as TypedDialect<DialectTypes>;

/**
 * The indented syntax of Sass. It gives the nodes of SCSS, with braces and semicolons that have no text.
 *
 * @example
 * check('a\n  top: $gap', { dialect: sass }); // []
 */
export const sass = indented as TypedDialect<DialectTypes>;
