// Names without a prefix that browsers accept, and that today's grammars have dropped or never had.

import { ref } from '../../../packages/combinators/index.js';
import { CHROMIUM, family } from './correction.js';
import { NAMED_PAGE_SIZE } from './counters.js';

export const legacy = family('legacy', [
  {
    source: 'https://www.w3.org/TR/SVG11/propidx.html',
    rules: { "<'color-rendering'>": 'auto | optimizeSpeed | optimizeQuality' },
    additions: {
      "<'alignment-baseline'>": 'auto | before-edge | after-edge | text-before-edge | text-after-edge',
      "<'baseline-shift'>": 'baseline | <number>',
      "<'dominant-baseline'>": 'use-script | no-change | reset-size | text-before-edge | text-after-edge',
    },
  },
  {
    source: 'css-images-3/#propdef-image-rendering',
    additions: { "<'image-rendering'>": 'optimizeSpeed | optimizeQuality' },
  },
  {
    source: 'css-writing-modes-4/#propdef-writing-mode',
    additions: {
      "<'writing-mode'>": 'lr | lr-tb | rl | rl-tb | tb | tb-rl',
      "<'text-orientation'>": 'sideways-right',
    },
  },
  { source: 'css-text-4/#propdef-text-justify', additions: { "<'text-justify'>": 'distribute' } },
  {
    source: 'https://www.w3.org/TR/2013/CR-css-text-decor-3-20130801/#text-decoration-skip-property',
    additions: { "<'text-decoration-skip'>": 'objects || spaces || ink || edges || box-decoration' },
  },
  {
    source: CHROMIUM,
    rules: {
      "<'app-region'>": 'none | drag | no-drag',
      "<'buffered-rendering'>": 'auto | dynamic | static',
      // Chromium keeps the descriptors of @page in any rule.
      "<'page-margin-safety'>": () => ref("@page <'page-margin-safety'>"),
      "<'page-orientation'>": () => ref("@page <'page-orientation'>"),
    },
    additions: {
      "<'size'>": NAMED_PAGE_SIZE,
      "<'appearance'>": 'slider-vertical',
      "<'overflow-anchor'>": 'visible',
      "<'resize'>": 'auto',
      "<'speak'>": 'none | normal | spell-out | digits | literal-punctuation | no-punctuation',
      "<'zoom'>": 'normal',
    },
  },
]);
