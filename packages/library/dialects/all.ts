import type { Dialect, Grammar } from '../../combinators/index.js';
import { css } from '../css.js';
import type { DialectName } from '../dialect-names.js';
import { gui } from './gui.js';
import { less } from './less.js';
import { sass, scss } from './scss.js';
import { sass2, scss2 } from './scss2.js';
import { tailwind } from './tailwind.js';
import { modules } from './modules.js';
import { vue } from './vue.js';
import { svelte } from './svelte.js';
import { angular } from './angular.js';
import { gtk } from './gtk.js';
import { qt } from './qt.js';

/** Every built-in dialect. Whatever names this loads them all. */
export const BUILT_IN: Readonly<Record<DialectName, Dialect>> = {
  css,
  scss,
  sass,
  scss2,
  sass2,
  less,
  tailwind,
  gui,
  modules,
  vue,
  svelte,
  angular,
  gtk,
  qt,
};

export const isBuiltIn = (module: Grammar | undefined): boolean =>
  Object.values(BUILT_IN).some(({ grammars }) => grammars.includes(module as Grammar));
