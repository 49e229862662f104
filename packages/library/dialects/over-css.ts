import { Dialect, type Grammar } from '../../combinators/index.js';
import { type CompiledGrammar, withCompiled } from '../../compiler/index.js';
import { css } from '../css.js';

/** The dialect of a built-in `.rail` file. The file was checked when it was read, so this need not `extend`. */
export function overCss(grammar: Grammar, compiled: CompiledGrammar | undefined): Dialect {
  return withCompiled(css, new Dialect([...css.grammars, grammar]), compiled);
}
