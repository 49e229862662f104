// railcss/scss

import {
  sass as indented,
  sass2 as indented2,
  scss as braced,
  scss2 as braced2,
  type TypedDialect,
} from '../library/index.js';
import type { DialectTypes } from '../types/generated/scss.js';
import type { DialectTypes as Types2 } from '../types/generated/scss2.js';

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

/**
 * SCSS as Dart Sass 2 reads it: `/` makes a list, and what that version removed is an error. The types of its
 * nodes are at `railcss/scss2/types`.
 *
 * @example
 * check('a { top: $gap / 2 }', { dialect: scss2 })[0].code; // 'removed-syntax'
 */
export const scss2 = braced2 as TypedDialect<Types2>;

/**
 * The indented syntax, as Dart Sass 2 reads it.
 *
 * @example
 * check('a\n  color: lighten(red, 10%)', { dialect: sass2 })[0].code; // 'removed-function'
 */
export const sass2 = indented2 as TypedDialect<Types2>;
