// A package carries a `.rail` file and its imports as text, and compiled.

import { dirname, relative, resolve } from 'node:path';
import { loadGrammarFile } from '../../packages/files/index.js';
import { type CarriedFile, compileCarried, css } from '../../packages/library/index.js';
import type { RailLimits } from '../../packages/notation/index.js';
import { quote } from '../emit/text.js';
import { type Base, loadRail } from './base.js';
import { carryBases, DEFINITION } from './code.js';
import { type Source, withSlashes } from './source.js';

/** The paths that a file's grammar depends on, as far as it can be read. The last may be missing. */
export function railInputs(entry: string, limits?: Partial<RailLimits>): string[] {
  const paths = new Set<string>();
  try {
    loadGrammarFile(entry, css, limits, (path) => paths.add(resolve(path)));
  } catch {
    // Generating reports the fault, and the fix will be in one of these files.
  }
  return [...paths];
}

function codeOf({ file, text, imports }: CarriedFile): string {
  const lines = text.split('\n').map((line) => `    ${quote(line)},\n`);
  const pairs = imports.map(([target, index]) => `[${quote(target)}, ${index}]`);
  return `{\n  file: ${quote(file)},\n  imports: [${pairs.join(', ')}],\n  text: [\n${lines.join('')}  ].join('\\n'),\n},`;
}

export async function railSource(
  entry: string,
  given?: Base,
  limits: Partial<RailLimits> = {},
): Promise<Source> {
  const { dialect, grammar, base, modules, sources, imports } = await loadRail(entry, given, limits);
  const paths = [...sources.keys()];
  const carried = [...sources].map(([path, text]) => ({
    file: withSlashes(relative(dirname(entry), path)),
    text: text.replaceAll('\r\n', '\n'),
    imports: [
      ...new Map(
        imports.flatMap(({ importer, target, file }) =>
          importer === path ? [[target, paths.indexOf(file)] as const] : [],
        ),
      ),
    ],
  }));
  const raised = Object.entries(limits).filter(([, value]) => value !== undefined);
  const files = `files: [\n${carried.map(codeOf).join('\n').replace(/^/gm, '  ')}\n]`;
  return {
    dialect,
    base,
    authored: [grammar],
    limits: raised.length === 0 ? undefined : Object.fromEntries(raised.sort()),
    ...(await carryBases(modules, dirname(entry), base)),
    // Another version of a base may bring other rules.
    ...(modules.length > 0
      ? { property: `bases: definition,\n${files}`, definition: DEFINITION }
      : { property: files, compiled: compileCarried(dialect, base.dialect, carried) }),
  };
}
