// Text from a file may go to a terminal, whose cursor it must not move and whose lines it must not reorder.

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Replaces each such character, but for tabs and line feeds. */
export function printableLines(
  text: string,
  replace: (character: string) => string = () => '\ufffd',
): string {
  return text.replace(UNPRINTABLE, (each) => (each === '\n' || each === '\t' ? each : replace(each)));
}

/** The text on one line, with two spaces for a tab. */
export function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(UNPRINTABLE, '\ufffd');
}

/** JSON that has such characters as escapes, and so reads back the same. */
export function printableJson(value: unknown, indent?: number): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return printableLines(JSON.stringify(value, null, indent), escape);
}
