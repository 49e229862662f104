import { type Diagnostic, type Dialect, GrammarError, type Rule } from '../combinators/index.js';
import { parseRule } from '../engine/index.js';
import { Kind, Lexer } from '../lexer/index.js';
import { css, parseValue, parseWith, typesIn } from '../library/index.js';
import { formatRule, isAtRule } from '../notation/index.js';
import type { Node } from '../tree/index.js';
import { propertyOf, requireRule } from './names.js';

/** How a grammar reads a value. */
export interface Explanation {
  /** The name of the rule, such as `<'margin'>`. */
  rule: string;
  /** The type of the value's node. */
  type: string;
  diagnostics: Diagnostic[];
  /**
   * For a value with no error, each token and the parts that took it, outermost first: `color:<color>` is a field and
   * its rule, and a last word is a keyword. The path is empty where the rule does not judge the token.
   */
  tokens: { text: string; start: number; end: number; path: string[] }[];
  /** For a value with an error, each option of the rule, the offset that it got to, and why it stopped. */
  options: { syntax: string; reached: number; message: string }[];
}

const REJECTION = { code: 'invalid-value', subject: 'value' };

function tokensOf(name: string, root: Node, value: string, dialect: Dialect): Explanation['tokens'] {
  const parts = [...typesIn(root, { dialect, rule: name })];
  const tokens = [...new Lexer(value, dialect.features)];
  return tokens
    .filter(({ kind }) => kind !== Kind.Whitespace && kind !== Kind.Comment)
    .map(({ raw: text, start, end }) => {
      const around = parts.filter(([node]) => node.start <= start && end <= node.end);
      const path = around.flatMap(([node, { types, field }]) => {
        const steps = node.type === 'Keyword' ? [...types, text.toLowerCase()] : [...types];
        return field === undefined || field === steps[0]
          ? steps
          : [`${field}:${steps.shift() ?? ''}`.replace(/:$/, ''), ...steps];
      });
      return { text, start, end, path };
    });
}

/** The options of a rule. One that only refers to another has those of that one, unless messages name it whole. */
function optionsOf(rule: Rule, dialect: Dialect, isWhole: boolean): Rule[] {
  if (rule.kind === 'lazy') return optionsOf(rule.get(), dialect, isWhole);
  if (rule.kind === 'choice') return rule.options.flatMap((option) => optionsOf(option, dialect, false));
  if (rule.kind !== 'reference' || !isWhole || rule.range || rule.except) return [rule];
  const isBasic = dialect.grammars.some(({ summaries }) => summaries?.includes(rule.name));
  return isBasic ? [rule] : optionsUnder(rule.name, dialect);
}

function optionsUnder(name: string, dialect: Dialect): Rule[] {
  const { rule, additions } = dialect.definition(name);
  return [rule, ...additions].flatMap((each) => optionsOf(each, dialect, additions.length === 0));
}

function attempt(option: Rule, value: string, dialect: Dialect): Explanation['options'][number] {
  const { diagnostics } = parseRule({ kind: 'choice', options: [option] }, value, dialect, {}, REJECTION);
  const { start = value.length, message = 'It matches.' } = diagnostics.at(0) ?? {};
  // A text that ends too early is blamed on its last token.
  const reached = message.endsWith('but found nothing.') ? value.length : start;
  return {
    syntax: formatRule(option),
    reached,
    message: message.replace(`Invalid ${REJECTION.subject}: `, ''),
  };
}

/**
 * Which part of a grammar takes each token of a value or, if it has an error, how far each option gets. `property` may
 * also name a type or a descriptor.
 *
 * @example
 * explain('text-indent', '1em hanging').tokens.map(({ path }) => path.at(-1)); // ['<length-token>', 'hanging']
 */
export function explain(property: string, value: string, options: { dialect?: Dialect } = {}): Explanation {
  const { dialect = css } = options;
  const rule = requireRule(property, dialect);
  if (isAtRule(rule))
    throw new GrammarError(`${rule} has no value. Name a property, a type or a descriptor.`);
  const name = propertyOf(rule);
  const { root, diagnostics } =
    name === undefined
      ? parseWith(rule, value, { dialect })
      : parseValue(property.startsWith('<') ? name : property, value, { dialect });
  const result = { rule, type: (root as Node).type, diagnostics, tokens: [], options: [] };
  const isRejected =
    result.type === 'UnknownValue' || diagnostics.some(({ severity }) => severity === 'error');
  if (!isRejected) return { ...result, tokens: tokensOf(rule, root as Node, value, dialect) };
  const all = optionsUnder(rule, dialect);
  return { ...result, options: all.map((option) => attempt(option, value, dialect)) };
}
