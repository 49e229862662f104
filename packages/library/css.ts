import { css as dialect } from '../../grammars/index.js';
import type { DialectTypes } from '../types/generated/types.js';
import type { TypedDialect } from './typing.js';
import { withCompiled } from '../compiler/index.js';
import { CSS } from './shipped.js';

/**
 * Standard CSS: the default of the option `dialect`, and the base to extend.
 *
 * @example
 * const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('none | <color>') } });
 * check('a { glow: red }', { dialect: glowing }); // []
 */
export const css = withCompiled(undefined, dialect, CSS) as TypedDialect<DialectTypes>;
