// Judges a parsed node that an edit has changed. Its text is read again with its own forms, and each child must come
// back in its field. If one does not, the fields are matched with the forms, which tells what is missing.
//
// A text that no form reads is let through where every child is of a type that its field takes, or may stand for
// anything as `var()` does. It then has no other meaning, and to say whether it is valid is the job of `check`.

import type { NodeRule } from '../combinators/index.js';
import { schemaOf } from '../compiler/index.js';
import {
  type Container,
  type Fields,
  isLeaf,
  type Leaf,
  type Node,
  spell,
  type Written,
} from '../tree/index.js';
import type { Catalog } from './catalog.js';
import { childrenOf, isEnding } from './compare.js';
import { excerpt, Fault, type NodeDraft, type Part, stepOf } from './draft.js';
import { draftsOf } from './drafter.js';
import { engineForms, UNTYPED } from './engine-forms.js';
import { draftLeaf, misfit } from './leaves.js';
import { fieldRules, type Options, type OptionsByType } from './options.js';
import { type Fit, isFlat, isTouching } from './orders.js';
import { byRule, type Reading, type Settings } from './readings.js';

const SUBSTITUTION = '<substitution>';

const asItIs = (node: Node): Part => ({ draft: { kind: 'parsed', type: node.type, node } });

/** The fields of a node as they were printed. */
function fieldsOf(node: Node, children: readonly Written[]): Fields {
  const fields = [...new Set(children.map(({ field }) => field))];
  return Object.fromEntries([
    ['type', node.type],
    ...fields.map((field) => [field, (node as Fields)[field]]),
  ]);
}

/** The field that an edited statement lacks or should not have. What its fields hold is not for its form to say. */
export function statementFault(node: Node, children: readonly Written[]): Fault | undefined {
  const schema = schemaOf(engineForms().find(({ type }) => type === node.type) as NodeRule);
  const unknown = children.find(({ field }) => !schema.some(({ name }) => name === field));
  if (unknown !== undefined) return new Fault(stepOf(unknown), `A ${node.type} has no such field.`);
  const missing = schema.find(({ name, optional, list }) => !optional && !list && !(node as Fields)[name]);
  return missing && new Fault(`.${missing.name}`, 'It is missing.');
}

export class Edit {
  private readonly forms: readonly NodeRule[];
  private readonly data: Fields;
  /** Whether the fields fit no form unless a child may stand for anything. */
  hasStandIn = false;

  constructor(
    private readonly catalog: Catalog,
    private readonly options: Options,
    private readonly node: Container,
    private readonly text: string,
    private readonly children: readonly Written[],
    /** The edited nodes whose text could not be judged. */
    private readonly unjudged: ReadonlySet<Node>,
  ) {
    this.forms = catalog.formsOf(node.type);
    this.data = fieldsOf(node, children);
  }

  /** Whether the dialect has the form that the node was parsed with, and it holds more than a node of its own type. */
  get canBeJudged(): boolean {
    const { node, children } = this;
    const isReplaced = children.length === 1 && children[0].node.type === node.type;
    return !isReplaced && this.forms.some(({ template }) => template === node.layout?.[0]);
  }

  /** True if the text reads as the node, a fault if it reads as another, and undefined if no form reads it. */
  read(settings: Settings): true | Fault | undefined {
    const { catalog, node, text } = this;
    let fault: Fault | undefined;
    for (const { own } of catalog.sourcesOf(node.type)) {
      const reading = byRule(catalog, own, node.type)(text, { ...settings, validate: false });
      if (reading.root.type === 'Raw') continue;
      const difference = this.difference(reading);
      if (difference === undefined) return true;
      fault ??= difference;
    }
    return fault ?? this.parted();
  }

  /** Where all children must touch, one that had to be kept apart begins something else. */
  private parted(): Fault | undefined {
    const { children, text, forms } = this;
    const index = children.findIndex(
      ({ start }, at) => at > 0 && text.slice(children[at - 1].end, start) === ' ',
    );
    if (index < 0 || !forms.every(isTouching)) return undefined;
    return new Fault(
      stepOf({ field: 'children', index }),
      `In ${excerpt(text)} it cannot touch the one before it.`,
    );
  }

  private difference({ root, offsetOf }: Reading): Fault | undefined {
    const { node, text } = this;
    const hasText = ({ start, end }: { start: number; end: number }): boolean =>
      /\S/.test(text.slice(start, end));
    const written = this.children.filter((child) => !isEnding(child.field) && hasText(child));
    // A level of precedence with one child is that child.
    if (written.length === 1 && this.forms.some(({ collapse }) => collapse)) return undefined;
    const read = (root.type === node.type ? childrenOf(root) : [])
      .map(({ field, node: { start, end } }) => ({ field, start: offsetOf(start), end: offsetOf(end) }))
      .filter(hasText);
    let at = 0;
    for (const child of written) {
      const first = at;
      while (at < read.length && read[at].start >= child.start && read[at].end <= child.end) at++;
      const inside = read.slice(first, at);
      const other = inside.find(({ field }) => field !== child.field);
      if (other === undefined && (inside.length === 1 || (inside.length > 1 && this.isSpliced(child))))
        continue;
      const list = this.data[child.field];
      const step = stepOf({
        field: child.field,
        index: Array.isArray(list) ? list.indexOf(child.node) : undefined,
      });
      const reading = other?.field ?? (inside.length > 1 ? 'several items' : 'part of something else');
      return new Fault(step, `In ${excerpt(text)} it would be read as ${reading}.`);
    }
    return undefined;
  }

