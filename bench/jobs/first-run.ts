// What a person gets: a new process that checks one file, less the time that Node takes to start.

import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { generate } from '../../dist/codegen.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../../test/support/frameworks.js';
import { CLI, ROOT } from '../../test/support/package.js';
import { printTimes, race } from '../measure.js';

const ROUNDS = 11;
const SLOW_ROUNDS = 3;
/** Inside the repository, where `railcss` is the built package. */
const folder = join(ROOT, 'dist/first-run');
const input = join(folder, 'input.css');

/** The rules of each linter that look for what `check` does. */
const STYLELINT = `property-no-unknown declaration-property-value-no-unknown at-rule-no-unknown
  selector-pseudo-class-no-unknown selector-pseudo-element-no-unknown media-feature-name-no-unknown`.split(
  /\s+/,
);
const BIOME = `noUnknownProperty noUnknownFunction noUnknownUnit noUnknownPseudoClass noUnknownPseudoElement
  noUnknownMediaFeatureName`.split(/\s+/);

const READ = `const text = process.getBuiltinModule('node:fs').readFileSync(${JSON.stringify(input)}, 'utf8');`;
const FILES = {
  'bare.js': READ,
  'check.js': `import { check } from 'railcss'; ${READ} check(text);`,
  'generated.js': `import { check } from './brand/lib/index.js'; ${READ} check(text);`,
  'css-tree.js': `import { lexer, parse, walk } from 'css-tree'; ${READ}
    walk(parse(text, { positions: true }), {
      visit: 'Declaration',
      enter: (node) => void (node.property.startsWith('--') || lexer.matchProperty(node.property, node.value)),
    });`,
  'brand.rail': '<color> |= brand( <ident> )\n',
  '.stylelintrc.json': JSON.stringify({ rules: Object.fromEntries(STYLELINT.map((rule) => [rule, true])) }),
  'biome.json': JSON.stringify({
    files: { maxSize: 2 ** 24 },
    linter: {
      rules: { recommended: false, correctness: Object.fromEntries(BIOME.map((rule) => [rule, 'error'])) },
    },
  }),
};

/** A linter that finds something exits with 1 or 2, and says so. */
function node(...args: string[]): () => void {
  return () => {
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0 && (args.length === 1 || /^\w*Error\b/m.test(stderr)))
      throw new Error(`${args.join(' ')}: ${stderr}`);
  };
}

/** The median milliseconds of each, less those of a process that only reads the file. */
function timesOf(contenders: Record<string, () => void>, rounds: number): Record<string, number> {
  const { bare, ...times } = race({ bare: node('bare.js'), ...contenders }, rounds, 1);
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time - bare]));
}

const require = createRequire(import.meta.url);
const linters = {
  'railcss check': node(CLI, 'check', '--no-gitignore', 'input.css'),
  Biome: node(require.resolve('@biomejs/biome/bin/biome'), 'lint', 'input.css'),
  stylelint: node(join(ROOT, 'node_modules/stylelint/bin/stylelint.mjs'), 'input.css'),
};

const bootstrap = frameworkCss('Bootstrap');
const from = bootstrap.indexOf('\nbody {');
const cases: [name: string, text: string, script?: string][] = [
  ...(Object.keys(FRAMEWORKS) as Framework[]).map((name): [string, string] => [name, frameworkCss(name)]),
  ['2 kB of Bootstrap', bootstrap.slice(from, bootstrap.indexOf('}', from + 2000) + 1)],
  ['Pico, with a generated package', frameworkCss('Pico'), 'generated.js'],
];

const rows: Record<string, Record<string, number>> = {};
mkdirSync(folder, { recursive: true });
try {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  await generate(join(folder, 'brand.rail'), { out: join(folder, 'brand') });
  // Without a manifest of its own, the package finds railcss as the scripts do.
  rmSync(join(folder, 'brand/package.json'));
  for (const [name, text, script] of cases) {
    writeFileSync(input, text);
    const times = timesOf({ check: node(script ?? 'check.js'), 'css-tree': node('css-tree.js') }, ROUNDS);
    const ratio = times.check / times['css-tree'];
    rows[name] = {
      ...times,
      '% of css-tree': 100 * ratio,
      ...(script === undefined && timesOf(linters, SLOW_ROUNDS)),
    };
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log('Median milliseconds:');
printTimes(rows);
