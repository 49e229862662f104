import { variableFunction } from '../../engine/index.js';
import { lowerCase } from '../../lexer/index.js';
import { assertNode, type Identifier, type Leaf, type Node, print, walk } from '../../tree/index.js';
import { childrenOf } from './children.js';
import { dialectOf, type TreeOptions } from './options.js';

/** A place where a variable is read. */
export interface VariableUse {
  /** With its sign and any module, as in `--gap`, `$gap`, `theme.$gap` or `@gap`. A computed name is given as written. */
  name: string;
  /** All of the reference, such as the whole `var()`. */
  node: Node;
  /** The nodes after the comma of a `var()`. It is empty for `var(--a,)`, and missing where there is no comma. */
  fallback?: Node[];
}

const isMark = (node: Node | undefined, mark: string): boolean =>
  node?.type === 'Punctuation' && (node as Leaf).value === mark;

/** A call of the function `name`, whichever rule has read it. */
function call(node: Node, name: string | undefined): VariableUse | undefined {
  const opener = (node as Node & { name?: Identifier | Leaf<'FunctionName', string> }).name;
  if (opener?.type !== 'FunctionName' || lowerCase(opener.value) !== name) return undefined;
  const [first, variable, ...rest] = childrenOf(node);
  if (first !== opener || variable === undefined || variable.type === 'Punctuation') return undefined;
  if (isMark(rest.at(-1), ')')) rest.pop();
  // Text that no rule has read may have a name in several pieces. A list keeps its commas between its items.
  const comma =
    'children' in node ? rest.findIndex((each) => isMark(each, ',')) : isMark(rest[0], ',') ? 0 : -1;
  const pieces = 'children' in node ? rest.splice(0, comma < 0 ? rest.length : comma) : [];
  const isPlain = variable.type === 'Identifier' && pieces.length === 0;
  return {
    name: isPlain
      ? (variable as Identifier).value
      : [variable, ...pieces].map((each) => print(each)).join(''),
    node,
    ...(rest.length > 0 && { fallback: comma < 0 ? rest : rest.slice(1) }),
  };
}

/** What serves a dialect that has `$name` tokens, and says no more of them. */
const anyVariable = (node: Node): string | undefined =>
  node.type === 'Variable' ? `$${(node as Leaf<string, string>).value}` : undefined;

/**
 * The references to variables in a node, in the order of the text: `var()`, and those of the dialect. The names
 * that declarations and parameters define are no references.
 *
 * @example
 * const { root } = parseValue('border', 'var(--width) solid var(--line, var(--ink))');
 * variablesIn(root).map(({ name }) => name); // ['--width', '--line', '--ink']
 */
export function variablesIn(node: Node, options: TreeOptions = {}): VariableUse[] {
  assertNode(node, 'variablesIn');
  const dialect = dialectOf(options);
  const functionName = variableFunction(dialect);
  const readers = dialect.grammars.flatMap(({ roles }) => roles?.variable ?? []);
  if (readers.length === 0) readers.push(anyVariable);
  const uses: VariableUse[] = [];
  walk(node, (each, { ancestors }) => {
    const name = readers.reduce<string | undefined>(
      (found, read) => found ?? read(each, ancestors),
      undefined,
    );
    const use = name === undefined ? call(each, functionName) : { name, node: each };
    if (use !== undefined) uses.push(use);
  });
  return uses;
}
