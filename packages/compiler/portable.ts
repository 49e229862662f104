// One module and its compiled grammar as a text, which a generated package carries beside its source.

import { Dialect, type Grammar } from '../combinators/index.js';
import { compileGrammar, hashOf } from './compile.js';
import type { CompiledGrammar, Tables } from './data.js';
import { Decoder } from './decoding.js';
import { Encoder } from './encoding.js';
import { withCompiled } from './layers.js';

interface Portable extends Tables {
  /** A hash of all that it was made from. */
  key: string;
  module: string;
  grammar: CompiledGrammar;
}

/** `inputs` tell the base and the source from any other. The last module of `dialect` must hold no function. */
export function toPortable(dialect: Dialect, base: Dialect, inputs: unknown): string {
  const encoder = new Encoder([]);
  const module = encoder.text(encoder.data(dialect.grammars.at(-1) as Grammar));
  const key = hashOf(JSON.stringify(inputs));
  return JSON.stringify({
    key,
    ...encoder.tables,
    module,
    grammar: compileGrammar(dialect, base),
  } satisfies Portable);
}

/** The dialect, unless the text was made from other inputs, as by another release. */
export function fromPortable(text: string, base: Dialect, inputs: unknown): Dialect | undefined {
  const portable = JSON.parse(text) as Portable;
  if (portable.key !== hashOf(JSON.stringify(inputs))) return undefined;
  const module = new Decoder(portable).decode<Grammar>(portable.module);
  return withCompiled(base, new Dialect([...base.grammars, module]), portable.grammar);
}
