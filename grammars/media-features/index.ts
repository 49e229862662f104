// https://drafts.csswg.org/mediaqueries-5/#media-descriptor-table

import {
  booleanFeature,
  choice,
  discreteFeature,
  type Grammar,
  keywordSet,
  node,
  optional,
  punctuation,
  rangedFeature,
  ref,
  refine,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { onDemand } from '../parts.js';
import type { Leaf } from '../../packages/tree/index.js';

const length = ref('<mf-length>');
const integer = ref('<mf-integer>');
const number = ref('<mf-number>');
const ratio = ref('<mf-ratio>');
const resolution = ref('<mf-resolution>');
const bit = ref('<mq-boolean>');

/** The features that `@container` has too. */
export const boxFeatures = (): Rule[] => [
  rangedFeature('width', length),
  rangedFeature('height', length),
  rangedFeature('aspect-ratio', ratio),
  discreteFeature('orientation', keywordSet('portrait', 'landscape')),
];

// prettier-ignore
const features = (): Rule[] => [
  // Viewport and page
  ...boxFeatures(),
  discreteFeature('overflow-block',               keywordSet('none', 'scroll', 'paged')),
  discreteFeature('overflow-inline',              keywordSet('none', 'scroll')),
  rangedFeature('horizontal-viewport-segments',   integer),
  rangedFeature('vertical-viewport-segments',     integer),
  discreteFeature('display-mode',                 keywordSet('browser', 'minimal-ui', 'standalone', 'fullscreen', 'picture-in-picture',
                                                             'application', 'tabbed', 'unframed', 'window-controls-overlay')),
  // User preferences
  discreteFeature('prefers-reduced-motion',       keywordSet('no-preference', 'reduce')),
  discreteFeature('prefers-color-scheme',         keywordSet('light', 'dark')),
  discreteFeature('prefers-contrast',             keywordSet('no-preference', 'less', 'more', 'custom')),
  discreteFeature('prefers-reduced-transparency', keywordSet('no-preference', 'reduce')),
  discreteFeature('prefers-reduced-data',         keywordSet('no-preference', 'reduce')),
  discreteFeature('forced-colors',                keywordSet('none', 'active')),
  discreteFeature('ua-color-scheme',              keywordSet('light', 'dark')),
  // Interaction and scripting
  discreteFeature('hover',                        keywordSet('none', 'hover')),
  discreteFeature('any-hover',                    keywordSet('none', 'hover')),
  discreteFeature('pointer',                      keywordSet('none', 'coarse', 'fine')),
  discreteFeature('any-pointer',                  keywordSet('none', 'coarse', 'fine')),
  discreteFeature('nav-controls',                 keywordSet('none', 'back')),
  discreteFeature('scripting',                    keywordSet('none', 'initial-only', 'enabled')),
  // Display quality
  rangedFeature('resolution',                     resolution),
  discreteFeature('scan',                         keywordSet('interlace', 'progressive')),
  booleanFeature('grid',                          bit),
  discreteFeature('update',                       keywordSet('none', 'slow', 'fast')),
  discreteFeature('environment-blending',         keywordSet('opaque', 'additive', 'subtractive')),
  // Colour
  rangedFeature('color',                          integer),
  rangedFeature('color-index',                    integer),
  rangedFeature('monochrome',                     integer),
  discreteFeature('color-gamut',                  keywordSet('srgb', 'p3', 'rec2020')),
  discreteFeature('video-color-gamut',            keywordSet('srgb', 'p3', 'rec2020')),
  discreteFeature('dynamic-range',                keywordSet('standard', 'high')),
  discreteFeature('video-dynamic-range',          keywordSet('standard', 'high')),
  discreteFeature('inverted-colors',              keywordSet('none', 'inverted')),
  // Deprecated
  rangedFeature('device-width',                   length),
  rangedFeature('device-height',                  length),
  rangedFeature('device-aspect-ratio',            ratio),
  // From other specs: Device Posture, Round Display and the window controls of web apps
  discreteFeature('device-posture',               keywordSet('continuous', 'folded')),
  discreteFeature('shape',                        keywordSet('rect', 'round')),
  discreteFeature('display-state',                keywordSet('normal', 'minimized', 'maximized', 'fullscreen')),
  discreteFeature('resizable',                    keywordSet('true', 'false')),
  // Prefixed: https://compat.spec.whatwg.org/#css-media-queries, and others that stylesheets still hold
  rangedFeature('-webkit-device-pixel-ratio',     number),
  booleanFeature('-webkit-transform-3d',          number),
  rangedFeature('-moz-device-pixel-ratio',        number),
  rangedFeature('-o-device-pixel-ratio',          ratio),
  discreteFeature('-ms-high-contrast',            keywordSet('none', 'active', 'black-on-white', 'white-on-black')),
];

const share = ref('<number>', { range: { min: 0, max: Infinity } });

export const mediaFeatures: Grammar = {
  name: 'media-features',
  rules: onDemand({
    '<media-feature>': () => choice(...features()),

    // The values have names of their own, so that a dialect can add to them in queries alone.
    '<mf-length>': ref('<length>'),
    '<mf-integer>': ref('<integer>'),
    '<mf-number>': ref('<number>'),
    '<mf-resolution>': choice(ref('<resolution>'), keywordSet('infinite')),
    '<mf-ratio>': node(
      'FeatureRatio',
      sequence({ numerator: share }, optional(sequence({ slash: punctuation('/'), denominator: share }))),
    ),
    // The spec asks for an integer, but browsers take 1.0 too.
    '<mq-boolean>': refine(
      ref<Leaf>('<number>'),
      ({ type, value }) => type !== 'Number' || value === 0 || value === 1 || 'expected 0 or 1',
    ),
  }),
};
