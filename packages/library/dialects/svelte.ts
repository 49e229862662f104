import { svelteGrammar } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { SVELTE } from '../shipped.js';
import { overCss } from './over-css.js';

export const svelte: Dialect = overCss(svelteGrammar, SVELTE);
