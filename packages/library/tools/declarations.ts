import { type DeclarationPlace, declarationPlace } from '../../engine/index.js';
import { lowerCase } from '../../lexer/index.js';
import { assertNode, type Block, type Identifier, isLeaf, type Node, print, walk } from '../../tree/index.js';
import { dialectOf, type TreeOptions } from './options.js';

/** A declaration that sets something. */
export interface FoundDeclaration {
  /** Its full name, in lower case unless it is that of a custom property. A computed name is given as written. */
  name: string;
  value: Node;
  /** A `Declaration`, or a statement that the dialect has for one. */
  node: Node;
  /** The nodes around it, outermost first. */
  ancestors: Node[];
  /** Whether it describes an at-rule such as `@font-face`, and so sets no property. */
  isDescriptor: boolean;
}

interface Declaring extends Node {
  name: Node;
  value?: Node;
  block?: Block;
}

function nameOf({ name }: Declaring): string {
  if (!isLeaf(name)) return print(name);
  const { value } = name as Identifier;
  return value.startsWith('--') ? value : lowerCase(value);
}

const holdsStatements = ({ type }: Node): boolean => type === 'Block' || type === 'Stylesheet';

/** The declarations under `root`, each with the place that gives its grammar. */
export function placedDeclarations(
  root: Node,
  options: TreeOptions,
): [found: FoundDeclaration, place: DeclarationPlace][] {
  const dialect = dialectOf(options);
  const types = ['Declaration', ...dialect.grammars.flatMap(({ roles }) => roles?.declarations ?? [])];
  const declares = (node: Node): node is Declaring => types.includes(node.type);
  const placed: [FoundDeclaration, DeclarationPlace][] = [];
  walk(root, (node, { ancestors, parent }) => {
    if (!declares(node) || node.value === undefined || (parent && !holdsStatements(parent))) return;
    const place = declarationPlace(ancestors, dialect);
    if (place === undefined) return;
    // The names in a declaration's own block go on from its name.
    const stems = ancestors.filter(declares).filter(({ block }) => block && ancestors.includes(block));
    const name = [...stems, node].map(nameOf).join('-');
    const isDescriptor = isDescribed(place, name);
    placed.push([{ name, value: node.value, node, ancestors: [...ancestors], isDescriptor }, place]);
  });
  return placed;
}

/** Some at-rules take properties too, as `@page` does. */
function isDescribed(place: DeclarationPlace, name: string): boolean {
  if (!place.rule.values.includes('properties')) return !name.startsWith('--');
  const grammar = place.grammarOf(name);
  return grammar?.kind === 'reference' && grammar.name.startsWith('@');
}

/**
 * The declarations in a node that set something, in the order of the text. Those that are questions, as in the
 * condition of `@supports`, are left out, and so are those in an at-rule that the dialect lacks.
 *
 * @example
 * const { root } = parse('@supports (inset: 0) { a { TOP: 0 } }');
 * declarationsIn(root).map(({ name }) => name); // ['top']
 */
export function declarationsIn(node: Node, options: TreeOptions = {}): FoundDeclaration[] {
  assertNode(node, 'declarationsIn');
  return placedDeclarations(node, options).map(([found]) => found);
}
