// https://drafts.csswg.org/css-values-4/#numeric-types
// Each table gives a unit's size in the type's canonical unit.

import type { BaseType } from './types.js';

export const ABSOLUTE_LENGTH_UNITS = {
  px: 1,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  in: 96,
  pt: 96 / 72,
  pc: 16,
} as const;
export const ANGLE_UNITS = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 } as const;
export const TIME_UNITS = { s: 1, ms: 0.001 } as const;
export const FREQUENCY_UNITS = { hz: 1, khz: 1000 } as const;
export const RESOLUTION_UNITS = { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 } as const;

// prettier-ignore
export const RELATIVE_LENGTH_UNITS = [
  'em', 'rem', 'ex', 'rex', 'cap', 'rcap', 'ch', 'rch', 'ic', 'ric', 'lh', 'rlh',
  'vw', 'vh', 'vi', 'vb', 'vmin', 'vmax',
  'svw', 'svh', 'svi', 'svb', 'svmin', 'svmax',
  'lvw', 'lvh', 'lvi', 'lvb', 'lvmin', 'lvmax',
  'dvw', 'dvh', 'dvi', 'dvb', 'dvmin', 'dvmax',
  'cqw', 'cqh', 'cqi', 'cqb', 'cqmin', 'cqmax',
] as const;

/** The unit that all fixed units of a type convert to. */
export const CANONICAL_UNITS = {
  length: 'px',
  angle: 'deg',
  time: 's',
  frequency: 'hz',
  resolution: 'dppx',
  flex: 'fr',
  percentage: '%',
} as const;

/** A unit. One without a `size` is relative to something that is never negative, as `em` is. */
export interface UnitDefinition {
  type: BaseType;
  /** In the canonical unit of the type. */
  size?: number;
}

/** Units by their names in lower case. */
export type Units = Readonly<Record<string, UnitDefinition>>;

let standard: Map<string, UnitDefinition> | undefined;

function standardUnits(): Map<string, UnitDefinition> {
  const sized = (type: BaseType, sizes: Record<string, number>): [string, UnitDefinition][] =>
    Object.entries(sizes).map(([name, size]) => [name, { type, size }]);
  return (standard ??= new Map([
    ...sized('length', ABSOLUTE_LENGTH_UNITS),
    ...sized('angle', ANGLE_UNITS),
    ...sized('time', TIME_UNITS),
    ...sized('frequency', FREQUENCY_UNITS),
    ...sized('resolution', RESOLUTION_UNITS),
    ...sized('flex', { fr: 1 }),
    ...RELATIVE_LENGTH_UNITS.map((name): [string, UnitDefinition] => [
      name,
      { type: 'length', size: undefined },
    ]),
    ['%', { type: 'percentage', size: undefined }],
  ]));
}

/** The definition of a unit, among `own` or else among those of CSS. */
export function findUnit(name: string, own?: Units): UnitDefinition | undefined {
  return own !== undefined && Object.hasOwn(own, name) ? own[name] : standardUnits().get(name);
}

export function unitNames(own: Units = {}): string[] {
  return [...Object.keys(own), ...standardUnits().keys()].filter((name) => name !== '%');
}

/** Whether the unit is that of a number, or the canonical one of a dimension. */
export function isCanonical(unit: string): boolean {
  return (
    unit === '' ||
    unit === 'px' ||
    unit === 'deg' ||
    unit === 's' ||
    unit === 'hz' ||
    unit === 'dppx' ||
    unit === 'fr'
  );
}
