import { Dialect, type Grammar } from '../../packages/combinators/index.js';
import { syntaxes } from '../../packages/notation/index.js';
import { DESCRIPTORS } from './generated/descriptors.js';
import { PROPERTIES } from './generated/properties.js';
import { TYPES } from './generated/types.js';
import { modules } from './modules.js';

const imported: Grammar = {
  name: 'imported',
  rules: syntaxes(TYPES, PROPERTIES, DESCRIPTORS),
  summaries: [
    '<color>',
    '<image>',
    '<position>',
    '<bg-position>',
    '<basic-shape>',
    '<easing-function>',
    '<transform-function>',
    '<filter-function>',
    '<line-style>',
    '<blend-mode>',
  ],
};

/** Standard CSS. */
export const css: Dialect = new Dialect([imported, ...modules, { name: 'css' }]);
