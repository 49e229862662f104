// The syntax of a rule in coarse pieces, for the warnings about how it is spelled. The rule itself no longer tells.

export interface Lexeme {
  text: string;
  offset: number;
  /** The opening bracket that it stands in. That of a function has the name too. */
  within: Lexeme | undefined;
}

const NAME = String.raw`[\p{L}\p{M}\p{N}_-]+`;
const QUOTED = String.raw`"[^"\n\r]+"|'[^'\n\r]+'`;
const COUNTS = String.raw`\{\s*\d+\s*(?:,\s*\d*\s*)?(?:by\s*(?:${QUOTED}|${NAME})\s*)?\}`;
const LEXEME = String.raw`<(?:${QUOTED}|[^>])*>|${QUOTED}|${COUNTS}|@?${NAME}\(?|\|\||&&|::|\S`;

export const isQuoted = (text: string): boolean => /^["']./.test(text);
export const isWord = (text: string): boolean => /^-*[\p{L}_].*(?<!\()$/u.test(text);
export const opens = (text: string): boolean => /^[[{]$|^["'][[{]["']$|\(["']?$/.test(text);
export const closes = (text: string): boolean => /^["']?[\])}]["']?$/.test(text);
export const touches = (first: Lexeme, second: Lexeme): boolean =>
  first.offset + first.text.length === second.offset;

export function lexemesOf(syntax: string): Lexeme[] {
  let within: Lexeme | undefined;
  return [...syntax.matchAll(new RegExp(LEXEME, 'gu'))].map(({ 0: text, index: offset }) => {
    if (closes(text)) within = within?.within;
    const lexeme = { text, offset, within };
    if (opens(text)) within = lexeme;
    return lexeme;
  });
}
