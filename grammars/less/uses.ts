// How a file uses its mixins and rulesets. A use may come after the definition, so it is looked for in the tokens.

import type { RuleContext } from '../../packages/combinators/index.js';
import { Kind, Lexer, type Token } from '../../packages/lexer/index.js';
import type { Node } from '../../packages/tree/index.js';

type Use = 'lookup' | 'call';

/** The key of a fact: the use of each name. */
const USES = 'less uses';

const OPENERS = [
  Kind.Function,
  Kind.LeftParen,
  Kind.LeftSquare,
  Kind.Interpolation,
  Kind.Template,
  Kind.LeftCurly,
];
const CLOSERS = [Kind.RightParen, Kind.RightSquare, Kind.TemplateEnd, Kind.RightCurly];

/** A token, and if it opens a bracket, what is inside. */
interface Item {
  token: Token;
  inside: Item[];
}

function itemsOf({ source, dialect }: RuleContext): Item[] {
  const lists: Item[][] = [[]];
  for (const token of new Lexer(source, dialect.features)) {
    if (token.kind === Kind.Whitespace || token.kind === Kind.Comment) continue;
    if (CLOSERS.includes(token.kind)) {
      if (lists.length > 1) lists.pop();
      continue;
    }
    const inside: Item[] = [];
    lists[lists.length - 1].push({ token, inside });
    if (OPENERS.includes(token.kind)) lists.push(inside);
  }
  return lists[0];
}

/** The name at `index` with its sigil, and the index after it and after any arguments. */
function nameAt(items: Item[], index: number): [name: string, next: number] | undefined {
  if (index >= items.length) return undefined;
  const { kind, raw, end } = items[index].token;
  const second = items[index + 1]?.token;
  const dotted = raw === '.' && second?.start === end;
  if (dotted && second.kind === Kind.Function) return [`.${second.value}`, index + 2];
  const isOne = kind === Kind.AtKeyword || kind === Kind.Hash || (kind === Kind.Dimension && raw[0] === '.');
  if (!isOne && !(dotted && second.kind === Kind.Ident)) return undefined;
  const next = index + (isOne ? 1 : 2);
  return [isOne ? raw : `.${second.raw}`, items[next]?.token.kind === Kind.LeftParen ? next + 1 : next];
}

class Uses {
  readonly lookups = new Set<string>();
  readonly calls = new Set<string>();
  readonly aliases: [alias: string, name: string][] = [];
  /** The insides of the brackets that are yet to be read. `isSelector` holds for those in the head of a rule. */
  private readonly pending: { opener?: Token; items: Item[]; isSelector: boolean }[] = [];

  constructor(items: Item[]) {
    this.pending.push({ items, isSelector: false });
    for (const { opener, items, isSelector } of this.pending) {
      const isBlock = opener === undefined || opener.kind === Kind.LeftCurly;
      const [first] = nameAt(items, 0) ?? [];
      if (first !== undefined && opener?.raw === 'each(') this.lookups.add(first);
      // In `@{map[key]}` the name has no sigil.
      if (opener?.kind === Kind.Interpolation && items[1]?.token.kind === Kind.LeftSquare)
        this.lookups.add(`@${items[0].token.raw}`);
      if (isBlock) this.readBlock(items);
      else this.readLookups(items, isSelector);
    }
  }

  private readBlock(items: Item[]): void {
    for (let from = 0, index = 0; index <= items.length; index++) {
      const kind = items[index]?.token.kind;
      if (kind !== undefined && kind !== Kind.Semicolon && kind !== Kind.LeftCurly) continue;
      const statement = items.slice(from, index);
      this.readLookups(statement, kind === Kind.LeftCurly && statement[0]?.token.kind !== Kind.AtKeyword);
      if (kind === Kind.LeftCurly)
        this.pending.push({ opener: items[index].token, items: items[index].inside, isSelector: false });
      else this.readCall(statement);
      from = index + 1;
    }
  }

  /** In a selector, the bracket after a class or an id holds an attribute. */
  private readLookups(items: Item[], isSelector: boolean): void {
    items.forEach(({ token, inside }, index) => {
      const [name, next] = nameAt(items, index) ?? ['', index];
      const isKey = (at: number): boolean => items[at]?.token.kind === Kind.LeftSquare;
      if (name !== '' && isKey(next) && !(isSelector && name[0] !== '@')) this.lookups.add(name);
      // In `@a[@b][c]`, `@b` is a map too.
      const [key] = (token.kind === Kind.LeftSquare && isKey(index + 1) && nameAt(inside, 0)) || [];
      if (key !== undefined) this.lookups.add(key);
      if (inside.length > 0) this.pending.push({ opener: token, items: inside, isSelector });
    });
  }

  /** Notes a statement that only calls a name, or that gives it another. */
  private readCall(statement: Item[]): void {
    const [name, next] = nameAt(statement, 0) ?? [];
    if (name === undefined || next === undefined) return;
    const after = statement[next]?.token;
    if (after === undefined || after.raw === '!') this.calls.add(name);
    if (after?.kind !== Kind.Colon) return;
    for (let index = next + 1; index < statement.length; index++) {
      const [last, end] = nameAt(statement, index) ?? [];
      if (last !== undefined && end === statement.length) this.aliases.push([name, last]);
    }
  }
}

function usesIn(context: RuleContext): Map<string, Use> {
  const { lookups, calls, aliases } = new Uses(itemsOf(context));
  for (const [alias, name] of aliases) if (lookups.has(alias)) lookups.add(name);
  // A map may take its keys from a mixin that it calls, so calls tell something only in a file without maps.
  const [names, use] = lookups.size > 0 ? [lookups, 'lookup' as const] : [calls, 'call' as const];
  return new Map([...names].map((name) => [name, use]));
}

/** How the file uses the name that `node` starts with. */
export function useOf(node: Node, context: RuleContext): Use | undefined {
  const { facts, source } = context;
  if (!facts.has(USES)) facts.set(USES, usesIn(context));
  const [name] = source.slice(node.start, node.end).split('(', 1);
  return (facts.get(USES) as Map<string, Use>).get(name);
}
