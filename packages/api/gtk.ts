// railcss/gtk

import { gtk as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/gtk.js';

export type * from '../types/generated/gtk.js';

/**
 * The CSS of GTK 3 and GTK 4, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('button:backdrop { color: shade(@accent, 1.2); }', { dialect: gtk }); // []
 */
export const gtk = dialect as TypedDialect<DialectTypes>;
