// Colour functions. Each has one node type for its usual form, one for `from <color>`, and, where commas
// are allowed, one for those.

import {
  choice,
  fn,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  type Rule,
  sequence,
} from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import { math } from '../../values/numeric.js';
import { family } from './correction.js';

/** The field of each channel, by the keyword that stands for it in a relative colour. */
type Channels = Readonly<Record<string, string>>;

const RGB = { r: 'red', g: 'green', b: 'blue' };
const XYZ = { x: 'x', y: 'y', z: 'z' };
const LAB = { l: 'lightness', a: 'a', b: 'b' };
const LCH = { l: 'lightness', c: 'chroma', h: 'hue' };

const from = { from: keywordSet('from'), origin: ref('<color>') };

/** What a channel may be. In a relative colour, that includes `keywords`, alone and in math. */
function channel(field: string, keywords: readonly string[]): Rule {
  const types = field === 'hue' ? (['number', 'angle'] as const) : (['number', 'percentage'] as const);
  const options = { keywords: Object.fromEntries(keywords.map((word) => [word, 'number' as const])) };
  return choice(
    ...types.map((type) => ref(`<${type}>`)),
    keywordSet('none', keywords),
    ...(keywords.length > 0 ? types.map((type) => math(type, options)) : []),
  );
}

function components(channels: Channels, relative: boolean): Rule {
  const keywords = relative ? [...Object.keys(channels), 'alpha'] : [];
  return sequence(
    Object.fromEntries(Object.values(channels).map((field) => [field, channel(field, keywords)])),
    optional(sequence({ slash: punctuation('/'), alpha: channel('alpha', keywords) })),
  );
}

function colorFunction(type: string, names: string[], channels: Channels, legacy?: string): () => Rule {
  return () =>
    choice(
      ...(legacy === undefined ? [] : [node(`Legacy${type}Fn`, fn(names, syntax(legacy)))]),
      node(`${type}Fn`, fn(names, components(channels, false))),
      node(`Relative${type}Fn`, fn(names, from, components(channels, true))),
    );
}

function predefined(relative: boolean): Rule {
  // The channels of a custom space have names that only its @color-profile knows.
  const custom = relative
    ? '[ <number> | <percentage> | <ident> | <math-function> ]'
    : '[ <number> | <percentage> | none ]';
  return choice(
    sequence({ space: ref('<predefined-rgb>') }, components(RGB, relative)),
    sequence({ space: ref('<xyz-space>') }, components(XYZ, relative)),
    syntax(`space:<dashed-ident> channels:${custom}+ [ slash:/ alpha:${custom} ]?`),
  );
}

const legacyRgb = (type: string): string => `red:${type} , green:${type} , blue:${type}`;

export const colors = family('colors', [
  {
    source: 'css-color-5/#relative-colors',
    labels: {
      '<color-function>': `<rgb()> | <hsl()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()>
        | <ictcp()> | <jzazbz()> | <jzczhz()> | <alpha()> | <color()> | <hdr-color()>`,
    },
    rules: {
      '<rgb()>': colorFunction(
        'Rgb',
        ['rgb', 'rgba'],
        RGB,
        `[ ${legacyRgb('<number>')} | ${legacyRgb('<percentage>')} ] , alpha:<alpha-value>?`,
      ),
      '<rgba()>': '<rgb()>',
      '<hsl()>': colorFunction(
        'Hsl',
        ['hsl', 'hsla'],
        { h: 'hue', s: 'saturation', l: 'lightness' },
        'hue:<hue> , saturation:<percentage> , lightness:<percentage> , alpha:<alpha-value>?',
      ),
      '<hsla()>': '<hsl()>',
      '<hwb()>': colorFunction('Hwb', ['hwb'], { h: 'hue', w: 'whiteness', b: 'blackness' }),
      '<lab()>': colorFunction('Lab', ['lab'], LAB),
      '<lch()>': colorFunction('Lch', ['lch'], LCH),
      '<oklab()>': colorFunction('Oklab', ['oklab'], LAB),
      '<oklch()>': colorFunction('Oklch', ['oklch'], LCH),
      '<color()>': () =>
        choice(
          node('ColorFn', fn('color', predefined(false))),
          node('RelativeColorFn', fn('color', from, predefined(true))),
        ),
      '<alpha()>': () => fn('alpha', from, { slash: punctuation('/'), alpha: channel('alpha', ['alpha']) }),
    },
  },
  {
    source: 'css-color-hdr-1/#funcdef-ictcp',
    rules: {
      '<ictcp()>': colorFunction('Ictcp', ['ictcp'], { i: 'intensity', ct: 'ct', cp: 'cp' }),
      '<jzazbz()>': colorFunction('Jzazbz', ['jzazbz'], { j: 'lightness', a: 'a', b: 'b' }),
      '<jzczhz()>': colorFunction('Jzczhz', ['jzczhz'], { j: 'lightness', c: 'chroma', h: 'hue' }),
    },
  },
  {
    source: 'css-color-5/#funcdef-color-mix',
    labels: {
      '<color-mix()>': 'color-mix( interpolation:<color-interpolation-method>? , items:<color-mix-item># )',
      '<color-mix-item>': 'color:<color> && percentage:<percentage [0,100]>?',
      '<color-interpolation-method>': `in:in [ space:[ <rectangular-color-space> | <custom-color-space> ]
        | space:<polar-color-space> hue:<hue-interpolation-method>? ]`,
      '<hue-interpolation-method>': 'method:[ shorter | longer | increasing | decreasing ] hue:hue',
    },
  },
  {
    source: 'css-color-5/#funcdef-light-dark',
    labels: { '<light-dark-color>': 'light-dark( light:<color> , dark:<color> )' },
  },
  {
    source: 'css-color-5/#funcdef-contrast-color',
    rules: { '<contrast-color()>': 'contrast-color( color:<color> )' },
  },
  {
    source: 'css-color-adjust-1/#propdef-color-scheme',
    rules: {
      "<'color-scheme'>": 'normal | <color-schemes>',
      '<color-schemes>': 'schemes:[ light | dark | <custom-ident except normal only> ]+ && only:only?',
    },
  },
  { source: 'css-color-6/#funcdef-color-layers', additions: { '<color>': '<color-layers()>' } },
  {
    source: 'css-ui-4/#propdef-caret-color',
    labels: { "<'caret-color'>": 'auto | CaretColors::[ color:<color> textColor:[ auto | <color> ]? ]' },
  },
]);
