// Looks among samples of a rule for a text that its parts can share out in two ways. What CSS itself decides, or a
// grammar plainly means, is no ambiguity: a keyword before a name, a bare zero, and a special case before the general one.

import type { Rule } from '../combinators/index.js';
import { partsOf } from '../notation/index.js';
import { isSameStep, Readings, type Step, type Yields } from './readings.js';
import { shown, type Subject } from './subject.js';
import type { GrammarWarning } from './warning.js';

const ZERO = /(?:^|[\s(,/])0(?![\w.%])/;
/** Only a part that is there for whatever else may come takes this. */
const NONSENSE = 'no-such-function(1 a)';
const LONGEST_TEXT = 200;

const isType = (rule: Rule): boolean =>
  rule.kind === 'field' || rule.kind === 'node' ? isType(rule.rule) : rule.kind === 'reference';

/** A type leaves their texts to its special cases, as in `<integer> | <number>`. */
function yielding(subject: Subject, shadowed: ReadonlySet<Rule | string>): Yields {
  const known = new Map<Rule, Map<Rule, boolean>>();
  return (option, text, earlier) => {
    if (option.kind === 'keywords') return earlier.kind === 'keywords' || shadowed.has(text);
    if (shadowed.has(option)) return true;
    if (!isType(option)) return false;
    if (earlier.kind === 'keywords') return true;
    const byEarlier = known.get(option) ?? new Map<Rule, boolean>();
    const takes = (each: string): boolean => subject.read(subject.inner(option), each) !== undefined;
    if (!byEarlier.has(earlier))
      known.set(option, byEarlier.set(earlier, [...subject.texts(earlier)].every(takes)));
    return byEarlier.get(earlier) as boolean;
  };
}

function takesAnything(rule: Rule, subject: Subject): boolean {
  return partsOf(rule).some(
    (part) =>
      part.kind === 'component' || (part.kind === 'reference' && subject.read(subject.inner(part), NONSENSE)),
  );
}

/** A part with its label, if that is on it alone. */
function labelled(part: Rule, value: Rule): string {
  const isAround = (rule: Rule): boolean => rule === part || ('rule' in rule && isAround(rule.rule));
  return shown(partsOf(value).findLast((each) => each.kind === 'field' && isAround(each)) ?? part);
}

/** The two ways in words. */
function described(steps: readonly Step[], value: Rule, readings: Readings): string {
  const [one, other] = steps.map(({ part }) => labelled(part, value));
  const [first, second] = steps.map((step) => `\`${readings.textOf(step)}\``);
  if (first === second) return `${first} can go to ${one} or to ${one === other ? 'the other ' : ''}${other}`;
  return `${one} can take ${first}, or ${steps[0].part === steps[1].part ? '' : `${other} can take `}${second}`;
}

/** Of texts with equally many parts, that in pixels reads best. */
const weightOf = (text: string): number => text.replaceAll('px', '').length;

function inValue(value: Rule, subject: Subject, yields: Yields): GrammarWarning[] {
  const texts = [...new Set(subject.texts(value))].filter(
    (text) => text.length <= LONGEST_TEXT && !ZERO.test(text),
  );
  for (const text of texts.sort((a, b) => weightOf(a) - weightOf(b))) {
    const readings = new Readings(text, subject, yields);
    const [first, second] = readings.of(value);
    if (second === undefined) continue;
    const index = first.steps.findIndex((step, each) => !isSameStep(step, second.steps[each]));
    const steps = [first, second].map((reading) => reading.steps.at(index) ?? (reading.steps.at(-1) as Step));
    if (steps.some(({ part }) => takesAnything(part, subject))) continue;
    const message = `${subject.title} is ambiguous for \`${text}\`: ${described(steps, value, readings)}.`;
    return [subject.warning(steps[1].part, 'ambiguous-rule', message)];
  }
  return [];
}

/** At most one warning for each rule. The options that are `shadowed` have their own. */
export function ambiguities(subject: Subject, shadowed: ReadonlySet<Rule | string>): GrammarWarning[] {
  const yields = yielding(subject, shadowed);
  const hasParts = ({ kind }: Rule): boolean => kind !== 'reference' && kind !== 'keywords';
  return subject.values.filter(hasParts).flatMap((value) => inValue(value, subject, yields));
}
