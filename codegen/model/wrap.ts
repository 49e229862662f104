// Breaks value definition syntax into lines that a hover can show.

const WIDTH = 100;
/** What a space in it must not break: a string, or a short reference with its range. */
const WHOLE = /"[^"]*"|'[^']*'|<[^<>]{0,60}>/g;
const WORD = new RegExp(`(?:${WHOLE.source}|\\S)+`, 'g');

/** The words of each outermost alternative. */
function alternativesOf(line: string): string[][] {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const word of line.match(WORD) ?? []) {
    if (word === '|' && depth === 0) alternatives.push([]);
    alternatives[alternatives.length - 1].push(word);
    for (const [bracket] of word.replace(WHOLE, '').matchAll(/[()[\]{}]/g))
      depth += '([{'.includes(bracket) ? 1 : -1;
  }
  return alternatives;
}

/** An alternative starts a line unless all of it fits on the last, and goes on further in if one is too short for it. */
function wrapLine(line: string): string {
  const rows = [''];
  const add = (text: string, indent: string): void => {
    const last = rows[rows.length - 1];
    if (last.trim() === '') rows[rows.length - 1] += text;
    else if (last.length + text.length < WIDTH) rows[rows.length - 1] += ` ${text}`;
    else rows.push(indent + text);
  };
  for (const [index, words] of alternativesOf(line).entries()) {
    const last = rows[rows.length - 1];
    if (index > 0 && (last.startsWith('    ') || last.length + words.join(' ').length >= WIDTH))
      rows.push('  ');
    for (const word of words) add(word, '    ');
  }
  return rows.join('\n');
}

/** Lines that are short enough stay as they are. */
export function wrapSyntax(text: string): string {
  return text.replace(/^( *)(.*)$/gm, (line, indent: string, rest: string) =>
    line.length > WIDTH + 20 ? wrapLine(rest).replace(/^/gm, indent) : line,
  );
}
