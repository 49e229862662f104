// The initial values, inheritance and aliases that the data lacks, or in which browsers differ from it.

import type { Facts } from '../../../packages/properties/index.js';
import { vendors } from './vendors.js';
import { logicalName, webkit } from './webkit.js';

type Entry = [name: string, facts: Facts];

const each = (names: string, facts: (name: string) => Facts): Entry[] =>
  names.split(/\s+/).map((name) => [name, facts(name)]);
const starting = (initial: string, names: string): Entry[] => each(names, () => ({ initial }));

/** A prefixed property whose grammar is that of another is an older name of it. */
function sharedGrammars(): Entry[] {
  const rules = [...webkit.corrections, ...vendors.corrections].flatMap(({ rules = {} }) =>
    Object.entries(rules),
  );
  return rules.flatMap(([name, definition]): Entry[] =>
    name.startsWith("<'") && typeof definition === 'string' && /^<'[a-z-]+'>$/.test(definition)
      ? [[name.slice(2, -2), { aliasOf: definition.slice(2, -2) }]]
      : [],
  );
}

export const correctedFacts = (): Entry[] => [
  ['all', { allExcept: ['direction', 'unicode-bidi'] }],
  ['color-adjust', { aliasOf: 'print-color-adjust' }],
  // Their keywords are not those of the physical ones, so neither can stand for the other.
  ...each('background-position-block background-position-inline', () => ({ logical: false })),

  ...sharedGrammars(),
  ...['before', 'after', 'start', 'end'].flatMap((side) =>
    each('* *-width *-style *-color'.replaceAll('*', `-webkit-border-${side}`), (name) => ({
      aliasOf: logicalName(name),
    })),
  ),
  ...each('-webkit-user-select -webkit-mask-position', (name) => ({ aliasOf: name.replace('-webkit-', '') })),
  // These only share a grammar with another, or are properties of their own in Chromium.
  ...each(
    `-webkit-border-image -webkit-box-decoration-break -webkit-mask-position-x -webkit-mask-position-y
    -webkit-text-decorations-in-effect -webkit-writing-mode -ms-grid-row-align -ms-grid-column-align
    -webkit-mask-box-image-source -webkit-mask-box-image-slice -webkit-mask-box-image-width
    -webkit-mask-box-image-outset -webkit-mask-box-image-repeat`,
    () => ({ aliasOf: undefined }),
  ),
  ...each('-epub-writing-mode -epub-text-combine -epub-text-orientation', (name) => ({
    aliasOf: name.replace('epub', 'webkit'),
  })),

  ...each(
    `color-rendering -webkit-box-direction -webkit-writing-mode -webkit-font-smoothing -webkit-line-break
    -webkit-border-horizontal-spacing -webkit-border-vertical-spacing -webkit-locale -webkit-rtl-ordering
    -webkit-ruby-position -webkit-text-combine -webkit-text-orientation -webkit-text-security
    -webkit-text-decorations-in-effect -moz-osx-font-smoothing app-region`,
    () => ({ inherited: true }),
  ),
  ...starting(
    'auto',
    `column-width color-rendering buffered-rendering -webkit-font-smoothing -webkit-line-break -webkit-locale
    -webkit-user-drag -webkit-mask-box-image-width -moz-osx-font-smoothing`,
  ),
  ...starting(
    'none',
    `app-region -webkit-border-image -webkit-text-combine -webkit-text-security -webkit-mask-box-image-source
    -webkit-text-decorations-in-effect`,
  ),
  ...starting(
    '0',
    `-webkit-box-flex -webkit-border-horizontal-spacing -webkit-border-vertical-spacing
    -webkit-mask-box-image-outset -webkit-transform-origin-z`,
  ),
  ...starting('1', 'stop-opacity -webkit-box-ordinal-group'),
  ...starting('stretch', '-webkit-box-align -webkit-mask-box-image-repeat'),
  ...starting('normal', '-webkit-box-direction timeline-trigger-activation-range'),
  ...starting('auto', 'timeline-trigger-active-range'),
  ...starting('0s', 'animation-delay'),
  // The draft has `auto`, which browsers do not take.
  ...starting('currentcolor', 'outline-color'),
  // Chromium takes no keyword for it.
  ['-webkit-box-reflect', { initial: undefined }],
  ...starting('black', 'stop-color'),
  ...starting('0 fill', '-webkit-mask-box-image-slice'),
  ...starting('horizontal', '-webkit-box-orient'),
  ...starting('slice', '-webkit-box-decoration-break'),
  ...starting('horizontal-tb', '-webkit-writing-mode'),
  ...starting('logical', '-webkit-rtl-ordering'),
  ...starting('before', '-webkit-ruby-position'),
  ...starting('vertical-right', '-webkit-text-orientation'),
  ...starting('start', '-webkit-box-pack'),
];
