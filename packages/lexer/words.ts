// The words that a dialect knows, as small integers. Only its grammar adds one, so input never grows the table.

import { FOREIGN } from './codes.js';

/** One step of the hash that the tokenizer takes of each name. It ignores ASCII case. */
export function hashStep(hash: number, code: number): number {
  return (Math.imul(hash, 31) + (code | 0x20)) | 0;
}

function hashOf(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = hashStep(hash, word.charCodeAt(index));
  return hash;
}

function firstSlot(hash: number, slots: Int32Array): number {
  return (hash ^ (hash >>> 15)) & (slots.length - 1);
}

/** The slot that holds a word, or the empty one where it would go. */
function slotOf(word: string, slots: Int32Array, texts: readonly string[]): number {
  let slot = firstSlot(hashOf(word), slots);
  while (slots[slot] !== 0 && texts[slots[slot]] !== word) slot = (slot + 1) & (slots.length - 1);
  return slot;
}

/** Words in lower case. Word 0 means "none". */
export class Words {
  private readonly texts = [''];
  /** An open-addressed index into `texts`, by hash. */
  private slots: Int32Array;
  private readonly openers: string[] = [];

  /** The first of `known` gets the id 1, and so on. */
  constructor(known: readonly string[] = []) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * known.length + 64)));
    for (let index = 0; index < known.length; index++) this.intern(known[index]);
  }

  get count(): number {
    return this.texts.length;
  }

  text(id: number): string {
    return this.texts[id];
  }

  /** The word and a bracket, which all functions of that name share. */
  opener(id: number): string {
    const { openers } = this;
    while (openers.length <= id) openers.push('');
    return (openers[id] ||= [this.texts[id], '('].join(''));
  }

  /** The id of a word, or 0. */
  id(word: string): number {
    return this.slots[slotOf(word, this.slots, this.texts)];
  }

  /** The id of a word, which becomes known if it was not. Running out of stack leaves no half entry. */
  intern(word: string): number {
    const { texts } = this;
    if (4 * texts.length > this.slots.length) {
      const larger = new Int32Array(2 * this.slots.length);
      for (let id = 1; id < texts.length; id++) larger[slotOf(texts[id], larger, texts)] = id;
      this.slots = larger;
    }
    return (this.slots[slotOf(word, this.slots, texts)] ||= texts.push(word) - 1);
  }

  /** The id of the word that an ASCII name spells in any case, or 0. It is negated if there is a capital. */
  find(codes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, texts } = this;
    for (let slot = firstSlot(hash, slots); ; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot];
      if (id === 0) return 0;
      const text = texts[id];
      if (text.length !== end - start) continue;
      let index = start;
      let found = id;
      for (; index < end; index++) {
        const code = codes[index];
        const wanted = text.charCodeAt(index - start);
        if (code === wanted && code !== FOREIGN) continue;
        if (code < 0x41 || code > 0x5a || (code | 0x20) !== wanted) break;
        found = -id;
      }
      if (index === end) return found;
    }
  }
}
