export { styleKeys } from './keys.js';
export { type StyleDiagnostic, type StyleOptions, styleToCss, type WrittenStyle } from './write.js';
