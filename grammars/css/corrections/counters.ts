// Counters, counter styles and pages.

import { family, properties } from './correction.js';

const TARGET = 'target:[ <string> | <url> ]';

export const NAMED_PAGE_SIZE = 'NamedPageSize::[ size:<page-size> || orientation:[ portrait | landscape ] ]';

export const counters = family('counters', [
  {
    source: 'css-lists-3/#propdef-counter-reset',
    labels: {
      "<'counter-reset'>": '<counter-resets> | none',
      '<counter-resets>':
        '[ CounterReset::[ name:[ <counter-name> | <reversed-counter-name> ] value:<integer>? ] ]+',
    },
  },
  {
    source: 'css-lists-3/#propdef-counter-increment',
    labels: {
      ...properties('counter-increment counter-set', '<counter-changes> | none'),
      '<counter-changes>': '[ CounterChange::[ name:<counter-name> value:<integer>? ] ]+',
    },
  },
  {
    source: 'css-counter-styles-3/#descdef-counter-style-system',
    labels: {
      "@counter-style <'system'>": `cyclic | numeric | alphabetic | symbolic | additive
        | FixedSystem::[ fixed first:<integer>? ] | ExtendsSystem::[ extends name:<counter-style-name> ]`,
    },
  },
  {
    source: 'css-counter-styles-3/#descdef-counter-style-negative',
    labels: { "@counter-style <'negative'>": 'prefix:<symbol> suffix:<symbol>?' },
  },
  {
    source: 'css-counter-styles-3/#descdef-counter-style-pad',
    labels: { "@counter-style <'pad'>": 'length:<integer [0,∞]> && <symbol>' },
  },
  {
    source: 'css-content-3/#funcdef-target-counter',
    labels: {
      '<target-counter()>': `target-counter( ${TARGET} , counterName:<custom-ident> , style:<counter-style>? )`,
      '<target-counters()>': `target-counters( ${TARGET} , counterName:<custom-ident> ,
        separator:<string> , style:<counter-style>? )`,
    },
  },
  {
    source: 'css-content-3/#target-text-function',
    labels: {
      '<target-text()>': `target-text( ${TARGET} , part:[ content | before | after | first-letter ]? )`,
    },
  },
  {
    source: 'css-page-3/#descdef-page-size',
    labels: {
      "@page <'size'>": `PageDimensions::[ width:<length [0,∞]> height:<length [0,∞]>? ] | auto
        | ${NAMED_PAGE_SIZE}`,
    },
  },
  {
    source: 'css-page-3/#descdef-page-marks',
    labels: { "@page <'marks'>": 'none | PageMarks::[ crop || cross ]' },
  },
]);
