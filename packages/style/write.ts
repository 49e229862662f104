// Checks a style object, and writes it as declarations.

import type { Diagnostic, Dialect } from '../combinators/index.js';
import { encodeIdent, Flag, Kind, tokenize } from '../lexer/index.js';
import { css, parseValue } from '../library/index.js';
import { typeOfValue } from '../tree/index.js';
import { propertyOf } from './keys.js';

/** How to check a style object. */
export interface StyleOptions {
  /** The language of its properties and values. The default is standard CSS. */
  dialect?: Dialect;
}

/** What is wrong with one entry of a style object. */
export interface StyleDiagnostic extends Pick<Diagnostic, 'code' | 'severity' | 'message'> {
  /** The entry's key, as the object spells it. */
  key: string;
}

/** A style object as CSS, and what is wrong with it. */
export interface WrittenStyle {
  /** The declarations that have no error, in the object's order, each with its `;`. */
  css: string;
  diagnostics: StyleDiagnostic[];
}

type Finding = Omit<StyleDiagnostic, 'key'>;

/** The text of a value, and what is wrong with it. */
interface Checked {
  text: string;
  findings: Finding[];
}

const isClean = ({ findings }: Checked): boolean => findings.length === 0;
const isSound = ({ findings }: Checked): boolean => findings.every(({ severity }) => severity !== 'error');

function refused(property: string, reason: string): Checked {
  const message = `Invalid value for ${JSON.stringify(property)}: ${reason}.`;
  return { text: '', findings: [{ code: 'invalid-value', severity: 'error', message }] };
}

/**
 * Whether a declaration of this text ends at the `;` after it, and no sooner. It asks the tokens, since a dialect
 * may take any value or turn its errors off. Beside anything but a custom name, `{}` would make a nested rule.
 */
function staysInside(property: string, text: string, { features }: Dialect): boolean {
  const tape = tokenize(`${text};`, { features });
  const ends = (index: number): boolean =>
    tape.kinds[index] === Kind.Semicolon ||
    (tape.kinds[index] === Kind.LeftCurly && !property.startsWith('--')) ||
    (tape.flags[index] & Flag.Faulty) !== 0;
  let index = 0;
  while (index < tape.count && !ends(index)) index = tape.after(index);
  const stays = index < tape.count && tape.starts[index] === text.length;
  tape.release();
  return stays;
}

function checkText(property: string, text: string, dialect: Dialect): Checked {
  // As it will be written. At the very start, U+FEFF would pass for a byte order mark.
  const spaced = ` ${text}`;
  const { diagnostics } = parseValue(property, spaced, { dialect });
  const checked = {
    text,
    findings: diagnostics.map(({ code, severity, message }) => ({ code, severity, message })),
  };
  return !isSound(checked) || staysInside(property, spaced, dialect)
    ? checked
    : refused(property, 'it would not stay inside its declaration');
}

/** A number stays bare where the grammar takes it so, and is otherwise in pixels. */
function checkNumber(property: string, value: number, dialect: Dialect): Checked {
  if (!Number.isFinite(value)) return refused(property, `${value} is no finite number`);
  const bare = checkText(property, `${value}`, dialect);
  if (isClean(bare)) return bare;
  const pixels = checkText(property, `${value}px`, dialect);
  if (isClean(pixels)) return pixels;
  // Where some pixels would do, the fault is in the size and not in the lack of a unit.
  return !isSound(bare) && isClean(checkText(property, '1px', dialect)) ? pixels : bare;
}

function checkValue(property: string, value: unknown, dialect: Dialect): Checked {
  if (typeof value === 'number') return checkNumber(property, value, dialect);
  if (typeof value === 'string') return checkText(property, value.replace(AROUND, ''), dialect);
  return refused(property, `it must be a string or a number, but is ${typeOfValue(value)}`);
}

/** The whitespace around a value, but for any that an escape holds. */
const AROUND = /^[ \t\n\r\f]+|(?<![\\ \t\n\r\f])[ \t\n\r\f]+$/g;

/** The same CSS, in which HTML finds no end of a `<style>`. */
function forHtml(text: string): string {
  return text.replace(/(?<=<\/)s(?=tyle)/gi, (letter) => `\\${letter.charCodeAt(0).toString(16)} `);
}

/**
 * Checks a style object, whose keys are in camel case or have hyphens, and writes it as CSS. An entry with an error
 * is left out and reported. A number is in pixels unless the property takes it bare. `undefined`, `null`, booleans
 * and `''` are passed over.
 *
 * @example
 * styleToCss({ marginTop: 4, lineHeight: 1.5 }).css; // 'margin-top: 4px; line-height: 1.5;'
 * styleToCss({ display: 'flx' }).diagnostics[0].key; // 'display'
 */
export function styleToCss(style: object, options: StyleOptions = {}): WrittenStyle {
  if (typeof style !== 'object' || style === null)
    throw new TypeError(`The style must be a plain object, but is ${typeOfValue(style)}.`);
  if (Symbol.iterator in style) throw new TypeError('The style must be a plain object, but is a collection.');
  const { dialect = css } = options;
  const declarations: string[] = [];
  const diagnostics: StyleDiagnostic[] = [];
  for (const [key, value] of Object.entries(style)) {
    if (value === undefined || value === null || value === '' || typeof value === 'boolean') continue;
    const property = propertyOf(key, dialect);
    const checked = checkValue(property, value, dialect);
    for (const finding of checked.findings) diagnostics.push({ key, ...finding });
    if (isSound(checked)) declarations.push(`${encodeIdent(property)}: ${forHtml(checked.text)};`);
  }
  return { css: declarations.join(' '), diagnostics };
}
