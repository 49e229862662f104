// Less and Tailwind on their real files, beside the compiler's own parser and PostCSS.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { globSync } from 'tinyglobby';
import { check, parse } from '../../dist/index.js';
import { less } from '../../dist/less.js';
import { tailwind } from '../../dist/tailwind.js';
import { printRatio, printTimes, race } from '../measure.js';

const compiler = createRequire(import.meta.url)('less') as {
  parse(text: string, options: object, done: (error: unknown) => void): void;
};

const read = (pattern: string): string[] =>
  globSync(`node_modules/${pattern}`).map((path) => readFileSync(path, 'utf8'));

function rethrow(error: unknown): void {
  if (error) throw error;
}

const uikit = read('uikit/src/less/**/*.less');
const lessTimes = race({
  parse: () => uikit.map((text) => parse(text, { dialect: less })),
  check: () => uikit.map((text) => check(text, { dialect: less })),
  peer: () => uikit.map((text) => compiler.parse(text, { processImports: false, quiet: true }, rethrow)),
});

const own = read('tailwindcss/*.css');
const tailwindTimes = race({
  parse: () => own.map((text) => parse(text, { dialect: tailwind })),
  check: () => own.map((text) => check(text, { dialect: tailwind })),
  peer: () => own.map((text) => postcss.parse(text)),
});

console.log('Median milliseconds:');
printTimes({ "UIkit's Less": lessTimes, "Tailwind's CSS": tailwindTimes });
printRatio("parse / Less's own parser", lessTimes.parse / lessTimes.peer);
printRatio('parse of Tailwind / PostCSS', tailwindTimes.parse / tailwindTimes.peer);
