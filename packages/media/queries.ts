import {
  calc,
  generalEnclosed,
  mediaFeatures,
  mediaQueries,
  numericTypes,
  standaloneMath,
} from '../../grammars/index.js';
import { Dialect, ref } from '../combinators/index.js';
import { parseRule } from '../engine/index.js';
import { type Node, typeOfValue } from '../tree/index.js';
import { compile, type Scope } from './compile.js';
import { type CustomMedia, customTests } from './custom.js';
import { Device, type Environment } from './device.js';
import { unitContext } from './values.js';

export type { CustomMedia, Environment };

/** How to read a query. */
export interface MediaOptions {
  /** A dialect that adds to `<media-feature>`. By default, only the standard features are known. */
  dialect?: Dialect;
  /** What each `(--name)` stands for. */
  customMedia?: CustomMedia;
  /** The initial font size in px, for `em`, `rem` and their like. The default is 16. */
  fontSize?: number;
}

/** Standard CSS as far as media queries need it, and without the grammars of properties. */
const standard = new Dialect([
  numericTypes,
  calc,
  // Without its additions, since a query substitutes nothing.
  { name: standaloneMath.name, rules: standaloneMath.rules },
  generalEnclosed,
  mediaFeatures,
  mediaQueries,
]);
const QUERY_LIST = ref('<media-query-list>');

/**
 * Reads a media query list once, to test any number of environments with it.
 *
 * @example
 * const isWide = compileMedia('(width >= 60em)');
 * isWide({ width: '1024px' }); // true
 */
export function compileMedia(
  query: string,
  options: MediaOptions = {},
): (environment: Environment) => boolean {
  if (typeof query !== 'string')
    throw new TypeError(`The query must be a string, but is ${typeOfValue(query)}.`);
  const { dialect = standard, customMedia = {}, fontSize = 16 } = options;
  if (!Number.isFinite(fontSize) || fontSize <= 0)
    throw new RangeError(`The option fontSize must be a positive number of px, but is ${fontSize}.`);

  const parse = (text: string): Node => parseRule(QUERY_LIST, text, dialect, { validate: false }).root;
  const custom = customTests(customMedia, parse, (tree) => compile(tree, scope));
  const scope: Scope = { dialect, fontSize, units: unitContext(fontSize), custom };
  const test = compile(parse(query), scope);
  return (environment) => test(new Device(environment, scope)) === true;
}

/**
 * Whether a media query list matches a device, as `matchMedia` would say in a browser. A malformed query is
 * `not all`. A feature that is unknown, or that the environment lacks, is neither true nor false.
 *
 * @example
 * matchesMedia('screen and (40em < width)', { type: 'screen', width: '1024px' }); // true
 */
export function matchesMedia(query: string, environment: Environment, options?: MediaOptions): boolean {
  return compileMedia(query, options)(environment);
}
