// The ways in which one form can hold the fields that a node has.

import type { EnclosedRule, FieldRule, NodeRule, RepeatRule, Rule } from '../combinators/index.js';
import { Feature, Kind } from '../lexer/index.js';
import { closerOf } from '../tree/index.js';
import type { Catalog } from './catalog.js';
import { Fault, type LeafDraft, listed, type Part, stepOf } from './draft.js';
import type { Spacing } from './options.js';

/** The parts of a node, in the order to write them. */
export type Order = readonly Part[];

/** Drafts a child for the rule of its field. */
export type Fit = (rule: Rule, child: unknown) => Part | Fault;

/** All orders of six parts. */
const MOST_ORDERS = 720;

const fieldsByRule = new WeakMap<Rule, readonly string[]>();

const openerField = ({ open }: EnclosedRule): string => (open.token === Kind.Function ? 'name' : 'open');

/** The names of the fields in a part of a form. */
export function fieldsIn(rule: Rule): readonly string[] {
  let fields = fieldsByRule.get(rule);
  if (fields !== undefined) return fields;
  if (rule.kind === 'field') fields = [rule.name];
  else if (rule.kind === 'enclosed') fields = [openerField(rule), ...fieldsIn(rule.rule), 'close'];
  else if (rule.kind === 'choice') fields = [...new Set(rule.options.flatMap(fieldsIn))];
  else fields = 'parts' in rule ? rule.parts.flatMap(fieldsIn) : 'rule' in rule ? fieldsIn(rule.rule) : [];
  fieldsByRule.set(rule, fields);
  return fields;
}

function mark(text: string): LeafDraft {
  return { kind: 'leaf', type: /^[a-z]/.test(text) ? 'Keyword' : 'Punctuation', text };
}

function spaced(order: Order, { spaceBefore, spaceAfter }: Spacing): Order {
  return order.map((part, index) => ({
    ...part,
    ...(index === 0 && spaceBefore !== undefined && { spaceBefore }),
    ...(index === order.length - 1 && spaceAfter !== undefined && { spaceAfter }),
  }));
}

function product(factors: readonly (readonly Order[])[]): Order[] {
  return factors.reduce<Order[]>(
    (heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MOST_ORDERS),
    [[]],
  );
}

function* permutations<Item>(items: readonly Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [index, item] of items.entries())
    for (const rest of permutations(items.filter((_, other) => other !== index))) yield [item, ...rest];
}

export const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || (Array.isArray(value) && value.length === 0);

/** The unusual ways to write a node that are wanted too. */
export interface Liberties {
  /** The parts of `||` and `&&` in every order. */
  reordered?: boolean;
  /** A separator after the last item, where the form has a field for one. */
  trailing?: boolean;
  /** A list with fewer items than the form says, as an edit may leave it. */
  short?: boolean;
}

/** One attempt to match the fields of a node with a form. */
export class Ordering {
  /** Why the furthest way failed, and how many fields it had taken by then. */
  fault: Fault | undefined;
  progress = -1;
  private readonly taken = new Set<string>();

  constructor(
    private readonly catalog: Catalog,
    private readonly form: NodeRule,
    private readonly data: Readonly<Record<string, unknown>>,
    private readonly fit: Fit,
    private readonly liberties: Liberties,
  ) {}

  orders(): Order[] {
    return this.of(this.form.rule, undefined);
  }

  private fail(fault: Fault): Order[] {
    const isFurther =
      this.taken.size - this.progress || fault.path.length - (this.fault as Fault).path.length;
    if (isFurther > 0) [this.fault, this.progress] = [fault, this.taken.size];
    return [];
  }

  private given(rule: Rule): string[] {
    return fieldsIn(rule).filter((field) => Object.hasOwn(this.data, field) && !isAbsent(this.data[field]));
  }

  /** An empty list is no child, but still tells that its option or its brackets are meant. */
  private lists(rule: Rule): string[] {
    return fieldsIn(rule).filter((field) => Array.isArray(this.data[field]));
  }

