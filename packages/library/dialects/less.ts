import { less as written } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { withCompiled } from '../../compiler/index.js';
import { css } from '../css.js';
import { LESS } from '../shipped.js';

export const less: Dialect = withCompiled(css, written, LESS);
