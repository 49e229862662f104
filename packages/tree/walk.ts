import { assertNode, type Fields } from './children.js';
import type { Node } from './nodes.js';

/** Where a walk is, and the means to steer it. One object serves the whole walk, so copy what you keep. */
export interface WalkContext<Visited = Node> {
  /** The nodes around the current one, outermost first. */
  readonly ancestors: readonly Visited[];
  readonly parent: Visited | undefined;
  /** Leaves out the current node's children. */
  skip(): void;
  /** Ends the walk. */
  stop(): void;
}

/** One function for every node, or functions keyed by node type. `Nodes` maps each type to its node. */
export type Visitor<Nodes = Record<string, Node>> =
  | ((node: Nodes[keyof Nodes], context: WalkContext<Nodes[keyof Nodes]>) => void)
  | { [Type in keyof Nodes]?: (node: Nodes[Type], context: WalkContext<Nodes[keyof Nodes]>) => void };

type Visit = (node: Node, context: WalkContext) => void;

/** The keys of css-tree's visitors. */
const FOREIGN_KEYS = ['enter', 'leave', 'visit', 'Atrule'];

class Walker implements WalkContext {
  readonly ancestors: Node[] = [];
  private skipped = false;
  private stopped = false;

  constructor(private readonly visit: Visit) {}

  get parent(): Node | undefined {
    return this.ancestors.at(-1);
  }

  readonly skip = (): void => {
    this.skipped = true;
  };

  readonly stop = (): void => {
    this.stopped = true;
  };

  node(node: Node): void {
    // A visitor may hang data of its own on a node.
    if (this.stopped || typeof node?.type !== 'string') return;
    this.skipped = false;
    this.visit(node, this);
    if (this.skipped || (node as Fields).raw !== undefined) return;
    this.ancestors.push(node);
    for (const key in node) {
      const value = (node as Fields)[key];
      if (typeof value !== 'object' || value === null || key === 'layout' || key === 'outerText') continue;
      if (Array.isArray(value)) this.list(value as Node[]);
      else this.node(value as Node);
    }
    this.ancestors.pop();
  }

  /** Keeps its place when the visitor removes the current node or inserts before it. */
  private list(nodes: Node[]): void {
    for (let index = 0; index < nodes.length && !this.stopped; index++) {
      const { length } = nodes;
      const node = nodes[index];
      this.node(node);
      if (nodes[index] === node) continue;
      const moved = nodes.indexOf(node);
      index = moved >= 0 ? moved : index + nodes.length - length;
    }
  }
}

/** Visits `node` and everything in it, parents first, in the order of the text. */
export function walk<Nodes = Record<string, Node>>(node: Node, visitor: Visitor<NoInfer<Nodes>>): void {
  assertNode(node, 'walk');
  if (typeof visitor === 'function') return new Walker(visitor as unknown as Visit).node(node);
  if (typeof visitor !== 'object' || visitor === null) {
    throw new TypeError('walk takes a visitor: a function, or an object of functions keyed by node type.');
  }
  const foreign = FOREIGN_KEYS.find((key) => Object.hasOwn(visitor, key));
  if (foreign !== undefined) {
    throw new TypeError(
      `walk would never call "${foreign}". A visitor is one function, or has node types such as AtRule as its keys.`,
    );
  }
  const byType = visitor as Record<string, Visit | undefined>;
  new Walker((visited, context) => byType[visited.type]?.(visited, context)).node(node);
}
