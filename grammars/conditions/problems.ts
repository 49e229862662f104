// Says why a test that is well-formed can never match. A browser keeps such a test, so these are warnings.

import {
  type Dialect,
  didYouMean,
  type FeatureDefinition,
  type Problem,
  ref,
  type Rule,
  type RuleContext,
} from '../../packages/combinators/index.js';
import {
  type ComponentValue,
  type Dimension,
  type FunctionName,
  type Identifier,
  type Leaf,
  type Node,
  print,
} from '../../packages/tree/index.js';
import { someNode } from '../parts.js';
import { featuresOf, keywordsOf, optionsOf, spellingsOf } from './declared.js';

/** The features that can be tested in one place. */
export interface FeatureScope {
  /** What diagnostics call one. */
  noun: string;
  /** The name of the rule that lists them. */
  rule: string;
  /** The functions that can stand there, with the features inside each. */
  functions?: Readonly<Record<string, FeatureScope | undefined>>;
  /** Whether a value may hold `var()`. */
  substitutes?: boolean;
}

type Enclosed = Node & { name?: FunctionName; children: ComponentValue[] };

const OPERATORS = ['not', 'and', 'or'];
const LONGEST_QUOTE = 60;

const warning = (code: string, message: string, place?: Node): Problem => ({
  code,
  severity: 'warning',
  message,
  ...(place && { start: place.start, end: place.end }),
});

function quote(node: Node): string {
  const text = print(node).replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text}"`;
}

const vendorOf = (name: string): string | undefined => /^(?:min-|max-)?-([a-z\d]+)-./.exec(name)?.[1];
const wordOf = (node?: Node): string =>
  node?.type === 'Identifier' ? (node as Identifier).value.toLowerCase() : '';
const markOf = (node?: Node): string =>
  node?.type === 'Punctuation' ? (node as Leaf<string, string>).value : '';

/** Whether a name or a unit holds `\0` or `\9`, which only old versions of Internet Explorer ignore. */
function isHack(node: Node): boolean {
  const name = node.type === 'Dimension' ? (node as Dimension).unit : wordOf(node);
  return /[\ufffd\t]/.test(name);
}

export function hack(node: Node): Problem {
  return warning(
    'browser-hack',
    `${quote(node)} is a hack for old browsers, and can never match in current ones.`,
  );
}

export function unknownMediaType(node: Identifier, { dialect }: RuleContext): Problem {
  if (isHack(node)) return hack(node);
  const name = wordOf(node);
  const isFeature = featuresOf('<media-feature>', dialect).some((feature) => feature.name === name);
  const hint =
    isFeature || name.startsWith('--')
      ? ` Did you mean "(${node.raw})"?`
      : didYouMean(name, keywordsOf(ref('<media-type>'), dialect));
  const code = vendorOf(name) ? 'vendor-prefix' : 'unknown-media-type';
  return warning(code, `Unknown media type ${quote(node)}, which can never match.${hint}`);
}

/** `not(…)` is a function to the tokenizer, and so no negation. */
export function operatorAsFunction(node: Node): Problem | undefined {
  const name = (node as Enclosed).name?.value.toLowerCase() ?? '';
  if (!OPERATORS.includes(name)) return undefined;
  return warning('invalid-feature', `${quote(node)} can never match: "${name}" needs a space before "(".`);
}

function describe(value: Rule, dialect: Dialect): string {
  const isType = (name: string): boolean => !name.startsWith('<mf-') || name === '<mf-ratio>';
  const names = optionsOf(value, dialect, isType).flatMap((option) => {
    if (option.kind === 'keywords') return option.words;
    if (option.kind === 'reference')
      return option.name === '<mq-boolean>' ? ['0', '1'] : option.name.replace('mf-', '');
    return 'label' in option ? option.label : 'another value';
  });
  const list = [...new Set(names)];
  return list.length < 2 ? list.join('') : `${list.slice(0, -1).join(', ')} or ${list.at(-1) as string}`;
}

/** A keyword or a unit near one of the values that was written. */
function valueHint(values: ComponentValue[], rule: Rule, dialect: Dialect): string {
  const units = optionsOf(rule, dialect).flatMap((option) =>
    option.kind === 'token' && option.leaf === 'Dimension' ? (option.words ?? []) : [],
  );
  const keywords = keywordsOf(rule, dialect);
  const hints = values.map((value) => {
    if (value.type === 'Number' && value.value !== 0 && units.length > 0)
      return ` Did you mean "${value.raw}${units[0]}"?`;
    if (value.type === 'Dimension' && !units.includes(value.unit))
      return didYouMean(value.unit, units, (unit) => value.value + unit);
    return keywords.includes(wordOf(value)) ? '' : didYouMean(wordOf(value), keywords);
  });
  return hints.find((hint) => hint !== '') ?? '';
}

