// The statements that say what a property means: `initial`, `inherited` and `longhands`.

import { type Dialect, didYouMean, GrammarError, type PropertyFacts } from '../../combinators/index.js';
import { parsePropertyValue } from '../../engine/index.js';
import { lowerCase } from '../../lexer/index.js';
import { fit, literalsOf, MappingError, PropertyTable } from '../../properties/index.js';
import { printed } from '../../tree/index.js';
import { describePlace, errorAt, type Place } from '../errors.js';
import type { Entry } from './entries.js';
import type { FactWord } from './heads.js';

export interface Fact {
  kind: FactWord;
  /** The property's plain name. */
  name: string;
  place: Place;
  /** What follows the `=`, and where that starts. */
  text: string;
  start: Place;
}

const oneLine = (text: string): string => text.replace(/\s*[\n\r]\s*/g, ' ');

function valueOf({ kind, text, start }: Fact): PropertyFacts {
  if (kind !== 'inherited') return { [kind]: oneLine(text) };
  if (text !== 'yes' && text !== 'no') throw errorAt(start, 'After "inherited … =" comes yes or no.');
  return { inherited: text === 'yes' };
}

/** The `properties` of a grammar, from the facts of a file that has these entries. */
export function propertiesOf(
  facts: readonly Fact[],
  entries: readonly Entry[],
): Record<string, PropertyFacts> {
  const own = new Set(entries.flatMap(({ name }) => (name.startsWith("<'") ? name.slice(2, -2) : [])));
  const seen = new Map<string, Place>();
  const properties = new Map<string, PropertyFacts>();
  for (const fact of facts) {
    const { kind, name, place } = fact;
    const title = `${kind} <'${name}'>`;
    if (!own.has(name))
      throw errorAt(place, `This file does not define or extend <'${name}'>.${didYouMean(name, own)}`);
    if (name !== lowerCase(name))
      throw errorAt(place, `To take "${kind}", <'${name}'> must be named in lower case.`);
    const first = seen.get(title);
    if (first) throw errorAt(place, `${title} is given twice, first at ${describePlace(first)}.`);
    seen.set(title, place);
    properties.set(name, { ...properties.get(name), ...valueOf(fact) });
  }
  return Object.fromEntries(properties);
}

function checkInitial({ name, text }: Fact, table: PropertyTable): void {
  const { diagnostics } = parsePropertyValue(name, text, table.dialect, {});
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new MappingError(error.message, error.start);
  const value = table.read(name, text);
  if (value?.kind !== 'typed')
    throw new GrammarError('An initial value cannot be a CSS-wide keyword, or hold a variable.');
  if (printed(value.node).closers !== '')
    throw new GrammarError('This value is never closed. Put a URL in quotes, since "//" starts a comment.');
}

function checkLonghands({ name, text }: Fact, table: PropertyTable, own: readonly Entry[]): void {
  for (const longhand of fit(name, text, table.dialect)) {
    for (const { text, offset } of literalsOf(longhand.source))
      if (table.read(longhand.name, text) === undefined)
        throw new MappingError(`"${text}" is no value of ${longhand.name}.`, offset);
    const isOwn = own.some((entry) => entry.name === `<'${longhand.name}'>` && !entry.extends);
    if (longhand.layered && isOwn && table.facts(longhand.name).initial === undefined)
      throw new MappingError(
        `A layer that leaves out ${longhand.name} needs its initial value. Add: initial <'${longhand.name}'> = …`,
        longhand.offset,
      );
  }
}

/** Refuses a fact that does not fit the dialect which has it. */
export function checkFacts(facts: readonly Fact[], entries: readonly Entry[], dialect: Dialect): void {
  const table = new PropertyTable(dialect);
  const each = (kind: FactWord, check: (fact: Fact) => unknown): void => {
    for (const fact of facts) {
      try {
        if (fact.kind === kind) check(fact);
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        const { source, offset } = fact.start;
        throw errorAt(
          { source, offset: offset + (error instanceof MappingError ? error.offset : 0) },
          error.message,
        );
      }
    }
  };
  each('initial', (fact) => checkInitial(fact, table));
  each('longhands', (fact) => checkLonghands(fact, table, entries));
  // To list them finds a cycle.
  each('longhands', ({ name }) => table.longhands(name));
  each('inherited', ({ name }) => {
    if (!table.isLonghand(name))
      throw new GrammarError(
        `${name} is a shorthand, and inherits if its longhands do. Say it of each of them.`,
      );
  });
}

/** The statements that declare these facts. */
export function factLines(title: string, { initial, inherited, longhands }: PropertyFacts): string[] {
  const values = {
    initial,
    inherited: inherited === undefined ? undefined : inherited ? 'yes' : 'no',
    longhands,
  };
  return Object.entries(values).flatMap(([word, text]) => (text ? `${word} ${title} = ${text}` : []));
}
