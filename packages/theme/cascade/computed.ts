// Defaulting and computing, for one element: https://drafts.csswg.org/css-cascade-5/#value-stages

import { physicalName } from '../../../grammars/index.js';
import type { Node } from '../../tree/index.js';
import { type ComputedColor, type ComputedStyle, isColor, type StyleValue } from '../style.js';
import type { Fit } from '../values/bounds.js';
import { colorOf } from '../values/colors.js';
import { computeValue, initialValue, lacksNumber } from '../values/compute.js';
import type { Language, Specified } from '../values/language.js';
import { type Context, isNumeric, quantityOf, tidy } from '../values/numbers.js';
import { registeredText } from '../values/registered.js';
import { blockified, NEEDS_NUMBERS } from '../values/tables.js';
import { finishStyle, startStyle } from './finish.js';
import type { Screen } from './screen.js';
import { type Registered, Variables } from './variables.js';
import { type Candidate, rollsBack, type Winners } from './winners.js';

/** What all elements of one theme in one environment share. */
export interface World {
  language: Language;
  /** How long a value may grow when its variables are put in. */
  maxLength: number;
  screen: Screen;
  registered: ReadonlyMap<string, Registered>;
}

/** A value that is inherited unresolved: one with `currentcolor`, or a line height that is a factor. */
type Late = (element: Computed) => StyleValue;
type Value = StyleValue | Late;
type Values = ReadonlyMap<string, Value | undefined>;

const INITIAL_FONT_SIZE = 16;
const NORMAL_LINE_HEIGHT = 1.2;
/** With no font at hand, these are the shares of an em that the spec falls back on. */
const FONT_UNITS: Readonly<Record<string, number>> = { ex: 0.5, ch: 0.5, cap: 0.7, ic: 1 };
const CANVAS_TEXT = { type: 'Keyword', value: 'canvastext', start: 0, end: 0 } as Node;

/** The computed values of all elements that have one parent's values and match the same rules. */
export class Computed implements Context {
  readonly variables: Variables;
  readonly registered: World['registered'];
  /** Undefined stands for the initial value. */
  private readonly own = new Map<string, Value | undefined>();
  /** The parent's values of inherited properties. */
  private readonly received: Values;
  private passedOn?: Values;
  private readonly root: Computed;
  /** The property that is being computed, and what it has asked for. */
  private property = '';
  private varies = false;
  private usesColor = false;
  private colorOverride?: ComputedColor;

  constructor(
    private readonly world: World,
    readonly winners: Winners,
    private readonly parent?: Computed,
  ) {
    this.root = parent?.root ?? this;
    this.registered = world.registered;
    this.received = parent?.passed ?? new Map();
    this.variables = new Variables(this, parent?.variables, world.maxLength);
    for (const name of winners.custom.keys()) this.variables.get(name);
    if (winners.hasLogical) {
      const [mode, direction] = [this.text('writing-mode'), this.text('direction')];
      winners.mapLogical((name) => physicalName(name, mode, direction));
    }
    for (const name of winners.standard.keys()) this.value(name);
    this.adjustBox();
  }

  /** The values that children inherit. They are the parent's until one changes, and most elements have no child. */
  private get passed(): Values {
    if (this.passedOn !== undefined) return this.passedOn;
    let passed: Map<string, Value | undefined> | undefined;
    for (const name of this.winners.standard.keys())
      if (this.world.language.facts(name).inherited)
        (passed ??= new Map(this.received)).set(name, this.own.get(name));
    return (this.passedOn = passed ?? this.received);
  }

  style(): ComputedStyle {
    const style = startStyle(this.currentColor());
    const specified: string[] = [];
    const { language } = this.world;
    for (const [name, text] of language.ownInitials)
      style[name] = this.settle(
        this.compute(name, language.expand(name, text)?.get(name) as Specified) as Value,
      );
    const put = (value: Value | undefined, name: string): void => {
      if (value === undefined) return;
      style[name] = this.settle(value);
      specified.push(name);
    };
    this.received.forEach((value, name) => this.own.has(name) || put(value, name));
    this.own.forEach(put);
    return finishStyle(style, specified, this.variables);
  }

  fontSize(): number {
    this.varies = true;
    return (this.property === 'font-size' ? this.parent : this)?.size() ?? INITIAL_FONT_SIZE;
  }

  rootFontSize(): number {
    this.varies = true;
    return this.root === this ? this.fontSize() : this.root.size();
  }

  unitSize(unit: string): number | undefined {
    const [, ofRoot, name] = /^(r?)(ex|ch|cap|ic|lh)$/.exec(unit) ?? [];
    this.varies = true;
    if (name === undefined) return this.world.screen.unitSize(unit, NEEDS_NUMBERS.test(this.property));
    if (name !== 'lh') return FONT_UNITS[name] * (ofRoot ? this.rootFontSize() : this.fontSize());
    const wanted = ofRoot ? this.root : this;
    const circular = wanted === this && (this.property === 'font-size' || this.property === 'line-height');
    const owner = circular ? this.parent : wanted;
    const height = owner?.settle(owner.value('line-height') ?? 'normal');
    return typeof height === 'number' ? height : NORMAL_LINE_HEIGHT * (owner?.size() ?? INITIAL_FONT_SIZE);
  }

