import type { Environment } from '../media/index.js';
import { Computed, type World } from './cascade/computed.js';
import {
  activeRegistrations,
  checkEnvironment,
  conditionsOf,
  type Holds,
  rankLayers,
} from './cascade/conditions.js';
import { Matcher } from './cascade/match.js';
import { Screen } from './cascade/screen.js';
import { prepare, type Prepared, Winners } from './cascade/winners.js';
import { type Adapter, completeAdapter, Element, elementAdapter, elementChanges } from './element.js';
import type { Declared, Entry, Sheet, ThemeDiagnostic } from './sheet/model.js';
import type { ComputedStyle } from './style.js';
import { completeEnvironment, type Scheme } from './system/detect.js';
import type { Language, Parse } from './values/language.js';

/** A loaded theme in one environment. It never changes. */
export interface ThemeRules {
  /** The mistakes in the theme and in its imports. */
  readonly diagnostics: readonly ThemeDiagnostic[];
  /** The media features, detected and given. */
  readonly environment: Environment;
  /** The computed style of an element, as its tree is now. */
  compute(element: Element): ComputedStyle;
  /** The computed style of a widget of the toolkit's own tree. */
  compute<Widget>(widget: Widget, adapter: Adapter<Widget>): ComputedStyle;
  /** The same theme with some features changed, and no new parse. `undefined` takes a given one back. */
  withEnvironment(changes: Environment): ThemeRules;
}

/** What all rules from one call of a loader share. */
export interface Setup {
  language: Language;
  maxExpansion: number;
}

/** Chromium's limit of 2 MiB for a value is about twice the default of `maxExpansion`, which counts tokens. */
const CHARACTERS_PER_TOKEN = 2;
/** How many sets of computed values are kept for sharing, before all are forgotten. */
const MAX_SHARED = 256;
const MAX_ANCESTORS = 100_000;

/** It takes what the worker has parsed, and parses the rest. */
export function parserOf({ values }: Sheet, language: Language): Parse {
  return (subject, text) => values?.get(subject)?.get(text) ?? language.parse(subject, text);
}

class Cascade {
  private readonly world: World;
  private readonly holds: Holds;
  /** The rank of each layer. */
  private readonly ranks: number[];
  private readonly prepared = new Map<number, Prepared>();
  private roots = new Map<string, Computed>();
  private shared = 0;
  /** The element that was computed last and its ancestors, outermost first, and the count of changes at that time. */
  private last = { path: [] as unknown[], values: [] as Computed[], changes: -1 };

  constructor(
    private readonly sheet: Sheet,
    { language, maxExpansion }: Setup,
    environment: Environment,
  ) {
    const parse = parserOf(sheet, language);
    this.holds = conditionsOf(sheet, language.dialect, environment);
    this.ranks = rankLayers(sheet, this.holds);
    this.world = {
      language,
      parse,
      maxLength: CHARACTERS_PER_TOKEN * maxExpansion,
      registered: activeRegistrations(sheet, parse, this.holds, this.ranks),
      screen: new Screen(environment, language.dialect),
    };
  }

  /**
   * A toolkit's tree may change unseen between calls, so its widget and all ancestors are matched anew. A tree that
   * counts its `changes` is spared those that the last call has matched.
   */
  compute<Widget>(widget: Widget, tree: Required<Adapter<Widget>>, changes?: number): ComputedStyle {
    const path = [widget];
    for (let above = tree.parent(widget); above !== undefined; above = tree.parent(above as Widget))
      if (path.push(above as Widget) > MAX_ANCESTORS)
        throw new TypeError("The adapter's parents form a cycle.");
    path.reverse();
    const { last } = this;
    const values: Computed[] = [];
    if (this.shared > MAX_SHARED) [this.roots, this.shared] = [new Map(), 0];
    else if (changes === last.changes) {
      while (values.length < path.length && path[values.length] === last.path[values.length])
        values.push(last.values[values.length]);
    }

    const matcher = new Matcher(tree);
    while (values.length < path.length) {
      const entries = matcher.entries(path[values.length], this.sheet.index, this.isActive);
      values.push(this.valuesOf(entries.sort(this.byStrength), values.at(-1)));
    }
    if (changes !== undefined) this.last = { path, values, changes };
    return values[values.length - 1].style();
  }

  private valuesOf(entries: Entry[], parent: Computed | undefined): Computed {
    let key = '';
    for (const { block } of entries) key += `${block} `;
    const siblings = parent === undefined ? this.roots : (parent.children ??= new Map<string, Computed>());
    let computed = siblings.get(key);
    if (computed === undefined) {
      computed = new Computed(this.world, new Winners(entries.map(this.prepare)), parent);
      siblings.set(key, computed);
      this.shared++;
    }
    return computed;
  }

  private readonly isActive = ({ condition }: Entry): boolean => this.holds(condition);

  private readonly byStrength = (a: Entry, b: Entry): number =>
    this.ranks[a.layer] - this.ranks[b.layer] || a.rank - b.rank;

  private readonly prepare = ({ block, layer }: Entry): Prepared => {
    let prepared = this.prepared.get(block);
    if (prepared === undefined) {
      const { language, parse } = this.world;
      prepared = prepare(this.sheet.blocks.at(block) as Declared[], this.ranks[layer], language, parse);
      this.prepared.set(block, prepared);
    }
    return prepared;
  };
}

export function createRules(
  sheet: Sheet,
  setup: Setup,
  scheme: () => Scheme,
  given: Environment,
): ThemeRules {
  const environment = Object.freeze(completeEnvironment(given, scheme));
  const cascade = new Cascade(sheet, setup, environment);
  return {
    get diagnostics() {
      return sheet.diagnostics;
    },
    environment,
    compute<Widget>(widget: Widget, adapter?: Adapter<Widget>): ComputedStyle {
      // `elements.map(rules.compute)` passes an index here.
      if (typeof adapter === 'object') return cascade.compute(widget, completeAdapter(adapter));
      if (widget instanceof Element)
        return cascade.compute<Element>(widget, elementAdapter, elementChanges());
      throw new TypeError(
        "compute takes an Element, as from Element.named('button'), or a widget and an adapter.",
      );
    },
    withEnvironment(changes) {
      checkEnvironment(changes, setup.language.dialect);
      return createRules(sheet, setup, scheme, { ...given, ...changes });
    },
  };
}
