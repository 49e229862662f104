import { realpathSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { CannotRun } from '../../files/index.js';
import { languageOf } from '../dialects.js';
import { wantsColor } from '../frame.js';
import { readInput, STANDARD_INPUT } from '../inputs.js';
import { loadLanguage } from '../language.js';
import { addReadFlags, integerFrom, optionsOf, type ReadFlags } from '../options.js';
import { FORMATS } from './formats.js';
import type { Input } from './job.js';
import { Progress } from './progress.js';
import { passOver, Report } from './report.js';
import { expand, statOf } from './targets.js';
import { runJob, threadsFor } from './threads.js';

interface CheckFlags extends ReadFlags {
  format: keyof typeof FORMATS;
  gitignore: boolean;
  maxWarnings?: number;
  threads?: number;
}

function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

const isExclusion = (target: string): boolean => target.startsWith('!') && statOf(target) === undefined;

/** Each file once, under the first name that reached it. A bad config or grammar stops the run before any output. */
async function gather(targets: string[], flags: CheckFlags): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  const excluded = new Set(
    targets
      .filter(isExclusion)
      .flatMap((each) => expand(each.slice(1), false, () => {}))
      .map(identity),
  );
  const included = targets.filter((each) => !isExclusion(each));
  const paths = included.flatMap((each) => expand(each, flags.gitignore, ({ message }) => passOver(message)));
  for (const path of paths) {
    const key = path === STANDARD_INPUT ? path : identity(path);
    if (inputs.has(key) || excluded.has(key)) continue;
    const language = languageOf(flags, path);
    await loadLanguage(language);
    const bytes = path === STANDARD_INPUT ? await readInput(path) : undefined;
    inputs.set(key, { path, language, options: optionsOf(flags, path), bytes });
  }
  if (inputs.size === 0 && paths.length > 0) passOver('no file matches, once those after ! are left out');
  return [...inputs.values()];
}

async function run(targets: string[], flags: CheckFlags): Promise<void> {
  if (targets.every(isExclusion))
    throw new CannotRun(`name the files, folders or globs to check, or ${STANDARD_INPUT} for standard input`);
  const { format } = flags;
  const inputs = await gather(targets, flags);
  const threads = flags.threads ?? threadsFor(inputs.map(({ path }) => statOf(path)?.size ?? 0));
  const progress = new Progress(inputs.length);
  const report = new Report(format, flags.maxWarnings);
  await runJob({ inputs, format, color: wantsColor(process.stdout) }, threads, (outcomes, done) => {
    if (outcomes.some(({ output, fault }) => output !== '' || fault !== undefined)) progress.clear();
    for (const outcome of outcomes) report.add(outcome);
    progress.show(done);
  }).finally(() => progress.clear());
  report.finish();
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report what a browser would drop')
    .argument(
      '[targets...]',
      `files, folders, globs, the same after ! to leave out, or ${STANDARD_INPUT} for standard input`,
    )
    .addOption(
      new Option('--format <format>', 'how to print diagnostics')
        .choices(Object.keys(FORMATS))
        .default('pretty'),
    )
    .option('--max-warnings <number>', 'exit with 1 if there are more warnings', integerFrom(0))
    .option('--no-gitignore', 'check what git ignores too')
    .option('--threads <number>', 'how many threads check (default: by the amount of work)', integerFrom(1));
  addReadFlags(command).action(run);
}
