// The public combinator API. Grammars import this and nothing else of the engine.

export {
  allOf,
  anyOf,
  block,
  choice,
  fn,
  type Group,
  guard,
  interpolation,
  lazy,
  node,
  nonEmpty,
  optional,
  quiet,
  recover,
  ref,
  refine,
  repeat,
  type RepeatOptions,
  report,
  sequence,
  template,
} from './combinators.js';
export { Feature, type Indentation } from '../lexer/index.js';
export { Dialect, type Grammar, type Rules } from './dialect.js';
export * from './features.js';
export { flatNode } from './flat.js';
export type { AsNode, NodeOf, Part } from './inference.js';
export { inline } from './inline.js';
export { GrammarError, type Mismatch, type Problem, type Verdict } from './problem.js';
export { pseudoClass, pseudoElement } from './pseudos.js';
export type {
  Constraints,
  Guards,
  Infer,
  KeywordsRule,
  NodeRule,
  Range,
  Rejection,
  Rule,
  RuleContext,
  RuleData,
} from './rule.js';
export {
  atRule,
  contents,
  declaration,
  type DeclarationOptions,
  groupContents,
  qualifiedRule,
} from './statements.js';
export { didYouMean } from './suggest.js';
export * from './terminals.js';
