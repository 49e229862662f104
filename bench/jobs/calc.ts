// Simplifying math, beside @csstools/css-calc, on the conformance cases.

import { calc } from '@csstools/css-calc';
import { simplifyCalc } from '../../dist/calc.js';
import { parseValue } from '../../dist/index.js';
import { readLines } from '../../test/conformance/suite.js';
import { printRatio, printTimes, race } from '../measure.js';

const PROPERTIES: Record<string, string> = {
  length: 'width',
  angle: 'rotate',
  time: 'transition-delay',
  number: 'flex-grow',
};

const cases = readLines<{ expression: string; type: string }>('math.jsonl');
const times = race({
  simplifyCalc: () => cases.map(({ expression }) => simplifyCalc(expression)),
  'css-calc': () => cases.map(({ expression }) => calc(expression)),
});
const typed = race({
  parseValue: () => cases.forEach(({ expression, type }) => parseValue(PROPERTIES[type], expression)),
});

const longSum = (terms: number): string =>
  `calc(${Array.from({ length: terms }, (_, index) => `min(${index}px, 1em)`).join(' + ')})`;
const [short, long] = [longSum(5_000), longSum(50_000)];
const sums = race({ '5,000 terms': () => simplifyCalc(short), '50,000 terms': () => simplifyCalc(long) }, 5);

console.log('Median milliseconds:');
printTimes({ [`${cases.length} expressions`]: { ...times, ...typed } });
printTimes({ 'a sum': sums });
printRatio('simplifyCalc / css-calc', times.simplifyCalc / times['css-calc']);
printRatio('parseValue, which builds the lossless tree / css-calc', typed.parseValue / times['css-calc']);
printRatio('50,000 terms / 5,000 terms (quadratic would be 100)', sums['50,000 terms'] / sums['5,000 terms']);
