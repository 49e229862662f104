// Seeded conditions, well-formed and mutated, to compare with a browser.

import fc from 'fast-check';

const one = (...options: string[]) => fc.constantFrom(...options);
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));

// prettier-ignore
const LENGTHS = [
  '0', '-1px', '768px', '1024px', '1023.99px', '1023.98px', '1024.02px', '64em', '48REM', '8in', '20.32cm',
  '812.8q', '576pt', '48pc', '100vw', '100vh', '75vmax', '100dvmin', '100cqw', '1e3px', 'calc(50em + 224px)',
  'min(100vw, 900px)', 'clamp(1px, 100vh, 10in)', 'calc(2 * (1in + 288px))', 'round(1000px, 256px)', 'calc(infinity * 1px)',
];
// prettier-ignore
const RANGES: [names: string[], values: string[]][] = [
  [['width', 'height', 'WIDTH', 'w\\idth'], LENGTHS],
  [['aspect-ratio'], ['4/3', '16 / 9', '1', '1.5', '1.33333', '1.333', '2/1.5', '0/0', '1/0', '0/1', 'calc(4)/calc(3)']],
  [['resolution'], ['0x', '1x', '2dppx', '192dpi', '191dpi', '75.6dpcm', '76dpcm', '3x', 'calc(1x + 96dpi)']],
  [['color', 'monochrome', 'color-index'], ['0', '1', '8', '+8', '9', '-1', 'calc(7.6)', 'calc(2 * 4)']],
];
const WRONG = [
  'auto',
  '1.5',
  '40',
  '10%',
  '1s',
  '2px',
  '1x',
  'calc(1s)',
  'calc(1px+2px)',
  'var(--a)',
  '"a"',
  '-1/2',
  '',
];
// prettier-ignore
const OTHERS = [
  'hover', 'hover: hover', 'hover:none', 'pointer: FINE', 'pointer: coarse', 'pointer: hover', 'grid', 'grid: 0', 'grid: 1',
  'grid: 1.0', 'grid: 2', 'orientation', 'orientation: portrait', 'orientation: landscape', 'prefers-reduced-motion',
  'prefers-color-scheme: light', 'color-gamut: srgb', 'color-gamut: p3', 'min-hover: none', 'hover = hover', 'nonsense',
  '-webkit-min-device-pixel-ratio: 1.5', '-webkit-device-pixel-ratio > 2', '-webkit-max-device-pixel-ratio: 2', '--a', '',
];

const operator = one('<', '<=', '>', '>=', '=', ' < ', ' <= ', ' > ', ' >= ');
const ranged = fc.oneof(
  ...RANGES.map(([names, values]) => {
    const name = one(...names);
    // Against the spec, Chromium takes a length or a resolution for a ratio.
    const wrong = WRONG.filter((text) => names[0] !== 'aspect-ratio' || !text.endsWith('x'));
    const value = fc.oneof({ weight: 9, arbitrary: one(...values) }, one(...wrong));
    return fc.oneof(
      join(one('', '', 'min-'), name),
      join(one('', 'min-', 'max-'), name, one(':', ': '), value),
      join(name, operator, value),
      join(value, operator, name),
      join(value, operator, name, operator, value),
    );
  }),
);

function condition(test: fc.Arbitrary<string>, depth = 2): fc.Arbitrary<string> {
  const operand = depth === 0 ? test : fc.oneof(test, test, join('(', condition(test, depth - 1), ')'));
  const chain = (word: string) =>
    fc.array(operand, { minLength: 2, maxLength: 3 }).map((all) => all.join(word));
  return fc.oneof(operand, join('not ', operand), chain(' and '), chain(' or '));
}

const media = condition(join('(', fc.oneof(ranged, ranged, one(...OTHERS)), ')'));
const type = join(one('', '', 'not ', 'only '), one('screen', 'SCREEN', 'print', 'all', 'tv', 'toaster'));
const mediaQuery = fc.oneof(media, media, type, join(type, ' and ', media));
const container = condition(
  fc.oneof(
    join('(', ranged, ')'),
    one(
      'style(--a: 1)',
      'style(--a)',
      'style(1 < --a)',
      'scroll-state(stuck: top)',
      'scroll-state((snapped))',
    ),
  ),
);

/** The text after each at-rule's name. */
export const PRELUDES = {
  media: fc.array(mediaQuery, { minLength: 1, maxLength: 2 }).map((all) => all.join(', ')),
  container: fc.oneof(container, join(one('card ', 'a, ', 'none ', 'inherit '), container)),
  supports: condition(
    one(
      '(top: 0)',
      '(a: b !important)',
      '(--a:)',
      'selector(a > b)',
      'selector(:a)',
      'font-format(woff2)',
      'a(b)',
      '()',
    ),
  ),
};

const INSERTS = [
  '',
  '',
  ' ',
  '/**/',
  '(',
  ')',
  ']',
  ',',
  ':',
  '=',
  '<',
  '/',
  ' not ',
  ' and ',
  ' or ',
  'only ',
  'a',
  '!',
];

/** `count` texts, of which every second has one token replaced, removed or added. */
export function sample(texts: fc.Arbitrary<string>, count: number, seed: number): string[] {
  const edits = fc.tuple(texts, fc.nat(), fc.nat(1), one(...INSERTS));
  return fc
    .sample(edits, { numRuns: count, seed, unbiased: true })
    .map(([text, place, removed, added], index) => {
      const tokens = text.match(/[\w\\.%+-]+|./g) ?? [];
      return index % 2 === 0 ? text : tokens.toSpliced(place % (tokens.length + 1), removed, added).join('');
    });
}
