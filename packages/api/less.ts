// railcss/less

import { less as dialect } from '../../grammars/less/index.js';
import type { DialectTypes } from './generated/less.js';
import type { TypedDialect } from './typing.js';

export type * from './generated/less.js';

/**
 * Less, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check('@gap: 4px; a { top: -@gap }', { dialect: less }); // []
 */
export const less = dialect as TypedDialect<DialectTypes>;
