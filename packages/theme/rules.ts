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
import { type Adapter, completeAdapter, Element, elementAdapter, type Tree } from './element.js';
import type { Declared, Entry, Sheet, ThemeDiagnostic } from './sheet/model.js';
import type { ComputedStyle } from './style.js';
import { completeEnvironment, type Scheme } from './system/detect.js';
import type { Language } from './values/language.js';
import { Memo } from './cascade/memo.js';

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

interface Findings {
  adapter: Adapter<unknown>;
  version: number | undefined;
  tree: Tree<unknown>;
  matcher: Matcher<unknown>;
  values: Memo<unknown, Computed>;
}

class Cascade {
  private readonly world: World;
  private readonly holds: Holds;
  /** The rank of each layer. */
  private readonly ranks: number[];
  private readonly prepared = new Map<number, Prepared>();
  /** The values that are kept for sharing, by their parent's and by the rules that they match. */
  private children = new Map<Computed | undefined, Map<string, Computed>>();
  private shared = 0;
  /** What the calls since the last change have found in a tree. */
  private findings?: Findings;

  constructor(
    private readonly sheet: Sheet,
    { language, maxExpansion }: Setup,
    environment: Environment,
  ) {
    this.holds = conditionsOf(sheet, language.dialect, environment);
    this.ranks = rankLayers(sheet, this.holds);
    this.world = {
      language,
      maxLength: CHARACTERS_PER_TOKEN * maxExpansion,
      registered: activeRegistrations(sheet, language, this.holds, this.ranks),
      screen: new Screen(environment, language.dialect),
    };
  }

  /** A tree with no `version` may have changed unseen, so its widget and all ancestors are matched anew. */
  private findingsIn(adapter: Adapter<unknown>): Findings {
    const version = typeof adapter?.version === 'function' ? adapter.version() : undefined;
    const { findings } = this;
    if (findings?.adapter === adapter && findings.version === version) return findings;
    const tree = adapter === elementAdapter ? (adapter as Findings['tree']) : completeAdapter(adapter);
    const fresh = {
      adapter,
      version,
      tree,
      matcher: new Matcher(tree),
      values: new Memo<unknown, Computed>(),
    };
    this.findings = version === undefined ? undefined : fresh;
    return fresh;
  }

  compute(widget: unknown, adapter: Adapter<unknown>): ComputedStyle {
    const { tree, matcher, values } = this.findingsIn(adapter);
    const unknown: unknown[] = [];
    let computed: Computed | undefined;
    for (
      let each = widget;
      each !== undefined && (computed = values.get(each)) === undefined;
      each = tree.parent(each)
    )
      if (unknown.push(each) > MAX_ANCESTORS) throw new TypeError("The adapter's parents form a cycle.");
    if (this.shared > MAX_SHARED + 2 * unknown.length) this.forgetShared();
    for (const each of unknown.reverse()) {
      const entries = matcher.entries(each, this.sheet.index, this.isActive);
      computed = this.valuesOf(entries.sort(this.byStrength), computed);
      if (this.findings !== undefined) values.set(each, computed);
    }
    return (computed as Computed).style();
  }

  private forgetShared(): void {
    this.shared = 0;
    this.children = new Map();
  }

  private valuesOf(entries: Entry[], parent: Computed | undefined): Computed {
    let key = '';
    for (const { block } of entries) key += `${block} `;
    let siblings = this.children.get(parent);
    if (siblings === undefined) this.children.set(parent, (siblings = new Map()));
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
      const { language } = this.world;
      prepared = prepare(this.sheet.blocks.at(block) as Declared[], this.ranks[layer], language);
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
      if (typeof adapter === 'object') return cascade.compute(widget, adapter);
      if (widget instanceof Element) return cascade.compute(widget, elementAdapter);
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
