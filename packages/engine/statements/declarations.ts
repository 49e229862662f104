// https://drafts.csswg.org/css-syntax-3/#consume-declaration

import { Char, Kind, type Tape } from '../../lexer/index.js';
import type { Node } from '../../tree/index.js';
import { didYouMean, type Rejection } from '../../combinators/index.js';
import { declarationNode } from '../building/declaration-node.js';
import { isVendorPrefixed, quote, span } from '../reporting/wording.js';
import { nameAt } from '../building/leaves.js';
import { passes } from '../automaton/conditions.js';
import type { DeclarationPlan } from './plans.js';
import type { Run } from '../run.js';
import { isInterpolated, isMarked, readScript } from './script.js';
import type { State } from '../automaton/state.js';

enum Found {
  Nothing,
  Substitution,
  Mistake,
}

function rejection(name: string): Rejection {
  return { code: 'invalid-value', subject: `value for ${quote(name)}` };
}

/** A name that only a pattern gives keeps its case, since the grammar has no spelling for it. */
function shownName({ tape }: Run, plan: DeclarationPlan, name: string | number): string {
  const written = typeof name === 'number' ? tape.name(name) : name;
  return plan.values.isByPattern(written) ? written : nameAt(tape, name);
}

/** The index of the `!` of a closing `!important`, or `to`. */
function importantAt(tape: Tape, from: number, to: number): number {
  const bang = to - 2;
  if (bang < from || tape.kinds[bang] !== Kind.Delim || tape.hashes[bang] !== Char.Bang) return to;
  if (tape.kinds[to - 1] !== Kind.Ident || tape.foldedName(to - 1) !== 'important') return to;
  // It may lie inside a bracket that the input ended in.
  let index = from;
  while (index < bang) index = tape.after(index);
  return index === bang ? bang : to;
}

/** Whether the token passes for the first of a match. */
export function startsAs({ automaton, tape }: Run, state: State, index: number, to: number): boolean {
  const edges = automaton.candidates(state, tape, index, to);
  return edges.some(({ token }) => token !== undefined && passes(token, tape, index));
}

/** Looks for substitutions at any depth. A function that starts like one and is none is a mistake. */
function findSubstitution(run: Run, state: State, from: number, to: number, name: string | number): Found {
  const { tape, automaton } = run;
  let found = Found.Nothing;
  for (let index = from; index < to; index++) {
    if (!automaton.mayStart(state, tape, index, to)) continue;
    const isFunction = tape.kinds[index] === Kind.Function;
    const end = isFunction ? tape.after(index) : to;
    if (run.match(state, index, end) !== undefined) found = Found.Substitution;
    else if (isFunction && startsAs(run, state, index, to)) {
      run.reject(state, index, end, rejection(nameAt(tape, name)));
      return Found.Mistake;
    }
  }
  return found;
}

/** Reports a good value that runs on into what looks like the next declaration. */
function reportMissingSemicolon(
  run: Run,
  plan: DeclarationPlan,
  state: State,
  from: number,
  to: number,
): boolean {
  const { tape } = run;
  let name = from;
  while (name + 1 < to && !(tape.kinds[name] === Kind.Ident && tape.kinds[name + 1] === Kind.Colon))
    name = tape.after(name);
  if (name === from || name + 1 >= to) return false;
  const known = tape.isDashed(name) || plan.values.find(tape, name) !== undefined;
  if (!known || run.match(state, from, name) === undefined) return false;
  const message = `Expected ";" before ${quote(tape.text(name))}.`;
  run.diagnostics.invalid({ code: 'missing-semicolon', message, ...span(tape, name, name + 1) });
  return true;
}

function keepUnknown(run: Run, plan: DeclarationPlan, from: number, to: number): Node | undefined {
  const match = run.match(plan.unknown, from, to);
  return match === undefined ? run.builder.raw(from, to) : run.builder.commit(match, to);
}

/**
 * Reads a value. `grammar` is the name's own, or undefined for a custom name. `name` is the name itself or
 * the index of its token, which spares cutting it when all is well.
 */
export function readValue(
  run: Run,
  plan: DeclarationPlan,
  grammar: State | undefined,
  name: string | number,
  from: number,
  to: number,
): Node | undefined {
  const { script } = run.plans;
  if (script === undefined) return takeSteps(run, plan, grammar, name, from, to);
  const marked = isMarked(run, script.marker, from, to);
  if (!marked && script.foreign !== undefined && isMarked(run, script.foreign, from, to))
    return takeSteps(run, plan, grammar, name, from, to);
  const state = grammar === undefined ? (plan.custom as State) : (plan.specified ?? grammar);
  const match = marked
    ? undefined
    : ((plan.wide && run.match(plan.wide, from, to)) ?? run.match(state, from, to));
  if (match !== undefined) return run.builder.commit(match, to);
  const blame = marked ? undefined : takeSteps.bind(null, run, plan, grammar, name, from, to);
  return readScript(run, grammar === undefined ? script.customValue : script.value, from, to, 'value', blame);
}

