// How text from a grammar goes into code, where it must stay text.

import { printStructure, type StatementStructures, StructureKind } from 'ts-morph';

/** A string literal. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|['\u2028\u2029]/g, (found) => ESCAPES[found] ?? found)}'`;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\\"': '"',
  "'": "\\'",
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

export function propertyName(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

/** The alternatives of a union, on lines of their own when they are long. */
export function union(members: readonly string[]): string {
  const line = members.join(' | ') || 'never';
  return line.length <= 90 || members.length === 1
    ? line
    : members.map((member) => `\n  | ${member}`).join('');
}

/** A Markdown code block that nothing in the text can end. */
export function fenced(text: string, language = 'text'): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** A fenced block, a span of code on one line, an escape, or a character that could start HTML or other code. */
const MARKUP = /^(`{3,})(\w*)\n([^]*?)\n\1$|(`+)(?!`)[^\n]*?(?<!`)\4(?!`)|\\[^]|`+|</gm;

/** Markdown in which nothing is HTML. */
export function withoutHtml(text: string): string {
  return text.replace(MARKUP, (found, fence?: string, language?: string, code?: string, ticks?: string) => {
    if (fence !== undefined) return `\n${fenced(code as string, language)}\n`;
    if (ticks !== undefined) return found;
    return found.replaceAll('`', found[0] === '`' ? '\\`' : '`').replace(/\\?</, '&lt;');
  });
}

/** The `docs` of a ts-morph structure, from paragraphs. */
export function docs(...paragraphs: (string | undefined)[]): string[] {
  const text = paragraphs.filter(Boolean).join('\n\n').replace(/\r\n?/g, '\n');
  const safe = text.replaceAll('*/', '*\\/');
  return [safe.includes('\n') ? `\n${safe}` : safe];
}

/** One of those `docs` as a comment, for a structure that takes none. */
export function docComment(text: string): string {
  return text.startsWith('\n') ? `/**${text.replaceAll('\n', '\n * ')}\n */\n` : `/** ${text} */\n`;
}

const CODE_WIDTH = 160;
/** Up to and with the next comma or bar that is in no string. */
const CODE_PIECE = /(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'"])*?(?:[,|] |$)/g;

/** Breaks long lists and unions. The code must have no template, and no comment beside code. */
export function wrapCode(code: string): string {
  return code.replace(/^( *)[^ */\n].*$/gm, (line, indent: string) => {
    if (line.length <= CODE_WIDTH) return line;
    const pieces = line.match(CODE_PIECE) ?? [];
    if (pieces.join('') !== line) return line;
    const rows = [''];
    for (const piece of pieces) {
      if (rows[0] !== '' && rows[rows.length - 1].length + piece.length > CODE_WIDTH)
        rows.push(`${indent}  `);
      rows[rows.length - 1] += piece;
    }
    return rows.map((row) => row.trimEnd()).join('\n');
  });
}

/** The text of a module. */
export function moduleText(statements: StatementStructures[]): string {
  const file = { kind: StructureKind.SourceFile, statements } as const;
  return printStructure(file, { indentNumberOfSpaces: 2, useSingleQuote: true }).replace(/ +$/gm, '');
}
