import { gui as written } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { withCompiled } from '../../compiler/index.js';
import { css } from '../css.js';
import { GUI } from '../shipped.js';

/**
 * Standard CSS with the media feature `os-version`, and with any name as a state or a part.
 *
 * @example
 * check('@media (os-version: macos) { scrollarea::scrollbar:dragged { width: 8px } }', { dialect: gui }); // []
 */
export const gui: Dialect = withCompiled(css, written, GUI);
