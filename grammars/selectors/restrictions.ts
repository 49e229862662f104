// What the specs say in prose of where a selector may stand.

import {
  fitsPattern,
  type Problem,
  refine,
  report,
  type Rule,
  type RuleContext,
} from '../../packages/combinators/index.js';
import { lowerCase } from '../../packages/lexer/index.js';
import { type Node, walk } from '../../packages/tree/index.js';
import { mayFollow } from './followers.js';
import type { ComplexSelector, CompoundSelector, PseudoClass, PseudoElement } from './nodes.js';

/** Finds the first fault in a node. It looks into forgiving lists only when `thorough`. */
export type Restriction = (node: Node, thorough: boolean, context: RuleContext) => Problem | undefined;

const SIMPLE_SELECTORS: Readonly<Record<string, string>> = {
  TypeSelector: 'An element name',
  UniversalSelector: '"*"',
  ClassSelector: 'A class',
  IdSelector: 'An id',
  AttributeSelector: 'An attribute selector',
  NestingSelector: '"&"',
};

function isPseudo(node: Node): node is PseudoClass | PseudoElement {
  return node.type === 'PseudoClass' || node.type === 'PseudoElement';
}

/** A pseudo's name as `pseudoNames` spells it: `:hover`, `:not()`, `::before`. A computed name is left out. */
export function pseudoKey({ type, name }: PseudoClass | PseudoElement): string {
  const word = typeof name?.value === 'string' ? lowerCase(name.value) : '';
  return `${type === 'PseudoClass' ? ':' : '::'}${word}${name?.type === 'FunctionName' ? '()' : ''}`;
}

function misplaced({ start, end }: Node, message: string): Problem {
  return { code: 'misplaced-selector', message, start, end };
}

/** The first fault that `test` finds in or below `root`. It returns false to leave out a node's children. */
function search(
  root: Node,
  thorough: boolean,
  test: (node: Node, ancestors: readonly Node[]) => Problem | false | undefined,
): Problem | undefined {
  let fault: Problem | undefined;
  walk(root, (node, { ancestors, skip, stop }) => {
    const opaque = node.type === 'Raw' || (!thorough && node.type === 'ForgivingSelectorList');
    const verdict = !opaque && test(node, ancestors);
    if (verdict === false) skip();
    else if ((fault = verdict) !== undefined) stop();
  });
  return fault;
}

const isHas = (node: Node): boolean => isPseudo(node) && pseudoKey(node) === ':has()';

/** https://drafts.csswg.org/selectors-4/#relational */
export const insideHas: Restriction = (argument, thorough) =>
  search(argument, thorough, (node) => {
    if (node.type === 'PseudoElement') return misplaced(node, 'A pseudo-element cannot stand inside :has().');
    return isHas(node) ? misplaced(node, ':has() cannot stand inside another :has().') : undefined;
  });

/** Logical pseudo-classes pass the limit to one compound on: https://drafts.csswg.org/selectors-4/#logical-combination */
export const insideCompoundArgument: Restriction = (argument, thorough) =>
  search(argument, thorough, (node, ancestors) => {
    const barred = isHas(node) || (node.type === 'Combinator' && ancestors.at(-3)?.type !== 'Nth');
    if (!barred) return undefined;
    const subject = node.type === 'Combinator' ? 'A combinator' : ':has()';
    return misplaced(node, `${subject} cannot stand in an argument that takes only compound selectors.`);
  });

/** The first fault in a simple selector that follows the pseudo-element `leader`. */
function following(
  leader: string,
  simple: Node,
  thorough: boolean,
  context: RuleContext,
): Problem | undefined {
  const declared = context.dialect.grammars
    .flatMap(({ followers = {} }) => Object.entries(followers))
    .flatMap(([pattern, rule]) => (fitsPattern(leader, pattern) ? rule : []));
  if (declared.length > 0) {
    if (declared.some((rule) => context.accepts(rule, simple))) return undefined;
    return misplaced(
      simple,
      `"${context.source.slice(simple.start, simple.end)}" cannot follow "${leader}".`,
    );
  }
  return search(simple, thorough, (node) => {
    if (Object.hasOwn(SIMPLE_SELECTORS, node.type))
      return misplaced(node, `${SIMPLE_SELECTORS[node.type]} cannot follow "${leader}". Put it before.`);
    if (!isPseudo(node)) return undefined;
    const key = pseudoKey(node);
    if (!mayFollow(leader, key)) return misplaced(node, `"${key}" cannot follow "${leader}".`);
    return /^:(?:not|is|where)\(\)$/.test(key) && undefined;
  });
}

/** https://drafts.csswg.org/selectors-4/#pseudo-element-states */
export const afterPseudoElement: Restriction = (compound, thorough, context) => {
  let leader: string | undefined;
  for (const simple of (compound as CompoundSelector).children) {
    const fault = leader === undefined ? undefined : following(leader, simple, thorough, context);
    if (fault !== undefined) return fault;
    if (simple.type === 'PseudoElement') leader = pseudoKey(simple);
  }
  return undefined;
};

/** https://drafts.csswg.org/selectors-4/#typedef-complex-real-selector */
export function hasNoPseudoElement(selector: Node): true | Problem {
  const fault = search(selector, false, (node) => {
    if (node.type === 'PseudoClass') return false;
    if (node.type !== 'PseudoElement') return undefined;
    return misplaced(
      node,
      `The pseudo-element "${pseudoKey(node as PseudoElement)}" cannot stand here, where only elements are selected.`,
    );
  });
  return fault ?? true;
}

/** What to say of a compound that ends in a type selector, as `[a]b` and `&b` do. */
export function lateTypeSelector(compound: Node): Problem {
  const [previous, last] = (compound as CompoundSelector).children.slice(-2);
  const hint =
    previous.type === 'NestingSelector' ? ' CSS does not join "&" and a suffix into one name.' : '';
  return misplaced(
    last,
    `${SIMPLE_SELECTORS[last.type] ?? 'A type selector'} must come first in its compound selector.${hint}`,
  );
}

/** What to say of a complex selector whose last compound but one has a pseudo-element. */
export function earlyPseudoElement(selector: Node): Problem {
  const compound = (selector as ComplexSelector).children.at(-3) as CompoundSelector;
  const last = compound.children?.findLast(({ type }) => type === 'PseudoElement');
  return misplaced(
    last ?? compound,
    'A pseudo-element must be in the last compound selector: no combinator may follow it.',
  );
}

/** The rule, where its node has no fault. One inside `:is()` or `:where()` costs only its item, and is a warning. */
export function restricted(rule: Rule, restriction: Restriction): Rule {
  return report(
    refine(rule, (node, context) => restriction(node, false, context) ?? true),
    (node, context) => {
      const fault = restriction(node, true, context);
      const message = `${fault?.message} Browsers skip this item of the list.`;
      return fault && { ...fault, code: 'ignored-selector', severity: 'warning', message };
    },
  );
}
