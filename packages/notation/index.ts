export { syntax, syntaxes } from './syntax.js';
