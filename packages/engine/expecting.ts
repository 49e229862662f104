// What may come at an offset of a stylesheet.

import type { Dialect, Rule } from '../combinators/index.js';
import { Kind, type Tape, tokenize } from '../lexer/index.js';
import { Automaton } from './automaton/automaton.js';
import type { State } from './automaton/state.js';
import { DEFAULT_LIMITS } from './limits.js';
import { PastLimit } from './matching/matcher.js';
import { type Expectation, expectationsOf, openEdges } from './reporting/expectations.js';
import { Run } from './run.js';
import type { ContentsPlan, DeclarationPlan } from './statements/plans.js';
import { readStylesheet, startsDeclaration } from './statements/statements.js';
import { nameAt } from './building/leaves.js';

/** The part of a statement that an offset is in. */
export type Place =
  { kind: 'property' | 'descriptor' | 'prelude'; name: string } | { kind: 'selector' | 'statement' };

export interface Expectations {
  place: Place;
  /** Where the word starts that the offset is in or after, or else the offset. An item would replace that word. */
  start: number;
  items: Expectation[];
}

/** A token that no rule takes, at which every match fails and so tells what it wanted. */
const STOP = '"\n';
const WORDS = [Kind.Ident, Kind.AtKeyword];

function wordStart(text: string, { features }: Dialect): number {
  const tape = tokenize(text, { features });
  const last = tape.count - 1;
  const isWord = last >= 0 && tape.ends[last] === text.length && WORDS.includes(tape.kinds[last]);
  const start = isWord ? tape.starts[last] : text.length;
  tape.release();
  return start;
}

/** What the states want at the token `stop`, when they match from the token `from`. */
function wanted(run: Run, states: (State | undefined)[], from: number, stop: number): Expectation[] {
  const { automaton, matcher, plans, tape } = run;
  return states.flatMap((state) => {
    if (state === undefined) return [];
    const failure = matcher.explain(state, from, stop + 1, []);
    const own =
      failure.position === stop
        ? expectationsOf(openEdges(automaton, failure.states), tape, failure, from)
        : [];
    const inner = (failure.deferred ?? []).flatMap(({ rule, from: start }) => {
      if (rule.kind === 'declaration') return inValue(run, plans.declaration(rule), start, stop) ?? [];
      return rule.kind === 'recover' ? wanted(run, [automaton.entry(rule.rule)], start, stop) : [];
    });
    return [...own, ...inner];
  });
}

/** What a declaration that starts at `from` wants, if it has a name that is known here. */
function inValue(run: Run, plan: DeclarationPlan, from: number, stop: number): Expectation[] | undefined {
  const { tape } = run;
  if (!startsDeclaration(tape, from, stop)) return undefined;
  const grammar = tape.isDashed(from) ? plan.custom : plan.values.find(tape, from);
  if (grammar === undefined) return undefined;
  const items = wanted(run, [plan.specified ?? grammar, plan.wide], from + 2, stop);
  // A substitution may stand anywhere, and the offset may be inside one.
  for (let index = from + 2; index <= stop; index++)
    if (index === stop || (tape.kinds[index] === Kind.Function && tape.links[index] > stop))
      items.push(...wanted(run, [plan.substitution], index, stop));
  return items;
}

function inStatement(run: Run, plan: ContentsPlan, from: number, stop: number): [Place, Expectation[]] {
  const { tape, plans, automaton } = run;
  const { declaration, qualifiedRule } = plan;
  const own = wanted(run, [plan.statement, plan.extraDeclaration], from, stop);
  if (from === stop) {
    const names = (declaration?.values.names ?? []).filter(
      (name) => declaration?.rule.names?.(name) !== false,
    );
    const items: Expectation[] = [
      ...names.map((text) => ({ kind: 'keyword', text }) as const),
      ...plans.atRules.names.map((text) => ({ kind: 'at-keyword', text }) as const),
    ];
    return [{ kind: 'statement' }, [...items, ...own, ...wanted(run, [qualifiedRule?.prelude], from, stop)]];
  }
  if (tape.kinds[from] === Kind.AtKeyword) {
    const rules = (plans.atRules.find(tape, from) ?? []).flatMap(({ rule }) => [
      rule.prelude,
      rule.statement,
    ]);
    const states = rules.map((rule: Rule | undefined) => rule && automaton.entry(rule));
    return [
      { kind: 'prelude', name: tape.foldedName(from) },
      [...wanted(run, states, from + 1, stop), ...own],
    ];
  }
  const values = declaration && inValue(run, declaration, from, stop);
  if (values === undefined)
    return [{ kind: 'selector' }, [...wanted(run, [qualifiedRule?.prelude], from, stop), ...own]];
  const kind = declaration?.rule.values.includes('properties') ? 'property' : 'descriptor';
  return [{ kind, name: nameAt(tape, from) }, values];
}

/** Whether the token is the stop, and the text did not end inside a comment, a string or a URL. */
function isStop(tape: Tape, index: number, start: number): boolean {
  return index < tape.count && tape.starts[index] === start && tape.kinds[index] === Kind.BadString;
}

/** What may come at an offset, by the text before it. That is undefined in a comment, a string or a URL, and past a limit. */
export function expectationsAt(source: string, offset: number, dialect: Dialect): Expectations | undefined {
  const start = wordStart(source.slice(0, offset), dialect);
  const automaton = Automaton.of(dialect);
  const { features, indentation } = dialect;
  const { maxDepth } = DEFAULT_LIMITS;
  const { words } = automaton.resolver;
  const tape = tokenize(source.slice(0, start) + STOP, { features, indentation, words, maxDepth });
  let stop = tape.indexAt(start);
  // Indentation may imply tokens at the same offset.
  while (stop < tape.count && tape.starts[stop] === tape.ends[stop]) stop++;
  if (!isStop(tape, stop, start)) return undefined;

  const run = new Run(automaton, tape, { build: false, validate: false, maxDepth });
  readStylesheet(run);
  try {
    const [place, found] = inStatement(
      run,
      run.context.lastPlan as ContentsPlan,
      run.context.lastStart,
      stop,
    );
    return { place, start, items: [...new Map(found.map((item) => [JSON.stringify(item), item])).values()] };
  } catch (error) {
    if (error instanceof PastLimit) return undefined;
    throw error;
  }
}
