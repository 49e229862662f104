import { sass as writtenSass, scss as writtenScss } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { withCompiled } from '../../compiler/index.js';
import { css } from '../css.js';
import { SASS, SCSS } from '../shipped.js';

export const scss: Dialect = withCompiled(css, writtenScss, SCSS);
export const sass: Dialect = withCompiled(scss, writtenSass, SASS);
