// How generated code names a type, and tests for it. It imports railcss's nodes as `tree`, and the types of
// standard CSS as `css`, so that no rule's name can hide one of them.

import { ENGINE_TYPES } from '../../packages/combinators/index.js';
import { type Builtin, COMPONENT_TYPES, type Member, type Model, STATEMENT_TYPES } from '../model/model.js';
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
  if (STATEMENT_TYPES.includes(type)) return `${type}Node`;
  if (type !== 'ComponentValue' && !ENGINE_TYPES.includes(type)) return `tree.Leaf<${quote(type)}>`;
  if (type === 'Scanned' && member.words?.every((form) => SCANNED.has(form)))
    return `tree.Scanned<${member.words.map((form) => SCANNED.get(form)).join(' | ')}>`;
  const words = wordsOf(member);
  if (words !== undefined) return `tree.${type}<${words.join(' | ') || 'never'}>`;
  return `tree.${type}${LITERALS.includes(type) ? 'Literal' : ''}`;
}

export class References {
  /** The helpers of `guards.ts` that the code so far calls. */
  readonly helpers = new Set<string>();
  private readonly local: Set<string>;

  constructor(model: Model) {
    this.local = new Set(model.types.map(({ name }) => name));
  }

  type(members: readonly Member[]): string {
    return union(this.alternatives(members));
  }

  alternatives(members: readonly Member[]): string[] {
    return members.map((member) => {
      if (member.kind === 'builtin') return builtinType(member);
      const name = this.qualified(member.name);
      // Plain strings, which compare both with literals and with the enum's members.
      return member.kind === 'keyword' ? `tree.Keyword<\`\${${name}}\`>` : name;
    });
  }

  /** An expression that tells whether `node` is of the member's type. */
  test(member: Member): string {
    if (member.kind === 'declared') return `${this.qualified(member.name, 'is')}(node)`;
    if (member.kind !== 'builtin')
      return this.call('hasWord', 'node', "'Keyword'", `Object.values(${this.qualified(member.name)})`);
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

  private qualified(name: string, prefix = ''): string {
    return `${this.local.has(name) ? '' : 'css.'}${prefix}${name}`;
  }
}
