import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import type { Dialect } from '../api/index.js';
import { didYouMean } from '../combinators/index.js';
import { CannotRun } from '../files/cannot-run.js';
import { lowerCase } from '../lexer/index.js';
import { printableLines } from '../lexer/printable.js';
import { sheetHtml } from '../notation/diagrams/html.js';
import { fileSheet, ruleSheet, type Sheet, sheetText, usedSections } from '../notation/diagrams/sheet.js';
import { sheetSvg } from '../notation/diagrams/svg.js';
import { addDialectFlags, type DialectFlags, languageOf } from './dialects.js';
import { type Language, loadGrammar, loadLanguage } from './language.js';

interface DiagramFlags extends DialectFlags {
  format: 'text' | 'svg' | 'html';
}

/** What the argument names. A bare word is a property before it is a type, and either before it is a file. */
async function findSheet(
  target: string,
  language: Language,
): Promise<{ sheet: Sheet; dialect: Dialect; whole: boolean }> {
  const base = await loadLanguage(language);
  const lower = lowerCase(target);
  const name = [target, `<'${target}'>`, `<'${lower}'>`, `<${target}>`, lower].find((each) => base.has(each));
  if (name !== undefined) return { sheet: ruleSheet(name, base), dialect: base, whole: false };
  if (!/[./\\]/.test(target) && !existsSync(target)) {
    const names = base
      .names()
      .map((each) => (target.startsWith('<') ? each : each.replace(/^<'?|'?>$/g, '')));
    throw new CannotRun(`"${target}" is no property, rule or file.${didYouMean(target, names)}`);
  }
  const { entries, dialect } = await loadGrammar(target, base, language.grammarLimits);
  return { sheet: fileSheet(basename(target), entries), dialect, whole: true };
}

/** Markup keeps the marks of right-to-left text, as references. XML has no place for a control character. */
function printableMarkup(markup: string): string {
  return printableLines(markup, (each) =>
    /\p{Bidi_Control}/u.test(each) ? `&#${each.charCodeAt(0)};` : '\ufffd',
  );
}

async function run(target: string, flags: DiagramFlags): Promise<void> {
  const { sheet, dialect, whole } = await findSheet(target, languageOf(flags));
  if (flags.format === 'html') {
    process.stdout.write(printableMarkup(sheetHtml(sheet, usedSections(sheet.sections, dialect, false))));
    return;
  }
  const sections = whole
    ? sheet.sections
    : [...sheet.sections, ...usedSections(sheet.sections, dialect, true)];
  const shown = { ...sheet, sections };
  process.stdout.write(
    flags.format === 'svg' ? printableMarkup(sheetSvg(shown)) : printableLines(sheetText(shown)),
  );
}

export function addDiagram(program: Command): void {
  addDialectFlags(program.command('diagram'))
    .description('draw railroad diagrams, on standard output')
    .argument('<target>', 'a .rail file, a property, or a rule such as "<color>" or @page')
    .addOption(
      new Option('--format <format>', 'what to write').choices(['text', 'svg', 'html']).default('text'),
    )
    .action(run);
}
