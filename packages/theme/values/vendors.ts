// A stylesheet often gives a declaration once for each engine, and counts on each to drop those of the others.
// The dialect reads them all, so a theme drops what Chromium does.

import { gui } from '../../library/index.js';
import { someNode } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { parsePropertyValue } from '../../engine/index.js';
import { type Node, print } from '../../tree/index.js';
import { textOf } from './nodes.js';

export const OTHER_ENGINE = /^-(?:moz|ms|o|khtml)-/i;

/** What only Safari has, after `-webkit-`. */
const SAFARI_PROPERTIES = new Set(
  `backdrop-filter box-flex-group box-lines column-fill font-kerning font-variant-ligatures hyphens
  initial-letter mask-attachment mask-repeat-x mask-repeat-y overflow-scrolling text-decoration
  text-decoration-color text-decoration-line text-decoration-skip text-decoration-skip-ink
  text-decoration-style text-underline-position touch-callout`
    .split(/\s+/)
    .map((name) => `-webkit-${name}`),
);
const FOREIGN_WORD = /^-(?:moz-|ms-|o-|webkit-sticky$)/i;
const MAY_HOLD_FOREIGN_WORD = /-(?:moz-|ms-|o-|webkit-sticky)|\\/i;

/** Whether a toolkit's grammar declares the property, which then owes nothing to one of that name in CSS. */
function isToolkits(property: string, dialect: Dialect): boolean {
  return (
    dialect !== gui &&
    dialect.grammars.some((each) => each.rules?.[`<'${property}'>`] && !gui.grammars.includes(each))
  );
}

const isForeignWord = (node: Node): boolean =>
  (node.type === 'Keyword' || node.type === 'FunctionName') && FOREIGN_WORD.test(textOf(node));

/** Whether a declaration is only for another engine. A value with `var()` is judged once that is put in. */
export function isForeign(property: string, value: Node, dialect: Dialect, text = print(value)): boolean {
  if (property[0] === '-') {
    if (property[1] === '-') return false;
    if (OTHER_ENGINE.test(property) || SAFARI_PROPERTIES.has(property)) return !isToolkits(property, dialect);
  }
  if (!MAY_HOLD_FOREIGN_WORD.test(text) || value.type === 'ComputedValue') return false;
  if (!someNode(value, isForeignWord) || isToolkits(property, dialect)) return false;
  // A word that standard CSS cannot read here is one that the toolkit has added.
  return (
    dialect === gui ||
    parsePropertyValue(property, text, gui, { validate: false }).root.type !== 'UnknownValue'
  );
}
