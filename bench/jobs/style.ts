// What a file of 1,000 style objects costs tsc, with railcss/style and with csstype.

import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import postcss from 'postcss';
import { frameworkCss } from '../../test/support/frameworks.js';
import { folderWith, lend, ROOT } from '../../test/support/package.js';
import manifest from '../../package.json' with { type: 'json' };
import { INPUTS, printRatio, printTimes, race } from '../measure.js';

const COUNT = 1000;
const ROUNDS = 5;
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const IMPORTS = {
  railcss: "import type { Style } from 'railcss/style';",
  csstype: "import type { Properties } from 'csstype'; type Style = Properties<string | number>;",
};

/** The frameworks' distinct rules of three declarations or more, but for hacks, prefixes and custom properties. */
function styleObjects(): string[] {
  const objects = new Set<string>();
  for (const input of INPUTS) {
    postcss.parse(frameworkCss(input)).walkRules(({ nodes }) => {
      const entries = nodes.flatMap((node) =>
        node.type === 'decl' && /^[a-z]/.test(node.prop) && !/^-[a-z]|\\/.test(node.value)
          ? [[node.prop.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), node.value]]
          : [],
      );
      if (entries.length >= 3) objects.add(JSON.stringify(Object.fromEntries(entries)));
    });
  }
  return [...objects];
}

const project = folderWith({ 'node_modules/railcss/package.json': JSON.stringify(manifest) });
lend(project, 'csstype', '@types');
// The benchmark's build has no declarations.
const declarations = join(project, 'node_modules/railcss/dist/types');
execFileSync(process.execPath, [TSC, '--emitDeclarationOnly', '--noCheck', '--outDir', declarations], {
  cwd: ROOT,
});

/** Writes a file for each contender. The objects start on its second line. */
function write(objects: string[]): void {
  const lines = objects.map((object, index) => `export const style${index}: Style = ${object};`);
  for (const [name, line] of Object.entries(IMPORTS))
    writeFileSync(join(project, `${name}.mts`), [line, ...lines].join('\n'));
}

const command = (name: string, skipLibCheck: string): string[] => [
  TSC,
  ...`--strict --noEmit --module nodenext --skipLibCheck ${skipLibCheck} ${name}.mts`.split(' '),
];

/** The indices of the objects that a contender's types refuse. */
function refusedBy(name: string): number[] {
  const { stdout } = spawnSync(process.execPath, command(name, 'true'), { cwd: project, encoding: 'utf8' });
  return [...stdout.matchAll(/^\w+\.mts\((\d+),/gm)].map(([, line]) => Number(line) - 2);
}

const candidates = styleObjects();
write(candidates);
const refused = new Set(Object.keys(IMPORTS).flatMap(refusedBy));
const taken = candidates.filter((_, index) => !refused.has(index));
if (taken.length < COUNT) throw new Error(`Only ${taken.length} objects compile with both.`);
write(Array.from({ length: COUNT }, (_, index) => taken[Math.floor((index * taken.length) / COUNT)]));

const times = Object.fromEntries(
  ['true', 'false'].map((skip) => {
    const compile = (name: string) => (): unknown =>
      execFileSync(process.execPath, command(name, skip), { cwd: project, stdio: 'inherit' });
    return [
      `skipLibCheck ${skip}`,
      race({ railcss: compile('railcss'), csstype: compile('csstype') }, ROUNDS, 0),
    ];
  }),
);
console.log(`Milliseconds of tsc for ${COUNT} style objects, as medians of ${ROUNDS} new processes:`);
printTimes(times);
for (const [setting, { railcss, csstype }] of Object.entries(times))
  printRatio(`times csstype, with ${setting}`, railcss / csstype);
rmSync(project, { recursive: true });
