// railcss/qt

import { qt as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/qt.js';

export type * from '../types/generated/qt.js';

/**
 * Qt Style Sheets, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('QTabBar::tab:!selected { color: palette(mid); }', { dialect: qt }); // []
 */
export const qt = dialect as TypedDialect<DialectTypes>;