  /** Whether an item of a list stands for several, as a list does that is put in one of its own kind. */
  private isSpliced({ field, node }: Written): boolean {
    const { type } = node;
    if (this.unjudged.has(node) || type === this.node.type) return true;
    return this.forms
      .flatMap(({ rule }) => fieldRules(rule).filter(({ name }) => name === field))
      .map(({ rule }) => this.options.of(rule))
      .every((options) => !options.has(type) && !this.options.groupIn(options)?.inside.has(type));
  }

  /** Whether a child may stand for whatever its field takes. */
  private isStandIn({ type, start, end }: Node): boolean {
    const { catalog, options, forms, node } = this;
    const { dialect } = catalog;
    return (
      // What was parsed here may be of a dialect that `print` was not told of.
      (start > 0 && start >= node.start && end <= node.end) ||
      UNTYPED.includes(type) ||
      !catalog.rules.has(type) ||
      (dialect.has(SUBSTITUTION) && options.of(catalog.resolver.named(SUBSTITUTION)).has(type)) ||
      (forms.some(isFlat) && catalog.formsOf(type).some(isFlat)) ||
      (dialect.script !== undefined && !options.within(this.node.type).has(type))
    );
  }

  private part(options: OptionsByType, child: unknown): Part | Fault {
    if (typeof child === 'string') return draftLeaf(options, child);
    const node = child as Node;
    const part = asItIs(node);
    const isKnown = options.has(node.type);
    const group = isKnown || isLeaf(node) ? undefined : this.options.groupIn(options);
    if (group?.inside.has(node.type)) {
      const { form, field } = group;
      return { draft: { kind: 'node', type: form.type, form, parts: [{ ...part, field }] } };
    }

    if (!isKnown) return misfit(options, `a ${node.type}`);
    const isUnedited = isLeaf(node) && spell(node as Leaf) === (node as Leaf).raw;
    const leaf = isUnedited && this.catalog.dialect.script === undefined ? draftLeaf(options, node) : part;
    return leaf instanceof Fault ? leaf : part;
  }

  private drafts(data: Fields): NodeDraft[] | Fault {
    const { catalog, options, forms } = this;
    const liberties = { trailing: true, short: true };
    const exact: Fit = (rule, child) => this.part(options.of(rule), child);
    const drafts = draftsOf(catalog, forms, data, exact, liberties);
    if (!(drafts instanceof Fault)) return drafts;
    this.hasStandIn = true;
    const loose: Fit = (rule, child) => {
      const part = exact(rule, child);
      return part instanceof Fault && typeof child === 'object' && this.isStandIn(child as Node)
        ? asItIs(child as Node)
        : part;
    };
    return draftsOf(catalog, forms, data, loose, liberties);
  }

  /** A copy of the node with the marks and the grouping brackets that a draft adds, if it adds any. */
  private completed({ parts }: NodeDraft): Node | undefined {
    const copy = { ...this.node } as Fields;
    const added = parts.filter(({ supplied, draft }) => supplied || draft.kind === 'node');
    if (added.length === 0) return undefined;
    for (const { field = '', index, draft } of added) {
      const [inner] = draft.kind === 'node' ? draft.parts : [];
      const child =
        draft.kind === 'leaf'
          ? { type: draft.type, value: draft.type === 'FunctionName' ? draft.text.slice(0, -1) : draft.text }
          : { type: draft.type, [inner.field as string]: (inner.draft as { node?: Node }).node };
      copy[field] = index === undefined ? child : (copy[field] as unknown[]).with(index, child);
    }
    return copy;
  }

  /** Copies without a mark that stood directly before a field that the edit deleted. */
  private withoutOrphans(): Node[] {
    const { node, data } = this;
    const parsed = (node.layout ?? []).filter((_, index) => index % 2 === 1) as string[];
    return parsed.flatMap((field, index) => {
      const next = parsed[index + 1];
      const isOrphan = (data[field] as Node | undefined)?.type === 'Punctuation' && next && !data[next];
      const drafts = isOrphan ? this.drafts({ ...data, [field]: undefined }) : [];
      const isWhole = Array.isArray(drafts) && drafts.length > 0 && this.completed(drafts[0]) === undefined;
      return isWhole ? { ...node, [field]: undefined } : [];
    });
  }

  /** What is wrong with the fields, if anything, and the copies of the node that may put its text right. */
  repairs(): { isWhole: boolean; fault?: Fault; copies: Node[] } {
    const drafts = this.drafts(this.data);
    if (drafts instanceof Fault) return { isWhole: false, fault: drafts, copies: this.withoutOrphans() };
    const copies = drafts.map((draft) => this.completed(draft));
    return { isWhole: copies[0] === undefined, copies: copies.filter((copy) => copy !== undefined) };
  }
}
