// railcss/less

import { less as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/less.js';

export type * from '../types/generated/less.js';

/**
 * Less, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('@gap: 4px; a { top: -@gap }', { dialect: less }); // []
 */
export const less = dialect as TypedDialect<DialectTypes>;
