// The words that grammars know, as small integers. Only compiling a grammar adds one, so input never
// grows the table. `slots` is an open-addressed index into `words` by hash; word 0 means "none".

const words: string[] = [''];
const ids = new Map<string, number>();
let slots = new Int32Array(8192);

/** One step of the hash that the tokenizer takes of each name. It ignores ASCII case. */
export function hashStep(hash: number, code: number): number {
  return (Math.imul(hash, 31) + (code | 0x20)) | 0;
}

function firstSlot(hash: number): number {
  return (hash ^ (hash >>> 15)) & (slots.length - 1);
}

function index(id: number): void {
  const word = words[id];
  let hash = 0;
  for (let i = 0; i < word.length; i++) hash = hashStep(hash, word.charCodeAt(i));
  let slot = firstSlot(hash);
  while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
  slots[slot] = id;
}

/** The id of a lower-case word, which becomes known if it was not. */
export function intern(word: string): number {
  let id = ids.get(word);
  if (id !== undefined) return id;
  id = words.push(word) - 1;
  ids.set(word, id);
  if (words.length * 4 > slots.length) {
    slots = new Int32Array(slots.length * 2);
    for (let earlier = 1; earlier < id; earlier++) index(earlier);
  }
  index(id);
  return id;
}

export function wordText(id: number): string {
  return words[id];
}

/** The id of a lower-case word, or 0. */
export function wordId(word: string): number {
  return ids.get(word) ?? 0;
}

/** The id of the word that stands in `source` in any ASCII case, or 0. It cuts no string. */
export function findWord(source: string, start: number, end: number, hash: number): number {
  const length = end - start;
  for (let slot = firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
    const id = slots[slot];
    if (id === 0) return 0;
    const word = words[id];
    if (word.length !== length) continue;
    let i = 0;
    for (; i < length; i++) {
      const code = source.charCodeAt(start + i);
      if ((code >= 0x41 && code <= 0x5a ? code | 0x20 : code) !== word.charCodeAt(i)) break;
    }
    if (i === length) return id;
  }
}
