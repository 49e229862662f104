// Which grammar a declaration has, by the rules around it.

import { type DeclarationRule, type Dialect, ref, type Rule } from '../../combinators/index.js';
import { lowerCase } from '../../lexer/index.js';
import type { AtRule, Node } from '../../tree/index.js';
import { Automaton } from '../automaton/automaton.js';
import { type ContentsPlan, type DeclarationPlan, Plans } from '../statements/plans.js';

const DECLARATION = ref('<declaration>');

/** How declarations are read in some block. */
export interface DeclarationPlace {
  rule: DeclarationRule;
  /** What the value of a name must match, as `<'name'>` or as the rule itself. */
  grammarOf(name: string): Rule | undefined;
}

/** The contents of a rule's block. That is undefined for an at-rule that the dialect lacks. */
function inside(plans: Plans, around: ContentsPlan, node: Node): ContentsPlan | undefined {
  if (node.type === 'QualifiedRule' && around.qualifiedRule !== undefined)
    return plans.block(around.qualifiedRule.rule.block, around);
  if (node.type !== 'AtRule') return around;
  const forms = plans.atRules.named(lowerCase((node as AtRule).name.value));
  const block = forms?.findLast(({ rule }) => rule.block !== undefined)?.rule.block;
  return block && plans.block(block, around);
}

/**
 * The place inside the nodes, which are outermost first. Where those say nothing of declarations, it is that of
 * properties. It is undefined in an at-rule that the dialect lacks.
 */
export function declarationPlace(ancestors: readonly Node[], dialect: Dialect): DeclarationPlace | undefined {
  const plans = Plans.of(Automaton.of(dialect));
  let contents: ContentsPlan | undefined = plans.stylesheet;
  for (const node of ancestors) contents &&= inside(plans, contents, node);
  if (contents === undefined) return undefined;
  const { rule, values, specified }: DeclarationPlan = contents.declaration ?? plans.declaration(DECLARATION);
  return { rule, grammarOf: (name) => (specified ?? values.named(name))?.rule };
}

/** The name of the substitution that reads a custom property, as `var`. */
export function variableFunction(dialect: Dialect): string | undefined {
  return declarationPlace([], dialect)?.rule.variable;
}
