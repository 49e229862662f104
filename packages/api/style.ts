// railcss/style

export { type StyleDiagnostic, type StyleOptions, styleToCss, type WrittenStyle } from '../style/index.js';
export type * from '../types/generated/style.js';
