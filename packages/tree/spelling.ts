import {
  decodeName,
  decodeNumber,
  decodeString,
  decodeUrl,
  encodeIdent,
  encodeName,
  encodeString,
  encodeUnit,
  encodeUrl,
  escapeCharacter,
  lowerCase,
} from '../lexer/index.js';
import { spellScanned } from './forms.js';
import type { Dimension, Leaf, Scanned } from './nodes.js';

/** An at-keyword that is written as a sign. */
type Shorthand = Leaf & { standsFor?: string };

const NUMBER = /^[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/i;

function sameWord(written: string, value: string): boolean {
  if (written === value) return true;
  const name = decodeName(written);
  return name === value || lowerCase(name) === value;
}

function spellNumeric(leaf: Leaf, raw: string): string {
  if (typeof leaf.value !== 'number' || !Number.isFinite(leaf.value)) {
    throw new TypeError(`The value of a ${leaf.type} must be a finite number, but is ${String(leaf.value)}.`);
  }
  const written = NUMBER.exec(raw)?.[0] ?? '';
  const number = written !== '' && decodeNumber(written) === leaf.value ? written : String(leaf.value);
  if (leaf.type !== 'Dimension') return leaf.type === 'Percentage' ? `${number}%` : number;
  const { unit } = leaf as Dimension;
  const writtenUnit = raw.slice(written.length);
  return number + (sameWord(writtenUnit, unit) ? writtenUnit : encodeUnit(unit));
}

/** The text inside the marks of a comment of either style. */
export function commentText(raw: string): string {
  return raw.length >= 4 && raw[1] === '*' && raw.endsWith('*/') ? raw.slice(2, -2) : raw.slice(2);
}

/** A comment between slash-star and star-slash, which its text can neither end nor interpolate into. */
export function blockComment(text: string): string {
  return `/*${text.replaceAll('*/', '* /').replaceAll('#{', '# {')}*/`;
}

/** Edited text beside an interpolation, which can neither end what `opener` began nor interpolate. Its escapes stay. */
export function templateText(text: string, opener: string | undefined): string {
  if (opener === '/*') return blockComment(text).slice(2, -2);
  const isString = opener === '"' || opener === "'";
  const inUrl = !isString && opener?.endsWith('(');
  const special = isString ? `[${opener}\n\r\f]` : inUrl ? `["'()\\s]` : '[^\\w\x80-\uffff-]';
  return text.replace(new RegExp(String.raw`\\[^]|\\|(?<=[#@])\{|${special}`, 'g'), (found) =>
    found.length > 1 ? found : escapeCharacter(found),
  );
}

function spellComment(value: string, raw: string): string {
  if (raw !== '' && commentText(raw) === value) return raw;
  return raw[1] === '/' && !/[\n\r\f]/.test(value) ? `//${value}` : blockComment(value);
}

/** A leaf's text: as written while that still spells its value, and else written anew. */
export function spell(leaf: Leaf): string {
  const raw = (leaf.raw as string | undefined) ?? '';
  const value = leaf.value as string;
  switch (leaf.type) {
    case 'Keyword':
    case 'DeclarationName':
      return sameWord(raw, value) ? raw : encodeIdent(value);
    case 'Identifier':
      return raw === value || decodeName(raw) === value ? raw : encodeIdent(value);
    case 'FunctionName':
      return sameWord(raw.slice(0, -1), value) ? raw : `${encodeIdent(value)}(`;
    case 'Variable':
      return decodeName(raw.slice(1)) === value ? raw : `$${encodeIdent(value)}`;
    case 'AtKeyword':
      return sameWord(raw.slice(1), value) || (leaf as Shorthand).standsFor === value
        ? raw
        : `@${encodeIdent(value)}`;
    case 'Hash':
      return decodeName(raw.slice(1)) === value ? raw : `#${encodeName(value)}`;
    case 'HexColor':
      if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value))
        throw new TypeError(`The value of a HexColor must be its digits, without "#", but is "${value}".`);
      return sameWord(raw.slice(1), value) ? raw : `#${value}`;
    case 'String':
      return raw !== '' && decodeString(raw) === value
        ? raw
        : encodeString(value, raw[0] === "'" ? "'" : '"');
    case 'Url':
      return raw !== '' && decodeUrl(raw) === value ? raw : encodeUrl(value);
    case 'Number':
    case 'Percentage':
    case 'Dimension':
      return spellNumeric(leaf, raw);
    case 'Comment':
      return spellComment(value, raw);
    case 'Punctuation':
      // Indentation implies these, and they have no text.
      return leaf.raw === '' && '{};'.includes(value) ? '' : value;
    case 'Scanned':
      return spellScanned(leaf as Scanned);
    case 'TemplateText':
    case 'BadToken':
      return value;
    default:
      return (leaf.raw as string | undefined) ?? String(value);
  }
}
