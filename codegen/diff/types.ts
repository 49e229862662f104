// What changes for code that uses the generated types, enums and guards.

import {
  COMPONENT_TYPES,
  type DeclaredType,
  type EnumType,
  type Field,
  type Member,
  type Model,
  type NodeType,
} from '../model/model.js';
import { type GrammarChange, listed, major, minor } from './change.js';

const KINDS: Record<DeclaredType['kind'], string> = {
  enum: 'an enum',
  node: 'a node',
  union: 'a union of nodes',
  atRule: 'an at-rule',
};

/** The types of node that can stand somewhere, each with its keywords, names or units, or with none if it takes all. */
type Holdings = Map<string, Set<string> | undefined>;

class Types {
  readonly byName: Map<string, DeclaredType>;

  constructor(model: Model) {
    this.byName = new Map(model.types.map((type) => [type.name, type]));
  }

  holdings(members: readonly Member[]): Holdings {
    const held: Holdings = new Map();
    const hold = (type: string, words?: readonly string[]): void => {
      const earlier = held.has(type) ? held.get(type) : [];
      held.set(type, earlier && words && new Set([...earlier, ...words]));
    };
    // A set is visited in the order it grows.
    const pending = new Set(members);
    for (const member of pending) {
      if (member.kind === 'builtin') {
        for (const type of member.type === 'ComponentValue' ? COMPONENT_TYPES : [member.type])
          hold(type, member.words);
        continue;
      }
      const type = this.byName.get(member.name) as DeclaredType;
      if (type.kind === 'union') for (const each of type.members) pending.add(each);
      else if (type.kind === 'enum') hold('Keyword', wordsOf(type));
      else hold(type.kind === 'node' ? type.type : 'AtRule');
    }
    return held;
  }
}

const wordsOf = ({ members }: EnumType): string[] => members.map(({ word }) => word);
const quoted = (words: Iterable<string>): string[] => [...words].map((word) => `"${word}"`);
const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const fieldNames = ({ fields }: NodeType): string[] => fields.map(({ name }) => name);

/** What `a` holds and `b` does not. */
function beyond(a: Holdings, b: Holdings): string[] {
  return [...a].flatMap(([type, words]) => {
    const others = b.has(type) ? b.get(type) : new Set();
    if (others === undefined) return [];
    if (words === undefined) return b.has(type) ? `any other ${type}` : type;
    if (!b.has(type) && type !== 'Keyword') return type;
    return quoted([...words].filter((word) => !others.has(word)));
  });
}

function shapeOf({ one, many }: Field): string {
  if (many.length === 0) return 'one node';
  return one.length === 0 ? 'a list' : 'one node or a list';
}

class Comparison {
  readonly changes: GrammarChange[] = [];

  constructor(
    private readonly old: Types,
    private readonly now: Types,
  ) {}

  type(before: DeclaredType, after: DeclaredType): void {
    const { name } = before;
    if (before.kind === 'enum' && after.kind === 'enum') return this.enum(before, after);
    if (before.kind === 'node' && after.kind === 'node') return this.node(before, after);
    if (before.kind === 'union' && after.kind === 'union')
      return this.members(name, before.members, after.members);
    if (before.kind === 'atRule' && after.kind === 'atRule')
      return this.members(`The prelude of ${name}`, before.prelude, after.prelude);
    const guard =
      before.kind === 'enum' || after.kind === 'enum' ? `, so is${name} tests something else` : '';
    this.changes.push(major(`${name} was ${KINDS[before.kind]}, and is now ${KINDS[after.kind]}${guard}.`));
  }

  private enum(before: EnumType, after: EnumType): void {
    const names = new Map(after.members.map(({ name, word }) => [word, name]));
    const lost = wordsOf(before).filter((word) => !names.has(word));
    const gained = wordsOf(after).filter((word) => !wordsOf(before).includes(word));
    if (lost.length > 0) this.changes.push(major(`The enum ${before.name} loses ${listed(quoted(lost))}.`));
    if (gained.length > 0)
      this.changes.push(minor(`The enum ${before.name} gains ${listed(quoted(gained))}.`));
    for (const { name, word } of before.members) {
      if ((names.get(word) ?? name) !== name)
        this.changes.push(major(`${before.name}.${name} is renamed to ${before.name}.${names.get(word)}.`));
    }
  }

