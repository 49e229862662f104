import { describe, expect, it } from 'vitest';
import {
  booleanFeature,
  css,
  dimension,
  syntax,
  discreteFeature,
  keywordSet,
  choice,
  rangedFeature,
  ref,
  string,
} from '../api/grammar.js';
import { compileMedia, matchesMedia } from './index.js';

const DESKTOP = {
  type: 'screen',
  width: '1024px',
  height: '768px',
  resolution: '2dppx',
  color: 8,
  monochrome: 0,
  grid: 0,
  hover: 'hover',
  'any-pointer': 'fine coarse',
  'color-gamut': 'p3',
  'prefers-reduced-motion': 'no-preference',
};

/** True, false or 'unknown', told apart by the negation. */
function truth(condition, environment: object = DESKTOP, options = {}) {
  const [plain, negated] = [condition, `not (${condition})`].map((query) =>
    matchesMedia(query, environment as never, options),
  );
  return plain || (negated ? false : 'unknown');
}

describe('a condition', () => {
  it.each([
    ['(width: 64em)', true],
    ['(min-width: 1025px)', false],
    ['(max-width: 1023.98px)', false],
    ['(height: 8in) and (height: 20.32cm) and (height: 576pt)', true],
    ['(height < 20.32cm) or (height > 203.2mm)', false],
    ['(width: 100vw) and (height: 100cqmin) and (width: 128ch)', true],
    ['(1000px < width <= calc(60em + 64px))', true],
    ['(1024px > width)', false],
    ['(width > -1px)', true],
    ['(width < calc(infinity * 1px))', true],
    ['(aspect-ratio: 4/3) and (aspect-ratio: 2 / 1.5) and (aspect-ratio > 1.3)', true],
    ['(aspect-ratio < 1/0) and (aspect-ratio < 0/0)', true],
    ['(orientation: landscape)', true],
    ['(resolution: 192dpi) and (resolution: 2x) and (resolution: 75.6dpcm)', true],
    ['(resolution < infinite)', true],
    ['(-webkit-min-device-pixel-ratio: 1.5)', true],
    ['(color: calc(7.6))', true],
    ['(color) and (not (monochrome)) and (grid: 0) and (not (grid))', true],
    ['(prefers-reduced-motion)', false],
    ['(any-pointer: coarse) and (any-pointer: fine)', true],
    ['(color-gamut: srgb) and (color-gamut: p3)', true],
    ['(color-gamut: rec2020)', false],
    ['(no-such-feature)', 'unknown'],
    ['(no-such-feature) or (color)', true],
    ['(no-such-feature) or (grid)', 'unknown'],
    ['(no-such-feature) and (grid)', false],
    ['(pointer: fine)', 'unknown'],
    ['(device-width > 0)', 'unknown'],
    ['(width > 40)', 'unknown'],
    ['(width > calc(1s))', 'unknown'],
    ['(width > calc(1px * sibling-index()))', 'unknown'],
    ['(color > 1.5)', 'unknown'],
    ['(grid: 2)', 'unknown'],
  ])('%s is %s', (condition, expected) => expect(truth(condition)).toBe(expected));
});

describe('a list', () => {
  it.each([
    ['', true],
    ['ALL', true],
    ['only screen and (color)', true],
    ['not print', true],
    ['not screen and (grid)', true],
    ['not screen and (no-such-feature)', false],
    ['not print and (no-such-feature)', true],
    ['not toaster', true],
    ['not layer', false],
    ['screen and(color)', false],
    ['&, (a]), screen', true],
    [',', false],
    ['(color', true],
    [`${'('.repeat(5000)}color`, false],
  ])('%# is evaluated', (query, expected) => expect(matchesMedia(query, DESKTOP)).toBe(expected));
});

describe('an environment', () => {
  it('takes plain numbers, and is a screen by default', () => {
    expect(
      matchesMedia('screen and (width: 50em) and (resolution: 96dpi)', { width: 800, resolution: 1 }),
    ).toBe(true);
  });
  it('is portrait when square, unless it says otherwise', () => {
    expect(truth('(orientation: portrait)', { width: 5, height: 5 })).toBe(true);
    expect(truth('(orientation: portrait)', { width: 5, height: 5, orientation: 'landscape' })).toBe(false);
    expect(truth('(orientation: landscape)', { 'aspect-ratio': '16/9' })).toBe(true);
  });
  it('leaves unknown what needs a size that it lacks', () => {
    expect(truth('(orientation)', { width: 5 })).toBe('unknown');
    expect(truth('(width > 1vh)', { width: 5 })).toBe('unknown');
  });
  it('is refused where it is wrong', () => {
    expect(() => matchesMedia('(hover)', { hover: 'hovr' })).toThrow(
      '"hovr" is no value of "hover". Did you mean',
    );
    expect(() => matchesMedia('(width)', { width: '100vw' })).toThrow(TypeError);
    expect(() => matchesMedia('(width)', { width: NaN })).toThrow(TypeError);
    expect(() => matchesMedia('all', null as never)).toThrow('must be an object, but is null');
    expect(() => matchesMedia(1 as never, {})).toThrow('The query must be a string');
    expect(() => matchesMedia('all', {}, { fontSize: 0 })).toThrow(RangeError);
  });
});

