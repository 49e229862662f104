// The typed parse of Bootstrap's SCSS sources, beside postcss-scss, which reads only their structure.

import { parse as parseStructure } from 'postcss-scss';
import { check, parse } from '../../dist/index.js';
import { scss } from '../../dist/scss.js';
import { frameworkScss } from '../../test/support/scss.js';
import { printRatio, printTimes, race } from '../measure.js';

/** A round is short, and a collection of garbage falls into every other one, so a steady median takes many. */
const ROUNDS = 101;

const texts = frameworkScss('Bootstrap').map(({ text }) => text);
const times = race(
  {
    parse: () => texts.forEach((text) => parse(text, { dialect: scss })),
    check: () => texts.forEach((text) => check(text, { dialect: scss })),
    'postcss-scss': () => texts.forEach((text) => parseStructure(text)),
  },
  ROUNDS,
);

console.log('Median milliseconds:');
printTimes({ Bootstrap: times });
printRatio('parse / postcss-scss', times.parse / times['postcss-scss']);
