// A layer is a compiled grammar with the dialect that it was compiled from. Every dialect that has those modules
// takes from it the rules that its further modules leave alone.

import { type Dialect, type Grammar, mentions, type Rule } from '../combinators/index.js';
import { callbackNamed } from './callbacks.js';
import type { CompiledGrammar } from './data.js';
import { Decoder } from './decoding.js';

interface Layer {
  dialect: Dialect;
  grammar: CompiledGrammar;
  decoder: Decoder;
  decoded: Map<string, Rule>;
}

/** A layer belongs to the last module of its dialect, and so goes wherever the modules go. */
const layers = new WeakMap<Grammar, Layer>();

/** Gives a dialect the grammar that was compiled from it. Its base comes first, so that a bundler keeps that too. */
export function withCompiled<D extends Dialect>(
  _base: Dialect | undefined,
  dialect: D,
  grammar: CompiledGrammar | undefined,
): D {
  if (grammar === undefined) return dialect;
  const decoder = new Decoder(grammar, (name) => callbackNamed(dialect, name));
  layers.set(dialect.grammars.at(-1) as Grammar, { dialect, grammar, decoder, decoded: new Map() });
  return dialect;
}

/** A layer as one dialect sees it. */
export class Inherited {
  readonly grammar: CompiledGrammar;

  private constructor(
    private readonly layer: Layer,
    /** The dialect's modules that the layer was compiled without. */
    private readonly others: readonly Grammar[],
  ) {
    this.grammar = layer.grammar;
  }

  /** The layers whose modules a dialect has, all of them and in their order. */
  static by({ grammars }: Dialect): Inherited[] {
    return grammars.flatMap((last) => {
      const layer = layers.get(last);
      if (layer === undefined) return [];
      const own = layer.dialect.grammars;
      const shared = grammars.filter((each) => own.includes(each));
      if (shared.length !== own.length || shared.some((each, index) => each !== own[index])) return [];
      return new Inherited(
        layer,
        grammars.filter((each) => !own.includes(each)),
      );
    });
  }

  /** The shaped rule of that name, if the layer has it and no other module changes it. */
  rule(name: string): Rule | undefined {
    const { grammar, decoder, decoded } = this.layer;
    if (!Object.hasOwn(grammar.rules, name) || this.others.some((each) => mentions(each, name)))
      return undefined;
    if (!decoded.has(name)) decoded.set(name, decoder.decode(grammar.rules[name]));
    return decoded.get(name);
  }
}
