import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { generate, railInputs, releaseFor } from '../../codegen/index.js';
import { CannotRun, isModule, Observer } from '../files/index.js';
import { printable } from '../lexer/index.js';
import { reportOf } from './comparing.js';
import type { BaseFlags } from './dialects.js';
import { complain, ExitCode, raiseExitCode } from './exit.js';
import { rethrowWithFlag, warningLine } from './load-grammar.js';

export interface Flags extends BaseFlags {
  out: string;
  name?: string;
  packageVersion?: string;
  export?: string;
  constObjects?: boolean;
  check?: boolean;
  watch?: boolean;
}

/** Editors save in several steps, which this many milliseconds make one. */
const SETTLING_TIME = 80;

export async function generateOnce(path: string, flags: Flags): Promise<void> {
  const options = { ...flags, version: flags.packageVersion, grammarLimits: flags.grammarLimit };
  const { written, removed, changes, warnings = [] } = await generate(path, options).catch(rethrowWithFlag);
  for (const warning of warnings) console.error(warningLine(warning));
  if (changes !== undefined) {
    if (releaseFor(changes) === 'major')
      complain(`warning: this grammar can break the users of ${printable(flags.out)}.\n${reportOf(changes)}`);
    else console.log(reportOf(changes));
  }
  const changed = [...written, ...removed].map((file) => join(flags.out, file));
  if (changed.length === 0) {
    console.log(`${printable(flags.out)} is up to date.`);
  } else if (flags.check) {
    for (const file of changed) console.error(`${printable(file)} is stale.`);
    console.error('Run the command without --check to generate it again.');
    raiseExitCode(ExitCode.InputErrors);
  } else {
    console.log(`Generated ${printable(flags.out)}: ${written.length} written, ${removed.length} removed.`);
  }
}

export async function watch(path: string, flags: Flags): Promise<void> {
  if (isModule(path)) throw new CannotRun('--watch takes a .rail file. For a module, use node --watch.');
  if (!existsSync(path)) throw new CannotRun(`cannot read ${path}: no such file or directory`);
  const report = (error: unknown): void => complain((error as Error).message);
  const observer = new Observer(schedule);
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  // Each run may have other imports, and some may be missing. So it watches them afresh, and only then reads
  // them, which lets no change slip by.
  async function update(): Promise<void> {
    const inputs = railInputs(path, flags.grammarLimit);
    await observer.observe(inputs);
    observer.hasChanged();
    if (railInputs(path, flags.grammarLimit).join() !== inputs.join()) schedule();
    await generateOnce(path, flags);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(update).catch(report)), SETTLING_TIME);
  }

  await (queue = update().catch(report));
  console.log(`Watching ${printable(path)}.`);
}
