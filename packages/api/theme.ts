// railcss/theme

export { type Adapter, Element } from '../theme/element.js';
export { type Dropped, specifiedProperties } from '../theme/exporters/shared.js';
export { type InkOptions, type InkStyle, toInk } from '../theme/exporters/ink.js';
export { type ReactNativeStyle, toReactNative } from '../theme/exporters/react-native.js';
export { parseFileSync, parseString, parseStringSync } from '../theme/load.js';
export type { PropertyDefinition, ThemeOptions } from '../theme/options.js';
export type { ThemeRules } from '../theme/rules.js';
export type { ThemeDiagnostic } from '../theme/sheet/model.js';
export type { ComputedColor, ComputedStyle, ComputedShadow, StyleValue } from '../theme/style.js';
export { parseFile, type ThemeEvent, type ThemeWatcher } from '../theme/watch.js';