/** Takes a value through the steps of its declaration. */
function takeSteps(
  run: Run,
  plan: DeclarationPlan,
  grammar: State | undefined,
  name: string | number,
  from: number,
  to: number,
): Node | undefined {
  const found =
    plan.substitution === undefined
      ? Found.Nothing
      : findSubstitution(run, plan.substitution, from, to, name);
  if (found === Found.Mistake) return keepUnknown(run, plan, from, to);

  const computed = found === Found.Substitution ? plan.computed : undefined;
  const state = grammar === undefined ? (plan.custom as State) : (computed ?? plan.specified ?? grammar);
  const { wide } = plan;
  const mayBeWide =
    wide !== undefined && computed === undefined && run.automaton.mayStart(wide, run.tape, from, to);
  const match = (mayBeWide ? run.match(wide, from, to) : undefined) ?? run.match(state, from, to);
  if (match !== undefined) {
    if (
      plan.variable !== 0 &&
      run.diagnostics.validate &&
      (grammar === undefined || computed !== undefined)
    ) {
      run.variables.note({ plan, grammar: grammar && (plan.specified ?? grammar), name, from, to });
    }
    return run.builder.commit(match, to);
  }

  if (isInterpolated(run, from, to)) {
    const kept = plan.computed && run.match(plan.computed, from, to);
    return kept ? run.builder.commit(kept, to) : keepUnknown(run, plan, from, to);
  }
  if (!reportMissingSemicolon(run, plan, state, from, to))
    run.reject(state, from, to, rejection(shownName(run, plan, name)), plan.substitution);
  return keepUnknown(run, plan, from, to);
}

/** Reports a name that has no grammar here, and keeps its value. */
export function readUnknownName(
  run: Run,
  plan: DeclarationPlan,
  name: string,
  place: { start: number; end: number },
  from: number,
  to: number,
): Node | undefined {
  const faulty = run.reportFault(from, to);
  if (!faulty && run.diagnostics.validate) {
    const { values, names } = plan.rule;
    const noun = values.includes('properties') ? 'property' : 'descriptor';
    if (isVendorPrefixed(name)) {
      run.diagnostics.invalid({
        code: 'vendor-prefix',
        severity: 'warning',
        message: `Unknown vendor-specific ${noun} ${quote(name)}.${didYouMean(
          name,
          plan.values.names.filter((each) => each.startsWith(name.slice(0, 4))),
        )}`,
        ...place,
      });
    } else if (
      name.startsWith('--') ||
      plan.values.names.includes(name) ||
      run.automaton.dialect.has(`<'${name}'>`)
    ) {
      run.diagnostics.invalid({
        code: 'misplaced-property',
        message: `${quote(name)} is not allowed ${run.context.label}.`,
        ...place,
      });
    } else {
      const hint = didYouMean(
        name,
        names ? plan.values.names.filter((each) => names(each)) : plan.values.names,
      );
      run.diagnostics.invalid({
        code: `unknown-${noun}`,
        message: `Unknown ${noun} ${quote(name)}.${hint}`,
        ...place,
      });
    }
  }
  const { script } = run.plans;
  if (script === undefined || faulty) return keepUnknown(run, plan, from, to);
  return readScript(run, name.startsWith('--') ? script.customValue : script.value, from, to, 'value');
}

function readNamedValue(run: Run, plan: DeclarationPlan, name: number, to: number): Node | undefined {
  const { tape } = run;
  const { names } = plan.rule;
  const custom = tape.isDashed(name) && tape.ends[name] - tape.starts[name] > 2;
  const grammar = custom
    ? undefined
    : (plan.values.find(tape, name) ?? (plan.rule.values.length === 0 ? plan.specified : undefined));
  if ((custom ? plan.custom : grammar) === undefined || (names !== undefined && !names(nameAt(tape, name)))) {
    return readUnknownName(run, plan, nameAt(tape, name), span(tape, name, name + 1), name + 2, to);
  }
  const deprecated = plan.deprecated?.get(nameAt(tape, name));
  if (deprecated !== undefined) run.diagnostics.invalid({ ...deprecated, ...span(tape, name, name + 1) });
  return readValue(run, plan, grammar, name, name + 2, to);
}

function readParts(
  run: Run,
  plan: DeclarationPlan,
  from: number,
  to: number,
  terminated: boolean,
): Node | undefined {
  const { tape, diagnostics } = run;
  const reported = diagnostics.problems.length;
  // To a script, `!important` alone is a value.
  const bang = run.plans.script !== undefined && to === from + 4 ? to : importantAt(tape, from + 2, to);
  const value = readNamedValue(run, plan, from, bang);
  if (bang < to && !plan.rule.important && diagnostics.problems.length === reported) {
    const message = `!important is not allowed ${run.context.label}.`;
    diagnostics.invalid({ code: 'misplaced-important', message, ...span(tape, bang, to) });
  }
  return value && declarationNode(run.builder, from, value, bang, to, terminated);
}

/** Reads an ident, a colon and the rest up to `to`, where a semicolon stands if it is `terminated`. */
export function readDeclaration(
  run: Run,
  plan: DeclarationPlan,
  from: number,
  to: number,
  terminated: boolean,
): Node | undefined {
  if (!plan.rule.quiet) return readParts(run, plan, from, to, terminated);
  return run.diagnostics.capture(readParts.bind(null, run, plan, from, to, terminated)).value;
}
