import { lowerCase } from '../lexer/index.js';

/** How to read a toolkit's own tree of widgets. */
export interface Adapter<Widget> {
  /** What a type selector matches, in any case. */
  name(widget: Widget): string;
  /** A widget with no parent is a `:root`. */
  parent(widget: Widget): Widget | null | undefined;
  /** In order, and without parts. If it is left out, every widget is an only child with no children. */
  children?(widget: Widget): readonly Widget[];
  /** If it is left out, the attribute `id` is the id. */
  id?(widget: Widget): string | null | undefined;
  /** If it is left out, the attribute `class` holds the classes. */
  classes?(widget: Widget): readonly string[];
  /** The value of an attribute, if the widget has it. */
  attribute?(widget: Widget, name: string): string | null | undefined;
  /** Whether `:state` matches. The name is in lower case. */
  hasState?(widget: Widget, state: string): boolean;
  /** For a widget that is a part of its parent, the name after `::`. */
  pseudoElement?(widget: Widget): string | null | undefined;
  /**
   * A number that differs after any change to the tree that a selector could see. While it stays the same, what was
   * matched is not matched again. If it is left out, each call of `compute` starts anew.
   */
  version?(): number;
}

/** An adapter with every method that reads a widget. */
export type Tree<Widget> = Required<Omit<Adapter<Widget>, 'version'>>;

function checkedName(name: string, what: string): string {
  if (typeof name !== 'string' || name === '')
    throw new TypeError(`${what} must be a string that is not empty, but is ${JSON.stringify(name)}.`);
  return name;
}

const classesIn = (text: string): string[] => text.match(/[^ \t\n\r\f]+/g) ?? [];

/** Counts the changes to elements that a theme has read. */
let changes = 0;

/** Set by the class, so that it can read the private fields. */
export let elementAdapter: Tree<Element> & Adapter<Element>;

/**
 * A description of a widget. Its methods change it and return it, except for `pseudoElement`.
 *
 * @example
 * const save = Element.named('button').class('primary').state('hover');
 * Element.named('hbox').id('main').append(Element.named('label'), save);
 */
export class Element {
  readonly #name: string;
  readonly #classes: string[] = [];
  readonly #children: Element[] = [];
  #attributes?: Map<string, string>;
  #states?: Set<string>;
  #id?: string;
  #part?: string;
  #parent?: Element;
  #wasRead = false;

  static {
    const read = (element: Element): Element => {
      element.#wasRead = true;
      return element;
    };
    elementAdapter = {
      name: (element) => read(element).#name,
      parent: (element) => read(element).#parent,
      children: (element) => read(element).#children,
      id: (element) => read(element).#id,
      classes: (element) => read(element).#classes,
      attribute: (element, name) => read(element).#attributes?.get(lowerCase(name)),
      hasState: (element, state) => read(element).#states?.has(state) === true,
      pseudoElement: (element) => element.#part,
      version: () => changes,
    };
  }

  private constructor(name: string) {
    this.#name = name;
  }

  /** An element with no parent, which is therefore a `:root`. */
  static named(name: string): Element {
    return new Element(lowerCase(checkedName(name, 'The name of an element')));
  }

  /** Sets the id. */
  id(id: string): this {
    this.#id = checkedName(id, 'An id');
    return this.#changed();
  }

  /** Adds classes. One string may hold several, parted by spaces. */
  class(...names: string[]): this {
    for (const name of names.flatMap((text) => classesIn(checkedName(text, 'A class'))))
      if (!this.#classes.includes(name)) this.#classes.push(name);
    return this.#changed();
  }

  /** Takes a class away. */
  removeClass(name: string): this {
    if (this.#classes.includes(name)) this.#classes.splice(this.#classes.indexOf(name), 1);
    return this.#changed();
  }

  /** Sets an attribute, or with `null` removes it. `id` and `class` replace the id and the classes. */
  attribute(name: string, value: string | number | null = ''): this {
    const key = lowerCase(checkedName(name, 'The name of an attribute'));
    const text = String(value ?? '');
    if (key === 'id') this.#id = value === null ? undefined : text;
    else if (key === 'class') this.#classes.splice(0, Infinity, ...new Set(classesIn(text)));
    else if (value === null) this.#attributes?.delete(key);
    else (this.#attributes ??= new Map()).set(key, text);
    return this.#changed();
  }

  /** Turns a state such as `hover` on, or with `false` off. */
  state(name: string, on: boolean = true): this {
    const key = lowerCase(checkedName(name, 'A state')).replace(/^:/, '');
    if (on) (this.#states ??= new Set()).add(key);
    else this.#states?.delete(key);
    return this.#changed();
  }

  /** A new element for this one's `::name`. It inherits from this one, and has states of its own. */
  pseudoElement(name: string): Element {
    const part = new Element('');
    part.#part = lowerCase(checkedName(name, 'A pseudo-element')).replace(/^::?/, '');
    part.#parent = this;
    return part;
  }

  /** Makes this the last child of `parent`, or with `null` takes it out of its tree. */
  parent(parent: Element | null): this {
    if (parent !== null && !(parent instanceof Element))
      throw new TypeError(`A parent must be an Element or null, but is ${typeof parent}.`);
    if (this.#part !== undefined || (parent !== null && parent.#part !== undefined))
      throw new TypeError('A pseudo-element stays with its element, and has no children.');
    // One with no children can only be put inside itself directly, which keeps the building of a chain linear.
    for (let above = parent ?? undefined; above !== undefined; above = this.#children[0] && above.#parent)
      if (above === this) throw new TypeError('An element cannot be put inside itself.');
    if (this.#parent !== undefined) this.#parent.#children.splice(this.#parent.#children.indexOf(this), 1);
    for (const each of [this.#parent, parent]) if (each) each.#changed();
    this.#parent = parent ?? undefined;
    if (parent !== null) parent.#children.push(this);
    return this.#changed();
  }

  /** Adds children, which are siblings in the order given. */
  append(...children: Element[]): this {
    for (const child of children) {
      if (!(child instanceof Element))
        throw new TypeError(`A child must be an Element, but is ${typeof child}.`);
      child.parent(this);
    }
    return this;
  }

  #changed(): this {
    if (this.#wasRead) changes++;
    return this;
  }
}

const NONE: readonly never[] = [];

/** The adapter with every method, and with names in lower case. */
export function completeAdapter<Widget>(adapter: Adapter<Widget>): Tree<Widget> {
  if (typeof adapter?.name !== 'function' || typeof adapter.parent !== 'function')
    throw new TypeError('An adapter must have the methods name and parent.');
  return {
    name: (widget) => lowerCase(adapter.name(widget)),
    parent: (widget) => adapter.parent(widget) ?? undefined,
    children: (widget) => adapter.children?.(widget) ?? NONE,
    id: (widget) => (adapter.id ? adapter.id(widget) : adapter.attribute?.(widget, 'id')) ?? undefined,
    classes: (widget) =>
      adapter.classes
        ? (adapter.classes(widget) ?? NONE)
        : classesIn(String(adapter.attribute?.(widget, 'class') ?? '')),
    attribute: (widget, name) => adapter.attribute?.(widget, name) ?? undefined,
    hasState: (widget, state) => Boolean(adapter.hasState?.(widget, state)),
    pseudoElement(widget) {
      const name = adapter.pseudoElement?.(widget);
      return name ? lowerCase(name) : undefined;
    },
  };
}
