// For a language that is compiled to CSS. Text that is plain CSS gets the nodes and the diagnostics of CSS.
// All other text is read by the language's own rules, and to match none of those is a syntax error.

import type { Node } from '../../tree/index.js';
import type { Rejection } from '../../combinators/index.js';
import type { Run } from '../run.js';
import type { State } from '../automaton/state.js';

/** The states of a dialect's `script`. */
export interface ScriptPlan {
  marker: State;
  value: State;
  customValue: State;
  selector: State;
  prelude: State;
  /** The substitutions that other modules add. Their arguments need not be expressions of the script. */
  foreign: State | undefined;
}

/** Whether a marker starts at any of the tokens, at any depth. */
export function isMarked(run: Run, marker: State, from: number, to: number): boolean {
  const { automaton, tape } = run;
  for (let index = from; index < to; index++) {
    if (automaton.mayStart(marker, tape, index, to) && run.match(marker, index, to) !== undefined)
      return true;
  }
  return false;
}

/** Whether the tokens hold one of the dialect's `interpolations`, so that CSS cannot judge them. */
export function isInterpolated(run: Run, from: number, to: number): boolean {
  const { interpolation } = run.plans;
  // The last match keeps what it knows of a limit.
  if (interpolation === undefined || run.isPastLimit || !isMarked(run, interpolation, from, to)) return false;
  run.context.scripted++;
  return true;
}

/** Reads a prelude with its rule. Of one with an interpolation nothing is reported, and it is `Raw` unless it matches. */
function readAsCss(run: Run, state: State, from: number, to: number, rejection: Rejection): Node | undefined {
  if (run.plans.interpolation === undefined) return run.read(state, from, to, rejection);
  const found = run.diagnostics.capture(run.read.bind(run, state, from, to, rejection));
  if (found.problems.length === 0 || !isInterpolated(run, from, to)) run.diagnostics.adopt(found);
  return found.value;
}

/** Reads tokens that CSS did not take. Unless they compute something, `blame` says what CSS has against them. */
export function readScript(
  run: Run,
  state: State,
  from: number,
  to: number,
  subject: string,
  blame?: () => void,
): Node | undefined {
  run.context.scripted++;
  if (isInterpolated(run, from, to) && run.match(state, from, to) === undefined && !run.isPastLimit)
    return run.builder.raw(from, to);
  const rejection: Rejection = { code: 'invalid-syntax', subject, syntax: true };
  if (blame === undefined || !run.diagnostics.validate) return run.read(state, from, to, rejection);
  const { errors } = run.diagnostics;
  const node = run.builder.forced(() => run.read(state, from, to, rejection)) as Node;
  const { grammars } = run.automaton.dialect;
  if (
    run.diagnostics.errors === errors &&
    !grammars.some(({ computes }) => computes?.(node, run.ruleContext))
  )
    blame();
  return run.builder.enabled ? node : undefined;
}

/** Reads a prelude or a selector with its rule of CSS, or else with the dialect's. */
export function readPrelude(
  run: Run,
  state: State,
  part: 'prelude' | 'selector',
  from: number,
  to: number,
  rejection: Rejection,
): Node | undefined {
  const { script } = run.plans;
  if (script === undefined || rejection.syntax) return readAsCss(run, state, from, to, rejection);
  if (isMarked(run, script.marker, from, to))
    return readScript(run, script[part], from, to, rejection.subject);
  const match = run.match(state, from, to);
  if (match !== undefined)
    return match.effects && run.plans.interpolation !== undefined
      ? readAsCss(run, state, from, to, rejection)
      : run.builder.commit(match, to);
  return readScript(
    run,
    script[part],
    from,
    to,
    rejection.subject,
    readAsCss.bind(null, run, state, from, to, rejection),
  );
}
