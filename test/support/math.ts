// Generated math, for property tests and for comparing with Chromium.

import fc from 'fast-check';

const UNITS = {
  number: [''],
  length: ['px', 'px', 'em', 'rem', 'vw', 'in', 'pt', '%'],
  angle: ['deg', 'turn', 'rad', 'grad'],
  time: ['s', 'ms'],
};
type Type = keyof typeof UNITS;
const TYPES = Object.keys(UNITS) as Type[];
const NUMBERS = ['1', '2', '3', '7', '40', '0.5', '1.25', '-1', '-3', '-0.75'];

interface Options {
  /** Leaves out what jumps or has poles, where the last bit of an argument can change the result. */
  smooth?: boolean;
  /** Further leaves, which may stand for any type. */
  leaves?: string[];
}

function expression(type: Type, depth: number, options: Options): fc.Arbitrary<string> {
  const literal = fc
    .tuple(fc.constantFrom(...NUMBERS), fc.constantFrom(...UNITS[type]))
    .map((parts) => parts.join(''));
  const leaf = options.leaves ? fc.oneof(literal, literal, fc.constantFrom(...options.leaves)) : literal;
  if (depth === 0) return leaf;
  // In a form, T is the type itself, N a number, K a literal number, A an angle and L a length.
  const forms = [
    'T + T',
    'T - T',
    '(T - T - T)',
    '(T + T)',
    '(N) * (T)',
    '(T) * (N)',
    '(T) / K',
    'K * T / K',
    'calc(T)',
  ];
  forms.push(
    'min(T, T)',
    'max(T, T, T)',
    'clamp(T, T, T)',
    'clamp(none, T, T)',
    'abs(T)',
    'hypot(T, T)',
    '(T) * 2em / 4px',
  );
  if (type === 'number') forms.push('sin(A)', 'cos(N)', 'pow(N, 2)', 'pi', '(L) / 2rem', '(L) / 8px');
  if (type === 'angle') forms.push('atan(N)');
  if (!options.smooth) {
    forms.push(
      'round(T, T)',
      'round(up, T, T)',
      'round(to-zero, T, T)',
      'mod(T, T)',
      'rem(T, T)',
      '(T) / (N)',
      '0 * T',
    );
    if (type === 'number')
      forms.push(
        'sign(L)',
        'round(N)',
        'sqrt(N)',
        'log(N, N)',
        'tan(A)',
        'exp(K)',
        'progress(L, L, L)',
        'infinity',
      );
    if (type === 'angle') forms.push('asin(N)', 'acos(N)', 'atan2(N, N)');
  }
  const inner = (letter: string): fc.Arbitrary<string> => {
    if (letter === 'K') return fc.constantFrom(...NUMBERS);
    return expression(
      ({ T: type, N: 'number', A: 'angle', L: 'length' } as const)[letter as 'T'],
      depth - 1,
      options,
    );
  };
  const compound = fc
    .constantFrom(...forms)
    .chain((form) =>
      fc
        .tuple(
          ...form
            .split(/([TNKAL])/)
            .map((part, index) => (index % 2 === 0 ? fc.constant(part) : inner(part))),
        )
        .map((parts) => parts.join('')),
    );
  return fc.oneof(leaf, compound, compound, compound);
}

/** Well-typed math functions of a type, or of any. */
export function mathText(options: Options & { type?: Type } = {}): fc.Arbitrary<string> {
  return fc
    .constantFrom(...(options.type ? [options.type] : TYPES))
    .chain((type) => expression(type, 3, options))
    .map((text) => `calc(${text})`);
}

// prettier-ignore
const PIECES = [
  '', '', ' ', '+', '-', ' + ', ' * ', '/', ',', ', 1px', 'none', 'up, ', '1', '0', '2px', '3%', '4deg', '5s', '1pz', 'e',
  '-infinity', 'NaN', 'foo', '(1)', 'sign(1%)', 'sibling-index()', 'random(1, 2)', 'MIN(1PX)', '/**/',
];

/** Math with one token replaced, or with a piece put before it. Its brackets still pair. */
export function mutatedMathText(type?: Type): fc.Arbitrary<string> {
  return fc
    .tuple(mathText({ type }), fc.nat(), fc.constantFrom(...PIECES), fc.boolean())
    .map(([text, place, piece, keep]) => {
      const tokens = text.match(/[a-z][a-z\d-]*\(|[\w.%-]+|./g) as string[];
      const index = 1 + (place % (tokens.length - 1));
      tokens[index] = keep || /[()]/.test(tokens[index]) ? piece + tokens[index] : piece;
      return tokens.join('');
    });
}
