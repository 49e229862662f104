// What grammars use of the notation. Files and diagrams are in rail.ts, so that parsing CSS does not load them.

export { syntax, syntaxes } from './syntax.js';
