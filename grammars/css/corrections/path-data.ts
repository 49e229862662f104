// https://svgwg.org/svg2-draft/paths.html#PathDataBNF

/** The arguments of each command: `n` is a number, and `f` a flag. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  m: 'nn',
  l: 'nn',
  h: 'n',
  v: 'n',
  c: 'nnnnnn',
  s: 'nnnn',
  q: 'nnnn',
  t: 'nn',
  a: 'nnnffnn',
  z: '',
};

const COMMAND = /[ \t\n\r\f]*([mlhvcsqtaz])/iy;
const NUMBER = /[ \t\n\r\f]*[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?[ \t\n\r\f]*,?/iy;
const FLAG = /[ \t\n\r\f]*[01][ \t\n\r\f]*,?/y;
const END = /[ \t\n\r\f]*$/y;

/** Whether the text is path data with at least one command. As in browsers, a comma may follow any argument. */
export function isPathData(text: string): boolean {
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match !== null) offset = pattern.lastIndex;
    return match;
  };

  let command: string | undefined;
  while (take(END) === null) {
    const written = take(COMMAND)?.[1].toLowerCase();
    if (command === undefined ? written !== 'm' : command === 'z' && written === undefined) return false;
    // Further arguments repeat the last command.
    command = written ?? (command as string);
    for (const kind of ARGUMENTS[command]) if (take(kind === 'f' ? FLAG : NUMBER) === null) return false;
  }
  return command !== undefined;
}
