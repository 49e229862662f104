// railcss/vue

import { vue as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/vue.js';

export type * from '../types/generated/vue.js';

/**
 * The styles of Vue components, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('.a :deep(.b) { color: v-bind(tint) }', { dialect: vue }); // []
 */
export const vue = dialect as TypedDialect<DialectTypes>;
