import { gui, loadDialect } from '../library/index.js';
import { Dialect, type PropertyFacts } from '../combinators/index.js';
import { type Limits, limitsOf } from '../engine/index.js';
import type { Environment } from '../media/index.js';
import { syntax } from '../notation/index.js';
import { typeOfValue } from '../tree/index.js';

/** A toolkit's own property. */
export interface PropertyDefinition {
  /** Its values, in value definition syntax. It may be left out if the grammar declares the property. */
  syntax?: string;
  /** The default is what the grammar says of a property that it declares, and else false. */
  inherits?: boolean;
  /** CSS text. Without it or one in the grammar, the property is in a style only where it is set. */
  initial?: string;
}

/** How to load a theme. The limits are those of a stylesheet, and count a theme's imports with it. */
export interface ThemeOptions extends Partial<Limits> {
  /** Media features, as `matchesMedia` takes them. They go before what is detected. */
  environment?: Environment;
  /** The toolkit's own properties, by name. */
  properties?: Readonly<Record<string, PropertyDefinition>>;
  /** The text of a `.rail` grammar that extends the dialect. */
  grammar?: string;
  /** The default is `gui`. Any other works only in the synchronous functions. */
  dialect?: Dialect;
  /** The folder that the imports of a string are relative to. Without it, a string can import nothing. */
  base?: string | URL;
  /** Folders that imports may reach, beside the theme's own. */
  importRoots?: readonly (string | URL)[];
  /** How many imports a theme may have. The default is 500. */
  maxImports?: number;
}

export interface ThemeLimits extends Limits {
  maxImports: number;
}

export function themeLimitsOf(options: ThemeOptions): ThemeLimits {
  // Files that each import the next one twice would otherwise take exponential time.
  const { maxImports = 500 } = options;
  if (!(Number.isInteger(maxImports) || maxImports === Infinity) || maxImports < 0)
    throw new RangeError(`The option maxImports must be a whole number, but is ${maxImports}.`);
  return { ...limitsOf(options), maxImports };
}

/** The options that define the language, and can cross to a worker. */
export type Extensions = Pick<ThemeOptions, 'properties' | 'grammar'>;

export function checkOptions(options: ThemeOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`The options must be an object, but are ${typeOfValue(options)}.`);
  const { dialect = gui, importRoots = [], properties = {} } = options;
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The option dialect must be a Dialect, but is ${typeof dialect}.`);
  if (!Array.isArray(importRoots)) throw new TypeError('The option importRoots must be an array of folders.');
  for (const [name, definition] of Object.entries(properties)) {
    if (!/^-?[a-z_][a-z\d_-]*$/.test(name))
      throw new TypeError(`"${name}" cannot name a property. Use lower case, and @property for "--" names.`);
    if (typeof definition !== 'object' || definition === null)
      throw new TypeError(`The property "${name}" needs an object such as { syntax: '<color>' }.`);
  }
}

/** A property that has a syntax here, or a name of CSS, owes nothing to what the dialect says of it. */
function factsOf(name: string, { syntax, inherits, initial }: PropertyDefinition): PropertyFacts {
  return {
    ...((syntax !== undefined || gui.has(`<'${name}'>`)) && { inherited: false, longhands: '' }),
    ...(inherits !== undefined && { inherited: inherits }),
    ...(initial !== undefined && { initial: String(initial) }),
  };
}

export function dialectOf({ dialect = gui, grammar, properties = {} }: ThemeOptions): Dialect {
  const base = grammar === undefined ? dialect : loadDialect(grammar, dialect);
  const rules = Object.entries(properties).flatMap(([name, definition]) => {
    if (definition.syntax !== undefined) return [[`<'${name}'>`, syntax(definition.syntax)] as const];
    if (base.has(`<'${name}'>`)) return [];
    throw new TypeError(`The property "${name}" needs a syntax, since the grammar does not declare it.`);
  });
  const facts = Object.entries(properties).map(([name, definition]) => [name, factsOf(name, definition)]);
  if (facts.length === 0) return base;
  return base.extend({
    name: base.name,
    rules: Object.fromEntries(rules),
    properties: Object.fromEntries(facts),
  });
}
