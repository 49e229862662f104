// How generated code names a type, and tests for it. It imports railcss's nodes as `tree`, so that no rule's name
// can hide one of them.

import { ENGINE_TYPES } from '../../packages/combinators/index.js';
import { type Builtin, COMPONENT_TYPES, type Member, STATEMENT_TYPES } from '../model/model.js';
import { quote, union } from './text.js';

const LITERALS = ['Number', 'String', 'Url'];
const NARROWABLE = ['AtKeyword', 'Dimension', 'FunctionName', 'Keyword', 'Punctuation'];
/** The values of the small languages of CSS Syntax, and of names that start like a number, by their form. */
const SCANNED = new Map([
  ['an-plus-b', '{ a: number; b: number }'],
  ['unicode-range', '{ from: number; to: number }'],
  ['numeric-name', 'string'],
  ['dotted-numeric-name', 'string'],
]);

function wordsOf({ type, words }: Builtin): string[] | undefined {
  return NARROWABLE.includes(type) ? words?.map(quote) : undefined;
}

function builtinType(member: Builtin): string {
  const { type } = member;
  if (type !== 'ComponentValue' && !ENGINE_TYPES.includes(type)) return `tree.Leaf<${quote(type)}>`;
  if (type === 'Scanned' && member.words?.every((form) => SCANNED.has(form)))
    return `tree.Scanned<${member.words.map((form) => SCANNED.get(form)).join(' | ')}>`;
  const words = wordsOf(member);
  if (words !== undefined) return `tree.${type}<${words.join(' | ') || 'never'}>`;
  return `tree.${type}${LITERALS.includes(type) ? 'Literal' : ''}`;
}

/** Writes the references of one module, and notes what that module has to import or define for them. */
export class References {
  /** The generated types that the code so far names. */
  readonly types = new Set<string>();
  /** The generated enums and functions that it uses, each with the name that it calls them by. */
  readonly values = new Map<string, string>();
  /** The helpers of `guards.ts` that it calls. */
  readonly helpers = new Set<string>();

  /** `hidden` are the values whose names the module declares for a type of its own, and so imports under another. */
  constructor(private readonly hidden: ReadonlySet<string> = new Set()) {}

  type(members: readonly Member[]): string {
    return union(this.alternatives(members));
  }

  alternatives(members: readonly Member[]): string[] {
    return members.map((member) => {
      if (member.kind === 'builtin')
        return STATEMENT_TYPES.includes(member.type) ? this.named(`${member.type}Node`) : builtinType(member);
      const name = this.named(member.name);
      return member.kind === 'keyword' ? `tree.EnumKeyword<${name}>` : name;
    });
  }

  /** An expression that tells whether `node` is of the member's type. */
  test(member: Member): string {
    if (member.kind === 'declared') return `${this.value(`is${member.name}`)}(node)`;
    if (member.kind !== 'builtin')
      return this.call('hasWord', 'node', "'Keyword'", `Object.values(${this.value(member.name)})`);
    if (member.type === 'ComponentValue') return this.call('hasType', 'node', ...COMPONENT_TYPES.map(quote));
    const words = wordsOf(member);
    return words === undefined
      ? this.call('hasType', 'node', quote(member.type))
      : this.call('hasWord', 'node', quote(member.type), `[${words.join(', ')}]`);
  }

  call(helper: string, ...values: string[]): string {
    this.helpers.add(helper);
    return `${helper}(${values.join(', ')})`;
  }

  named(type: string): string {
    this.types.add(type);
    return type;
  }

  value(name: string): string {
    // No name from a grammar has a dollar sign.
    const local = this.hidden.has(name) ? `$${name}` : name;
    this.values.set(name, local);
    return local;
  }
}
