// railcss/angular

import { angular as dialect, type TypedDialect } from '../library/index.js';
import type { DialectTypes } from '../types/generated/angular.js';

export type * from '../types/generated/angular.js';

/**
 * The styles of Angular components, for the option `dialect`. It brings the types of its nodes to `parse` and `walk`.
 *
 * @example
 * check(':host ::ng-deep a { top: 0 }', { dialect: angular }); // []
 */
export const angular = dialect as TypedDialect<DialectTypes>;
