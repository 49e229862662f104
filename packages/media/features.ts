// The media features of a dialect, and how each reads the value that an environment gives it.

import { featuresOf, keywordsOf, optionsOf, spellingsOf } from '../../grammars/index.js';
import {
  choice,
  componentValue,
  type Dialect,
  didYouMean,
  type FeatureDefinition,
  type Rule,
} from '../combinators/index.js';
import { parseRule } from '../engine/index.js';
import type { Node } from '../tree/index.js';
import type { Scale } from './values.js';

/** All that a dialect declares under one name. */
export class Feature {
  private static readonly known = new WeakMap<Dialect, Map<string, Feature>>();
  readonly name: string;
  readonly form: FeatureDefinition['form'];
  readonly bounds: readonly string[];
  readonly scale: Scale;
  private readonly rule: Rule;
  /** An environment seldom changes between evaluations, so its last text is worth keeping. */
  private last: { text: string; nodes: Node[] } | undefined;

  private constructor(
    definitions: FeatureDefinition[],
    private readonly dialect: Dialect,
  ) {
    ({ name: this.name, form: this.form } = definitions[0]);
    this.bounds = definitions.find(({ bounds }) => bounds)?.bounds ?? [];
    this.rule = choice(...definitions.map(({ value }) => value ?? componentValue()));
    const options = optionsOf(this.rule, dialect, (name) => name === '<integer>');
    this.scale = {
      integer: options.some((option) => option.kind === 'reference'),
      units: Object.assign({}, ...options.map((option) => option.kind === 'token' && option.scales)),
      words: keywordsOf(this.rule, dialect),
    };
  }

  /** The feature that a name, or its `min-` or `max-` form, stands for. */
  static named(spelling: string, dialect: Dialect): Feature | undefined {
    let features = Feature.known.get(dialect);
    if (features === undefined) Feature.known.set(dialect, (features = new Map()));
    if (!features.has(spelling)) {
      const definitions = featuresOf('<media-feature>', dialect);
      const name = definitions.find((each) => spellingsOf(each).includes(spelling))?.name;
      if (name === undefined) return undefined;
      const namesakes = definitions.filter((each) => each.name === name);
      features.set(spelling, new Feature(namesakes, dialect));
    }
    return features.get(spelling);
  }

  /** One node, or one for each of several values of a discrete feature, as in `'fine coarse'`. */
  parse(text: string): Node[] {
    if (this.last?.text === text) return this.last.nodes;
    const whole = this.match(text);
    const parts = whole === undefined && this.form === 'discrete' ? text.trim().split(/[\s,]+/) : [text];
    const nodes = parts.map((part) => whole ?? this.match(part) ?? this.refuse(part));
    this.last = { text, nodes };
    return nodes;
  }

  refuse(text: string): never {
    const hint = didYouMean(text, this.scale.words);
    throw new TypeError(`In the environment, ${JSON.stringify(text)} is no value of "${this.name}".${hint}`);
  }

  private match(text: string): Node | undefined {
    const { root } = parseRule(this.rule, text, this.dialect, {});
    return root.type === 'Raw' ? undefined : root;
  }
}
