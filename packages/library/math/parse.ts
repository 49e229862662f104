// From text, and from the nodes of a parsed tree, to calculations.

import {
  ANYWHERE,
  calc,
  MATH_FUNCTIONS,
  MathReader,
  type MathScope,
  standaloneMath,
} from '../../../grammars/index.js';
import { CalcError, type CalcNode, describeType, settle, unit, type Units } from '../../calc/index.js';
import { choice, Dialect, dimension, number, percentage, ref } from '../../combinators/index.js';
import { parseRule } from '../../engine/index.js';
import { lowerCase } from '../../lexer/index.js';
import {
  assertNode,
  fieldNames,
  type Fields,
  type FunctionBlock,
  isLeaf,
  type Node,
  print,
  typeOfValue,
} from '../../tree/index.js';

/** What math may hold beside the units and constants of CSS. */
export interface ParseCalcOptions {
  /** A toolkit's own units. */
  units?: Units;
  /** Each keyword with its type. By default, the channels of relative colours, and `size`. */
  keywords?: MathScope['keywords'];
}

const dialect = new Dialect([calc, standaloneMath]);
const VALUE = choice(ref('<math-function>'), number(), dimension(), percentage());
const REJECTION = { code: 'math-syntax', subject: 'math' };
const LITERALS = ['Number', 'Dimension', 'Percentage'];
// prettier-ignore
const FUNCTIONS = [
  'MathFunction', 'ClampFunction', 'RoundFunction', 'ProgressFunction', 'RandomFunction', 'CalcMixFunction',
  'TreeCountingFunction',
];
const PARTS = ['CalcSum', 'CalcProduct', 'CalcGroup', 'Identifier', 'Keyword'];

/** The node of a math function or of a bare numeric value. Throws a `CalcError` for any other text. */
export function parseSyntax(text: string): Node {
  if (typeof text !== 'string')
    throw new TypeError(`The math must be a string, but is ${typeOfValue(text)}.`);
  const { root, diagnostics } = parseRule(VALUE, text, dialect, {}, REJECTION);
  if (diagnostics.length === 0 && root.type !== 'Raw') return root;
  // A comment in the text may have silenced the diagnostic.
  const [{ code, message } = { code: '', message: 'Invalid math.' }] = diagnostics;
  // The engine's message for this names an option that only stylesheets have.
  throw new CalcError('math-syntax', code === 'nesting-limit' ? 'The math is nested too deeply.' : message);
}

export function isLiteral(node: Node): boolean {
  return LITERALS.includes(node.type);
}

/** The calculation of a node of the math grammar, if it comes to a type that CSS has. */
export function readTyped(node: Node, options?: ParseCalcOptions): CalcNode {
  const tree = new MathReader(
    options?.keywords ? { ...ANYWHERE, keywords: options.keywords } : ANYWHERE,
  ).read(node);
  const type = unit(tree, options);
  if (type !== undefined && settle(type, (base) => base !== undefined) === undefined)
    throw new CalcError('math-type', `Math cannot resolve to ${describeType(type)}.`, tree);
  return tree;
}

/**
 * The calculation of a math function or of a bare numeric value, as written. Throws a `CalcError` if the
 * text is malformed or ill-typed.
 *
 * @example
 * parseCalc('calc(100% - 2em)').type; // 'Sum'
 */
export function parseCalc(text: string, options?: ParseCalcOptions): CalcNode {
  return readTyped(parseSyntax(text), options);
}

/** Whether a node of a parsed tree is a math function: a typed one, or one in a value that holds `var()`. */
export function isMath(node: Node): boolean {
  assertNode(node, 'isMath');
  if (node.type !== 'FunctionBlock') return FUNCTIONS.includes(node.type);
  return MATH_FUNCTIONS.includes(lowerCase((node as FunctionBlock).name.value));
}

/** The math function or numeric value that is all there is in a node. */
function soleValue(node: Node): Node | undefined {
  if (isMath(node) || isLiteral(node)) return node;
  if (isLeaf(node)) return undefined;
  const fields = node.type === 'Declaration' ? ['value'] : fieldNames(node);
  const children = fields.flatMap((field) => (node as Fields)[field] as Node | Node[]);
  return children.length === 1 ? soleValue(children[0]) : undefined;
}

/**
 * The calculation of a node of a parsed tree: a math function or a part of one, a numeric value, or a value
 * or declaration that holds only that. Gives undefined for any other node, and where the math is not valid.
 *
 * @example
 * calcNodeOf(parseValue('width', 'calc(100% - var(--gap))').root);
 */
export function calcNodeOf(node: Node, options?: ParseCalcOptions): CalcNode | undefined {
  assertNode(node, 'calcNodeOf');
  const value = PARTS.includes(node.type) ? node : soleValue(node);
  try {
    return value && readTyped(value.type === 'FunctionBlock' ? parseSyntax(print(value)) : value, options);
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}
