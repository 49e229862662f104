import { tailwind as written } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { withCompiled } from '../../compiler/index.js';
import { css } from '../css.js';
import { TAILWIND } from '../shipped.js';

export const tailwind: Dialect = withCompiled(css, written, TAILWIND);
