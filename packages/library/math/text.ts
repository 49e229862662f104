import {
  type CalcContext,
  CalcError,
  type CalcOptions,
  type Quantity,
  resolve,
  simplifyAndSort,
  toCss,
} from '../../calc/index.js';
import { isLiteral, parseCalc, type ParseCalcOptions, parseSyntax, readTyped } from './parse.js';

/**
 * A math function in its simplest form, serialized as the spec says. Any other text comes back unchanged.
 *
 * @example
 * simplifyCalc('calc(50% - (3em + 8px))'); // 'calc(50% - 3em - 8px)'
 */
export function simplifyCalc(text: string, options?: CalcOptions & ParseCalcOptions): string {
  // As the callback of an array's `map`, it gets an index here.
  const settings = typeof options === 'object' && options !== null ? options : undefined;
  try {
    const node = parseSyntax(text);
    if (isLiteral(node)) return text;
    const tree = readTyped(node, settings);
    // A function that is opaque as a whole, such as `clamp(var(--bounds))`, needs no `calc()` around it.
    const isOpaque =
      tree.type === 'Leaf' && 'css' in tree.leaf && tree.leaf.css === text.slice(node.start, node.end);
    return isOpaque ? text : toCss(simplifyAndSort(tree, settings));
  } catch (error) {
    if (error instanceof CalcError) return text;
    throw error;
  }
}

/**
 * The value of a math function or of a bare numeric value: in px, deg, s, hz or dppx, or with the unit `''`
 * for a number. Throws a `CalcError` that names what is ill-typed, or what the context lacks.
 *
 * @example
 * resolveCalc('calc(50% - 1em)', { percentBasis: 200, fontSize: 16 }); // { value: 84, unit: 'px' }
 */
export function resolveCalc(text: string, context: CalcContext & ParseCalcOptions = {}): Quantity {
  return resolve(parseCalc(text, context), context);
}
