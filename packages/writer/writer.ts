// Data is drafted, the draft is written, and the text is read back. Only a text that reads as its draft is given out,
// so the engine has the last word on every meaning.

import type { Dialect } from '../combinators/index.js';
import {
  assertNode,
  type Container,
  type Editor,
  type Node,
  type Printed,
  printed,
  type Written,
} from '../tree/index.js';
import { Catalog } from './catalog.js';
import { Comparison, Rejected } from './compare.js';
import { excerpt, Fault, type NodeDraft } from './draft.js';
import { Drafter } from './drafter.js';
import { Edit, statementFault } from './edits.js';
import { STATEMENTS } from './engine-forms.js';
import { leafOf } from './leaves.js';
import { Options } from './options.js';
import { type Reader, readersOf, type Settings } from './readings.js';
import { Rendering } from './render.js';
import { Search } from './search.js';

/** What is worked out once for a dialect. */
const known = new WeakMap<Dialect, { catalog: Catalog; options: Options }>();

/** One call of `create` or `print`. */
export class Writer implements Editor {
  /** The edited nodes whose text could not be judged. */
  private readonly unjudged = new Set<Node>();
  /** The copies that repair edited nodes, which get no repair themselves. */
  private readonly copies = new Set<Node>();

  constructor(
    private readonly dialect: Dialect,
    private readonly settings: Settings,
    readonly isRoot: Editor['isRoot'],
  ) {}

  private get grammar(): { catalog: Catalog; options: Options } {
    let grammar = known.get(this.dialect);
    if (grammar === undefined) {
      const catalog = new Catalog(this.dialect);
      known.set(this.dialect, (grammar = { catalog, options: new Options(catalog) }));
    }
    return grammar;
  }

  readonly print = (node: Node): Printed => printed(node, this);

  review(node: Container, text: string, children: readonly Written[]): Container | boolean {
    if (['Block', 'Stylesheet', 'Raw'].includes(node.type)) return false;
    if (STATEMENTS.includes(node.type)) {
      const fault = statementFault(node, children);
      if (fault !== undefined) throw fault.error(node.type);
      return false;
    }
    const { catalog, options } = this.grammar;
    const edit = new Edit(catalog, options, node, text, children, this.unjudged);
    const reading = edit.canBeJudged && edit.read(this.settings);
    if (reading === true) return true;
    const { isWhole, fault, copies } = reading === false ? { isWhole: true, copies: [] } : edit.repairs();
    // A copy must prove itself, unless it holds what no form reads.
    if (isWhole && !reading && (edit.hasStandIn || !this.copies.has(node))) {
      if (reading === false || edit.hasStandIn) this.unjudged.add(node);
      return !this.unjudged.has(node);
    }
    const copy = this.copies.has(node) ? undefined : copies.find((each) => this.prints(each));
    if (copy !== undefined) return copy;
    throw (fault ?? (reading || new Fault('', `No form of it reads ${excerpt(text)}.`))).error(node.type);
  }

  private prints(copy: Node): boolean {
    this.copies.add(copy);
    try {
      this.print(copy);
      return true;
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  }

  /** The parsed node that says what the data says. `within` is the head of the rule that a statement is for. */
  create(data: unknown, within?: string): Node {
    assertNode(data, 'create');
    const { catalog, options } = this.grammar;
    let first: (() => Fault) | undefined;
    // Nearly all data reads back in the grammar's order. The second pass tries the others, node by node.
    for (const search of [undefined, new Search(this.holds)]) {
      const part = new Drafter(catalog, options, search).child(options.any, data);
      if (part instanceof Fault) throw part.error(data.type);
      const { draft } = part;
      if (draft.kind === 'leaf') return leafOf(draft, data);
      if (draft.kind === 'parsed') {
        // It has its text, but may have edits to judge.
        this.print(data);
        return data;
      }
      const read = this.readBack(draft, within);
      if (typeof read !== 'function') return read;
      first ??= read;
    }
    throw (first as () => Fault)().error(data.type);
  }

  private readonly holds = (draft: NodeDraft): boolean => typeof this.readBack(draft) !== 'function';

  /** The node that the text of a draft reads as, or else a function that says why that is another. */
  private readBack(draft: NodeDraft, within?: string): Node | (() => Fault) {
    const rendering = new Rendering(draft, this.print, this.dialect.indentation !== undefined);
    let failure: (() => Fault) | undefined;
    for (const read of readersOf(this.grammar.catalog, draft, within)) {
      const { root, source } = read(rendering.text, { ...this.settings, validate: false });
      const fault = new Comparison(
        source,
        rendering.texts,
        this.holds,
        this.dialect.script !== undefined,
      ).fault({ draft }, root);
      if (fault === undefined) return root;
      failure ??= () => (fault instanceof Rejected ? this.explained(fault, rendering, read) : fault);
    }
    return failure as () => Fault;
  }

  /** What the engine says of rejected text, at the field that it points to. */
  private explained(fault: Rejected, { text, spans }: Rendering, read: Reader): Fault {
    const { diagnostics, offsetOf } = read(text, { ...this.settings, validate: true });
    const { node } = fault;
    const before = diagnostics.filter(({ start }) => start <= node.end);
    const diagnostic = before.find(({ start }) => start >= node.start) ?? before.at(-1) ?? diagnostics[0];
    if (diagnostic === undefined) return fault;
    const [from, to] = [offsetOf(diagnostic.start), offsetOf(diagnostic.end)];
    const span = spans.find(({ start, end }) => start <= from && to <= end);
    return new Fault(span?.path ?? fault.path, diagnostic.message);
  }
}
