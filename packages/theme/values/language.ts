// A dialect with what a cascade must know of its properties. It parses each value once, for all themes.

import { definedRule } from '../../../grammars/index.js';
import type { Dialect, Rule } from '../../combinators/index.js';
import { type Limits, parseRule } from '../../engine/index.js';
import { gui, propertyTable } from '../../library/index.js';
import type { Facts, PropertyTable, Value } from '../../properties/index.js';
import type { Node, OuterText } from '../../tree/index.js';
import { dialectOf, themeLimitsOf, type ThemeOptions } from '../options.js';
import type { StyleValue } from '../style.js';
import { type Fit, fitOf } from './bounds.js';
import { child, keywordOf } from './nodes.js';
import { type Template, templateOf } from './templates.js';
import { isForeign } from './vendors.js';

/** The value of one longhand. Exactly one of the first three fields is set. */
export interface Specified {
  keyword?: string;
  node?: Node;
  template?: Template;
  /** The computed value, once it is known to be the same on every element. */
  constant?: StyleValue;
}

/** The longhands that a declaration sets. */
export type Expansion = ReadonlyMap<string, Specified>;

/** How many characters of values are kept, before all are forgotten. */
const MAX_CACHED = 1 << 20;

function specifiedBy(value: Value | undefined): Specified {
  if (value === undefined) return { keyword: 'initial' };
  if (value.kind === 'wide') return { keyword: keywordOf(child(value.node, 'keyword')) };
  return value.kind === 'computed' ? { template: templateOf(value.text) } : { node: value.node };
}

export class Language {
  readonly dialect: Dialect;
  /** The initial values of the toolkit's own longhands, as text. */
  readonly ownInitials = new Map<string, string>();
  /** The names of the toolkit's own properties. */
  private readonly own = new Set<string>();
  private readonly table: PropertyTable;
  private readonly cache = new Map<string, Map<string, Expansion | null>>();
  private readonly options = new Map<string, Rule>();
  private readonly limits: Partial<Limits>;
  private cached = 0;

  constructor(options: ThemeOptions) {
    this.dialect = dialectOf(options);
    this.table = propertyTable(this.dialect);
    this.limits = { maxDepth: themeLimitsOf(options).maxDepth, maxSize: Infinity };
    const modules = this.dialect.grammars.filter((each) => !gui.grammars.includes(each));
    for (const { rules = {}, properties = {} } of modules) {
      for (const name of Object.keys(rules)) if (name.startsWith("<'")) this.own.add(name.slice(2, -2));
      for (const [name, { initial }] of Object.entries(properties)) {
        this.own.add(name);
        if (initial !== undefined && this.table.isLonghand(name)) this.ownInitials.set(name, initial);
      }
    }
  }

  /** It needs their grammars, and so is left to the thread that parses. */
  checkInitials(): this {
    for (const [name, text] of this.ownInitials) {
      if (this.expand(name, text)?.get(name)?.node === undefined)
        throw new TypeError(`The initial value "${text}" of "${name}" does not match its syntax.`);
    }
    return this;
  }

  facts(name: string): Facts {
    return this.table.facts(name);
  }

  /** How math is bounded, if the property is the toolkit's own. */
  fit(name: string): Fit | undefined {
    return this.own.has(name) ? fitOf(this.dialect.definition(`<'${name}'>`).rule, this.dialect) : undefined;
  }

  /** Gives null if the text is no value of the property. */
  expand(property: string, text: string): Expansion | null {
    const known = this.cache.get(property)?.get(text);
    if (known !== undefined) return known;
    if ((this.cached += property.length + text.length) > MAX_CACHED) {
      this.cache.clear();
      this.cached = 0;
    }
    const expansion = this.read(property, text);
    this.cache.set(property, (this.cache.get(property) ?? new Map()).set(text, expansion));
    return expansion;
  }

  /** The rule of one option of a registered syntax, such as `<length>+`. */
  optionRule(option: string): Rule {
    if (!this.options.has(option)) this.options.set(option, definedRule(option) as Rule);
    return this.options.get(option) as Rule;
  }

  /** The node of a value of one option of a registered syntax. */
  parse(option: string, text: string): Node {
    const { root } = parseRule(this.optionRule(option), text, this.dialect, {
      ...this.limits,
      validate: false,
    });
    delete (root as OuterText).outerText;
    return root as Node;
  }

  private read(property: string, text: string): Expansion | null {
    if (property.startsWith('--')) return new Map([[property, { template: templateOf(text) }]]);
    const { table, limits } = this;
    const value = table.read(property, text, limits);
    if (value === undefined || isForeign(property, value.node, this.dialect, text)) return null;
    // Each longhand reads the shorthand again once its variables are put in.
    if (value.kind === 'computed') {
      const specified = specifiedBy(value);
      return new Map(table.longhands(property).map((name) => [name, specified]));
    }
    const values = table.expand(property, value, limits) ?? [[property, value] as const];
    return new Map([...values].map(([name, each]) => [name, specifiedBy(each)]));
  }
}

let standard: Language | undefined;

export function languageOf(options: ThemeOptions): Language {
  if (options.dialect ?? options.grammar ?? options.properties ?? options.maxDepth)
    return new Language(options);
  return (standard ??= new Language({}));
}
