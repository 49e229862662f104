import { type Command, Option } from 'commander';
import { wantsColor } from '../frame.js';
import { addReadFlags, integerFrom } from '../options.js';
import { FORMATS } from './formats.js';
import { gather, type TargetFlags, TARGETS } from './gather.js';
import { Progress } from './progress.js';
import { Report } from './report.js';
import { statOf } from './targets.js';
import { runJob, threadsFor } from './threads.js';

interface CheckFlags extends TargetFlags {
  format: keyof typeof FORMATS;
  maxWarnings?: number;
  threads?: number;
}

async function run(targets: string[], flags: CheckFlags): Promise<void> {
  const { format } = flags;
  const inputs = await gather(targets, flags, 'check');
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
    .argument('[targets...]', TARGETS)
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
