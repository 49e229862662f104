// What a property means: its longhands, and the facts of its definition.

import { physicalName, standardFacts } from '../../grammars/index.js';
import { Dialect } from '../combinators/index.js';
import { limitsOf } from '../engine/index.js';
import { lowerCase } from '../lexer/index.js';
import { PropertyTable, typesOf } from '../properties/index.js';
import { typeOfValue } from '../tree/index.js';
import { css } from './css.js';
import type { Options } from './parse.js';

const WRITING_MODES = ['horizontal-tb', 'vertical-rl', 'vertical-lr', 'sideways-rl', 'sideways-lr'] as const;
const DIRECTIONS = ['ltr', 'rtl'] as const;

/** The dialect to ask, and the flow of text that pairs logical properties with physical ones. */
export interface PropertyInfoOptions {
  /** The default is standard CSS. */
  dialect?: Dialect;
  /** The default is `horizontal-tb`. */
  writingMode?: 'horizontal-tb' | 'vertical-rl' | 'vertical-lr' | 'sideways-rl' | 'sideways-lr';
  /** The default is `ltr`. */
  direction?: 'ltr' | 'rtl';
}

/** What a dialect says of a property. An older name has the facts of the current one. */
export interface PropertyInfo {
  /** Its current name, in lower case: `overflow-wrap` for `word-wrap`. */
  name: string;
  /** A shorthand inherits if all of its longhands do. */
  inherited: boolean;
  /** CSS text. It is missing where browsers choose it, and for most shorthands. */
  initial?: string;
  /** All that a shorthand sets or resets, down to those that are no shorthands. A longhand has none. */
  longhands: string[];
  /** The shorthands that set all that it does, from the narrowest to the widest. `all` is left out. */
  shorthands: string[];
  /** For a physical property, the logical one that means the same. */
  logical?: string;
  /** For a logical property, the physical one that means the same. */
  physical?: string;
  /** The types that can stand in its value outside any function, such as `<color>`. */
  types: string[];
  /** The address of its definition. */
  spec?: string;
}

const tables = new WeakMap<Dialect, PropertyTable>();

export function propertyTable(dialect: Dialect): PropertyTable {
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The option dialect must be a Dialect, but is ${typeOfValue(dialect)}.`);
  if (!tables.has(dialect)) tables.set(dialect, new PropertyTable(dialect, standardFacts()));
  return tables.get(dialect) as PropertyTable;
}

function nameOf(property: string): string {
  if (typeof property !== 'string')
    throw new TypeError(`The property must be a string, but is ${typeOfValue(property)}.`);
  return property.startsWith('--') ? property : lowerCase(property);
}

/**
 * Every longhand that a declaration sets, as CSS text. One that the value leaves out has its initial value, and a
 * longhand gives itself. The result is undefined for an invalid value, and for a shorthand with `var()`.
 *
 * @example
 * expand('gap', '1em'); // { 'row-gap': '1em', 'column-gap': '1em' }
 */
export function expand(
  property: string,
  text: string,
  options: Options = {},
): Record<string, string> | undefined {
  const [table, name, limits] = [propertyTable(options.dialect ?? css), nameOf(property), limitsOf(options)];
  if (typeof text !== 'string')
    throw new TypeError(`The value must be a string, but is ${typeOfValue(text)}.`);
  const value = table.read(name, text, limits);
  if (value === undefined) return undefined;
  if (name.startsWith('--')) return { [name]: text.slice(value.node.start, value.node.end) };
  const expansion = table.expand(name, value, limits);
  return (
    expansion &&
    Object.fromEntries(
      [...expansion].map(([longhand, each]) => [
        longhand,
        each?.text.slice(each.node.start, each.node.end) ?? table.facts(longhand).initial ?? 'initial',
      ]),
    )
  );
}

function oneOf(option: string, value: string | undefined, values: readonly string[]): string {
  if (value === undefined || values.includes(value)) return value ?? values[0];
  throw new RangeError(`The option ${option} must be one of ${values.join(', ')}, but is "${value}".`);
}

/** For each flow of text, the physical twin of each logical property, and the other way round. */
const twins = new WeakMap<PropertyTable, Map<string, Twins>>();

type Twins = Map<string, Pick<PropertyInfo, 'logical' | 'physical'>>;

/** Two shorthands are twins if their longhands are, in order, so that they take the same values. */
function findTwins(table: PropertyTable, writingMode: string, direction: string): Twins {
  const found: Twins = new Map();
  const mapped = (name: string): string => physicalName(name, writingMode, direction);
  for (const logical of table.names()) {
    const physical = mapped(logical);
    if (physical === logical || !table.has(physical) || table.nameOf(logical) !== logical) continue;
    const names = table.longhands(logical).map((each) => table.facts(each).logical && mapped(each));
    if (names.join() === table.longhands(physical).join())
      found.set(logical, { physical }).set(physical, { logical });
  }
  return found;
}

function twinsOf(table: PropertyTable, options: PropertyInfoOptions): Twins {
  const writingMode = oneOf('writingMode', options.writingMode, WRITING_MODES);
  const direction = oneOf('direction', options.direction, DIRECTIONS);
  const [flows, flow] = [twins.get(table) ?? new Map<string, Twins>(), `${writingMode} ${direction}`];
  if (!flows.has(flow)) twins.set(table, flows.set(flow, findTwins(table, writingMode, direction)));
  return flows.get(flow) as Twins;
}

/**
 * What a dialect says of a property, or undefined if it has none of that name.
 *
 * @example
 * propertyInfo('margin-left')?.logical; // 'margin-inline-start'
 * propertyInfo('color')?.inherited; // true
 */
export function propertyInfo(property: string, options: PropertyInfoOptions = {}): PropertyInfo | undefined {
  const table = propertyTable(options.dialect ?? css);
  const given = nameOf(property);
  if (!table.has(given)) return undefined;
  const name = table.nameOf(given);
  const { initial, spec } = table.facts(name);
  const { docs } = table.dialect.grammars.findLast(({ docs }) => docs?.[`<'${name}'>`]?.href) ?? {};
  const href = spec ?? docs?.[`<'${name}'>`].href;
  return {
    name,
    inherited: table.longhands(name).every((each) => table.facts(each).inherited),
    ...(initial !== undefined && { initial }),
    longhands: table.isLonghand(name) ? [] : [...table.longhands(name)],
    shorthands: [...table.shorthandsOf(name)],
    ...twinsOf(table, options).get(name),
    types: typesOf(given, table.dialect),
    ...(href !== undefined && { spec: href }),
  };
}
