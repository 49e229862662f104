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

function firstSlot(hash: number, table: Int32Array): number {
  return (hash ^ (hash >>> 15)) & (table.length - 1);
}

function index(word: string, id: number, table: Int32Array, spelled: Uint8Array): void {
  let hash = 0;
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    hash = hashStep(hash, code);
    spelled[offsets[id] + i] = code < FOREIGN ? code : FOREIGN;
  }
  let slot = firstSlot(hash, table);
  while (table[slot] !== 0) slot = (slot + 1) & (table.length - 1);
  table[slot] = id;
}

/** The id of a lower-case word, which becomes known if it was not. Running out of stack leaves no half entry. */
export function intern(word: string): number {
  let id = ids.get(word);
  if (id !== undefined) return id;
  id = words.length;
  const end = (offsets[id + 1] = offsets[id] + word.length);
  if (id * 4 > slots.length || end > spellings.length) {
    const table = new Int32Array(slots.length * (id * 4 > slots.length ? 2 : 1));
    const spelled = new Uint8Array(Math.max(spellings.length, 2 * end));
    for (let earlier = 1; earlier < id; earlier++) index(words[earlier], earlier, table, spelled);
    slots = table;
    spellings = spelled;
  }
  index(word, id, slots, spellings);
  words[id] = word;
  ids.set(word, id);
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
  for (let slot = firstSlot(hash, slots); ; slot = (slot + 1) & (slots.length - 1)) {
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
