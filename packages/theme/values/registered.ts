// https://drafts.css-houdini.org/css-properties-values-api/#calculation-of-computed-values

import type { Node } from '../../tree/index.js';
import { fitOf } from './bounds.js';
import { resolvedText } from './compute.js';
import type { Language } from './language.js';
import type { Context } from './numbers.js';

/** An initial value with these is not the same on every element, and so stays as written. */
export const OF_ELEMENT = /currentcolor|light-dark/i;

const BARE_ZERO = /(?<=^|[\s,(])0(?=$|[\s,)])/g;
const TRANSFORM = /\b(translate\w*|perspective|rotate[xyz]?|skew[xy]?)\([^()]*\)/gi;

/** The first option of the syntax that takes the text, and the node that it makes of it. */
export function matchRegistered(
  syntax: string,
  text: string,
  language: Language,
): { option: string; node: Node } | undefined {
  for (const option of syntax.split('|').map((each) => each.trim())) {
    const node = language.parse(option, text.trim());
    if (node.type !== 'Raw') return { option, node };
  }
  return undefined;
}

/** A zero that stands for a length or an angle gets its unit. */
function withUnits(text: string, option: string): string {
  if (option.startsWith('<length')) {
    let depth = 0;
    return text.replace(/[()]|[^\s,()]+/g, (word) => {
      depth += Number(word === '(') - Number(word === ')');
      return word === '0' && depth === 0 ? '0px' : word;
    });
  }
  if (!option.startsWith('<transform')) return text;
  return text.replace(TRANSFORM, (call, name) =>
    call.replace(BARE_ZERO, /^[rs]/i.test(name) ? '0deg' : '0px'),
  );
}

/** The computed text of a registered property's value, or undefined if it does not match the syntax. */
export function registeredText(
  syntax: string,
  text: string,
  context: Context,
  language: Language,
): string | undefined {
  const match = matchRegistered(syntax, text, language);
  if (match === undefined) return undefined;
  const fit = fitOf(language.optionRule(match.option), language.dialect);
  return withUnits(resolvedText(match.node, context, fit), match.option);
}
