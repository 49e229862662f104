import { parseStylesheet } from '../../engine/index.js';
import { decode, tokenize } from '../../lexer/index.js';
import type { Diagnostic } from '../../combinators/index.js';
import { type Node, typeOfValue } from '../../tree/index.js';
import { css } from '../css.js';
import type { Options } from '../parse.js';
import { misreadStatements } from './misread.js';
import { type Job, StatementWriter, type Written } from './statements.js';
import type { Style } from './tokens.js';

/** How to read a text, and how to lay it out. */
export interface FormatOptions extends Options {
  /** `pretty`, the default, gives each declaration and selector a line. `compact` drops the whitespace that can go. */
  style?: 'pretty' | 'compact';
  /** One level of indentation, in spaces or tabs. The default is two spaces. */
  indent?: string;
}

/** After one of these it is not known what the text says. */
const UNREADABLE = /^(?:size-limit|invalid-encoding)$/;
/** After one of these it is not known which block a line is in, if its indentation is to say that. */
const UNPLACEABLE = /^(?:bad-indentation$|nesting-limit$|unclosed-)/;

/** The text around a name that the dialect lacks is well formed, and is laid out like any other. */
const UNKNOWN_NAME = /^unknown-(?:property|descriptor|at-rule|pseudo|namespace)$/;

/** A misread statement hides those inside it, so each level of them takes a round. */
const MOST_ROUNDS = 12;

function styleOf({ style = 'pretty', indent, dialect }: FormatOptions): Style {
  if (style !== 'pretty' && style !== 'compact')
    throw new RangeError(`The option style must be "pretty" or "compact", but is "${String(style)}".`);
  if (indent !== undefined && typeof indent !== 'string')
    throw new TypeError(
      `The option indent must be a string, such as "    " or "\\t", but is ${typeOfValue(indent)}.`,
    );
  if (indent !== undefined && !/^[ \t]*$/.test(indent))
    throw new RangeError(`The option indent must be spaces or tabs, but is ${JSON.stringify(indent)}.`);
  const compact = style === 'compact';
  const indented = dialect?.indentation !== undefined;
  if (indented && indent === '')
    throw new RangeError('The option indent cannot be empty where indentation makes blocks.');
  return { compact, indented, indent: !compact ? (indent ?? '  ') : indented ? ' ' : '' };
}

const firstLineEnd = (text: string): string | undefined => /\r\n|[\n\r]/.exec(text)?.[0];

/** Lines end as the first does. Where ends are mixed, that must be the first of the result, or a second run would differ. */
function write(job: Omit<Job, 'lineEnd'>): Written {
  const lineEnd = firstLineEnd(job.tape.source) ?? '\n';
  const written = new StatementWriter({ ...job, lineEnd }).write();
  const kept = firstLineEnd(written.text) ?? lineEnd;
  return kept === lineEnd ? written : new StatementWriter({ ...job, lineEnd: kept }).write();
}

/** The formatted text, and the errors of the source, whose statements it has as they were. */
export function formatStylesheet(
  source: string | Uint8Array,
  options: FormatOptions,
): { text: string; errors: Diagnostic[] } {
  const style = styleOf(options);
  const dialect = options.dialect ?? css;
  // A comment that silences a line cannot count, since formatting moves the lines. Nor can ignoring mend a text.
  const ignore = Array.isArray(options.ignore)
    ? options.ignore.filter((code) => !UNREADABLE.test(code) && !UNPLACEABLE.test(code))
    : options.ignore;
  const reading = { ...options, ignore, maxDiagnostics: Infinity, commentsSilence: false };
  const { root, diagnostics } = parseStylesheet(source, dialect, reading);
  const original = typeof source === 'string' ? source : decode(source, options).text;
  const isFatal = ({ code }: Diagnostic): boolean =>
    UNREADABLE.test(code) || (style.indented && UNPLACEABLE.test(code));
  // What is a warning to a browser is an error here, if it keeps the whole text from being formatted.
  const errors = diagnostics
    .filter((each) => (each.severity === 'error' && !UNKNOWN_NAME.test(each.code)) || isFatal(each))
    .map((each): Diagnostic => ({ ...each, severity: 'error' }));
  if (errors.some(isFatal)) return { text: original, errors };

  const tape = tokenize(original, { features: dialect.features, indentation: dialect.indentation });
  const [cautious, kept] = [new Set<Node>(), new Set<Node>()];
  const job = { root, tape, dialect, style, errors: errors.map(({ start }) => start), cautious, kept };
  // Only the grammar knows where it needs or forbids whitespace, so it reads the result. A statement that it reads
  // in another way is written again with the author's spaces, and if that does not help, as it was.
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const { text, mayDiffer } = write(job);
    if (text === original || !mayDiffer) return { text, errors };
    const reread = parseStylesheet(text, dialect, { ...reading, validate: false }).root;
    const misread = misreadStatements({ text: original, root }, { text, root: reread });
    if (misread.size === 0) return { text, errors };
    if (misread.has(root)) break;
    for (const statement of misread) (cautious.has(statement) ? kept : cautious).add(statement);
  }
  return { text: original, errors };
}

/**
 * Lays a stylesheet out anew. Only whitespace and optional semicolons change, and a statement that has an error
 * other than an unknown name stays as it is. Bad CSS never throws.
 *
 * @example
 * format('a,b{top:0}'); // 'a,\nb {\n  top: 0;\n}\n'
 * format('a > b { top: 0; }', { style: 'compact' }); // 'a>b{top:0}'
 */
export function format(source: string | Uint8Array, options: FormatOptions = {}): string {
  return formatStylesheet(source, options).text;
}
