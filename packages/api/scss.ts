// railcss/scss

import * as dialects from '../../grammars/scss/index.js';
import type { DialectTypes } from './generated/scss.js';
import type { TypedDialect } from './typing.js';

export type * from './generated/scss.js';

/**
 * SCSS, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('$gap: 4px; a { top: -$gap * 2 }', { dialect: scss }); // []
 */
export const scss = dialects.scss as TypedDialect<DialectTypes>;

/**
 * The indented syntax of Sass. It gives the nodes of SCSS, with braces and semicolons that have no text.
 *
 * @example
 * check('a\n  top: $gap', { dialect: sass }); // []
 */
export const sass = dialects.sass as TypedDialect<DialectTypes>;
