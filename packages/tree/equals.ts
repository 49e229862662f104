import { lowerCase } from '../lexer/index.js';
import { assertNode, fieldNames, type Fields, isLeaf } from './children.js';
import type { Leaf, Node } from './nodes.js';
import { valueText } from './forms.js';

/** Fields that only end a node, and whose absence changes nothing. */
const TERMINATORS = ['semicolon', 'close'];

const CASELESS = ['Keyword', 'DeclarationName', 'HexColor', 'FunctionName', 'AtKeyword'];

function comparable(leaf: Leaf): unknown {
  const { type, value } = leaf;
  if (type === 'Scanned') return valueText(value) ?? leaf.raw;
  return CASELESS.includes(type) && !(value as string).startsWith('--') ? lowerCase(value as string) : value;
}

function significant(node: Node): Map<string, Node[]> {
  const fields = new Map<string, Node[]>();
  for (const name of fieldNames(node)) {
    const ignored = (child: Node): boolean =>
      child.type === 'Comment' || (child.type === 'Punctuation' && TERMINATORS.includes(name));
    const nodes = [(node as Fields)[name] as Node | Node[]].flat().filter((child) => !ignored(child));
    if (nodes.length > 0) fields.set(name, nodes);
  }
  return fields;
}

/**
 * Whether two nodes say the same. It ignores position, whitespace, comments, a last semicolon, the case of
 * keywords and units, how numbers, strings and escapes are spelled, and the order of `||` and `&&` parts.
 *
 * @example
 * semanticEquals(parseValue('margin', '.50PX AUTO').root, parseValue('margin', '0.5px auto').root); // true
 */
export function semanticEquals(a: Node, b: Node): boolean {
  assertNode(a, 'semanticEquals');
  assertNode(b, 'semanticEquals');
  if (a.type !== b.type || isLeaf(a) !== isLeaf(b)) return false;
  if (isLeaf(a))
    return comparable(a as Leaf) === comparable(b as Leaf) && (a as Fields).unit === (b as Fields).unit;
  const left = significant(a);
  const right = significant(b);
  if (left.size !== right.size) return false;
  for (const [name, nodes] of left) {
    const others = right.get(name);
    if (others?.length !== nodes.length || !nodes.every((node, i) => semanticEquals(node, others[i])))
      return false;
  }
  return true;
}
