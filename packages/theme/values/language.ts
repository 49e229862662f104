// A dialect with what a cascade must know of its properties. It parses each value once, for all themes.

import { definedRule } from '../../../grammars/index.js';
import type { Dialect, Rule } from '../../combinators/index.js';
import { parsePropertyValue, parseRule } from '../../engine/index.js';
import { type Node, type OuterText, print } from '../../tree/index.js';
import { PROPERTY_FACTS, type PropertyFacts } from '../generated/properties.js';
import { dialectOf, themeLimitsOf, type ThemeOptions } from '../options.js';
import type { StyleValue } from '../style.js';
import { type Fit, fitOf } from './bounds.js';
import { child, children, keywordOf } from './nodes.js';
import { coveredBy, GRID_PARTNERS, isShorthand, KEYWORD_FORMS, partsOf, SHORTHANDS } from './shorthands.js';
import { SPLITTERS } from './splitters.js';
import { type Template, templateOf } from './templates.js';
import { isForeign, isToolkits } from './vendors.js';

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
const FACTS = new Map(Object.entries(PROPERTY_FACTS));
const OUTSIDE_ALL = ['all', 'direction', 'unicode-bidi'];

/** A node that stands for several: `Layers` are parted by commas, and `Radii` by a space. */
function group(type: string, items: (Node | undefined)[]): Node {
  return { type, start: 0, end: 0, items } as Node;
}

export class Language {
  readonly dialect: Dialect;
  /** The initial values of the toolkit's own properties, as text. */
  readonly ownInitials = new Map<string, string>();
  private readonly own: Map<string, PropertyFacts>;
  private readonly cache = new Map<string, Map<string, Expansion | null>>();
  private readonly options = new Map<string, Rule>();
  private readonly maxDepth: number;
  private cached = 0;

  constructor(options: ThemeOptions) {
    this.dialect = dialectOf(options);
    this.maxDepth = themeLimitsOf(options).maxDepth;
    this.own = new Map(Object.entries(options.properties ?? {}));
    for (const [name, { initial }] of this.own)
      if (initial !== undefined) this.ownInitials.set(name, String(initial));
  }

  /** It needs their grammars, and so is left to the thread that parses. */
  checkInitials(): this {
    for (const [name, text] of this.ownInitials) {
      if (this.expand(name, text)?.get(name)?.node === undefined)
        throw new TypeError(`The initial value "${text}" of "${name}" does not match its syntax.`);
    }
    return this;
  }

  facts(name: string): PropertyFacts | undefined {
    return this.own.get(name) ?? FACTS.get(name);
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

  /** The node of a value. `subject` is a property, or `@` and one option of a registered syntax. */
  parse(subject: string, text: string): Node {
    const options = { validate: false, maxDepth: this.maxDepth, maxSize: Infinity };
    const { root } = subject.startsWith('@')
      ? parseRule(this.optionRule(subject.slice(1)), text, this.dialect, options)
      : parsePropertyValue(subject, text, this.dialect, options);
    delete (root as OuterText).outerText;
    const isDropped = !subject.startsWith('@') && isForeign(subject, root as Node, this.dialect, text);
    return isDropped ? { type: 'UnknownValue', start: 0, end: text.length } : (root as Node);
  }

  /** The current name of a property that may have an older one. */
  nameOf(property: string): string {
    return this.facts(property)?.aliasOf ?? property;
  }

  private read(property: string, text: string): Expansion | null {
    if (property.startsWith('--')) return new Map([[property, { template: templateOf(text) }]]);
    const name = this.nameOf(property);
    const node = this.parse(name, text);
    if (node.type === 'UnknownValue') return null;
    const keyword = node.type === 'CssWideKeyword' ? keywordOf(child(node, 'keyword')) : undefined;
    const template = node.type === 'ComputedValue' ? templateOf(text) : undefined;
    const whole = keyword !== undefined || template !== undefined;
    const expansion = new Map<string, Specified>();
    for (const longhand of this.longhands(name)) {
      const value = whole ? undefined : this.pick(name, node, longhand);
      expansion.set(longhand, { keyword: whole || value ? keyword : 'initial', node: value, template });
    }
    return expansion;
  }

  private expands(name: string): boolean {
    return isShorthand(name) && !this.own.has(name);
  }

  private isOwn(name: string): boolean {
    return this.own.has(name) || isToolkits(name, this.dialect);
  }

  private longhands(name: string): string[] {
    if (name === 'all') {
      const names = [...FACTS.keys(), ...this.own.keys()];
      return names.filter((each) => !this.expands(each) && !OUTSIDE_ALL.includes(each));
    }
    if (!this.expands(name)) {
      const covered = coveredBy(name);
      if (covered.length === 0 || this.isOwn(name)) return [name];
      return [name, ...covered.filter((each) => !this.isOwn(each))];
    }
    return [...partsOf(name), ...(FACTS.get(name)?.resets ?? [])].flatMap((part) => this.longhands(part));
  }

  /** The node that `longhand` gets from the value of `name`. */
  private pick(name: string, value: Node | undefined, longhand: string): Node | undefined {
    if (value === undefined || !this.expands(name)) return name === longhand ? value : undefined;
    const split = SPLITTERS.get(name);
    if (split !== undefined) {
      const text = split(value)[longhand];
      return text ? this.parse(longhand, text) : undefined;
    }
    const index = partsOf(name).findIndex((part) => this.longhands(part).includes(longhand));
    if (index < 0) return undefined;
    const [part, source] = [partsOf(name)[index], SHORTHANDS[name][index]];
    const form = KEYWORD_FORMS[name]?.[keywordOf(value) ?? ''];
    const node = form === undefined ? value : this.parse(name, form);
    const from = (owner: Node): Node | undefined =>
      this.pick(part, this.field(owner, source, part), longhand);

    const last = child(node, 'finalLayer');
    if (last !== undefined && source === 'color') return from(last);
    const layers = last ? [...children(node, 'layers'), last] : children(node, 'items');
    if (layers.length > 1) return group('Layers', layers.map(from));
    if (name !== 'border-radius') return from(layers[0] ?? node);
    const axes = [child(node, 'horizontal'), child(node, 'vertical')];
    return group(
      'Radii',
      axes.flatMap((axis) => (axis ? from(axis) : [])),
    );
  }

  private field(node: Node, source: string, part: string): Node | undefined {
    for (const name of source.split('|')) {
      if (name === '.') return node;
      if (name.startsWith('=')) return this.parse(part, name.slice(1));
      const found = child(node, name);
      if (Array.isArray(found)) return group('Layers', found);
      if (found !== undefined) return found;
    }
    const partner = GRID_PARTNERS[source]?.map((name) => child(node, name)).find(Boolean);
    return partner && /^(?!\d)[^\s]+$/.test(print(partner)) && child(partner, 'name') ? partner : undefined;
  }
}

let standard: Language | undefined;

export function languageOf(options: ThemeOptions): Language {
  if (options.dialect ?? options.grammar ?? options.properties ?? options.maxDepth)
    return new Language(options);
  return (standard ??= new Language({}));
}
