export { compile, type Scope, type Test } from './compile.js';
export { type CustomMedia, customTests } from './custom.js';
export { assertEnvironment, Device, type Environment, type Settings } from './device.js';
export { Feature } from './features.js';
export { compileMedia, matchesMedia, type MediaOptions } from './queries.js';
export { isAmount, unitContext, type Value } from './values.js';
