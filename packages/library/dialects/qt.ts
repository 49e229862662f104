import { qtGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { QT } from '../shipped.js';
import { overCss } from './over-css.js';

export const qt: Dialect = overCss(qtGrammar, QT);
