export { State } from './automaton/state.js';
export { nameAt } from './building/leaves.js';
export { type Expectations, expectationsAt } from './expecting.js';
export { Inspection } from './inspection.js';
export {
  DEFAULT_LIMITS,
  GREATEST_DEPTH,
  type Limits,
  limitsOf,
  limitsOver,
  sizeLimit,
  withinLimit,
} from './limits.js';
export { fromParsimmon, ruleToParsimmon } from './parsimmon.js';
export {
  checkStylesheet,
  expectManyTexts,
  type Parsed,
  parsePropertyValue,
  parseRule,
  parseStylesheet,
  type ReadOptions,
} from './read.js';
export { CODES, isCode } from './reporting/codes.js';
export { encodingProblem } from './reporting/encoding.js';
export { locate } from './reporting/locate.js';
export { quote, span } from './reporting/wording.js';
export { type Noted, type Tokens, Variables } from './statements/variables.js';
export { type DeclarationPlace, declarationPlace, variableFunction } from './typing/places.js';
export { type Span, type TypedSpan, ValueText } from './typing/text.js';
