// Cuts tokens into statements, with the recovery of https://drafts.csswg.org/css-syntax-3/#parsing
// Each statement's end is found before it is read, so no mistake can reach past its `;` or its block.

import { Char, Flag, Kind, scanComment, type Tape } from '../../lexer/index.js';
import { commentText, type Node } from '../../tree/index.js';
import { readAtRule } from './at-rules.js';
import { readDeclaration, startsAs } from './declarations.js';
import { lineComment } from '../reporting/faults.js';
import { Form } from '../building/forms.js';
import { quote, span } from '../reporting/wording.js';
import { addLeaf, BLOCK, CHILDREN, CLOSE, OPEN, PRELUDE, punctuationAt } from '../building/leaves.js';
import { PlainLeaf } from '../building/plain.js';
import { type ContentsPlan, UNKNOWN_CONTENTS } from './plans.js';
import type { Run } from '../run.js';
import { readPrelude } from './script.js';
import type { Builder } from '../building/builder.js';
import type { Scope } from './context.js';

const STYLESHEET = new Form('Stylesheet', '~ children[;]');
const CURLY_BLOCK = new Form('Block', '~ open ( children[;] ) close');
const QUALIFIED_RULE = new Form('QualifiedRule', 'prelude block');

/** The index of the first `{` outside any bracket, or of the first `;` if those count, or else `to`. */
function findBoundary(tape: Tape, from: number, to: number, semicolons: boolean): number {
  const { kinds } = tape;
  let index = from;
  while (index < to && kinds[index] !== Kind.LeftCurly && !(semicolons && kinds[index] === Kind.Semicolon)) {
    index = tape.after(index);
  }
  return index;
}

function findSemicolon(tape: Tape, from: number, to: number): number {
  let index = from;
  while (index < to && tape.kinds[index] !== Kind.Semicolon) index = tape.after(index);
  return index;
}

export function startsDeclaration(tape: Tape, from: number, to: number): boolean {
  return tape.kinds[from] === Kind.Ident && from + 1 < to && tape.kinds[from + 1] === Kind.Colon;
}

/** Whether a `{}` block in what starts as a declaration is its value, and not the block of a nested rule. */
function holdsBlock(tape: Tape, from: number, block: number, to: number): boolean {
  if (tape.isDashed(from)) return true;
  const next = tape.after(block);
  return (
    block === from + 2 && (next === to || tape.kinds[next] === Kind.Semicolon || tape.text(next) === '!')
  );
}

/** Adds the comments that stand before the token at `index`. */
function addComments({ assembler, tape }: Builder, index: number): void {
  const { source } = tape;
  // At the end of the input, a block that was left open may have taken them already.
  const first = Math.max(index > 0 ? tape.ends[index - 1] : 0, assembler.cursor);
  for (let start = first; start < tape.starts[index]; start++) {
    if (tape.codes[start] !== Char.Slash) continue;
    const end = tape.commentEnds.get(start) ?? scanComment(source, start);
    const raw = source.slice(start, end);
    assembler.add(CHILDREN, new PlainLeaf('Comment', start, end, commentText(raw), raw), start, end);
    start = end - 1;
  }
}

/** Reports text that is no statement of these contents. `boundary` is the `{`, `;` or end that it ran into. */
function reportStray(run: Run, plan: ContentsPlan, from: number, boundary: number, to: number): void {
  const { tape } = run;
  const atBlock = boundary < to && tape.kinds[boundary] === Kind.LeftCurly;
  if (run.reportFault(from, boundary)) return;
  const place = span(tape, from, Math.max(boundary, from + 1));
  const { label, syntax } = plan.rule;
  if (tape.source.startsWith('//', place.start)) {
    run.diagnostics.add(lineComment(place.start));
  } else if (plan.named !== undefined && startsAs(run, plan.named, from, to)) {
    const end = boundary < to ? tape.after(boundary) : to;
    run.reject(plan.named, from, end, { code: 'invalid-syntax', subject: 'statement', syntax: true });
  } else if (atBlock && plan.qualifiedRule === undefined) {
    run.diagnostics.invalid({
      code: 'misplaced-rule',
      message: `A rule is not allowed ${label}.`,
      syntax,
      ...place,
    });
  } else if (startsDeclaration(tape, from, to)) {
    run.diagnostics.add({
      code: 'misplaced-declaration',
      message: `A declaration is not allowed ${label}.`,
      ...place,
    });
  } else if (!atBlock && tape.kinds.subarray(from, boundary).every((kind) => kind === Kind.Semicolon)) {
    const message = 'This ";" does no harm here, but it would spoil a rule that came after it. Remove it.';
    run.diagnostics.invalid({ code: 'stray-semicolon', severity: 'warning', message, ...place });
  } else if (plan.declaration === undefined) {
    run.diagnostics.add({ code: 'missing-block', message: 'Expected a "{" block after this.', ...place });
  } else {
    const message =
      tape.kinds[from] === Kind.Ident
        ? `Expected ":" after ${quote(tape.text(from))}.`
        : `Expected a declaration, but found ${quote(tape.text(from))}.`;
    run.diagnostics.add({ code: 'invalid-declaration', message, ...place });
  }
}

