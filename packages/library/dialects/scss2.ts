import { sass2 as writtenSass, scss2 as writtenScss } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { withCompiled } from '../../compiler/index.js';
import { SASS2, SCSS2 } from '../shipped.js';
import { scss } from './scss.js';

export const scss2: Dialect = withCompiled(scss, writtenScss, SCSS2);
export const sass2: Dialect = withCompiled(scss2, writtenSass, SASS2);
