import { vueGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { VUE } from '../shipped.js';
import { overCss } from './over-css.js';

export const vue: Dialect = overCss(vueGrammar, VUE);
