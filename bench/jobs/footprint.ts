// What it costs to have railcss at all: the heap that a tree holds, and the size of a bundle.

import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { FRAMEWORKS } from '../../test/support/frameworks.js';
import { ROOT } from '../../test/support/package.js';
import { bundle } from '../bundle.js';
import { geometricMean, INPUTS, printRatio } from '../measure.js';

function node(script: string, ...flags: string[]): string {
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
}

/** The bytes that a second tree adds, so that compiled grammars do not count. */
function heap(library: string, options: string, path: string): number {
  const script = `import { parse } from '${library}'; import { readFileSync } from 'node:fs';
    const text = readFileSync('node_modules/${path}', 'utf8');
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const trees = [parse(text, ${options})];
    const before = used();
    trees.push(parse(text, ${options}));
    console.log((used() - before) / (trees.length - 1));`;
  return Number(node(script, '--expose-gc'));
}
const heaps = INPUTS.map(
  (name) =>
    heap('railcss', '{}', FRAMEWORKS[name]) / heap('css-tree', '{ positions: true }', FRAMEWORKS[name]),
);
printRatio("heap held by a tree / css-tree's with positions", geometricMean(heaps));

const kilobytes = async (contents: string): Promise<number> =>
  gzipSync(await bundle(contents, true), { level: 9 }).length / 1000;
const combinators =
  "export * from './packages/api/lexer.ts'; export * from './packages/combinators/index.ts';";
const engine = `${combinators} export { parseRule } from './packages/engine/read.ts';`;
const data = ['properties', 'types', 'descriptors'].map(
  (name) => `export * from './grammars/css/generated/${name}.ts';`,
);
console.log('kB, minified and gzipped:');
printRatio('the lexer and all combinators', await kilobytes(combinators));
printRatio('those with the engine that runs them', await kilobytes(engine));
printRatio(
  'parse, check and walk, with all of CSS',
  await kilobytes("export { parse, check, walk } from 'railcss';"),
);
printRatio("  of that, the specs' grammar texts", await kilobytes(data.join('')));
printRatio('  of that, Parsimmon', await kilobytes("export { default } from 'parsimmon';"));
printRatio('every export of railcss', await kilobytes("export * from 'railcss';"));