it('evaluates a compiled query many times', () => {
  const matches = compileMedia('(width >= 10em) and (width > 100vh)', { fontSize: 20 });
  const sizes = [
    ['200px', 100],
    ['199px', 100],
    ['200px', 300],
  ];
  expect(sizes.map(([width, height]) => matches({ width, height }))).toEqual([true, false, false]);
});

describe('customMedia', () => {
  const customMedia = {
    '--wide': 'print, (width > 60em)',
    '--both': '(--wide) and (hover)',
    '--odd': '(no-such-feature)',
    '--on': true,
    '--off': 'false',
    '--a': '(--b) or (color)',
    '--b': '(--a)',
    '--beside': '(--a) or (color)',
  };
  it.each([
    ['(--both)', true],
    ['(--WIDE)', 'unknown'],
    ['(--odd)', false],
    ['(--on)', true],
    ['(--off)', false],
    ['(--a)', 'unknown'],
    ['(--beside)', true],
  ])('makes %s %s', (condition, expected) =>
    expect(truth(condition, DESKTOP, { customMedia })).toBe(expected),
  );

  it('does not expand exponentially', () => {
    const doubling = Object.fromEntries(
      Array.from({ length: 60 }, (_, n) => [`--${n}`, n === 0 ? '(color)' : `(--${n - 1}) and (--${n - 1})`]),
    );
    expect(matchesMedia('(--59)', DESKTOP, { customMedia: doubling })).toBe(true);
  });
  it('is refused where it is wrong', () => {
    expect(() => matchesMedia('all', {}, { customMedia: { wide: 'all' } })).toThrow('Write "--wide"');
    expect(() => matchesMedia('all', {}, { customMedia: new Map() as never })).toThrow('must be an object');
  });
});

describe("a dialect's features", () => {
  const dialect = css.extend({
    name: 'app',
    additions: {
      '<media-feature>': choice(
        booleanFeature('touch'),
        discreteFeature('os-version', keywordSet('macos', 'linux', 'windows')),
        discreteFeature('brand', choice(string(), ref('<color>'))),
        discreteFeature('hover', keywordSet('stylus')),
        rangedFeature('memory', dimension({ mb: 1, gb: 1024 })),
        rangedFeature('size-class', keywordSet('compact', 'medium', 'expanded')),
        rangedFeature('pane-ratio', ref('<ratio>')),
      ),
    },
  });
  it.each([
    ['(touch)', { touch: true }, true],
    ['(touch)', { touch: 'none' }, false],
    ['(touch)', { touch: '0%' }, true],
    ['(touch: yes) and (touch: "0")', { touch: 1 }, true],
    ['(touch: 0) and (touch: 0px) and (touch: NONE)', { touch: false }, true],
    ['(touch: 0)', { touch: 1 }, false],
    ['(touch: 0)', {}, 'unknown'],
    ['(os-version: LINUX)', { 'os-version': 'linux' }, true],
    ['(os-version: macos)', { 'os-version': 'linux' }, false],
    ['(min-os-version: linux)', { 'os-version': 'linux' }, 'unknown'],
    ['(brand: "Acme Inc")', { brand: '"Acme Inc"' }, true],
    ['(brand: RGB(1 2 3.0))', { brand: 'rgb(1 2 3)' }, true],
    ['(brand: rgb(1 2 4))', { brand: 'rgb(1 2 3)' }, false],
    ['(hover: stylus) and (not (hover: hover))', { hover: 'stylus' }, true],
    ['(512mb < memory <= 2048mb)', { memory: '2gb' }, true],
    ['(min-size-class: medium)', { 'size-class': 'expanded' }, true],
    ['(size-class >= medium)', { 'size-class': 'compact' }, false],
    ['(pane-ratio > 3/2)', { 'pane-ratio': '16 / 9' }, true],
  ])('make %s in %j %s', (condition, environment, expected) =>
    expect(truth(condition, environment, { dialect })).toBe(expected),
  );
  it('are unknown without it', () => expect(truth('(touch)', { touch: 1 })).toBe('unknown'));
});

it('a value of several parts is compared part by part', () => {
  const dialect = css.extend({
    name: 'size',
    additions: { '<media-feature>': discreteFeature('size', syntax('<length> <length>')) },
  });
  const matches = (query) => matchesMedia(query, { size: '96px 2px' }, { dialect });
  expect([matches('(size: 1in 2px)'), matches('(size: 96px 3px)')]).toEqual([true, false]);
});

it('follows a chain of custom media of any length, and finds a cycle at its end', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => [`--${index}`, `(--${index + 1})`]);
  const matches = (last) =>
    matchesMedia('(--0)', { width: 1 }, { customMedia: { ...Object.fromEntries(chain), '--10000': last } });
  expect(matches('(width)')).toBe(true);
  expect(matches('(width) or (--5000)')).toBe(false);
});
