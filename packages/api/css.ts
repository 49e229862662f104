import { css as dialect } from '../../grammars/css/index.js';
import type { DialectTypes } from './generated/types.js';
import type { TypedDialect } from './typing.js';

/**
 * Standard CSS: the default of the option `dialect`, and the base to extend.
 *
 * @example
 * const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('none | <color>') } });
 * check('a { glow: red }', { dialect: glowing }); // []
 */
export const css = dialect as TypedDialect<DialectTypes>;
