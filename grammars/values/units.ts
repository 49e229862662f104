// https://drafts.csswg.org/css-values-4/#numeric-types
// Each table gives a unit's size in the type's canonical unit.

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
