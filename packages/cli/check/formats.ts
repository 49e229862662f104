import { isAbsolute, relative, sep } from 'node:path';
import type { Diagnostic } from '../../api/index.js';
import { decode, printableJson, printableLines } from '../../lexer/index.js';
import { codeFrame, messageOf } from '../frame.js';
import { displayName, STANDARD_INPUT } from '../inputs.js';

/** The text for the diagnostics of one input, which are at least one. */
type Format = (path: string, bytes: Uint8Array, diagnostics: Diagnostic[], color: boolean) => string;

const pretty: Format = (path, bytes, diagnostics, color) => {
  const { text } = decode(bytes);
  return diagnostics.map((each) => `${codeFrame(displayName(path), text, each, color)}\n`).join('');
};

/** The items of an array, without its brackets. */
const json: Format = (path, _bytes, diagnostics) =>
  printableJson(
    diagnostics.map((each) => ({ file: displayName(path), ...each })),
    2,
  ).slice(2, -2);

/** GitHub finds a file by its path from the root of the checkout, whatever folder the step ran in. */
function pathInCheckout(path: string): string {
  const root = process.env.GITHUB_WORKSPACE;
  const inside = relative(root || '', path);
  return (inside.startsWith(`..${sep}`) || isAbsolute(inside) ? path : inside).replaceAll(sep, '/');
}

/** https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands */
const github: Format = (path, bytes, diagnostics) => {
  const { text } = decode(bytes);
  const escape = (value: string, special: RegExp): string =>
    printableLines(value.replace(special, encodeURIComponent));
  const property = (value: string): string => escape(value, /[%\r\n:,]/g);
  const file = path === STANDARD_INPUT ? '' : `file=${property(pathInCheckout(path))},`;
  const lines = diagnostics.map((diagnostic) => {
    const { start, end, line, column, severity, code } = diagnostic;
    const breaks = text.slice(start, end).match(/\r\n|[\n\r\f]/g)?.length ?? 0;
    // GitHub takes columns only for a place within one line.
    const columns = breaks === 0 ? `,col=${column},endColumn=${column + end - start}` : '';
    const place = `${file}line=${line}${columns},endLine=${line + breaks}`;
    return `::${severity} ${place},title=${property(code)}::${escape(messageOf(diagnostic), /%/g)}\n`;
  });
  return lines.join('');
};

export const FORMATS = { pretty, json, github };
