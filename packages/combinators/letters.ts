// Names may hold letters and digits of any script. V8 takes milliseconds to compile a pattern that says so, which
// start-up cannot spare, so a text that has none but those of ASCII is read with a pattern that has no others.

const ASCII: Readonly<Record<string, string>> = { L: 'a-zA-Z', M: '', N: '0-9', Nd: '0-9' };

/** Whether the text may have letters or digits outside ASCII. `∞` is neither, and stands in most ranges. */
export function needsUnicode(text: string): boolean {
  return /[^\0-\x7f∞]/.test(text);
}

/** The pattern for texts that need Unicode, or for the others. In `source`, `\p{…}` stands only in classes. */
export function lettersPattern(source: string, unicode: boolean): RegExp {
  if (unicode) return new RegExp(source, 'u');
  return new RegExp(source.replace(/\\p\{(\w+)\}/g, (_, category: string) => ASCII[category]));
}

/** Gives a function that runs such a pattern. */
export function withLetters(source: string): (text: string) => RegExpExecArray | null {
  const patterns: RegExp[] = [];
  return (text) => {
    const unicode = needsUnicode(text);
    return (patterns[Number(unicode)] ??= lettersPattern(source, unicode)).exec(text);
  };
}
