// `format` beside Prettier: in a new process, warm, and how many lines the two write alike.

import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as prettier from 'prettier';
import { format } from '../../dist/index.js';
import { scss } from '../../dist/scss.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../../test/support/frameworks.js';
import { ROOT } from '../../test/support/package.js';
import { frameworkScss } from '../../test/support/scss.js';
import { geometricMean, median, printRatio, printTimes, race } from '../measure.js';

/** Prettier takes seconds for each. */
const ROUNDS = 3;
/** Inside the repository, where `railcss` is the built package. */
const folder = join(ROOT, 'dist/format-run');

const READ = `const texts = JSON.parse(process.getBuiltinModule('node:fs').readFileSync('input.json', 'utf8'));`;
const SCRIPTS = {
  bare: READ,
  'format-css': `import { format } from 'railcss'; ${READ} for (const text of texts) format(text);`,
  'format-scss': `import { format } from 'railcss'; import { scss } from 'railcss/scss'; ${READ}
    for (const text of texts) format(text, { dialect: scss });`,
  prettier: `import { format } from 'prettier'; ${READ}
    for (const text of texts) await format(text, { parser: process.argv[2] });`,
};

function node(script: string, ...args: string[]): () => void {
  return () => {
    const { status, stderr } = spawnSync(process.execPath, [`${script}.js`, ...args], { cwd: folder });
    if (status !== 0) throw new Error(`${script}: ${stderr}`);
  };
}

/** The percentage of the lines of `theirs` that `ours` has too. Blank lines do not count, and each line counts once. */
function agreement(ours: string, theirs: string): number {
  const unmatched = new Map<string, number>();
  for (const line of ours.split('\n')) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  const lines = theirs.split('\n').filter((line) => line !== '');
  let shared = 0;
  for (const line of lines) {
    const left = unmatched.get(line) ?? 0;
    if (left > 0) shared++;
    unmatched.set(line, left - 1);
  }
  return (100 * shared) / lines.length;
}

async function measure(texts: string[], parser: 'css' | 'scss'): Promise<Record<string, number>> {
  writeFileSync(join(folder, 'input.json'), JSON.stringify(texts));
  const contenders = { bare: node('bare'), ours: node(`format-${parser}`), theirs: node('prettier', parser) };
  const first = race(contenders, ROUNDS, 0);

  const options = parser === 'scss' ? { dialect: scss } : {};
  const times = { ours: [] as number[], theirs: [] as number[] };
  let [ours, theirs] = ['', ''];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    ours = texts.map((text) => format(text, options)).join('');
    const middle = performance.now();
    theirs = (await Promise.all(texts.map((text) => prettier.format(text, { parser })))).join('');
    if (round === 0) continue;
    times.ours.push(middle - start);
    times.theirs.push(performance.now() - middle);
  }
  return {
    'first: format': first.ours - first.bare,
    'first: Prettier': first.theirs - first.bare,
    'warm: format': median(times.ours),
    'warm: Prettier': median(times.theirs),
    '% of lines alike': agreement(ours, theirs),
  };
}

const rows: Record<string, Record<string, number>> = {};
mkdirSync(folder, { recursive: true });
try {
  for (const [name, text] of Object.entries(SCRIPTS)) writeFileSync(join(folder, `${name}.js`), text);
  for (const name of Object.keys(FRAMEWORKS) as Framework[])
    rows[name] = await measure([frameworkCss(name)], 'css');
  const sources = frameworkScss('Bootstrap').map(({ text }) => text);
  rows["Bootstrap's SCSS"] = await measure(sources, 'scss');
} finally {
  rmSync(folder, { recursive: true });
}
console.log('Median milliseconds. A first run is a new process, less one that only reads the input:');
printTimes(rows);
for (const run of ['first', 'warm']) {
  const ratios = Object.values(rows).map((row) => row[`${run}: format`] / row[`${run}: Prettier`]);
  printRatio(`format / Prettier, ${run}: the geometric mean`, geometricMean(ratios));
}
