// Data to drafts: finds a form for each node, and an order for its fields.

import { didYouMean, type NodeRule, type Rule } from '../combinators/index.js';
import { type Fields, type Node, RESERVED_FIELDS, typeOfValue } from '../tree/index.js';
import type { Catalog } from './catalog.js';
import { Fault, listed, type NodeDraft, type Part } from './draft.js';
import { STATEMENTS } from './engine-forms.js';
import { draftLeaf, misfit } from './leaves.js';
import type { Options, OptionsByType } from './options.js';
import { clash, fieldsIn, type Fit, isAbsent, type Liberties, Ordering } from './orders.js';
import type { Search } from './search.js';

/** As deep as a text can be read. */
const DEEPEST = 1000;

/** Whether a node was parsed, and has no field that only data may have. */
export function isParsed(node: Node): boolean {
  const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  return (
    (node as Fields).layout !== undefined &&
    Object.entries(node).every(
      ([key, value]) => RESERVED_FIELDS.includes(key) || ![value].flat().some(isPlain),
    )
  );
}

/** The fields that the grammar gave a draft, but for its brackets. */
const suppliedIn = ({ parts }: NodeDraft): string[] =>
  parts.flatMap(({ field, supplied, bracket }) => (supplied && !bracket ? [field as string] : []));

/** How far a draft departs from the plainest reading of its data. */
function cost({ parts }: NodeDraft): number {
  const isHash = ({ draft }: Part): boolean =>
    draft.kind === 'leaf' && !!draft.untyped && draft.type === 'Hash';
  return (
    parts.filter(({ supplied, implied, grouped }) => (supplied && !implied) || grouped).length +
    2 * parts.filter(isHash).length
  );
}

/** The ways to write a node in any of some forms, best first. */
export function draftsOf(
  catalog: Catalog,
  forms: readonly NodeRule[],
  data: Fields,
  fit: Fit,
  liberties?: Liberties,
): NodeDraft[] | Fault {
  const { type } = data;
  const known = catalog.fieldsOf(type);
  const keys = Object.keys(data).filter((key) => !RESERVED_FIELDS.includes(key) && data[key] !== undefined);
  const unknown = keys.find((key) => !known.has(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known.keys()) || ` It has ${listed([...known.keys()], 'and')}.`;
    return new Fault(`.${unknown}`, `A ${type} has no such field.${hint}`);
  }
  const given = [...known.keys()].filter((key) => keys.includes(key) && !isAbsent(data[key]));
  const drafts: NodeDraft[] = [];
  let furthest: Ordering | undefined;
  for (const form of forms) {
    if (!given.every((field) => fieldsIn(form.rule).includes(field))) continue;
    const ordering = new Ordering(catalog, form, data, fit, liberties ?? {});
    for (const parts of ordering.orders()) drafts.push({ kind: 'node', type, form, parts });
    if (liberties === undefined && drafts.length > 0 && cost(drafts[0]) === 0) return drafts;
    if (ordering.progress > (furthest?.progress ?? -1)) furthest = ordering;
  }
  if (drafts.length === 0) return furthest?.fault ?? clash(given, forms);
  if (drafts.length === 1) return drafts;
  const [best, ...others] = drafts.sort((a, b) => cost(a) - cost(b));
  const rival = others.find(
    (other) =>
      cost(other) === cost(best) && suppliedIn(other).some((field) => !suppliedIn(best).includes(field)),
  );
  if (rival === undefined || suppliedIn(best).length === 0) return drafts;
  const open = [best, rival].map((one, at, both) =>
    suppliedIn(one).find((field) => !suppliedIn(both[1 - at]).includes(field)),
  );
  return new Fault('', `It needs ${listed(open.filter((field) => field !== undefined))}.`);
}

/** One pass over some data. */
export class Drafter {
  private readonly drafted = new Map<object, Map<OptionsByType, Part | Fault>>();
  private depth = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly options: Options,
    /** Without it, each node gets the grammar's order. */
    private readonly search?: Search,
  ) {}

  private readonly fit: Fit = (rule: Rule, child: unknown) => this.child(this.options.of(rule), child);

  child(options: OptionsByType, data: unknown): Part | Fault {
    if (typeof data === 'string' || typeof data === 'number') return draftLeaf(options, data);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
      return new Fault(
        '',
        `It must be a node, but is ${Array.isArray(data) ? 'an array' : typeOfValue(data)}.`,
      );
    const known = this.drafted.get(data) ?? new Map<OptionsByType, Part | Fault>();
    this.drafted.set(data, known);
    if (!known.has(options)) {
      known.set(options, new Fault('', 'It holds itself.'));
      if (++this.depth > DEEPEST)
        throw new TypeError(`Cannot write data that is more than ${DEEPEST} nodes deep.`);
      known.set(options, this.node(options, data as Fields));
      this.depth--;
    }
    return known.get(options) as Part | Fault;
  }

  private node(options: OptionsByType, data: Fields): Part | Fault {
    const { catalog } = this;
    const { type } = data;
    if (typeof type !== 'string') return new Fault('.type', 'It is missing.');
    if (!catalog.rules.has(type)) {
      const hint =
        didYouMean(type, catalog.rules.keys()) ||
        ' Parse some text to learn its type, and pass the dialect that has it.';
      return new Fault('', `The dialect ${catalog.dialect.name} has no node of the type "${type}".${hint}`);
    }
    if (catalog.sourcesOf(type).length === 0) return draftLeaf(options, data);
    if (type === 'QualifiedRule' && typeof data.prelude === 'string')
      return new Fault('.prelude', 'It must be a node, since a string is never read as source text.');
    const fitting = options.get(type);
    if (fitting === undefined) {
      const group = this.options.groupIn(options);
      if (!group?.inside.has(type)) return misfit(options, `a ${type}`);
      const grouped = this.child(options, { type: group.form.type, [group.field]: data });
      return grouped instanceof Fault
        ? new Fault(grouped.path.slice(group.field.length + 1), grouped.reason)
        : { ...grouped, grouped: true };
    }
    const forms = [...new Set(fitting.map(({ rule }) => rule as NodeRule))];
    const draft = isParsed(data) ? ({ kind: 'parsed', type, node: data } as const) : this.best(forms, data);
    if (draft instanceof Fault) return draft;
    const { spaceBefore, spaceAfter } =
      fitting.find(({ rule }) => draft.kind === 'node' && rule === draft.form) ?? fitting[0];
    return { draft, spaceBefore, spaceAfter };
  }

  private best(forms: readonly NodeRule[], data: Fields): NodeDraft | Fault {
    const { catalog, fit, search } = this;
    const drafts = draftsOf(catalog, forms, data, fit);
    if (drafts instanceof Fault) return drafts;
    const [usual] = drafts;
    if (search === undefined || STATEMENTS.includes(usual.type)) return usual;
    return search.settle(usual, () => {
      const all = draftsOf(catalog, forms, data, fit, { reordered: true, trailing: true });
      // A lookahead may forbid a space that no guard does.
      const parts = usual.parts.map((part, index) =>
        index === 0 ? part : { ...part, spaceBefore: part.spaceBefore ?? false },
      );
      return [...(all instanceof Fault ? [] : all), { ...usual, parts }];
    });
  }
}