  pixelRatio(): number {
    this.varies = true;
    return this.world.screen.pixelRatio;
  }

  currentColor(): ComputedColor {
    this.varies = this.usesColor = true;
    if (this.colorOverride !== undefined) return this.colorOverride;
    const value = this.property === 'color' ? this.parent?.value('color') : this.value('color');
    return isColor(value) ? value : (colorOf(CANVAS_TEXT, this.root) as ComputedColor);
  }

  isDark(): boolean {
    this.varies = true;
    const schemes = this.text('color-scheme').split(' ');
    return schemes.includes('dark') && (this.world.screen.prefersDark || !schemes.includes('light'));
  }

  inherited(property: string): StyleValue | undefined {
    this.varies = true;
    return this.parent && this.settle(this.parent.value(property) ?? initialValue(property) ?? 'initial');
  }

  fit(property: string): Fit | undefined {
    return this.world.language.fit(property);
  }

  typed(syntax: string, text: string): string | undefined {
    return registeredText(syntax, text, this, this.world.language);
  }

  private size(): number {
    const size = this.value('font-size');
    return typeof size === 'number' ? size : INITIAL_FONT_SIZE;
  }

  private text(name: string): string {
    return String(this.value(name) ?? initialValue(name));
  }

  private settle(value: Value): StyleValue {
    return typeof value === 'function' ? value(this) : value;
  }

  private value(name: string): Value | undefined {
    const known = this.own.get(name);
    if (known !== undefined || this.own.has(name)) return known;
    const winner = this.winners.standard.get(name);
    if (winner === undefined) return this.received.get(name);
    // A value that comes to depend on itself sees the inherited one.
    this.own.set(name, this.received.get(name));
    const value = this.cascade(name, winner);
    this.own.set(name, value);
    return value;
  }

  private cascade(name: string, winner: Candidate): Value | undefined {
    let specified = this.specified(winner);
    let back: ReturnType<Winners['rollBack']> | undefined;
    while (rollsBack(specified?.keyword)) {
      const candidate = (back ??= this.winners.rollBack(name, winner))(specified.keyword);
      specified = candidate && this.specified(candidate);
    }
    if (specified?.node !== undefined) return this.compute(name, specified) ?? this.received.get(name);
    if (specified?.keyword === 'initial') return name === 'color' ? colorOf(CANVAS_TEXT, this) : undefined;
    return specified?.keyword === 'inherit' ? this.parent?.value(name) : this.received.get(name);
  }

  private specified({ specified, property, name }: Candidate): Specified | undefined {
    if (specified.template === undefined) return specified;
    const text = this.variables.substitute(specified.template);
    const { language } = this.world;
    return text === undefined ? undefined : language.expand(property, text)?.get(name);
  }

  /** Gives undefined for a value that counts as `unset`. */
  private compute(name: string, specified: Specified): Value | undefined {
    if (specified.constant !== undefined) return specified.constant;
    const node = specified.node as Node;
    const { property, varies, usesColor } = this;
    this.property = name;
    this.varies = this.usesColor = false;
    let value: Value | undefined = computeValue(name, node, this);
    if (lacksNumber(name, node, value)) value = undefined;
    else if (
      name === 'line-height' &&
      isNumeric(node) &&
      quantityOf(node, this, { value: 1, unit: 'px' })?.unit === ''
    ) {
      const factor = value as number;
      value = (element) => tidy(factor * element.size());
    } else if (this.usesColor && name !== 'color') {
      const here: StyleValue = value;
      value = (element) => (element === this ? here : this.recolor(name, node, element.currentColor()));
    } else if (!this.varies) specified.constant = value;
    this.property = property;
    this.varies = varies;
    this.usesColor = usesColor;
    return value;
  }

  /** This element's value as a descendant of another colour inherits it. */
  private recolor(name: string, node: Node, color: ComputedColor): StyleValue {
    const { property } = this;
    [this.colorOverride, this.property] = [color, name];
    const value = computeValue(name, node, this);
    [this.colorOverride, this.property] = [undefined, property];
    return value;
  }

  /** What properties do to each other: https://drafts.csswg.org/css2/#dis-pos-flo and CSS Overflow 3. */
  private adjustBox(): void {
    const { own } = this;
    const outOfFlow = own.get('position') === 'absolute' || own.get('position') === 'fixed';
    let container = this.parent;
    while (container?.own.get('display') === 'contents') container = container.parent;
    const isItem = /flex|grid/.test(String(container?.own.get('display')));
    if (outOfFlow || isItem || (own.get('float') ?? 'none') !== 'none')
      own.set('display', blockified(this.text('display')));
    if (outOfFlow && own.has('float') && !/none|contents/.test(this.text('display')))
      own.set('float', 'none');

    if (!own.has('overflow-x') && !own.has('overflow-y')) return;
    const axes = ['overflow-x', 'overflow-y'].map((name) => [name, this.text(name)]);
    if (axes.every(([, value]) => value === 'visible' || value === 'clip')) return;
    // `clip` stays beside an axis that scrolls, which makes a single-axis scroll container.
    for (const [name, value] of axes) if (value === 'visible') own.set(name, 'auto');
  }
}
