// The ways in which editors save one text.

export const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

export const SAVINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte order mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  tabs: (text) =>
    Buffer.from(text.replace(/^ +(?=[a-z-])|(?<=:) | (?==)/gm, (spaces) => '\t'.repeat(spaces.length))),
  'UTF-16LE and CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
};

/** Its one fault is at 4:21. */
export const STYLESHEET = 'a {\n  top: 2px;\n  /* 😀 */\n  --é: "€"; margin: red;\n}\n';

export const GRAMMAR = `/* 😀 */
<'glow'> = <edge>

<edge>
 │├─╮─ "é" ──────╭─┤│
    ╰─ <length> ─╯
`;

/** The start of a PNG, and then every byte. */
export const BINARY = Buffer.concat([
  latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'),
  Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * 167) % 256)),
]);
