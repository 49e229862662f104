export { cannotRead, CannotRun, cannotWrite } from './cannot-run.js';
export { type GrammarFile, loadGrammarFile } from './grammar-file.js';
export { withInstalledSass } from './installed-sass.js';
export { Observer } from './observer.js';
export { encodeLike, replaceFile } from './rewrite.js';
export { importDefinition, isModule, locateGrammar, withModules } from './dialect-module.js';
export { type GrammarHeader, headerOf } from './grammar-header.js';
