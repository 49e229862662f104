import { type FieldRule, ORDINALS, type Rule, Shaper } from '../combinators/index.js';
import { partsOfShaped } from '../compiler/index.js';
import { partsOf } from '../notation/index.js';
import type { Subject } from './subject.js';
import type { GrammarWarning } from './warning.js';

const isOrdinal = (name: string): boolean => ORDINALS.slice(1).some((ordinal) => name.startsWith(ordinal));
const isField = (part: Rule): part is FieldRule => part.kind === 'field';
const isMark = (part: Rule): boolean =>
  part.kind === 'token'
    ? part.leaf === 'Punctuation'
    : 'rule' in part && part.kind !== 'enclosed' && isMark(part.rule);

/** The fields that have their names from their position among parts of one kind, as `secondLength` has. */
export function shiftingFields(subject: Subject): GrammarWarning[] {
  const { entry, title, values } = subject;
  return values.flatMap((value) => {
    const written = partsOf(value);
    // Words of the rule itself may give such a name, as <second-hand> does.
    const spelled = written
      .flatMap((part) => ('name' in part ? part.name : 'words' in part ? (part.words ?? []) : []))
      .map((name) => name.replace(/\W/g, '').toLowerCase());
    const isNumbered = ({ name, rule }: FieldRule): boolean =>
      isOrdinal(name) &&
      !isMark(rule) &&
      !spelled.some((each) => isOrdinal(each) && name.toLowerCase().startsWith(each));
    const fields = partsOfShaped(
      new Shaper(entry.kind === 'rule' ? entry.name : '').definition(value),
    ).filter(isField);
    return fields
      .filter(isNumbered)
      .map(({ name, rule }) =>
        subject.warning(
          rule,
          'shifting-field',
          `In ${title}, the field ${name} is named by its position, so a like part before it would rename it. Give it a label.`,
        ),
      );
  });
}
