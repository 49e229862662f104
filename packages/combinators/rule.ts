// A rule is plain data. The combinators build it; the engine, the generator and the diagrams read it.

import type { Kind } from '../lexer/index.js';
import type { AtRule, Node } from '../tree/index.js';
import type { Dialect } from './dialect.js';
import type { Problem, Verdict } from './problem.js';

/** Inclusive bounds on a literal number. They are in `unit`, or else in the type's canonical unit. */
export interface Range {
  min: number;
  max: number;
  unit?: string;
}

/** Limits that a reference puts on the tokens that its target may match. */
export interface Constraints {
  range?: Range;
  /** Words that an identifier must not be, in lower case. */
  except?: readonly string[];
}

/** One of some identifiers, in lower case. */
export interface KeywordsRule {
  kind: 'keywords';
  words: readonly string[];
}

/** One token. */
export interface TokenRule extends Constraints {
  kind: 'token';
  token: Kind;
  /** The type of the node that it gives. */
  leaf: string;
  /** The names, units or delims that it takes, in lower case. By default, all. */
  words?: readonly string[];
  /** For each unit, how many of the canonical unit it is. */
  scales?: Readonly<Record<string, number>>;
  /** For a number, that it is an integer. For a hash, that it is an identifier. */
  strict?: boolean;
  prefix?: string;
  pattern?: RegExp;
  /** What diagnostics call it. */
  label: string;
}

/** Any one component value, but for the punctuation in `except`. Only a `lenient` one takes bad tokens. */
export interface ComponentRule {
  kind: 'component';
  except: readonly string[];
  lenient: boolean;
}

/** Whole tokens, read as characters by a function. */
export interface ScanRule {
  kind: 'scan';
  label: string;
  scan: (text: string) => { length: number; value: unknown } | undefined;
  /** All that it takes, where that is a few marks. */
  texts?: readonly string[];
  /** The `form` of its leaves. */
  form?: string;
  write?: (value: never) => string;
}

/** `comma` is one of the grammar, left out beside omitted parts. `space` is meaningful whitespace. */
export interface MarkRule {
  kind: 'comma' | 'space';
}

/** Juxtaposition, `||` and `&&`. */
export interface GroupRule {
  kind: 'sequence' | 'anyOf' | 'allOf';
  parts: readonly Rule[];
}

export interface ChoiceRule {
  kind: 'choice';
  options: readonly Rule[];
}

/** `?` and `!`. */
export interface PresenceRule {
  kind: 'optional' | 'nonEmpty';
  rule: Rule;
}

export interface RepeatRule {
  kind: 'repeat';
  rule: Rule;
  min: number;
  max: number;
  /** One punctuation character or one keyword. */
  separator?: string;
}

/** A function or a block. */
export interface EnclosedRule {
  kind: 'enclosed';
  open: TokenRule;
  rule: Rule;
  /** Its fields are those of the node around it. */
  inline?: boolean;
}

export interface FieldRule {
  kind: 'field';
  name: string;
  rule: Rule;
}

/** A rule whose node has a type of its own. */
export interface NodeRule {
  kind: 'node';
  type: string;
  rule: Rule;
  /** A node of exactly one child gives that child instead. */
  collapse?: boolean;
  /** Set by shaping. See `tree/layout.ts`. */
  template?: string;
}

/** The part that a reference's text has in a name. Each holds what the grammar calls such names, as `color`. */
export interface Naming {
  declares?: string;
  /** The name may be declared anywhere, in another file too. */
  uses?: string;
  /** It matches only a name that the same text declares, before or after it. */
  declared?: string;
}

export interface ReferenceRule extends Constraints, Naming {
  kind: 'reference';
  /** As the notation spells it: `<length>`, `<rgb()>` or `<'margin'>`. */
  name: string;
  /** Set by shaping where the reference is a whole definition, and so keeps a property's `#`. */
  whole?: boolean;
}

export interface LazyRule {
  kind: 'lazy';
  get: () => Rule;
  /** What diagrams write in its place, for a rule that they show elsewhere. */
  label?: string;
}

/** Conditions on what surrounds a rule. They take no tokens. */
export interface Guards {
  /** True if whitespace must come before the rule, false if none may. Comments do not count. */
  spaceBefore?: boolean;
  spaceAfter?: boolean;
  /** The rule matches only where this one would too. */
  when?: Rule;
  /** The rule does not match where this one would. */
  unless?: Rule;
  followedBy?: Rule;
  notFollowedBy?: Rule;
}

export interface GuardRule extends Guards {
  kind: 'guard';
  rule: Rule;
}

/** What a grammar's functions may look at beside the node. */
export interface RuleContext {
  dialect: Dialect;
  /** The whole text. */
  source: string;
  /** The `place` of each of the contents around the statement, outermost first. */
  places: readonly string[];
  /** What the text has said so far, under keys that grammars choose. Only a final match may add to it. */
  facts: Map<string, unknown>;
  /** Whether a rule matches the text of a node of this tree. */
  accepts(rule: Rule, node: Node): boolean;
  /** Whether the text after a node of this tree starts with a match of the rule. */
  follows(rule: Rule, node: Node): boolean;
  /** Says that the values of a custom name must match `rule`, and that `initial` is one of its values. */
  register(name: string, registration: { rule?: Rule; subject: string; initial?: Node }): void;
}

