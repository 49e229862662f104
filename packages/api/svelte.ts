// railcss/svelte

import { svelte as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/svelte.js';

export type * from '../types/generated/svelte.js';

/**
 * The styles of Svelte components, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check(':global(body) { margin: 0 }', { dialect: svelte }); // []
 */
export const svelte = dialect as TypedDialect<DialectTypes>;
