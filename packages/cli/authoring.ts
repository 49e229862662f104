import {
  type ExampleResult,
  explain,
  type Explanation,
  grammarWarnings,
  sample,
  testDialect,
} from '../author/index.js';
import { locateGrammar } from '../files/index.js';
import { printable } from '../lexer/index.js';
import { textWidth } from '../notation/index.js';
import { type BaseFlags, type DialectFlags, languageOf } from './dialects.js';
import { ExitCode, raiseExitCode } from './exit.js';
import { loadLanguage } from './language.js';
import { warningLine } from './load-grammar.js';

export interface TestFlags extends BaseFlags {
  maxWarnings?: number;
}

export interface SampleFlags extends DialectFlags {
  count?: number;
  seed?: number;
}

const VERDICTS = { valid: 'is valid', invalid: 'is invalid', warned: 'gets only a warning' };
const WISHES = { valid: 'be valid', invalid: 'be invalid', warned: 'get only a warning' };

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
const print = (lines: readonly string[]): void =>
  console.log(lines.map((line) => printable(line)).join('\n'));

function failureLines({
  file,
  line,
  column,
  text,
  rule,
  expected,
  actual,
  diagnostics,
}: ExampleResult): string[] {
  const example = `\`${text.replace(/\s*[\n\r]\s*/g, ' ')}\` should ${WISHES[expected]}${rule ? ` as ${rule}` : ''}`;
  return [
    `${file ?? ''}:${line}:${column}: error: ${example}, but ${VERDICTS[actual]}.`,
    ...diagnostics.map(({ message }) => `  ${message}`),
  ];
}

export async function test(paths: string[], { maxWarnings = Infinity, ...flags }: TestFlags): Promise<void> {
  let total = 0;
  for (const path of paths) {
    const dialect = await loadLanguage(
      languageOf({ ...flags, config: false, grammar: [locateGrammar(path)] }),
    );
    const { passed, failed, warnings } = testDialect(dialect);
    // Loading has shown some.
    const shown = grammarWarnings(dialect).map(warningLine);
    print([
      ...warnings.map(warningLine).filter((line) => !shown.includes(line)),
      ...failed.flatMap(failureLines),
      `Tested ${path}: ${counted(passed + failed.length, 'example')}, ${counted(failed.length, 'failure')}, ${counted(warnings.length, 'warning')}.`,
    ]);
    total += warnings.length;
    if (failed.length > 0 || total > maxWarnings) raiseExitCode(ExitCode.InputErrors);
  }
}

function tokenLines({ tokens, type, rule }: Explanation): string[] {
  const width = Math.max(...tokens.map(({ text }) => textWidth(text)));
  return tokens.map(({ text, path }) => {
    const taker = path.length === 0 ? `not judged by ${rule}, in a ${type}` : path.join(' › ');
    return `  ${text}${' '.repeat(width - textWidth(text))}  ${taker}`;
  });
}

function optionLines({ options }: Explanation, value: string): string[] {
  return options.flatMap(({ syntax, reached, message }) => {
    const taken = value.slice(0, reached).trim();
    return [`  ${syntax}`, `    took ${taken === '' ? 'nothing' : `\`${taken}\``}: ${message}`];
  });
}

export async function showExplanation(property: string, value: string, flags: DialectFlags): Promise<void> {
  const explanation = explain(property, value, { dialect: await loadLanguage(languageOf(flags)) });
  const { rule, type, diagnostics, options } = explanation;
  const hasError = diagnostics.some(({ severity }) => severity === 'error');
  print([
    hasError || options.length > 0
      ? `${rule} does not take \`${value}\`.`
      : `${rule} takes \`${value}\`, as ${type}.`,
    ...tokenLines(explanation),
    ...optionLines(explanation, value),
    ...diagnostics.map(({ severity, message, code }) => `${severity}: ${message} [${code}]`),
  ]);
  if (hasError) raiseExitCode(ExitCode.InputErrors);
}

export async function showSamples(rule: string, flags: SampleFlags): Promise<void> {
  const { count, seed } = flags;
  print(sample(rule, { count, seed, dialect: await loadLanguage(languageOf(flags)) }));
}
