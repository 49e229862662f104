// What Sass refuses, beyond what its grammar can say.

import type { Problem, RuleContext } from '../../packages/combinators/index.js';
import type { Leaf, Node } from '../../packages/tree/index.js';
import { someNode } from '../parts.js';

type Named = Node & { name: Leaf<string, string> };

/** The key of the names of the functions that the file has defined so far. */
export const DEFINED_FUNCTIONS = 'sass-functions';

export function syntaxError(message: string, { start, end }: Node): Problem {
  return { code: 'invalid-syntax', message, syntax: true, start, end };
}

/** Whether Sass leaves the arguments of this prefixed function as they are. */
export function isSpecialFunction(node: Node): boolean {
  return /^-[^-]+-(?:calc|element|expression|url)$/i.test((node as Named).name.value);
}

function isSubstitution(node: Node): boolean {
  if (node.type !== 'VerbatimFunction') return node.type.startsWith('Interpolat');
  return /^(?:var$|attr$|if$|--)/i.test((node as Named).name.value ?? '');
}

export function isSubstitutedCondition(node: Node): true | string {
  const { children } = node as Node & { children: Node[] };
  const parted = (child: Node): boolean => child.type === 'Keyword' || isSubstitution(child);
  if (!children.every((child, index) => index === 0 || parted(child) || parted(children[index - 1])))
    return 'two conditions need "and" or "or" between them';
  return (
    !someNode(node, ({ type }) => type === 'SassIfExpression') ||
    'a condition with a substitution for an operator cannot hold sass()'
  );
}

/** Names a variable that a list of parameters, arguments or settings has twice. To Sass, `_` is `-`. */
export function repeatedName(node: Node): Problem | undefined {
  const { parameters, keywords, settings } = node as Node & Record<string, Partial<Named>[] | undefined>;
  const list = parameters ?? keywords ?? settings;
  if (list === undefined || list.length < 2) return undefined;
  const seen = new Set<string>();
  for (const { name } of list) {
    if (name !== undefined && seen.size === seen.add(name.value.replaceAll('_', '-')).size)
      return syntaxError(`${name.raw} is given twice.`, name);
  }
  return undefined;
}

export function mixinProblem(node: Node): Problem | undefined {
  const { name } = node as Named;
  return name.raw.startsWith('--')
    ? syntaxError('A name that starts with "--" is kept for the mixins of CSS.', name)
    : repeatedName(node);
}

function define(facts: RuleContext['facts'], ...names: string[]): void {
  const defined = (facts.get(DEFINED_FUNCTIONS) as Set<string> | undefined) ?? new Set();
  for (const name of names) defined.add(name);
  facts.set(DEFINED_FUNCTIONS, defined);
}

/** Without a namespace, a module's functions may take the names of CSS's, as those of `sass:math` do. */
export function useProblem(node: Node, { facts }: RuleContext): Problem | undefined {
  if ((node as Node & { alias?: Leaf }).alias?.value === '*') define(facts, 'min', 'max', 'abs', 'round');
  return namespaceProblem(node);
}

export function functionProblem(node: Node, { facts }: RuleContext): Problem | undefined {
  const { name } = node as Named;
  define(facts, name.value);
  const reserved = /^(?:(?:-[^-]+-)?element|expression|url|and|or|not|[tT][yY][pP][eE])$/.test(name.value);
  return reserved ? syntaxError(`A function cannot be named "${name.value}".`, name) : repeatedName(node);
}

/** A mixin and a content block have the place of a style rule. In an unknown at-rule, any block may be one. */
const inStyleRule = (places: readonly string[]): boolean =>
  places.includes('style') || places.includes('unknown');

/** Whether it is more than one simple selector, whatever its interpolations give. */
function isJoined(node: Node): boolean {
  const { type, children } = node as Node & { children: Node[] };
  if (type !== 'ComplexSelector' || someNode(node, (each) => each.type === 'Interpolation')) return false;
  return children.length > 1 || ((children[0] as Node & { children?: Node[] }).children?.length ?? 0) > 1;
}

export function extendProblem(node: Node, { places }: RuleContext): Problem | undefined {
  if (inStyleRule(places)) {
    const joined = (node as Node & { selector: { items: Node[] } }).selector.items.find(isJoined);
    const message = 'Only a simple selector, such as one class, can be extended.';
    return joined && { code: 'invalid-selector', message, start: joined.start, end: joined.end };
  }
  return {
    code: 'misplaced-at-rule',
    message: '"@extend" is allowed only inside a style rule or a mixin.',
    syntax: true,
  };
}

/** An interpolation at the start of a suffix may give a whole selector, as in `&#{".a"}`. */
export function misplacedSuffix(suffix: Node, { places }: RuleContext): Problem | undefined {
  const [first = suffix] = (suffix as Node & { children?: Node[] }).children ?? [];
  if (places.length === 0 || inStyleRule(places) || first.type === 'Interpolation') return undefined;
  return { code: 'misplaced-selector', message: 'A suffix after "&" needs a style rule around it.' };
}

/** Without `as`, the last part of a module's URL is its namespace. */
function namespaceProblem(node: Node): Problem | undefined {
  const { url, alias } = node as Node & { url: Leaf<string, string>; alias?: Node };
  const name = /_?([^/:.]*)[^/:]*$/.exec(url.value.slice(-500))?.[1] ?? '';
  if (alias !== undefined || /^(?:--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*$/i.test(name))
    return undefined;
  return syntaxError(`"${name}" cannot be a namespace. Give one with "as".`, url);
}
