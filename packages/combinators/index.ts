// Grammars may import only what `packages/api/grammar.ts` passes on.

export {
  allOf,
  anyOf,
  block,
  checked,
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
export {
  Dialect,
  type Extras,
  type Deprecation,
  extrasOf,
  HOOKS,
  statementsOf,
  type Grammar,
  mentions,
  type PartsOf,
  type PropertyFacts,
  type With,
  type Roles,
  type Rules,
  type Script,
} from './dialect.js';
export * from './features.js';
export { flatNode } from './flat.js';
export type { AsNode, NodeOf, Part, Pooled } from './inference.js';
export type { OwnNodes } from './own-nodes.js';
export { inline } from './inline.js';
export { lettersPattern, needsUnicode, withLetters } from './letters.js';
export { mapMatch, type Mapped } from './map.js';
export { mark } from './mark.js';
export { claimName, ENGINE_TYPES, ORDINALS, pascalCase, PUNCTUATION, typeName } from './names.js';
export { parsimmon, parsimmonInput } from './parsimmon-input.js';
export { type Expression, type Level, precedence } from './precedence.js';
export { type Diagnostic, GrammarError, type Mismatch, type Problem, type Verdict } from './problem.js';
export { pseudoClass, pseudoElement } from './pseudos.js';
export {
  type AtRuleRule,
  type ComponentRule,
  type Constraints,
  type ContentsRule,
  type DeclarationRule,
  type EnclosedRule,
  type FieldRule,
  type GroupRule,
  type GuardRule,
  type Guards,
  type Infer,
  innerRules,
  isRule,
  type Naming,
  type KeywordsRule,
  type LazyRule,
  type NodeRule,
  type QualifiedRuleRule,
  type Range,
  type RecoverRule,
  type ReferenceRule,
  type RefineRule,
  type Rejection,
  type RepeatRule,
  type ReportRule,
  type Rule,
  type RuleContext,
  type RuleData,
  type ScanRule,
  type TokenRule,
} from './rule.js';
export { type ShapedNode, Shaper } from './shape.js';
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
export {
  type ByPattern,
  fitsPattern,
  type Fitting,
  NOTHING,
  optionsIn,
  type Selection,
} from './restrictions.js';
