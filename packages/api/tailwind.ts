// railcss/tailwind

import { tailwind as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/tailwind.js';

export type * from '../types/generated/tailwind.js';

/**
 * Tailwind CSS 4, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('a { @apply md:flex; }', { dialect: tailwind }); // []
 */
export const tailwind = dialect as TypedDialect<DialectTypes>;
