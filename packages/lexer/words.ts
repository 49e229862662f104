// The words that grammars know, as small integers. Only compiling a grammar adds one, so input never
// grows the table. `slots` is an open-addressed index into `words` by hash; word 0 means "none".

import { FOREIGN } from './codes.js';

const words: string[] = [''];
const ids = new Map<string, number>();
let slots = new Int32Array(8192);
/** The codes of all words in a row. Word `id` lies from `offsets[id]` to `offsets[id + 1]`. */
let spellings = new Uint8Array(1 << 15);
const offsets = [0, 0];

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
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    hash = hashStep(hash, code);
    spellings[offsets[id] + i] = Math.min(code, FOREIGN);
  }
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
  const end = (offsets[id + 1] = offsets[id] + word.length);
  if (words.length * 4 > slots.length || end > spellings.length) {
    slots = new Int32Array(slots.length * 2);
    spellings = new Uint8Array(Math.max(spellings.length, end) * 2);
    for (let earlier = 1; earlier < id; earlier++) index(earlier);
  }
  index(id);
  return id;
}

export function wordCount(): number {
  return words.length;
}

export function wordText(id: number): string {
  return words[id];
}

/** The id of a lower-case word, or 0. */
export function wordId(word: string): number {
  return ids.get(word) ?? 0;
}

/** The id of the word that an ASCII name spells in any case, or 0. It is negated if there is a capital. */
export function findWord(codes: Uint8Array, start: number, end: number, hash: number): number {
  const spelled = spellings;
  for (let slot = firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
    const id = slots[slot];
    if (id === 0) return 0;
    let at = offsets[id];
    if (offsets[id + 1] - at !== end - start) continue;
    let index = start;
    let found = id;
    for (; index < end; index++, at++) {
      const code = codes[index];
      if (code === spelled[at]) continue;
      if (code < 0x41 || code > 0x5a || (code | 0x20) !== spelled[at]) break;
      found = -id;
    }
    if (index === end) return found;
  }
}
