export type { PluginOptions } from './options.js';
export { railcss } from './plugin.js';
export { typedValue } from './value.js';
