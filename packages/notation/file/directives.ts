// The statements of format 2 that hold no rule. Each is a word, a list of items, and perhaps `=` and another list.

import { describeCharacter, errorAt, type Place, type Source } from '../errors.js';
import type { DirectiveWord } from './heads.js';
import type { Statement } from './statements.js';

export interface Item {
  /** Without its quotes. */
  text: string;
  isQuoted: boolean;
  place: Place;
}

export interface Directive {
  word: DirectiveWord;
  place: Place;
  items: Item[];
  /** What follows its `=`. */
  values: Item[];
  /** The statement as it was written, without comments. */
  text: string;
}

const ITEM =
  /(?<blank>[\s,]+)|(?<quoted>"[^"\n\r]*"|'[^'\n\r]*'|`[^`]*`)|(?:@[^\s,=]+ )?<'[^\s']+'>|=|[^\s,="'`]+/y;

export function readDirective({ name, offset, body, bodyOffset }: Statement, source: Source): Directive {
  const lists: Item[][] = [[]];
  let text = name;
  for (let index = 0; index < body.length;) {
    const place = { source, offset: bodyOffset + index };
    ITEM.lastIndex = index;
    const found = ITEM.exec(body);
    if (found === null) throw errorAt(place, `This ${describeCharacter(body, index)} is never closed.`);
    const { blank, quoted } = found.groups as Record<string, string | undefined>;
    const { length } = found[0];
    // The body has only the outline of a text in backticks.
    const written = source.text.slice(place.offset, place.offset + length);
    index += length;
    if (blank !== undefined) continue;
    text += ` ${written}`;
    if (written === '=' && lists.length > 1) throw errorAt(place, `${name} takes only one "=".`);
    if (written === '=') lists.push([]);
    else
      lists.at(-1)?.push({ text: quoted ? written.slice(1, -1) : written, isQuoted: Boolean(quoted), place });
  }
  const [items, values = []] = lists;
  const place = { source, offset };
  if (items.length === 0) throw errorAt(place, `${name} needs something to name.`);
  if (lists.length > 1 && values.length === 0) throw errorAt(place, `${name} has nothing after its "=".`);
  if (lists.length > 1 && name !== 'severity' && name !== 'deprecated')
    throw errorAt(place, `${name} takes a list, and no "=".`);
  return { word: name as DirectiveWord, place, items, values, text };
}

/** The items of all directives of one word. */
export function itemsOf(directives: readonly Directive[], word: DirectiveWord): Item[] {
  return directives.flatMap((each) => (each.word === word ? each.items : []));
}
