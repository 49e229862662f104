// The compiled grammars of the built-in dialects. The build puts them in place of this module. Run from the sources,
// a dialect compiles each rule when it is first used.

import type { CompiledGrammar } from '../compiler/index.js';

export const CSS: CompiledGrammar | undefined = undefined;
export const GUI: CompiledGrammar | undefined = undefined;
export const LESS: CompiledGrammar | undefined = undefined;
export const SASS: CompiledGrammar | undefined = undefined;
export const SASS2: CompiledGrammar | undefined = undefined;
export const SCSS: CompiledGrammar | undefined = undefined;
export const SCSS2: CompiledGrammar | undefined = undefined;
export const TAILWIND: CompiledGrammar | undefined = undefined;
export const MODULES: CompiledGrammar | undefined = undefined;
export const VUE: CompiledGrammar | undefined = undefined;
export const SVELTE: CompiledGrammar | undefined = undefined;
export const ANGULAR: CompiledGrammar | undefined = undefined;
export const GTK: CompiledGrammar | undefined = undefined;
export const QT: CompiledGrammar | undefined = undefined;
