import colors from 'picocolors';
import type { Diagnostic } from '../api/index.js';
import { characterWidth } from '../notation/errors.js';

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 48;

/** Text that is safe to send to a terminal: control characters cannot move its cursor or reorder it. */
export function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '\ufffd');
}

function width(text: string): number {
  return [...text].reduce((sum, character) => sum + characterWidth(character), 0);
}

function shorten(text: string): string {
  return text.length > CONTEXT ? `${text.slice(0, CONTEXT)}…` : text;
}

/** A diagnostic with the line that it is on, and marks under its span. */
export function codeFrame(file: string, source: string, diagnostic: Diagnostic): string {
  const { start, end, line, column, severity, code, message } = diagnostic;
  const lead = Math.min(column - 1, CONTEXT);
  const before = printable((lead < column - 1 ? '…' : '') + source.slice(start - lead, start));
  const [rest] = source.slice(start, start + 2 * CONTEXT + 1).split(/[\n\r\f]/, 1);
  const marked = printable(shorten(rest.slice(0, end - start)));
  const after = end - start > CONTEXT ? '' : printable(shorten(rest.slice(end - start)));

  const paint = severity === 'error' ? colors.red : colors.yellow;
  const gutter = ' '.repeat(String(line).length);
  return [
    `${printable(file)}:${line}:${column}: ${paint(colors.bold(severity))}: ${printable(message)} ${colors.dim(`[${code}]`)}`,
    `  ${colors.dim(`${line} |`)} ${before}${marked}${after}`,
    `  ${colors.dim(`${gutter} |`)} ${' '.repeat(width(before))}${paint('^'.repeat(Math.max(width(marked), 1)))}`,
    '',
  ].join('\n');
}
