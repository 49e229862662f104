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
export { describePlace, errorAt, textWidth } from './errors.js';
export { readHeader } from './file/bases.js';
export { decodeGrammar } from './file/decode.js';
export { type RailLimits, railLimitsOf } from './file/limits.js';
export { type RailFile, type RailOptions, readRail, readRailFile } from './file/read.js';
export { writtenStatements } from './written.js';
export { syntax, syntaxes } from './syntax.js';
