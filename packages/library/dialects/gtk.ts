import { gtkGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { GTK } from '../shipped.js';
import { overCss } from './over-css.js';

export const gtk: Dialect = overCss(gtkGrammar, GTK);
