// The worker that runs the generator. It is slower than parsing and loads ts-morph, so it has a thread of its
// own, which starts when its text is first asked for.

import { dialectModel, emitTypes } from '../../../codegen/index.js';
import { typeName } from '../../combinators/index.js';
import type { Language } from '../state.js';
import { load } from './language.js';
import { serve } from './serve.js';

/** A type that one of the grammar's own rules gives, and where the text declares it. */
export interface OwnType {
  name: string;
  rule: string;
  offset: number;
}

const generator = {
  /** The text is that of `src/types.ts` in a generated package, below its banner. */
  generate(language: Language): { text: string; own: OwnType[] } {
    const { dialect, grammar } = load(language);
    const model = dialectModel(dialect);
    const text = emitTypes(model, 'railcss');
    const declarations = text.matchAll(/^export (?:interface|enum|type|\{ \S+ as) ([^\s<,]+)/gm);
    const offsets = new Map([...declarations].map(({ 1: name, index }) => [name, index]));
    const own = Object.keys({ ...grammar.rules, ...grammar.additions }).flatMap((rule) => {
      const isMain = (name: string): number => Number(name === typeName(rule));
      return model.types
        .filter((type) => type.rule === rule && offsets.has(type.name))
        .map(({ name }) => ({ name, rule, offset: offsets.get(name) as number }))
        .sort((a, b) => isMain(b.name) - isMain(a.name));
    });
    return { text, own };
  },
};

export type Generator = typeof generator;

serve(generator);