export interface RefineRule {
  kind: 'refine';
  rule: Rule;
  test: (node: never, context: RuleContext) => Verdict;
}

export interface ReportRule {
  kind: 'report';
  /** Drops what the rules inside report. */
  quiet?: boolean;
  rule: Rule;
  problem: (node: never, context: RuleContext) => Problem | undefined;
}

/** How to word the diagnostic for text that a rule rejects. */
export interface Rejection {
  code: string;
  /** What the text should have been, as in "Invalid selector". */
  subject: string;
  severity?: 'error' | 'warning';
  /** Makes it a syntax error, which is reported even without validation. */
  syntax?: boolean;
}

/** Takes everything up to the next comma or the end. What `rule` rejects becomes a `Raw` node. */
export interface RecoverRule extends Rejection {
  kind: 'recover';
  rule: Rule;
  until: 'comma' | 'end';
}

export interface DeclarationRule {
  kind: 'declaration';
  /** Where to look a name up, in order: among the dialect's properties, an at-rule's descriptors, or here. */
  values: readonly (string | Readonly<Record<string, Rule>>)[];
  names?: (name: string) => boolean;
  custom?: Rule;
  substitution?: Rule;
  computed?: Rule;
  variable?: string;
  wide?: Rule;
  specified?: Rule;
  unknown: Rule;
  important: boolean;
  /** Reports nothing. */
  quiet: boolean;
}

export interface QualifiedRuleRule extends Rejection {
  kind: 'qualifiedRule';
  prelude: Rule;
  block: Rule;
}

export interface AtRuleRule {
  kind: 'atRule';
  /** The prelude before a block. With no `block`, the prelude before the semicolon. */
  prelude?: Rule;
  block?: Rule;
  /** For an at-rule that has both forms, the prelude before the semicolon. */
  statement?: Rule;
  /** The places where it may stand. By default, all. */
  places?: readonly string[];
  /**
   * For one without a block that must come early in a file, the stages in which it may stand. A file's stage
   * only rises, and every other rule is of stage `Infinity`.
   */
  stages?: readonly number[];
  /** The names of at-rules, one of which must be around it at any distance, or none of which may. */
  inside?: readonly string[];
  notInside?: readonly string[];
  /** The names of at-rules, one of which must come directly before it. */
  after?: readonly string[];
  /** For one that is added to another of its name: how the preludes start that it takes from that one. */
  when?: Rule;
  /** Makes all its faults syntax errors, which are reported even without validation. */
  syntax?: boolean;
  /** Checks what its parts must say together. It runs only if they have no error themselves. */
  check?: (node: AtRule, context: RuleContext) => Problem | undefined;
}

/** Statements in curly brackets, or those of a whole file. */
export interface ContentsRule {
  kind: 'contents';
  /** The name by which at-rules allow themselves here. */
  place: string;
  /** What diagnostics call it, as in "not allowed inside a style rule". */
  label: string;
  /** Further places, whose at-rules may stand here too. */
  admits?: readonly string[];
  /** The names of the only at-rules that may stand here. */
  atRules?: readonly string[];
  /** Makes a misplaced statement a syntax error. */
  syntax?: boolean;
  /** Tried first, on the text up to and including a `;` or a `{}` block. */
  statement?: Rule;
  declaration?: Rule;
  qualifiedRule?: Rule;
  /** What a group rule such as `@media` holds when it stands here. By default, the same. */
  group?: Rule;
}

/** The contents that the surrounding contents give to a group rule. */
export interface GroupContentsRule {
  kind: 'groupContents';
}

/** A rule without its inferred types. `kind` tells the variants apart. */
export type RuleData =
  | KeywordsRule
  | TokenRule
  | ComponentRule
  | ScanRule
  | MarkRule
  | GroupRule
  | ChoiceRule
  | PresenceRule
  | RepeatRule
  | EnclosedRule
  | FieldRule
  | NodeRule
  | ReferenceRule
  | LazyRule
  | GuardRule
  | RefineRule
  | ReportRule
  | RecoverRule
  | DeclarationRule
  | QualifiedRuleRule
  | AtRuleRule
  | ContentsRule
  | GroupContentsRule;

/**
 * A grammar rule. `Value` is what it gives on its own or in a field, and `Fields` is what it adds to the
 * node around it when it stands there without a name.
 */
export type Rule<Value = unknown, Fields = unknown> = RuleData & {
  /** Never set. It carries the inferred types. */
  readonly '~types'?: { value: Value; fields: Fields };
};

/** The type of what a rule gives. */
export type Infer<R> = R extends { readonly '~types'?: { value: infer Value } } ? Value : never;

export function isRule(value: unknown): value is Rule {
  return typeof value === 'object' && value !== null && typeof (value as Rule).kind === 'string';
}

/** The rules directly inside `rule`. References and lazy rules have none. */
export function innerRules(rule: Rule): Rule[] {
  return Object.values(rule).flatMap(function collect(value: unknown): Rule[] {
    if (isRule(value)) return [value];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(collect) : [];
  });
}
