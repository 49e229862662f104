// railcss/postcss

import { railcss } from '../postcss/plugin.js';

export type { PluginOptions } from '../postcss/options.js';
export { typedValue } from '../postcss/value.js';
// Node's `require` gives the export of this name, so CommonJS gets the plugin itself, as PostCSS's loaders expect.
export { railcss as default, railcss as 'module.exports' };
