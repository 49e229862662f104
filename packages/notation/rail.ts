// Reading `.rail` files, and spelling or drawing rules.

export { formatRule } from './diagrams/format.js';
export { drawRule } from './diagrams/text.js';
export { type RailOptions, readRail } from './file/read.js';
