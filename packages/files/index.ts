export { cannotRead, CannotRun } from './cannot-run.js';
export { type GrammarFile, loadGrammarFile } from './grammar-file.js';
export { Observer } from './observer.js';