/** Turns what was reported of a declaration into one warning, if it is a hack that the dialect knows. */
function excuseHack(run: Run, reported: number, from: number, to: number): void {
  const place = span(run.tape, from, to);
  const text = run.tape.source.slice(place.start, place.end);
  if (!run.automaton.dialect.grammars.some(({ hacks }) => hacks?.some((hack) => text.search(hack) >= 0)))
    return;
  const message = 'This is meant for an old browser or another program. Current browsers drop it.';
  run.diagnostics.supersede(reported, { code: 'browser-hack', severity: 'warning', message, ...place });
}

function readQualifiedRule(run: Run, plan: ContentsPlan, from: number, opener: number): Node | undefined {
  const { rule, prelude: state } = plan.qualifiedRule as NonNullable<ContentsPlan['qualifiedRule']>;
  const { harm } = run.diagnostics;
  const prelude = readPrelude(run, state, 'selector', from, opener, rule);
  if (run.diagnostics.harm === harm) run.context.stage = Infinity;
  const block = readBlock(run, run.plans.block(rule.block, plan), opener);
  if (prelude === undefined || block === undefined) return undefined;
  const { assembler } = run.builder;
  assembler.open(0);
  assembler.addNode(PRELUDE, prelude);
  assembler.addNode(BLOCK, block);
  return assembler.finish(QUALIFIED_RULE);
}

/** Whether a function is a whole statement with no `;` after it, as `each(…)` may be in Less. */
function standsAlone(run: Run, { statement }: ContentsPlan, from: number, to: number): boolean {
  const next = run.tape.after(from);
  if (statement === undefined || next >= to || run.tape.kinds[next] === Kind.Semicolon) return false;
  return run.match(statement, from, next) !== undefined;
}

/** Reads a statement that has no place in CSS, in an at-rule that a script only copies. */
function readCopied(run: Run, scope: Scope, from: number, opener: number, to: number): number {
  const { diagnostics } = run;
  const { errors } = diagnostics;
  const unknown = run.plans.block(UNKNOWN_CONTENTS, undefined);
  const end = diagnostics.unvalidated(() => readStatement(run, scope, unknown, from, to));
  if (diagnostics.validate && diagnostics.errors === errors) reportStray(run, scope.plan, from, opener, to);
  return end;
}

