// A grammar compiles on first use, which takes longer than a frame. So the worker parses every value that
// the cascade can come to ask for, and the main thread needs no grammar.

import type { Node } from '../../tree/index.js';
import type { Compiled } from '../sheet/compile.js';
import type { Language, Parse } from '../values/language.js';
import { makesText } from '../values/shorthands.js';
import { type Template, templateOf } from '../values/templates.js';
import { exactJson, type Sample } from './format.js';
import { Guesser } from './guesses.js';

/** By subject and then by text. */
type Table<Value> = Map<string, Map<string, Value>>;

export interface Foreseen {
  /** The JSON of nodes. */
  values: Table<string>;
  samples: Sample[];
  unforeseen: Sample[];
}

/** How many characters of guessed values are parsed for one sheet. */
const MAX_GUESSED = 1 << 18;
/** Nodes of which the cascade reads only the type. */
const OPAQUE = ['ComputedValue', 'UnknownValue', 'Raw'];

function put<Value>(table: Table<Value>, subject: string, text: string, value: Value): Value {
  if (table.get(subject)?.set(text, value) === undefined) table.set(subject, new Map([[text, value]]));
  return value;
}

/** One declaration for each type of node and each function. */
function samplesOf({ declared }: Compiled): Sample[] {
  const seen = new Set<string>();
  const samples: Sample[] = [];
  for (const [property, texts] of declared) {
    for (const [text, { type }] of property.startsWith('--') ? [] : texts) {
      const { size } = seen;
      for (const kind of [type, ...(text.match(/(?<![\w-])[a-z-]+\(/g) ?? [])]) seen.add(kind);
      if (seen.size > size) samples.push([property, text]);
    }
  }
  return samples;
}

/** It keeps what it found for one sheet until the next, most of which is the same. */
export class Foresight {
  private values: Table<string> = new Map();
  private before = this.values;
  private templates = new Map<string, Template>();
  private isFirst = true;

  constructor(private readonly language: Language) {}

  of(compiled: Compiled): Foreseen {
    const { language, templates } = this;
    [this.before, this.values, this.templates] = [this.values, new Map(), new Map()];
    const template = (text: string): Template => {
      const found = templates.get(text) ?? templateOf(text);
      this.templates.set(text, found);
      return found;
    };
    const guesser = new Guesser(compiled, language, this.parse, template);
    const unforeseen = new Map(guesser.unknownTypes);
    for (const [name, text] of language.ownInitials) this.value(name, text);
    let room = MAX_GUESSED;
    for (const [property, nodes] of compiled.declared) {
      if (property.startsWith('--')) continue;
      const name = language.nameOf(property);
      for (const [text, node] of nodes) {
        this.value(name, text, name === property ? node : undefined);
        if (node.type !== 'ComputedValue') continue;
        const { texts, complete } = guesser.guess(template(text));
        for (const each of complete ? texts : []) if ((room -= each.length) >= 0) this.value(name, each);
        if (!complete || room < 0) unforeseen.set(name, texts[0]?.slice(0, 200) ?? '0');
      }
    }
    const samples = this.isFirst ? samplesOf(compiled) : [];
    this.isFirst = false;
    return { values: this.values, samples, unforeseen: [...unforeseen] };
  }

  private value(name: string, text: string, node?: Node): void {
    if (this.values.get(name)?.has(text)) return;
    this.record(name, text, node);
    if (makesText(name)) this.language.read(name, text, this.parse);
  }

  private readonly parse: Parse = (subject, text) => JSON.parse(this.record(subject, text));

  private record(subject: string, text: string, node?: Node): string {
    const known = this.values.get(subject)?.get(text) ?? this.before.get(subject)?.get(text);
    if (known !== undefined) return put(this.values, subject, text, known);
    const root = node ?? this.language.parse(subject, text);
    return put(
      this.values,
      subject,
      text,
      exactJson(OPAQUE.includes(root.type) ? { type: root.type } : root),
    );
  }
}
