import type { Dialect } from '../../combinators/index.js';
import { type Environment, isAmount } from '../../media/index.js';
import { featureValue } from './conditions.js';

const ASSUMED_WIDTH = 800;
const ASSUMED_HEIGHT = 600;

/** With no container, its units are those of the viewport. */
function viewportUnits(w = NaN, h = NaN): Map<string, number> {
  const units = new Map<string, number>();
  const sizes = Object.entries({ w, h, i: w, b: h, min: Math.min(w, h), max: Math.max(w, h) });
  for (const prefix of ['v', 'sv', 'lv', 'dv', 'cq'])
    for (const [name, size] of sizes) if (!Number.isNaN(size)) units.set(prefix + name, size / 100);
  return units;
}

/** What values need of an environment. */
export class Screen {
  readonly pixelRatio: number;
  readonly prefersDark: boolean;
  private readonly width?: number;
  private readonly height?: number;
  private given?: Map<string, number>;
  private assumed?: Map<string, number>;

  constructor(environment: Environment, dialect: Dialect) {
    const amount = (name: string): number | undefined => {
      const value = featureValue(name, environment, dialect);
      return isAmount(value) ? value.value : undefined;
    };
    this.pixelRatio = amount('resolution') || 1;
    this.prefersDark = String(environment['prefers-color-scheme']).toLowerCase() === 'dark';
    [this.width, this.height] = [amount('width'), amount('height')];
  }

  /** With `assume`, a side of the viewport that the environment lacks has a default size. */
  unitSize(unit: string, assume: boolean): number | undefined {
    const { width, height } = this;
    if (!assume) return (this.given ??= viewportUnits(width, height)).get(unit);
    return (this.assumed ??= viewportUnits(width ?? ASSUMED_WIDTH, height ?? ASSUMED_HEIGHT)).get(unit);
  }
}