  /** `cause` is the field for whose sake an optional part is written. */
  private of(rule: Rule, cause: string | undefined): Order[] {
    switch (rule.kind) {
      case 'field':
        return this.field(rule, rule.rule, cause);
      case 'comma':
        return [[{ draft: mark(','), omissible: true }]];
      case 'guard':
        return this.of(rule.rule, cause).map((order) => spaced(order, rule));
      case 'optional': {
        const needed = this.given(rule).at(-1);
        if (needed !== undefined) return this.of(rule.rule, needed);
        const isImplied = fieldsIn(rule).includes('close') && this.lists(rule).length > 0;
        return [...(isImplied ? this.of(rule.rule, undefined) : []), ...this.omitted(rule)];
      }
      case 'nonEmpty': {
        const orders = this.of(rule.rule, cause);
        const filled = orders.filter((order) => order.some(({ field }) => field !== undefined));
        return filled.length < orders.length && filled.length === 0 ? this.empty(rule) : filled;
      }
      case 'sequence':
        return product(this.each(rule.parts, cause));
      case 'allOf':
        return this.anyOrder(this.each(rule.parts, cause));
      case 'anyOf': {
        const parts = rule.parts.filter((part) => this.given(part).length > 0);
        if (parts.length > 0) return this.anyOrder(this.each(parts, undefined));
        const mayBeEmpty = rule.parts.some((part) => this.of(part, cause).some(({ length }) => length === 0));
        return mayBeEmpty ? [[]] : this.empty(rule);
      }
      case 'choice':
        return this.branches(rule, rule.options, cause);
      default:
        return this.enclosed(rule as EnclosedRule, cause);
    }
  }

  private empty(rule: Rule): Order[] {
    this.progress = -1;
    return this.fail(new Fault('', `It needs ${listed(fieldsIn(rule))}.`));
  }

  /** The orders of each part, up to the first that has none. */
  private each(parts: readonly Rule[], cause: string | undefined): Order[][] {
    const factors: Order[][] = [];
    for (const part of parts) {
      factors.push(this.of(part, cause));
      if (factors.at(-1)?.length === 0) return [[]];
    }
    return factors;
  }

  private anyOrder(factors: Order[][]): Order[] {
    if (!this.liberties.reordered) return product(factors);
    const orders: Order[] = [];
    for (const each of permutations(factors.filter((factor) => factor[0]?.length !== 0)))
      if (orders.push(...product(each)) >= MOST_ORDERS) break;
    return orders;
  }

  private branches(rule: Rule, options: readonly Rule[], cause: string | undefined): Order[] {
    const given = this.given(rule);
    const fitting = options.filter((option) => this.given(option).length === given.length);
    if (fitting.length === 0) return this.fail(clash(given, options));
    const lists = this.lists(rule);
    if (given.length + lists.length === 0) return this.unchosen(rule, options, cause);
    const meant = fitting.filter((option) => lists.every((field) => fieldsIn(option).includes(field)));
    const orders = meant.flatMap((option) => this.of(option, cause));
    return orders.length > 0
      ? orders
      : fitting.flatMap((option) => (meant.includes(option) ? [] : this.of(option, cause)));
  }

  /** A choice of which the data has no field. A keyword or a mark that would decide it is not for the grammar to give. */
  private unchosen(rule: Rule, options: readonly Rule[], cause: string | undefined): Order[] {
    const decides = ({ field, draft }: Part): boolean =>
      field !== undefined &&
      !(draft.kind === 'leaf' && draft.text === ':') &&
      !options.every((option) => fieldsIn(option).includes(field));
    const orders = options
      .flatMap((option) => this.of(option, cause))
      .filter((order) => !order.some(decides));
    return orders.length > 0 || options.length === 1 ? orders : this.empty(rule);
  }

  /** An optional part that the data lacks. */
  private omitted(rule: Rule): Order[] {
    const [field, other] = fieldsIn(rule);
    const text = this.liberties.trailing && other === undefined ? this.trailing(rule) : undefined;
    return text === undefined ? [[]] : [[], [{ draft: mark(text), field, supplied: true }]];
  }

  /** The separator of the form's list, if the rule is that alone. */
  private trailing(rule: Rule): string | undefined {
    if (rule.kind === 'sequence') return rule.parts.length === 1 ? this.trailing(rule.parts[0]) : undefined;
    if (rule.kind === 'optional' || rule.kind === 'field') return this.trailing(rule.rule);
    const text = rule.kind === 'token' && rule.leaf === 'Punctuation' ? rule.words?.[0] : undefined;
    return text !== undefined && this.form.template?.includes(`[${text}]`) ? text : undefined;
  }

  private field(field: FieldRule, rule: Rule, cause: string | undefined): Order[] {
    const { name } = field;
    const value = this.given(field).length > 0 ? this.data[name] : undefined;
    switch (rule.kind) {
      case 'optional':
        return value === undefined ? this.omitted(field) : this.field(field, rule.rule, cause);
      case 'nonEmpty':
        return this.field(field, rule.rule, cause);
      case 'guard':
        return this.field(field, rule.rule, cause).map((order) => spaced(order, rule));
      case 'repeat':
        return this.list(name, rule, value ?? [], cause);
      default:
        return this.single(name, rule, value, this.catalog.fieldsOf(this.form.type).get(name), cause);
    }
  }

