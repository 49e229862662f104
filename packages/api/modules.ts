// railcss/modules

import { modules as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/modules.js';

export type * from '../types/generated/modules.js';

/**
 * CSS Modules, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check(':global(.a) .b { composes: c }', { dialect: modules }); // []
 */
export const modules = dialect as TypedDialect<DialectTypes>;
