// Tells text that Sass copies to its output, which CSS can judge, from text that it computes.

import { choice, ref, type RuleContext } from '../../packages/combinators/index.js';
import type { Leaf, Node } from '../../packages/tree/index.js';
import { MATH_FUNCTIONS } from '../calc/index.js';
import { someNode } from '../parts.js';
import { DEFINED_FUNCTIONS } from './problems.js';
import { isStem } from '../selectors/suffixes.js';

interface Call extends Node {
  namespace?: Node;
  name: Partial<Leaf<string, string>>;
  arguments?: Node[];
  keywords?: Node[];
}

interface Operation extends Node {
  operator?: Leaf<string, string>;
  right?: Node;
}

/** Functions of CSS whose names Sass has too, or that libraries often take. */
// prettier-ignore
const SHARED_NAMES = new Set([
  'abs', 'alpha', 'contrast', 'exp', 'grayscale', 'hypot', 'if', 'image', 'invert', 'log', 'max', 'min',
  'mod', 'opacity', 'pow', 'random', 'rem', 'round', 'saturate', 'sign', 'sqrt',
]);

/** Functions of CSS that have no rule of their own name, and that libraries leave alone. */
// prettier-ignore
const UNNAMED_FUNCTIONS = new Set([
  'color-hdr', 'color-stop', 'cross-origin', 'format', 'generic', 'integrity', 'light-dark', 'local',
  'referrer-policy', 'repeat', 'reversed', 'sibling-count', 'sibling-index', 'tech',
]);

// prettier-ignore
const COMPUTED_TYPES = new Set([
  'Variable', 'Interpolation', 'SassMap', 'SassParentSelector', 'SassRestArgument', 'SassBracketedOperation',
  'SassBracketedNot', 'SassIfExpression', 'EmptySelector',
]);

function isMath(name: string): boolean {
  return (MATH_FUNCTIONS as readonly string[]).includes(name);
}

const color = ref('<color>');

/** Whether Sass makes a colour of a call that CSS refuses, as of `rgba(red, 0.5)` or `hsl(0, 0, 0)`. */
function isSassColor(name: string, call: Call, context: RuleContext): boolean {
  const given = call.arguments ?? [];
  if (given.length === 2) return true;
  const isHsl = name.startsWith('hsl');
  const spaced = given.length === 1 ? (given[0] as Node & { items?: Node[] }).items : undefined;
  const fits = ({ type }: Node, index: number): boolean =>
    /^(?:Number|Percentage|SassCall|SassProduct)$/.test(type) || (isHsl && index < 3 && type === 'Dimension');
  const counted = spaced === undefined ? given.length === 3 || given.length === 4 : spaced.length === 3;
  return counted && (spaced ?? given).every(fits) && !context.accepts(color, call);
}

/** A sum of literals with no space on some side of its sign. Sass refuses that in math, as CSS does. */
function isCramped(node: Node): boolean {
  const { left, operations = [] } = node as Node & { left?: Node; operations?: Operation[] };
  const isTight = ({ operator, right }: Operation, index: number): boolean =>
    /^[+-]$/.test(operator?.value ?? '') &&
    (operator?.end === right?.start || operator?.start === (operations[index - 1] ?? left).end);
  return (
    operations.some(isTight) &&
    !someNode(node, ({ type }) => /^(?:Variable|Interpolation|SassCall)$/.test(type))
  );
}

/** With this operator, which CSS lacks, a call is no calculation. */
function hasModulo(node: Node): boolean {
  return someNode(node, (each) => (each as Operation).operator?.value === '%');
}

/** Whether Sass can make no more of a call than CSS does, as of `min(1px, red)` and `max(1px, 2em)`. */
function isLiteralMath(name: string, { arguments: given = [], keywords = [] }: Call): boolean {
  if (!/^(?:min|max|abs|round)$/.test(name) || keywords.length > 0) return false;
  const has = (pattern: RegExp): boolean => given.some(({ type }) => pattern.test(type));
  if (given.some(isCramped)) return !given.some(hasModulo);
  if (has(/^(?:Sass|Interpolat|Variable|Verbatim)/)) return false;
  // Unlike CSS, Sass compares a plain number with a length, and rounds a length without a step.
  return has(/^(?:Identifier|String|HexColor)$/) || (name.startsWith('m') && !has(/^Number$/));
}

