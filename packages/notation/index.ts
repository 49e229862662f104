export { formatRule } from './diagrams/format.js';
export { sheetHtml } from './diagrams/html.js';
export { anchorOf } from './diagrams/markup.js';
export {
  fileSheet,
  referencesOf,
  ruleSheet,
  type Section,
  type Sheet,
  sheetText,
  usedSections,
} from './diagrams/sheet.js';
export { inlineSvg, remarkOn, sheetSvg } from './diagrams/svg.js';
export { drawRule } from './diagrams/text.js';
export { describePlace, errorAt, type Place, positionOf, textWidth } from './errors.js';
export { readHeader } from './file/bases.js';
export { decodeGrammar } from './file/decode.js';
export { type RailLimits, railLimitsOf } from './file/limits.js';
export { type RailFile, railFiles, type RailOptions, readRail, readRailFile } from './file/read.js';
export { writtenStatements } from './written.js';
export { syntax, syntaxes } from './syntax.js';
export { partsOf } from './file/at-rules.js';
export { build as buildEntry, titleOf } from './file/builders.js';
export { type Entry, type Example, isAtRule, isStatement, type Spelling } from './file/entries.js';
export { NEWER_WORDS } from './file/heads.js';
export { alternatives, quotedText } from './parts.js';
