import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Dialect } from '../api/index.js';
import { ruleNamed, similarRule } from '../author/index.js';
import { CannotRun } from '../files/index.js';
import { printableLines } from '../lexer/index.js';
import {
  fileSheet,
  ruleSheet,
  type Sheet,
  sheetHtml,
  sheetSvg,
  sheetText,
  usedSections,
} from '../notation/index.js';
import { type DialectFlags, languageOf } from './dialects.js';
import { type Language, loadGrammarOver, loadLanguage } from './language.js';

export interface DiagramFlags extends DialectFlags {
  format: 'text' | 'svg' | 'html';
}

/** What the argument names. A bare word is a property before it is a type, and either before it is a file. */
async function findSheet(
  target: string,
  language: Language,
): Promise<{ sheet: Sheet; dialect: Dialect; whole: boolean }> {
  const base = await loadLanguage(language);
  const name = ruleNamed(target, base);
  if (name !== undefined) return { sheet: ruleSheet(name, base), dialect: base, whole: false };
  if (!/[./\\]/.test(target) && !existsSync(target))
    throw new CannotRun(`"${target}" is no property, rule or file.${similarRule(target, base)}`);
  const { dialect, ...file } = await loadGrammarOver(language, target);
  return { sheet: fileSheet(basename(target), file), dialect, whole: true };
}

/** Markup keeps the marks of right-to-left text, as references. XML has no place for a control character. */
function printableMarkup(markup: string): string {
  return printableLines(markup, (each) =>
    /\p{Bidi_Control}/u.test(each) ? `&#${each.charCodeAt(0)};` : '\ufffd',
  );
}

export async function draw(target: string, flags: DiagramFlags): Promise<void> {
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
