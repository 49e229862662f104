export type { Data } from './data.js';
export { Writer } from './writer.js';
