import type { Family } from './correction.js';
import { anchors } from './anchors.js';
import { animations } from './animations.js';
import { backgrounds } from './backgrounds.js';
import { borders } from './borders.js';
import { box } from './box.js';
import { colors } from './colors.js';
import { counters } from './counters.js';
import { fonts } from './fonts.js';
import { grid } from './grid.js';
import { images } from './images.js';
import { layout } from './layout.js';
import { legacy } from './legacy.js';
import { prefixedImages } from './prefixed-images.js';
import { shapes } from './shapes.js';
import { slips } from './slips.js';
import { speech } from './speech.js';
import { svg } from './svg.js';
import { text } from './text.js';
import { transforms } from './transforms.js';
import { vendors } from './vendors.js';
import { webkit } from './webkit.js';

/** What the specs and browsers say beyond the imported grammars, and the names of fields. */
export const corrections: readonly Family[] = [
  anchors,
  animations,
  backgrounds,
  borders,
  box,
  colors,
  counters,
  fonts,
  grid,
  images,
  layout,
  shapes,
  speech,
  svg,
  text,
  transforms,
  legacy,
  webkit,
  prefixedImages,
  vendors,
  slips,
];
