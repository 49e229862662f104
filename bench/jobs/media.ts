// Reading and evaluating the media queries of real frameworks, beside css-tree, which only parses them.

import * as csstree from 'css-tree';
import { compileMedia, matchesMedia } from '../../dist/media.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../../test/support/frameworks.js';
import { printRatio, printTimes, race } from '../measure.js';

const ENVIRONMENT = { width: '1024px', height: '768px', hover: 'hover', 'prefers-color-scheme': 'dark' };

const queries = (Object.keys(FRAMEWORKS) as Framework[])
  .flatMap((name) => frameworkCss(name).match(/(?<=@media)[^{]+/g) ?? [])
  .filter((query) => !query.includes('\\'))
  .map((query) => query.trim());
const compiled = queries.map((query) => compileMedia(query));

const times = race({
  matchesMedia: () => queries.map((query) => matchesMedia(query, ENVIRONMENT)),
  compiled: () => compiled.map((matches) => matches(ENVIRONMENT)),
  'css-tree parse': () => queries.map((query) => csstree.parse(query, { context: 'mediaQueryList' })),
});

console.log('Median milliseconds:');
printTimes({ [`${queries.length} queries`]: times });
printRatio("matchesMedia / css-tree's parse", times.matchesMedia / times['css-tree parse']);
printRatio("a compiled query / css-tree's parse", times.compiled / times['css-tree parse']);
