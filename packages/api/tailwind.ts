// railcss/tailwind

import { tailwind as dialect } from '../../grammars/tailwind/index.js';
import type { DialectTypes } from './generated/tailwind.js';
import type { TypedDialect } from './typing.js';

export type * from './generated/tailwind.js';

/**
 * Tailwind CSS 4, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('a { @apply md:flex; }', { dialect: tailwind }); // []
 */
export const tailwind = dialect as TypedDialect<DialectTypes>;