  private missing(field: string, cause: string | undefined): Order[] {
    const reason = cause === undefined ? 'It is missing.' : `It is missing, and ${cause} needs it.`;
    return this.fail(new Fault(`.${field}`, reason));
  }

  private single(field: string, rule: Rule, value: unknown, fixed?: string, cause?: string): Order[] {
    const supplied = value === undefined;
    if (Array.isArray(value))
      return this.fail(new Fault(`.${field}`, 'It holds one node, but got an array.'));
    const part = supplied && fixed === undefined ? undefined : this.fit(rule, value ?? fixed);
    if (part === undefined || (supplied && part instanceof Fault)) return this.missing(field, cause);
    if (part instanceof Fault) return this.fail(part.under(`.${field}`));
    if (!supplied) this.taken.add(field);
    return [[{ ...part, field, supplied }]];
  }

  private list(field: string, rule: RepeatRule, items: unknown, cause: string | undefined): Order[] {
    if (!Array.isArray(items)) return this.fail(new Fault(`.${field}`, 'It must be an array.'));
    const { min, separator } = rule;
    // The one item of a flat node's repeat is a sequence of all its children.
    const max = isFlat(this.form) ? Infinity : rule.max;
    if (items.length === 0 && min > 0) return this.missing(field, cause);
    if (items.length > max || (items.length < min && !this.liberties.short)) {
      const bound = items.length > max ? `at most ${max}` : `at least ${min}`;
      return this.fail(new Fault(`.${field}`, `It takes ${bound} items, but got ${items.length}.`));
    }
    const order: Part[] = [];
    for (const [index, item] of items.entries()) {
      const part = this.fit(rule.rule, item);
      if (part instanceof Fault) return this.fail(part.under(stepOf({ field, index })));
      if (index > 0 && separator !== undefined) order.push({ draft: mark(separator) });
      // In a flat node a guard is about the children beside each other, and not about what is around the node.
      order.push(
        isTouching(this.form)
          ? { draft: part.draft, field, index, ...(index > 0 && { spaceBefore: false }) }
          : { ...part, field, index },
      );
    }
    if (items.length > 0) this.taken.add(field);
    return [order];
  }

  /** The text of a bracket's opener where the data has none. */
  private usualOpener(rule: EnclosedRule): string | undefined {
    const { open } = rule;

    if (open.token === Kind.Template) return ['"', 'url(', '/*'].find((text) => open.pattern?.test(text));
    if (open.token !== Kind.Interpolation)
      return this.catalog.fieldsOf(this.form.type).get(openerField(rule));
    return Feature.contains(this.catalog.dialect.features, Feature.HashInterpolation) ? '#{' : '@{';
  }

  private enclosed(rule: EnclosedRule, cause: string | undefined): Order[] {
    const field = openerField(rule);
    const given = this.data[field] ?? undefined;
    const { open } = rule;
    const [opening] = this.single(field, open, given, this.usualOpener(rule), cause);
    if (opening === undefined) return [];
    const { draft } = opening[0];
    const text = draft.kind === 'leaf' ? draft.text : String((given as { value: unknown }).value);
    const closer = open.token === Kind.Function ? ')' : closerOf(text);
    const close = (this.data.close as { value?: unknown } | undefined)?.value ?? this.data.close ?? closer;
    if (close !== closer) return this.fail(new Fault('.close', `It must be "${closer}".`));
    const touching = open.token === Kind.Template;
    return this.of(rule.rule, cause).map((inside): Order => [
      { ...opening[0], bracket: 'open', implied: this.lists(rule).length > 0 },
      ...(touching ? inside.map((part) => ({ ...part, spaceBefore: false })) : inside),
      { draft: mark(closer), field: 'close', bracket: 'close' },
    ]);
  }
}

/** Whether a form is that of `flatNode`, whose one list has children of several kinds. */
export function isFlat({ rule }: NodeRule): boolean {
  const list = rule.kind === 'field' && rule.name === 'children' ? rule.rule : undefined;
  return list?.kind === 'repeat' && list.min === 1 && list.max === 1;
}

/** Whether all the children of a form touch. */
export const isTouching = (form: NodeRule): boolean => isFlat(form) && form.template?.[0] === '~';

/** Names two of some fields that no one of the rules has together. */
export function clash(fields: readonly string[], rules: readonly Rule[]): Fault {
  const fit = (count: number): boolean =>
    rules.some((rule) => fields.slice(0, count).every((field) => fieldsIn(rule).includes(field)));
  const index = fields.findIndex((_, at) => !fit(at + 1));
  const reason =
    index === 0 ? 'It is not allowed here.' : `It cannot go with ${listed(fields.slice(0, index), 'and')}.`;
  return new Fault(`.${fields[index]}`, reason);
}
