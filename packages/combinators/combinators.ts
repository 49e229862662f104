import { Kind, lowerCase } from '../lexer/index.js';
import { type FunctionName, type Node, type Punctuation, type Raw, typeOfValue } from '../tree/index.js';
import type { AsNode, FieldsOf, Maybe, NodeOf, OwnFields, Part, Wrapped } from './inference.js';
import { GrammarError, type Problem, type Verdict } from './problem.js';
import {
  type Constraints,
  type Guards,
  type Infer,
  isRule,
  type Naming,
  type Rejection,
  type Rule,
  type RuleContext,
  type TokenRule,
} from './rule.js';

const BRACKETS = { '(': Kind.LeftParen, '[': Kind.LeftSquare, '{': Kind.LeftCurly } as const;
const TEMPLATES = {
  string: { pattern: /^["']/, label: 'a string' },
  url: { pattern: /\($/, label: 'url()' },
  comment: { pattern: /^\//, label: 'a comment' },
};
type Closers = { '(': ')'; '[': ']'; '{': '}' };

/** A rule that adds `Fields` to the node around it, or gives a node of them when it has a name itself. */
export type Group<Fields> = Rule<NodeOf<string, Fields>, Fields>;

export function checked<R>(rule: R, caller: string): R & Rule {
  if (isRule(rule)) return rule;
  const hint = typeof rule === 'string' ? ' For text, use keywordSet, punctuation or syntax.' : '';
  throw new GrammarError(`${caller} takes rules, but got ${typeOfValue(rule)}.${hint}`);
}

function toRules(parts: readonly Part[], caller: string): Rule[] {
  return parts.flatMap((part) => {
    if (isRule(part) || typeof part !== 'object' || part === null) return [checked(part, caller)];
    return Object.entries(part).map(([name, rule]): Rule => ({
      kind: 'field',
      name,
      rule: checked(rule, caller),
    }));
  });
}

/**
 * Parts in order. A record gives its rules field names, and a group among the parts adds its own fields.
 *
 * @example
 * const length = ref('<length>');
 * sequence({ width: length }, optional(sequence({ slash: punctuation('/'), height: length })));
 */
export function sequence<const Parts extends readonly Part[]>(...parts: Parts): Group<FieldsOf<Parts>> {
  return { kind: 'sequence', parts: toRules(parts, 'sequence') };
}

/** `||`: one or more of the parts, in any order. */
export function anyOf<const Parts extends readonly Part[]>(...parts: Parts): Group<Maybe<FieldsOf<Parts>>> {
  return { kind: 'anyOf', parts: toRules(parts, 'anyOf') };
}

/** `&&`: all of the parts, in any order. */
export function allOf<const Parts extends readonly Part[]>(...parts: Parts): Group<FieldsOf<Parts>> {
  return { kind: 'allOf', parts: toRules(parts, 'allOf') };
}

type Branch<R> = R extends unknown ? AsNode<Infer<R>> : never;

/**
 * `|`: exactly one of the options. Where several lead to a match, the first wins.
 *
 * @example
 * choice(keywordSet('auto'), ref('<length>'));
 */
export function choice<const Options extends readonly Rule[]>(
  ...options: Options
): Rule<Branch<Options[number]>, OwnFields<Options[number]>> {
  return { kind: 'choice', options: options.map((option) => checked(option, 'choice')) };
}

/** `?`: the rule, or nothing. */
export function optional<Value, Fields>(rule: Rule<Value, Fields>): Rule<Value | undefined, Maybe<Fields>> {
  return { kind: 'optional', rule: checked(rule, 'optional') };
}

/** `!`: the rule, which must take at least one token. */
export function nonEmpty<Value, Fields>(rule: Rule<Value, Fields>): Rule<Value, Fields> {
  return { kind: 'nonEmpty', rule: checked(rule, 'nonEmpty') };
}

/** How many items a repeat takes, and what parts them. */
export interface RepeatOptions {
  /** By default, 0. */
  min?: number;
  /** By default, no bound. */
  max?: number;
  /** A punctuation character or a keyword between the items. It gives no node. */
  separator?: string;
}

/**
 * `*`, `+`, `#` and `{min,max}`: an array of the rule's nodes. It takes as many as the rest allows.
 *
 * @example
 * formatRule(repeat(ref('<color>'), { min: 1, separator: ',' })); // '<color>#'
 */
export function repeat<Value>(rule: Rule<Value>, options: RepeatOptions = {}): Rule<AsNode<Value>[]> {
  const { min = 0, max = Infinity, separator } = options;
  if (!Number.isInteger(min) || min < 0 || !(max >= Math.max(min, 1))) {
    throw new GrammarError(`A repeat cannot run from ${min} to ${max} times.`);
  }
  if (separator !== undefined && !/^(?:[!#-&*-/:-@^|~]|[a-z][a-z\d-]*)$/.test(separator)) {
    throw new GrammarError(
      `A separator is one punctuation character or a lower-case keyword, but got "${separator}".`,
    );
  }
  return {
    kind: 'repeat',
    rule: checked(rule, 'repeat'),
    min,
    max,
    ...(separator !== undefined && { separator }),
  };
}

function enclose(open: Omit<TokenRule, 'kind'>, parts: Rule[]): Rule<never> {
  const rule: Rule = parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
  return { kind: 'enclosed', open: { kind: 'token', ...open }, rule };
}

/**
 * A function of one name, of one of several, or of any with a prefix (`'*'`, `'--*'`), whose arguments are the parts in order.
 *
 * @example
 * fn('steps', { count: integer() }, comma, { position: optional(keywordSet('start', 'end')) });
 */
export function fn<const Name extends string, const Parts extends readonly Part[]>(
  name: Name | readonly Name[],
  ...parts: Parts
): Rule<
  NodeOf<
    string,
    {
      name: FunctionName<Name extends `${string}*` ? string : Lowercase<Name>>;
      close?: Punctuation<')'>;
    } & FieldsOf<Parts>
  >
> {
  const prefix = typeof name === 'string' && name.endsWith('*') ? name.slice(0, -1) : undefined;
  const words = prefix === undefined ? ([name].flat() as string[]).map(lowerCase) : undefined;
  const label = words?.map((word) => `${word}()`).join(', ') ?? 'a function';
  return enclose(
    { token: Kind.Function, leaf: 'FunctionName', words, label, ...(prefix && { prefix }) },
    toRules(parts, 'fn'),
  );
}

/** The parts in order, inside round, square or curly brackets. */
export function block<const Open extends keyof Closers, const Parts extends readonly Part[]>(
  open: Open,
  ...parts: Parts
): Rule<NodeOf<string, { open: Punctuation<Open>; close?: Punctuation<Closers[Open]> } & FieldsOf<Parts>>> {
  if (!Object.hasOwn(BRACKETS, open))
    throw new GrammarError(`A block opens with (, [ or {, but got "${open}".`);
  return enclose(
    { token: BRACKETS[open], leaf: 'Punctuation', words: [open], label: `"${open}"` },
    toRules(parts, 'block'),
  );
}

type Bracketed<Parts extends readonly Part[]> = Rule<
  NodeOf<string, { open: Punctuation; close?: Punctuation } & FieldsOf<Parts>>
>;

/** The parts in order, inside `#{}` or `@{}`. It needs the lexer feature for one of those. */
export function interpolation<const Parts extends readonly Part[]>(...parts: Parts): Bracketed<Parts> {
  return enclose(
    { token: Kind.Interpolation, leaf: 'Punctuation', label: 'an interpolation' },
    toRules(parts, 'interpolation'),
  );
}

/** A quoted string, a URL or a comment with an interpolation in it. The parts match those and `templateText`. */
export function template<const Parts extends readonly Part[]>(
  form: keyof typeof TEMPLATES,
  ...parts: Parts
): Bracketed<Parts> {
  if (!Object.hasOwn(TEMPLATES, form))
    throw new GrammarError(`A template is a string, a url or a comment, but got "${form}".`);
  return enclose(
    { token: Kind.Template, leaf: 'Punctuation', ...TEMPLATES[form] },
    toRules(parts, 'template'),
  );
}

/**
 * Names the type of a rule's node. A repeat goes into the field `items`, and a single node into `value`.
 * With `collapse`, a node that would hold only one child gives that child, as a level of precedence should.
 *
 * @example
 * parseWith(node('Steps', repeat(integer())), '1 2').root.type; // 'Steps'
 */
export function node<const Type extends string, Value>(
  type: Type,
  rule: Rule<Value>,
): Rule<Wrapped<Type, Value>>;
export function node<const Type extends string, Value>(
  type: Type,
  rule: Rule<Value>,
  options: { collapse: true },
): Rule<Node>;
export function node(type: string, rule: Rule, options?: { collapse: true }): Rule {
  return { kind: 'node', type, rule: checked(rule, 'node'), ...options };
}

/**
 * A rule of the dialect in use, by its name in the notation. Constraints narrow the tokens that it takes.
 *
 * @example
 * ref('<length>', { range: { min: 0, max: Infinity } });
 */
export function ref<Value extends Node = Node>(
  name: string,
  constraints: Constraints & Naming = {},
): Rule<NoInfer<Value>> {
  const { range, except, declares, uses, declared } = constraints;
  if (range !== undefined && !(range.min <= range.max)) {
    throw new GrammarError(`The range [${range.min},${range.max}] of ${name} holds no number.`);
  }
  return {
    kind: 'reference',
    name,
    ...(range && { range }),
    ...(except && { except: except.map(lowerCase) }),
    ...(declares && { declares }),
    ...(uses && { uses }),
    ...(declared && { declared }),
  };
}

/** A rule that is looked up on first use, so that it can refer to itself. */
export function lazy<Value>(get: () => Rule<Value>): Rule<AsNode<Value>> {
  let rule: Rule | undefined;
  return { kind: 'lazy', get: () => (rule ??= checked(get(), 'lazy')) };
}

/** The rule, where the whitespace and the tokens around it are as `guards` say. */
export function guard<Value, Fields>(rule: Rule<Value, Fields>, guards: Guards): Rule<Value, Fields> {
  return { kind: 'guard', rule: checked(rule, 'guard'), ...guards };
}

/**
 * The rule, where its node passes a test: for what a spec says in prose. The test returns true to accept,
 * and false, a reason, a `Problem` or a `Mismatch` to reject. It may run more than once, so it must have no
 * effects.
 *
 * @example
 * refine(integer(), (node) => node.value % 2 === 0 || 'the count must be even');
 */
export function refine<Value>(
  rule: Rule<Value>,
  test: (node: AsNode<Value>, context: RuleContext) => Verdict,
): Rule<AsNode<Value>> {
  return { kind: 'refine', rule: checked(rule, 'refine'), test };
}

/** The rule, with a diagnostic wherever it is part of the final match and `problem` returns one. */
export function report<Value>(
  rule: Rule<Value>,
  problem: (node: AsNode<Value>, context: RuleContext) => Problem | undefined,
): Rule<AsNode<Value>> {
  return { kind: 'report', rule: checked(rule, 'report'), problem };
}

/** The rule, without the diagnostics of a match: for text that is a question, as in `@supports`. */
export function quiet<Value>(rule: Rule<Value>): Rule<AsNode<Value>> {
  return { kind: 'report', rule: checked(rule, 'quiet'), problem: () => undefined, quiet: true };
}

/**
 * Takes all text up to the next comma, or up to the end, and never fails. Text that the rule rejects
 * becomes a `Raw` node with a diagnostic, so one bad item spares the rest of a list.
 */
export function recover<Value>(
  rule: Rule<Value>,
  options: Rejection & { until?: 'comma' | 'end' },
): Rule<AsNode<Value> | Raw> {
  return { kind: 'recover', rule: checked(rule, 'recover'), until: 'comma', ...options };
}
