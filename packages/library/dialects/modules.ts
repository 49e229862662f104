import { modulesGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { MODULES } from '../shipped.js';
import { overCss } from './over-css.js';

export const modules: Dialect = overCss(modulesGrammar, MODULES);