/** What is wrong with the punctuation around a feature's name, if anything. */
function faultOfForm(children: ComponentValue[], name: Node, feature: FeatureDefinition): string | undefined {
  // One letter for each part: `n` is the name, and `v` a value.
  const form = children
    .map((child) => (child === name ? 'n' : /^[:<>=]$/.test(markOf(child)) ? markOf(child) : 'v'))
    .join('')
    .replace(/v+/g, 'v');
  const written = quote(name);
  if (/^n:v[:v]*$/.test(form)) return undefined;
  if (!/[<>=]/.test(form)) return `${written} needs a ":" and then a value`;
  if (wordOf(name) !== feature.name) return `${written} takes a ":". To compare, write "${feature.name}"`;
  if (feature.form !== 'ranged') return `${written} is no range, so it takes a ":"`;
  const parted = children.some((child, index) => {
    const next = children[index + 1];
    return /[<>]/.test(markOf(child)) && markOf(next) === '=' && child.end < next.start;
  });
  if (parted) return 'no space may stand inside "<=" or ">="';
  if (/^(?:n(?:[<>]=?|=)v|v(?:[<>]=?|=)n|v([<>])=?n\1=?v)$/.test(form)) return undefined;
  return 'a range has one of <, <=, =, >= and >, or two that point the same way';
}

const spellings = new WeakMap<readonly FeatureDefinition[], Map<string, FeatureDefinition>>();

/** The features of a scope under each of their names. The last of a name wins. */
function featuresByName({ rule }: FeatureScope, dialect: Dialect): ReadonlyMap<string, FeatureDefinition> {
  const features = featuresOf(rule, dialect);
  const byName =
    spellings.get(features) ??
    new Map(features.flatMap((each) => spellingsOf(each).map((name) => [name, each])));
  spellings.set(features, byName);
  return byName;
}

/** The word that stands where a feature's name would. */
function nameAmong(children: ComponentValue[], names: string[]): Node | undefined {
  if (markOf(children[1]) === ':') return wordOf(children[0]) === '' ? undefined : children[0];
  const words = children.filter((child) => wordOf(child) !== '');
  if (words.some((word) => OPERATORS.includes(wordOf(word)))) return undefined;
  return words.find((word) => names.includes(wordOf(word))) ?? words[0];
}

function unknownFeature(name: Node, names: string[], { noun }: FeatureScope): Problem {
  const word = wordOf(name);
  const unbounded = word.replace(/^(?:min|max)-/, '');
  const vendor = vendorOf(word);
  const hint = names.includes(unbounded)
    ? ` "${unbounded}" has no "min-" or "max-" form.`
    : didYouMean(
        word,
        names.filter((known) => vendorOf(known) === vendor),
      );
  const [code, kind] = vendor ? ['vendor-prefix', 'vendor-specific '] : ['unknown-feature', ''];
  return warning(code, `Unknown ${kind}${noun} ${quote(name)}, which can never match.${hint}`, name);
}

function faultOfTest(node: Enclosed, scope: FeatureScope, dialect: Dialect): Problem {
  const never = (reason: string): Problem =>
    warning('invalid-feature', `${quote(node)} can never match: ${reason}`);
  const features = featuresByName(scope, dialect);
  const names = [...features.keys()];
  const name = nameAmong(node.children, names);
  if (name === undefined)
    return never(`it is no ${scope.noun}, and no condition with one of "not", "and" and "or".`);
  const feature = features.get(wordOf(name));
  if (feature === undefined) return unknownFeature(name, names, scope);
  const fault = faultOfForm(node.children, name, feature);
  if (fault !== undefined) return never(`${fault}.`);
  if (feature.value === undefined) return never(`"${feature.name}" takes one token.`);
  const values = node.children.filter((child) => child !== name);
  return never(
    `"${feature.name}" takes ${describe(feature.value, dialect)}.${valueHint(values, feature.value, dialect)}`,
  );
}

function faultOfFunction(node: Enclosed, name: string, scope: FeatureScope, dialect: Dialect): Problem {
  const { functions = {} } = scope;
  if (Object.hasOwn(functions, name)) {
    const inner = functions[name];
    if (inner !== undefined) return faultOfTest(node, inner, dialect);
    return warning('invalid-feature', `${quote(node)} can never match: it holds no ${name} query.`);
  }
  const hint = didYouMean(name, Object.keys(functions), (near) => `${near}()`);
  const code = vendorOf(name) ? 'vendor-prefix' : 'unknown-feature';
  return warning(code, `Unknown test ${quote(node)}, which can never match.${hint}`);
}

const isVar = (node: Node): boolean =>
  node.type === 'FunctionName' && (node as FunctionName).value.toLowerCase() === 'var';

/** The diagnostic for a `<general-enclosed>` that stands where one of the scope's features could. */
export function neverMatches(scope: FeatureScope): (node: Node, context: RuleContext) => Problem | undefined {
  return (node, { dialect }) => {
    if (someNode(node, isHack)) return hack(node);
    const name = (node as Enclosed).name?.value.toLowerCase();
    const problem =
      operatorAsFunction(node) ??
      (name === undefined
        ? faultOfTest(node as Enclosed, scope, dialect)
        : faultOfFunction(node as Enclosed, name, scope, dialect));
    return scope.substitutes && problem.code === 'invalid-feature' && someNode(node, isVar)
      ? undefined
      : problem;
  };
}
