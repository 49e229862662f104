// Finds computed values that can never match. A variable none of whose definitions is sure to reach the value gets no
// warning, since another file may have the one that does.

import { type Inspection, nameAt, type Noted, quote, span, type State } from '../../engine/index.js';
import { Kind } from '../../lexer/index.js';
import { Expander } from './expander.js';
import { Reach } from './reach.js';

type Mismatch = [code: string, message: string];

function mismatchOf(
  { tape }: Inspection,
  expander: Expander,
  use: Noted,
  grammar: State,
): Mismatch | undefined {
  const subject = (): string => quote(nameAt(tape, use.name));
  const expanded = expander.mismatch(use, grammar, -1);
  if (expanded !== undefined) {
    const message = `No definition in this file makes this valid for ${subject()}. It would be ${quote(expanded)}.`;
    return ['invalid-substitution', message];
  }
  for (let index = use.from; index < use.to; index++) {
    const hasFallback =
      tape.kinds[index] === Kind.Function &&
      index + 3 < tape.links[index] &&
      tape.word(index) === use.plan.variable;
    const text = hasFallback ? expander.mismatch(use, grammar, index) : undefined;
    if (text !== undefined)
      return [
        'invalid-fallback',
        `With its fallback this is not valid for ${subject()}. It would be ${quote(text)}.`,
      ];
  }
  return undefined;
}

/** Warns of computed values that cannot match, and of values that do not fit their registered name. */
export function checkVariables(file: Inspection): void {
  const { tape, variables } = file;
  const expander = new Expander(file);
  let reach: Reach | undefined;
  const warn = ({ from, to }: Noted, [code, message]: Mismatch): void => {
    const isSure = expander.met.every((name) => (reach ??= new Reach(tape, variables)).reaches(name, from));
    if (isSure) file.report({ code, severity: 'warning', message, ...span(tape, from, to) });
  };

  // Frameworks repeat a few values many times over.
  const fine = new Map<State, Set<string>>();
  for (const use of variables.uses) {
    if (expander.exhausted) return;
    const grammar = use.grammar as State;
    const text = tape.source.slice(tape.starts[use.from], tape.ends[use.to - 1]);
    let texts = fine.get(grammar);
    if (texts === undefined) fine.set(grammar, (texts = new Set()));
    if (texts.has(text)) continue;
    const mismatch = mismatchOf(file, expander, use, grammar);
    if (mismatch === undefined) texts.add(text);
    else warn(use, mismatch);
  }

  for (const definition of variables.registered.size > 0 ? variables.definitions : []) {
    const name = nameAt(tape, definition.name);
    const registration = variables.registered.get(name);
    const expanded = registration && expander.mismatch(definition, registration.grammar, -1);
    if (registration === undefined || expanded === undefined) continue;
    const message = `${quote(name)} is registered as ${registration.subject}, which ${quote(expanded)} is not.`;
    warn(definition, ['invalid-registered-value', message]);
  }
}
