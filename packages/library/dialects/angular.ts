import { angularGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { ANGULAR } from '../shipped.js';
import { overCss } from './over-css.js';

export const angular: Dialect = overCss(angularGrammar, ANGULAR);