  private node(before: NodeType, after: NodeType): void {
    const { changes } = this;
    const subject = ({ name }: Field): string => `The field ${name} of ${before.name}`;
    if (before.type !== after.type)
      changes.push(major(`The type of a ${before.name} was "${before.type}", and is now "${after.type}".`));
    const added = after.fields.filter(({ name }) => !fieldNames(before).includes(name));
    for (const [index, field] of before.fields.entries()) {
      const kept = after.fields.find(({ name }) => name === field.name);
      const heir = kept ?? added.find((each) => each === after.fields[index]);
      if (heir === undefined) {
        changes.push(major(`${subject(field)} is removed.`));
        continue;
      }
      if (heir !== kept) {
        added.splice(added.indexOf(heir), 1);
        changes.push(major(`${subject(field)} is renamed to ${heir.name}.`));
      }
      this.field(subject(field), field, heir);
    }
    for (const field of added) {
      changes.push(
        field.optional
          ? minor(`${subject(field)} is new.`)
          : major(`${subject(field)} is new, and required.`),
      );
    }
  }

  private field(subject: string, before: Field, after: Field): void {
    const { changes } = this;
    if (before.optional !== after.optional)
      changes.push(major(`${subject} ${after.optional ? 'may now be missing' : 'is now required'}.`));
    if (shapeOf(before) !== shapeOf(after))
      changes.push(major(`${subject} was ${shapeOf(before)}, and is now ${shapeOf(after)}.`));
    const members = [before, after].map(({ one, many }) => [...one, ...many]);
    const [was, is] = [this.old.holdings(members[0]), this.now.holdings(members[1])];
    // Code has to narrow what holds several types of node, and so is ready for one more. With one type it need not.
    const [sole] = was.keys();
    if (was.size === 1 && is.size > 1 && is.has(sole)) {
      const others = [...is.keys()].filter((type) => type !== sole);
      changes.push(major(`${subject} was always of the type ${sole}, and now also takes ${listed(others)}.`));
    } else this.members(subject, members[0], members[1]);
  }

  /** Where the members are the same, what changed inside one is told under its own name. */
  private members(subject: string, before: Member[], after: Member[]): void {
    if (same(before, after)) return;
    const [was, is] = [this.old.holdings(before), this.now.holdings(after)];
    const [lost, gained] = [beyond(was, is), beyond(is, was)];
    if (lost.length > 0) this.changes.push(major(`${subject} no longer takes ${listed(lost)}.`));
    if (gained.length > 0) this.changes.push(minor(`${subject} now also takes ${listed(gained)}.`));
  }
}

/** `told` are the rules that are new or removed as a whole, whose types need no further word. */
export function typeChanges(before: Model, after: Model, told: ReadonlySet<string>): GrammarChange[] {
  const [old, now] = [new Types(before), new Types(after)];
  const comparison = new Comparison(old, now);
  const { changes } = comparison;
  const added = after.types.filter(({ name, rule }) => !old.byName.has(name) && !told.has(rule));
  for (const type of before.types) {
    const kept = now.byName.get(type.name);
    if (kept !== undefined) comparison.type(type, kept);
    if (kept !== undefined || told.has(type.rule)) continue;
    const isHeir = (each: DeclaredType): boolean =>
      each.kind === 'node' && type.kind === 'node' && same(fieldNames(each), fieldNames(type));
    const index = added.findIndex((each) => each.rule === type.rule && isHeir(each));
    const fate = index < 0 ? 'is removed' : `is renamed to ${added.splice(index, 1)[0].name}`;
    changes.push(major(`The ${type.kind === 'enum' ? 'enum' : 'type'} ${type.name} ${fate}.`));
  }
  for (const { kind, name } of added)
    changes.push(minor(`The ${kind === 'enum' ? 'enum' : 'type'} ${name} is new.`));
  return changes;
}
