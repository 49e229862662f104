import picocolors from 'picocolors';
import type { Diagnostic } from '../api/index.js';
import { printable } from '../lexer/index.js';
import { textWidth } from '../notation/index.js';

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 48;
const PLAIN = picocolors.createColors(false);
const COLORED = picocolors.createColors(true);

/** https://no-color.org, then https://force-color.org, then whether the stream is a terminal. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false' : isTerminal(stream);
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A diagnostic's message for a user of the command, who raises a limit with a flag. */
export function messageOf({ message }: Diagnostic): string {
  return printable(message).replace(
    /The option (max\w+)(?= raises)/,
    (_, name: string) => `The flag ${flagOf(name)}`,
  );
}

function shorten(text: string): string {
  return text.length > CONTEXT ? `${text.slice(0, CONTEXT).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A diagnostic with the line that it is on, and marks under its span. */
export function codeFrame(file: string, source: string, diagnostic: Diagnostic, color: boolean): string {
  const { start, end, line, column, severity, code } = diagnostic;
  const lead = source.slice(start - Math.min(column - 1, CONTEXT), start);
  const before = printable(lead.length < column - 1 ? `…${lead.replace(/^\p{Cs}/u, '')}` : lead);
  const from = start === 0 && source.startsWith('\ufeff') ? 1 : start;
  const length = Math.max(end - from, 0);
  const [rest] = source.slice(from, from + 2 * CONTEXT + 1).split(/[\n\r\f]/, 1);
  const marked = printable(shorten(rest.slice(0, length)));
  const after = length > CONTEXT ? '' : printable(shorten(rest.slice(length)));

  const { bold, dim, red, yellow } = color ? COLORED : PLAIN;
  const paint = severity === 'error' ? red : yellow;
  const gutter = ' '.repeat(String(line).length);
  return [
    `${printable(file)}:${line}:${column}: ${paint(bold(severity))}: ${messageOf(diagnostic)} ${dim(`[${code}]`)}`,
    `  ${dim(`${line} |`)} ${before}${marked}${after}`,
    `  ${dim(`${gutter} |`)} ${' '.repeat(textWidth(before))}${paint('^'.repeat(Math.max(textWidth(marked), 1)))}`,
    '',
  ].join('\n');
}
