// Combinators for the structure of a stylesheet. The engine runs them with the error recovery of CSS Syntax.

import type { AtRule, Block, Declaration, Node, QualifiedRule, UnknownValue } from '../tree/index.js';
import { checked, node, repeat, sequence } from './combinators.js';
import type { AsNode } from './inference.js';
import type { AtRuleRule, ContentsRule, DeclarationRule, Infer, Rejection, Rule } from './rule.js';
import { componentValue } from './terminals.js';

/** The steps that read a declaration's value, in the order they are tried. One left out is skipped. */
export interface DeclarationOptions {
  /**
   * The grammar of each name: `'properties'` for the dialect's properties, `'@name'` for its descriptors
   * of that at-rule, a record of rules, or several of these to look through in order.
   */
  values: DeclarationRule['values'] | DeclarationRule['values'][number];
  /** Restricts the valid names. It gets the name in lower case, unless that starts with `--`. */
  names?: (name: string) => boolean;
  /** The value of a name that starts with `--`. */
  custom?: Rule;
  /** What, found anywhere in a value, puts its matching off until it is computed. */
  substitution?: Rule;
  /** A value that holds a substitution. */
  computed?: Rule;
  /**
   * The name of the substitution that reads a custom name. With it, a computed value gets a warning when it
   * matches with none of the file's values for that name, or not with its fallback.
   */
  variable?: string;
  /** The values that every name takes. */
  wide?: Rule;
  /** Takes the place of each name's own grammar. */
  specified?: Rule;
  /** Keeps a value that no other step took. It comes with a diagnostic. */
  unknown?: Rule;
  /** Whether `!important` is allowed. By default, it is. */
  important?: boolean;
  /** Reports nothing, for a declaration that is a question, as in `@supports`. */
  quiet?: boolean;
}

type TableValue<Table> = Table extends string
  ? Node
  : Table extends readonly (infer Each)[]
    ? TableValue<Each>
    : { [Name in keyof Table]: AsNode<Infer<Table[Name]>> }[keyof Table];

type StepValue<Options, Step> = Step extends keyof Options ? AsNode<Infer<Options[Step]>> : never;

type DeclaredValue<Options extends DeclarationOptions> = Extract<
  | ('specified' extends keyof Options ? never : TableValue<Options['values']>)
  | StepValue<Options, 'custom' | 'computed' | 'wide' | 'specified' | 'unknown'>
  | ('unknown' extends keyof Options ? never : UnknownValue),
  Node
>;

/**
 * `name: value`, where the name picks the value's grammar. Inside another rule it takes all remaining text.
 *
 * @example
 * declaration({ values: { speed: number(), mode: keywordSet('walk', 'run') }, important: false });
 */
export function declaration<const Options extends DeclarationOptions>(
  options: Options,
): Rule<Declaration<DeclaredValue<Options>>> {
  const unknown =
    options.unknown ??
    node('UnknownValue', sequence({ children: repeat(componentValue({ lenient: true })) }));
  const values = [options.values].flat() as DeclarationRule['values'];
  return { kind: 'declaration', important: true, quiet: false, ...options, values, unknown };
}

/** A prelude and a block. `code` and `subject` word the diagnostic for a prelude that does not match. */
export function qualifiedRule(
  options: { prelude: Rule; block: Rule } & Partial<Rejection>,
): Rule<QualifiedRule> {
  checked(options.prelude, 'qualifiedRule');
  checked(options.block, 'qualifiedRule');
  return { kind: 'qualifiedRule', code: 'invalid-prelude', subject: 'prelude', ...options };
}

/** An at-rule, to be defined in a dialect under its `@name`. */
export function atRule(options: Omit<AtRuleRule, 'kind'> = {}): Rule<AtRule> {
  return { kind: 'atRule', ...options };
}

/** A `{}` block of statements. At-rules are always read, and each says for itself where it is allowed. */
export function contents(options: Omit<ContentsRule, 'kind' | 'label'> & { label?: string }): Rule<Block> {
  return { kind: 'contents', label: 'here', ...options };
}

/** The block of a group rule such as `@media`, which holds what the place around it calls for. */
export const groupContents: Rule<Block> = { kind: 'groupContents' };
