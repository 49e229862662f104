export { buildNode, buildStatement, buildToken, buildValue, type StatementOptions } from './build.js';
export {
  type CarriedFile,
  type CarriedGrammar,
  compileCarried,
  FORMAT_VERSION,
  loadGenerated,
} from './carried.js';
export { css } from './css.js';
export { isDeclaration } from './declarations.js';
export {
  DIALECT_NAMES,
  type DialectName,
  EXTENSIONS,
  hasExtension,
  nameOfExtension,
  STYLESHEET_EXTENSIONS,
  withBases,
  withNamesOfFile,
  overLanguage,
  readDialectNames,
} from './dialect-names.js';
export { gui } from './dialects/gui.js';
export { less } from './dialects/less.js';
export { sass, scss } from './dialects/scss.js';
export { sass2, scss2 } from './dialects/scss2.js';
export { tailwind } from './dialects/tailwind.js';
export { format, type FormatOptions, formatStylesheet } from './format/format.js';
export { fingerprint } from './fingerprint.js';
export { calcNodeOf, isMath, parseCalc, type ParseCalcOptions } from './math/parse.js';
export { resolveCalc, simplifyCalc } from './math/text.js';
export {
  type Clamping,
  parseAngle,
  parseInteger,
  parseLength,
  parseLengthPercentage,
  parseNumber,
  parsePercentage,
  parseResolution,
  parseTime,
  type TypedCalc,
  type TypedCalcOptions,
  type TypedCalcParser,
} from './math/typed.js';
export { hashesOfRules, hashOfBase, type Needs } from './needs.js';
export { check, type Options, parse, parseValue, parseWith, walk } from './parse.js';
export { toParsimmon } from './parsimmon.js';
export {
  expand,
  type PropertyInfo,
  propertyInfo,
  type PropertyInfoOptions,
  propertyTable,
} from './properties.js';
export { loadDialect, type LoadOptions } from './rail.js';
export { parseSelector, type SelectorOptions, specificity, type SpecificityOptions } from './selectors.js';
export type {
  ComposedTypes,
  DeclarationOf,
  NodesIn,
  PropertyValue,
  RuleValue,
  TypedDialect,
  Walkable,
} from './typing.js';
export {
  isCustom,
  isInherit,
  isInitial,
  isRevert,
  isRevertLayer,
  isRevertRule,
  isUnknown,
  isUnset,
  metadata,
  type Metadata,
  needsComputing,
} from './values.js';
export { create, print } from './write.js';
export { cut, substitute, type Template } from './variables/templates.js';
export { commentsIn } from './tools/comments.js';
export { declarationsIn, type FoundDeclaration } from './tools/declarations.js';
export { checkDeclarations, parseDeclarations } from './tools/lists.js';
export type { TreeOptions } from './tools/options.js';
export { type PartType, typesIn, type TypesOptions } from './tools/types.js';
export { variablesIn, type VariableUse } from './tools/variables.js';
export { BUILT_IN, isBuiltIn } from './dialects/all.js';
export { modules } from './dialects/modules.js';
export { vue } from './dialects/vue.js';
export { svelte } from './dialects/svelte.js';
export { angular } from './dialects/angular.js';
export { gtk } from './dialects/gtk.js';
export { qt } from './dialects/qt.js';
export { over } from './over.js';
