// A dialect's own modules, compiled, as a text that a generated package carries beside their source.

import { Dialect, type Grammar } from '../combinators/index.js';
import { compileGrammar, hashOf } from './compile.js';
import type { CompiledGrammar, Tables } from './data.js';
import { Decoder } from './decoding.js';
import { Encoder } from './encoding.js';
import { withCompiled } from './layers.js';

interface Portable {
  /** A hash of all that it was made from. */
  key: string;
  grammar: CompiledGrammar;
  /** The module itself, written with the words of `grammar`. */
  module?: Omit<Tables, 'words'> & { text: string };
}

/**
 * `inputs` tell the base and the source from any other. With `whole`, the text also has the dialect's last module,
 * which must then hold no function.
 */
export function toPortable(dialect: Dialect, base: Dialect, inputs: unknown, whole = true): string {
  const portable: Portable = { key: hashOf(JSON.stringify(inputs)), grammar: compileGrammar(dialect, base) };
  if (whole) {
    const encoder = new Encoder(portable.grammar.words);
    const text = encoder.text(encoder.data(dialect.grammars.at(-1) as Grammar));
    const { shapes, repeated } = encoder.tables;
    portable.module = { shapes, repeated, text };
  }
  return JSON.stringify(portable);
}

/**
 * The dialect, unless the text was made from other inputs, as by another release. `start` is the base or, for a text
 * that is not whole, the dialect as its code made it.
 */
export function fromPortable(text: string, start: Dialect, inputs: unknown): Dialect | undefined {
  const { key, grammar, module } = JSON.parse(text) as Portable;
  if (key !== hashOf(JSON.stringify(inputs))) return undefined;
  const own = module && new Decoder({ ...module, words: grammar.words }).decode<Grammar>(module.text);
  return withCompiled(start, own ? new Dialect([...start.grammars, own]) : start, grammar);
}
