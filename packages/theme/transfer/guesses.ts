// The texts that a value with var() can come to, on any element.

import type { Compiled } from '../sheet/compile.js';
import type { Registration } from '../sheet/model.js';
import type { Language, Parse } from '../values/language.js';
import type { Context } from '../values/numbers.js';
import { matchRegistered, OF_ELEMENT, registeredText } from '../values/registered.js';
import { CSS_WIDE, joined, type Reference, type Template } from '../values/templates.js';

export interface Guess {
  texts: string[];
  /** Whether no other text is possible. */
  complete: boolean;
}

const MAX_TEXTS = 128;
const MAX_DEPTH = 40;
/** How many characters all guesses for a sheet may join. */
const MAX_WORK = 1 << 21;
const UNKNOWN: Guess = { texts: [], complete: false };

function union(guesses: Guess[]): Guess {
  if (guesses.length === 1) return guesses[0];
  const texts = [...new Set(guesses.flatMap((guess) => guess.texts))];
  const complete = texts.length <= MAX_TEXTS && guesses.every((guess) => guess.complete);
  return { texts: texts.slice(0, MAX_TEXTS), complete };
}

/** The context of a usual element. It calls `asked` whenever the answer could be another. */
function probe(asked: () => void): Context {
  const answer =
    <Value>(value: Value) =>
    (): Value => (asked(), value);
  return {
    fontSize: answer(16),
    rootFontSize: answer(16),
    unitSize: (unit) =>
      /^(?:[sld]?v|cq|r?(?:ex|ch|cap|ic|lh)$)/.test(unit) ? answer(undefined)() : undefined,
    pixelRatio: answer(1),
    currentColor: answer({ r: 0, g: 0, b: 0, a: 1 }),
    isDark: answer(false),
    inherited: answer(0),
    fit: () => undefined,
  };
}

/** Any definition of a variable may apply, or none. */
export class Guesser {
  /** A sample for each registered syntax whose values are not all known. */
  readonly unknownTypes = new Map<string, string>();
  private readonly variables = new Map<string, Guess>();
  private readonly registrations = new Map<string, Registration[]>();
  private depth = 0;
  private work = MAX_WORK;

  constructor(
    private readonly compiled: Compiled,
    private readonly language: Language,
    private readonly parse: Parse,
    private readonly templateOf: (text: string) => Template,
  ) {
    for (const each of compiled.sheet.registrations)
      if (this.registrations.get(each.name)?.push(each) === undefined)
        this.registrations.set(each.name, [each]);
    for (const name of this.registrations.keys()) this.variable(name);
  }

  guess(template: Template): Guess {
    if (this.depth >= MAX_DEPTH) return UNKNOWN;
    this.depth++;
    let [texts, complete] = [[''], true];
    for (const part of template) {
      const pieces = typeof part === 'string' ? { texts: [part], complete: true } : this.reference(part);
      const longer: string[] = [];
      for (const text of texts) {
        for (const piece of pieces.texts) {
          if (longer.length === MAX_TEXTS || (this.work -= text.length + piece.length + 1) < 0) break;
          longer.push(joined(text, piece));
        }
      }
      complete &&= pieces.complete && longer.length === texts.length * pieces.texts.length;
      texts = longer;
    }
    this.depth--;
    return { texts, complete };
  }

  private reference({ name, fallback }: Reference): Guess {
    return fallback ? union([this.variable(name), this.guess(fallback)]) : this.variable(name);
  }

  private variable(name: string): Guess {
    const known = this.variables.get(name);
    if (known !== undefined) return known;
    // This is what a cycle finds.
    this.variables.set(name, UNKNOWN);
    const written = [...(this.compiled.declared.get(name)?.keys() ?? [])].filter(
      (text) => !CSS_WIDE.test(text),
    );
    const given = union(written.map((text) => this.guess(this.templateOf(text))));
    const typed = (this.registrations.get(name) ?? []).map((each) => this.registered(each, given));
    const isAlwaysRegistered = this.registrations.get(name)?.some(({ condition }) => condition === 0);
    const guess = union(isAlwaysRegistered ? typed : [given, ...typed]);
    this.variables.set(name, guess);
    return guess;
  }

  private registered({ syntax, initial }: Registration, given: Guess): Guess {
    const initials = initial === undefined ? [] : [initial];
    if (syntax === '*') return union([given, { texts: initials, complete: true }]);
    let { complete } = given;
    if (!complete)
      for (const option of syntax.split('|')) this.unknownTypes.set(`@${option.trim()}`, initial ?? '0');
    const context = probe(() => (complete = false));
    const compute = (text: string): string[] | string =>
      registeredText(syntax, text, context, this.language, this.parse) ?? [];
    const start = initials.flatMap((text) =>
      matchRegistered(syntax, text, this.parse) && OF_ELEMENT.test(text) ? text : compute(text),
    );
    const texts = [...start, ...given.texts.flatMap(compute)];
    return { texts, complete };
  }
}
