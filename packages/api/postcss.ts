// railcss/postcss

import { railcss } from '../postcss/index.js';

export { type PluginOptions, typedValue } from '../postcss/index.js';
// Node's `require` gives the export of this name, so CommonJS gets the plugin itself, as PostCSS's loaders expect.
export { railcss as default, railcss as 'module.exports' };