/** Any function that CSS does not have may be defined in another file. */
function isSassCall(call: Call, context: RuleContext, amongEffects: boolean): boolean {
  const { dialect, facts } = context;
  const name = call.name.value?.toLowerCase() ?? '';
  // Sass drops a comma after the last argument.
  if (call.namespace !== undefined || 'comma' in call) return true;
  if ((facts.get(DEFINED_FUNCTIONS) as Set<string> | undefined)?.has(name)) return true;
  if (amongEffects && context.accepts(effect, call)) return false;
  if (SHARED_NAMES.has(name)) return !isLiteralMath(name, call);
  if (/^(?:rgb|hsl)a?$/.test(name)) return isSassColor(name, call, context);
  if (name === 'url') return false;
  // Libraries take these two names to look a key up, as in color(primary, 500) and scale(2).
  const only = call.arguments?.length === 1 ? call.arguments[0] : undefined;
  if (name === 'color') return only?.type !== 'SassSpaceList' && only?.type !== 'SassSlashList';
  if (name === 'scale')
    return only === undefined || (only.type !== 'SassSpaceList' && !context.accepts(color, only));
  if (name === 'hwb') return call.arguments?.length !== 1;
  const known =
    isMath(name) || UNNAMED_FUNCTIONS.has(name) || name.startsWith('-') || dialect.has(`<${name}()>`);
  return !known && !dialect.has(`<${name.replace(/[xyz]$/, (axis) => axis.toUpperCase())}()>`);
}

/** A selector that is whole only once it is nested, as `a >` is. */
function isPartial({ children }: Node & { children: Node[] }): boolean {
  return children[0].type === 'Combinator' || children[children.length - 1].type === 'Combinator';
}

/** The transforms and filters that only CSS has. */
const EFFECT =
  /^(?:translate|rotate|skew|matrix|perspective|scale[xyz3]|blur|brightness|drop-shadow|hue-rotate|sepia)/i;
const effect = choice(ref('<transform-function>'), ref('<filter-function>'));

/** The items beside such a function. There `scale(2)` and `invert(1)` are those of CSS. */
function effectsIn(root: Node): readonly Node[] {
  const { items = [] } = root as Node & { items?: Node[] };
  const isEffect = (item: Node): boolean =>
    item.type === 'SassCall' && EFFECT.test((item as Call).name.value ?? '');
  return root.type === 'SassSpaceList' && items.some(isEffect) ? items : [];
}

export function computes(root: Node, context: RuleContext): boolean {
  const effects = new Set(effectsIn(root));
  let mathEnd = -1;
  return someNode(root, (node) => {
    const { type } = node;
    const inMath = node.start < mathEnd;
    switch (type) {
      case 'SassCall':
        if (!inMath && isMath((node as Call).name.value?.toLowerCase() ?? '')) mathEnd = node.end;
        return isSassCall(node as Call, context, effects.has(node));
      case 'SassOperation':
      case 'SassUnary':
        // Between literals, a slash stays a slash.
        return !inMath && (node as Node & { operator: Partial<Leaf> }).operator.value !== '/';
      case 'SassParentheses':
        return !inMath;
      case 'Keyword':
        return (node as Leaf).value === 'null';
      case 'SassCommaList':
        return 'comma' in node;
      case 'SelectorList':
        return node === root && isStem(node, context);
      case 'ComplexSelector':
        return isPartial(node as Node & { children: Node[] });
      default:
        return COMPUTED_TYPES.has(type);
    }
  });
}

/** Whether it is a list or a call of CSS, which Sass writes out around whatever its items become. */
export function copies(node: Node, context: RuleContext): boolean {
  if (node.type !== 'SassCall') return /^Sass(?:Space|Slash|Comma)List$/.test(node.type);
  return (node as Call).name.type === 'FunctionName' && !isSassCall(node as Call, context, false);
}
