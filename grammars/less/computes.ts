// Whether Less turns some text into other text. If it does not, the text is CSS, and CSS can judge it.

import { ref, type RuleContext } from '../../packages/combinators/index.js';
import { type FunctionName, type Leaf, type Node, walk } from '../../packages/tree/index.js';
import { isStem } from '../selectors/suffixes.js';

/** The key of a fact: a plugin may define any function. */
export const PLUGIN_LOADED = 'less plugin';

/** https://lesscss.org/functions/ */
const FUNCTIONS = new Set(
  `e escape replace length extract range each ceil floor percentage round sqrt abs sin asin cos acos tan atan pi
  pow mod min max isnumber isstring iscolor iskeyword isurl ispixel isem ispercentage isunit isruleset isdefined
  image-size image-width image-height convert data-uri default unit get-unit svg-gradient argb hsv hsva hue
  saturation lightness hsvhue hsvsaturation hsvvalue red green blue alpha luma luminance saturate desaturate
  lighten darken fadein fadeout fade spin mix tint shade greyscale contrast multiply screen overlay softlight
  hardlight difference exclusion average negation`.split(/\s+/),
);

/** Functions of CSS that Less lets take a whole colour, as in `rgba(red, 0.5)` and `color("red")`. */
const COLOR_FUNCTIONS = new Set(['rgb', 'rgba', 'hsl', 'hsla', 'color']);

// prettier-ignore
const COMPUTED = new Set([
  'VariableReference', 'PropertyReference', 'MixinReference', 'Interpolation', 'Escape', 'InlineScript',
  'ConditionalCall', 'FormatCall', 'Extend', 'Guard',
]);

interface Parts extends Node {
  name: FunctionName;
  arguments: Node[];
  operator: Leaf;
  dot?: Leaf;
  suffix?: Node;
  trailing?: Node;
  children: Node[];
}

const color = ref('<color>');

function isComputedCall(call: Parts, context: RuleContext): boolean {
  const [first, ...rest] = call.arguments;
  const word = call.name.value.toLowerCase();
  // With commas, Less takes numbers and percentages for every channel, and writes what CSS wants.
  if (/^(?:rgb|hsl)a?$/.test(word) && rest.length >= 2 && rest.length <= 3) {
    const numeric = call.arguments.every(({ type }) => /^(?:Number|Percentage|Dimension)$/.test(type));
    return numeric && !context.accepts(color, call);
  }
  if (COLOR_FUNCTIONS.has(word))
    return rest.length < 2 && /^(?:HexColor|Identifier|String|Call)$/.test(first?.type);
  return FUNCTIONS.has(word) || context.facts.has(PLUGIN_LOADED);
}

/** Less divides only inside parentheses. */
function isArithmetic(node: Parts): boolean {
  if (node.type === 'ProductFactor') return node.operator.value === '*' || node.dot !== undefined;
  return node.type === 'Sum' || node.type === 'Parenthesized';
}

/** Less reads any other value, and so drops a comma at its end. */
function isPassedOn({ start, end }: Node, { source }: RuleContext): boolean {
  return !/[.#@$+/'"*`({}-]/.test(source.slice(start, end)) && source[end] === ';';
}

const isCalc = (node: Node): boolean => node.type === 'Call' && /^calc$/i.test((node as Parts).name.value);

export function computes(root: Node, context: RuleContext): boolean {
  let found = false;
  walk(root, (visited, { ancestors, stop }) => {
    const node = visited as Parts;
    found =
      COMPUTED.has(node.type) ||
      (node.type === 'Call' && isComputedCall(node, context)) ||
      (node.type === 'NestingSelector' && node.suffix !== undefined) ||
      (node === root && node.type === 'SelectorList' && isStem(node, context)) ||
      (node.trailing !== undefined && node.type === 'CommaList' && !isPassedOn(root, context)) ||
      (node.trailing !== undefined && node.type === 'Call') ||
      // Less drops a combinator that ends a selector.
      (node.type === 'ComplexSelector' && node.children.at(-1)?.type === 'Combinator') ||
      (isArithmetic(node) && !ancestors.some(isCalc));
    if (found) stop();
  });
  return found;
}

/** Whether it is a list or a call of CSS, which Less writes out around whatever its items become. */
export function copies(node: Node, context: RuleContext): boolean {
  if (node.type !== 'Call') return node.type === 'SpaceList' || node.type === 'CommaList';
  return !isComputedCall(node as Parts, context);
}
