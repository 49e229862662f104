// A slash that was meant to divide: the list that it makes reaches a place that takes none.
// https://sass-lang.com/documentation/breaking-changes/slash-div/

import type { Problem } from '../../packages/combinators/index.js';
import type { Node } from '../../packages/tree/index.js';
import { MATH_FUNCTIONS } from '../calc/index.js';
import { computes, copies } from '../scss/computes.js';
import {
  type Binding,
  type Call,
  type Finder,
  oncePerNode,
  type Place,
  spanOf,
  type Word,
} from './finder.js';
import { CALCULATIONS } from './expressions.js';
import { afterSlash } from './slashes.js';

type List = Node & { items: Node[] };

/** The global functions that take no list, as those of `sass:math` and `sass:color` do. */
const OF_NUMBERS = /^(?:ceil|comparable|floor|mix|percentage|unit|unitless|(?:adjust|change|scale)-color)$/;
/** With commas between them, each channel is one number. */
const OF_CHANNELS = /^(?:rgba?|hsla?|hwb)$/;
const TEXT = /^(?:Identifier|String|Interpolat)/;

/** How far a value is followed through variables and functions. It keeps a long chain of them from taking quadratic time. */
const MOST_STEPS = 16;

/** The slash-separated list that a value is, if only by way of a variable or a function. */
function slashListOf(value: Node, { members }: Place): List | undefined {
  let node: Node | undefined = value;
  for (let step = 0; node !== undefined && step < MOST_STEPS; step++) {
    if (node.type === 'SassSlashList') return node as List;
    node = node.type === 'SassParentheses' ? (node as Binding).value : members.valueOf(node);
  }
  return undefined;
}

/** The property that a declaration sets, with the names of the properties around it. */
function propertyOf(declaration: Node, ancestors: readonly Node[]): string {
  const outer = ancestors.filter(({ type }) => type === 'NestedProperty');
  return [...outer, declaration]
    .map((each) => (each as Binding).name.value)
    .join('-')
    .toLowerCase();
}

/** The rule of CSS for a function that Sass only copies. */
const functionOf = oncePerNode((call: Call, { context }: Place): string | undefined => {
  const name = call.name.value?.toLowerCase() ?? '';
  if (name === 'url' || MATH_FUNCTIONS.includes(name) || !copies(call, context)) return undefined;
  const spellings = [name, name.replace(/[xyz]$/, (axis) => axis.toUpperCase())];
  return spellings.map((each) => `<${each}()>`).find((each) => context.dialect.has(each));
});

function isRefusedBy(rule: string | undefined, { items }: List, { context }: Place): boolean {
  if (rule === undefined || !context.dialect.has(rule)) return false;
  const follower = afterSlash(context.dialect, rule);
  const last = items.at(-1) as Node;
  return follower === undefined || (last.type === 'Number' && !context.accepts(follower, last));
}

/** Whether a call needs a number where it is given a list. */
function takesNumbers(call: Call, { members }: Place): boolean {
  const { module, name = '' } = members.builtIn(call) ?? {};
  if (OF_CHANNELS.test(name)) return (call.arguments?.length ?? 0) > 1;
  return module === undefined
    ? OF_NUMBERS.test(name) || CALCULATIONS.includes(name)
    : module === 'math' || module === 'color';
}

/** Whether an operator of arithmetic gets the operand. `+` and `-` also join texts. */
const isArithmetic = oncePerNode((chain: Node): boolean => {
  if (chain.type !== 'SassSum') return chain.type === 'SassProduct' || chain.type === 'SassRelation';
  const { left, operations } = chain as Node & { left: Node; operations: { right: Node }[] };
  return ![left, ...operations.map(({ right }) => right)].some(({ type }) => TEXT.test(type));
});

/** Follows the list outwards, as far as it is passed on or written out as it is. */
function isMisplaced(list: List, place: Place): boolean {
  const { ancestors } = place;
  /** Whether the list is still all of the value. */
  let isWhole = true;
  for (let index = ancestors.length - 1; index >= 0; index--) {
    const node = ancestors[index];
    switch (node.type) {
      case 'SassParentheses':
      case 'SassOperation':
      case 'SassKeywordArgument':
        continue;
      case 'SassSpaceList':
      case 'SassCommaList':
      case 'Interpolation':
      case 'InterpolatedName':
        isWhole = false;
        continue;
      case 'SassUnary':
        return isWhole && (node as Node & { operator: Word }).operator.value === '-';
      case 'SassClause':
        return isWhole && ancestors[index - 1].type === 'SassFor';
      case 'SassCall':
        // if() gives one of its arguments.
        if ((node as Call).name.raw === 'if(') continue;
        if (isWhole && takesNumbers(node as Call, place)) return true;
        return isRefusedBy(functionOf(node as Call, place), list, place);
      case 'SassMediaFeature':
        return /(?:width|height|resolution)$/.test((node as Binding).name.value ?? '');
      case 'Declaration':
      case 'NestedProperty':
        return isRefusedBy(`<'${propertyOf(node, ancestors.slice(0, index))}'>`, list, place);
      default:
        return isWhole && isArithmetic(node);
    }
  }
  return false;
}

const isComputed = oncePerNode(computes);

/** Whether it is in a value that Sass only copies, and whose fault CSS has named. */
function isJudged({ ancestors, context }: Place): boolean {
  const declaration = ancestors.findLast(({ type }) => type === 'Declaration') as Binding | undefined;
  return declaration?.value !== undefined && !isComputed(declaration.value, context);
}

export const divisionProblem: Finder = (node, place): Problem | undefined => {
  if (node.type === 'SassParentheses') return undefined;
  if ((place.ancestors.at(-1) as Partial<Binding> | undefined)?.name === node) return undefined;
  const list = slashListOf(node, place);
  if (list === undefined || !isMisplaced(list, place) || isJudged(place)) return undefined;
  const name = node.type === 'SassCall' ? `${(node as Call).name.raw})` : (node as Word).raw;
  const subject = node === list ? 'this "/"' : `the "/" in ${name}`;
  const message = `In Sass 2, ${subject} makes a list, which cannot stand here. To divide, use math.div() or calc().`;
  return { code: 'removed-syntax', message, ...spanOf(node) };
};