/** Reads the statement at `from`, adds its node, and returns the index after it. */
function readStatement(run: Run, scope: Scope, plan: ContentsPlan, from: number, to: number): number {
  const { tape } = run;
  const { kinds } = tape;
  const isAtRule = kinds[from] === Kind.AtKeyword;
  const isDeclaration = plan.declaration !== undefined && startsDeclaration(tape, from, to);
  let boundary = findBoundary(
    tape,
    from,
    to,
    isAtRule || plan.declaration !== undefined || plan.statement !== undefined,
  );
  // A comment with an interpolation in it is a statement by itself.
  const isComment = kinds[from] === Kind.Template && tape.text(from) === '/*';
  if (isComment) boundary = from;
  if (kinds[from] === Kind.Function && standsAlone(run, plan, from, to)) boundary = from;
  let end = boundary < to ? tape.after(boundary) : to;
  let node: Node | undefined;

  let match = plan.statement && run.match(plan.statement, from, end);
  // A block ends a statement, unless that is no rule of CSS here, and its own rule needs a `;` after the block.
  const mayGoOn = plan.qualifiedRule === undefined && !isAtRule && kinds[boundary] === Kind.LeftCurly;
  if (match === undefined && mayGoOn && end < to && kinds[end] === Kind.Semicolon) {
    match = plan.statement && run.match(plan.statement, from, end + 1);
    if (match !== undefined) end++;
  }
  if (plan.extraDeclaration !== undefined && !(isDeclaration && kinds[boundary] !== Kind.LeftCurly))
    match ??= run.match(plan.extraDeclaration, from, end);
  if (match !== undefined) {
    run.context.scripted++;
    node = run.builder.commit(match, end);
  } else if (isAtRule) {
    node = readAtRule(run, plan, from, boundary, to);
  } else {
    if (plan.declaration === undefined) boundary = findBoundary(tape, boundary, to, false);
    const opener = boundary;
    const atBlock = boundary < to && kinds[boundary] === Kind.LeftCurly;
    const isRule =
      atBlock && plan.qualifiedRule !== undefined && !(isDeclaration && holdsBlock(tape, from, boundary, to));
    if (!isRule && plan.declaration !== undefined) boundary = findSemicolon(tape, boundary, to);
    end = boundary < to ? tape.after(boundary) : to;
    const reported = run.diagnostics.problems.length;
    if (isRule) {
      node = readQualifiedRule(run, plan, from, boundary);
    } else if (isDeclaration && plan.declaration !== undefined) {
      node = readDeclaration(run, plan.declaration, from, boundary, boundary < to);
    } else if (scope.isCopied && plan.rule !== UNKNOWN_CONTENTS && !plan.rule.syntax) {
      return readCopied(run, scope, from, opener, to);
    } else {
      reportStray(run, plan, from, opener, to);
      node = run.builder.raw(from, end);
    }
    if (!isRule && run.diagnostics.problems.length > reported) excuseHack(run, reported, from, boundary);
  }
  if (!isComment) scope.previous = isAtRule ? from : -1;
  if (run.builder.enabled) run.builder.assembler.addNode(CHILDREN, node as Node);
  return end;
}

function readStatements(run: Run, scope: Scope, from: number, to: number): void {
  const { tape, builder, context, steps } = run;
  const { plan } = scope;
  const topLevel = from === 0 && plan.declaration === undefined;
  const { top } = steps;
  if (builder.enabled) builder.assembler.beginList(CHILDREN);
  for (let index = from; ;) {
    if (builder.enabled && (tape.flags[index] & Flag.CommentBefore) !== 0) addComments(builder, index);
    if (index >= to) return;
    steps.top = top;
    run.diagnostics.mindLimit();
    context.lastStart = index;
    context.lastPlan = plan;
    const kind = tape.kinds[index];
    const ignored =
      kind === Kind.Semicolon
        ? plan.declaration !== undefined || run.plans.script !== undefined
        : topLevel && (kind === Kind.Cdo || kind === Kind.Cdc);
    index = ignored ? index + 1 : readStatement(run, scope, plan, index, to);
  }
}

/** Reads the `{}` block that opens at `opener`. See `Scope` for the last two arguments. */
export function readBlock(
  run: Run,
  plan: ContentsPlan,
  opener: number,
  atRule = -1,
  isCopied = false,
): Node | undefined {
  const { tape, context, diagnostics } = run;
  if (diagnostics.validate && plan.rule === UNKNOWN_CONTENTS)
    return diagnostics.unvalidated(readBlock.bind(null, run, plan, opener, atRule, isCopied));
  const closer = tape.links[opener];
  const { assembler, enabled } = run.builder;
  if (enabled) {
    assembler.open(0);
    addLeaf(assembler, tape, OPEN, punctuationAt(tape, opener), opener);
  }
  readStatements(run, context.enter(plan, atRule, isCopied), opener + 1, closer);
  context.leave();
  if (!enabled) return undefined;
  if (closer < tape.count) addLeaf(assembler, tape, CLOSE, punctuationAt(tape, closer), closer);
  return assembler.finish(CURLY_BLOCK);
}

/** Reads all of the tape. */
export function readStylesheet(run: Run): Node | undefined {
  const { assembler, enabled } = run.builder;
  if (enabled) assembler.open(0);
  readStatements(run, run.context.enter(run.plans.stylesheet, -1, false), 0, run.tape.count);
  run.context.leave();
  return enabled ? assembler.finish(STYLESHEET, true) : undefined;
}
