import { resolveCalc } from '../../api/math/text.js';
import type { Environment } from '../../media/index.js';

function amount(value: Environment[string]): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  return value === 'infinite' ? undefined : resolveCalc(value, { fontSize: 16, rootFontSize: 16 }).value;
}

/** What values need of an environment. */
export class Screen {
  readonly pixelRatio: number;
  readonly prefersDark: boolean;
  private readonly units = new Map<string, number>();

  constructor(environment: Environment) {
    this.pixelRatio = amount(environment.resolution) || 1;
    this.prefersDark = String(environment['prefers-color-scheme']).toLowerCase() === 'dark';
    const [w = NaN, h = NaN] = [amount(environment.width), amount(environment.height)];
    const sizes = { w, h, i: w, b: h, min: Math.min(w, h), max: Math.max(w, h) };
    // With no container, its units are those of the viewport.
    for (const prefix of ['v', 'sv', 'lv', 'dv', 'cq'])
      for (const [name, size] of Object.entries(sizes))
        if (!Number.isNaN(size)) this.units.set(prefix + name, size / 100);
  }

  unitSize(unit: string): number | undefined {
    return this.units.get(unit);
  }
}
