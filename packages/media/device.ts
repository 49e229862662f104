// What an environment says, and what follows from it.

import type { CalcContext } from '../calc/index.js';
import type { Dialect } from '../combinators/index.js';
import { lowerCase } from '../lexer/index.js';
import { type Node, typeOfValue } from '../tree/index.js';
import { Feature } from './features.js';
import {
  amount,
  type Amount,
  isAmount,
  isPresent,
  isTrueToken,
  unitContext,
  type Value,
  valueOf,
} from './values.js';

/**
 * A device: its media `type`, which is `screen` by default, and the value of each feature as CSS text.
 * A plain number is in px or dppx where a unit is needed.
 */
export type Environment = Readonly<Record<string, string | number | boolean | undefined>>;

/** What stays the same for all evaluations of a query. */
export interface Settings {
  dialect: Dialect;
  fontSize: number;
  /** The sizes of the units that need no viewport. */
  units: CalcContext;
}

function ratio(width?: Amount, height?: Amount): Value | undefined {
  return width && height && { value: width.value, per: height.value, unit: 'px' };
}

/** Features that follow from others, where the environment does not give them. */
const DERIVED: Readonly<Record<string, (given: (name: string) => Amount | undefined) => Value | undefined>> =
  {
    'aspect-ratio': (given) => ratio(given('width'), given('height')),
    'device-aspect-ratio': (given) => ratio(given('device-width'), given('device-height')),
    orientation(given) {
      const shape = given('aspect-ratio') ?? (ratio(given('width'), given('height')) as Amount | undefined);
      return shape && (shape.value > shape.per ? 'landscape' : 'portrait');
    },
    resolution: (given) => given('-webkit-device-pixel-ratio'),
    '-webkit-device-pixel-ratio': (given) => given('resolution'),
  };

/** Features where each keyword includes those before it, as a p3 screen is also an srgb screen. */
const CUMULATIVE = ['color-gamut', 'video-color-gamut', 'dynamic-range', 'video-dynamic-range'];

/** The truth of a node as the value of a boolean feature, whose grammar may allow math. */
export function truthOf(node: Node, feature: Feature, context: CalcContext): boolean {
  const value = 'raw' in node ? undefined : valueOf(node, feature.scale, context);
  return isAmount(value) ? isPresent(value) : isTrueToken(node);
}

export function assertEnvironment(environment: Environment): void {
  if (typeof environment !== 'object' || environment === null)
    throw new TypeError(`The environment must be an object, but is ${typeOfValue(environment)}.`);
}

/** An environment during one evaluation. */
export class Device {
  /** The results of the custom media queries that have been evaluated. */
  readonly results = new Map<string, boolean>();

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
  ) {
    assertEnvironment(environment);
  }

  get type(): string {
    return lowerCase(String(this.environment.type ?? 'screen'));
  }

  /** The sizes of all units, with those of the viewport. */
  get units(): CalcContext {
    return unitContext(this.settings.fontSize, this.amountOf('width')?.value, this.amountOf('height')?.value);
  }

  /** The values that the feature has: none if it is unknown. A boolean feature has 0 or 1. */
  values(feature: Feature): Value[] {
    const { name, scale } = feature;
    const given = this.given(feature);
    if (given.length === 0) {
      const derived = Object.hasOwn(DERIVED, name)
        ? DERIVED[name]((other) => this.amountOf(other))
        : undefined;
      return derived === undefined ? [] : [derived];
    }
    if (!CUMULATIVE.includes(name)) return given;
    return given.flatMap((word) => scale.words.slice(0, scale.words.indexOf(word as string) + 1));
  }

  private given(feature: Feature): Value[] {
    const { units } = this.settings;
    const entry = this.environment[feature.name];
    if (entry === undefined || entry === null) return [];
    if (feature.form === 'boolean') {
      const truth =
        typeof entry === 'boolean' ? entry : truthOf(feature.parse(String(entry))[0], feature, units);
      return [amount(Number(truth))];
    }
    if (feature.form === 'ranged' && typeof entry === 'number' && !Number.isNaN(entry))
      return [amount(entry)];
    const text = String(entry);
    return feature.parse(text).map((node) => valueOf(node, feature.scale, units) ?? feature.refuse(text));
  }

  private amountOf(name: string): Amount | undefined {
    const feature = Feature.named(name, this.settings.dialect);
    const [value] = feature === undefined ? [] : this.given(feature);
    return isAmount(value) ? value : undefined;
  }
}
