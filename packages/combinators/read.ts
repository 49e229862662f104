// The ways into the engine. Each takes its dialect; the entry points of the package default that to CSS.

import { decode, type EncodingOptions, lowerCase, Tape, tokenize } from '../lexer/index.js';
import { type Node, type OuterText, type Raw, type Stylesheet, typeOfValue } from '../tree/index.js';
import { checked, ref } from './combinators.js';
import { Dialect } from './dialect.js';
import { encodingProblem } from './encoding.js';
import { moveEmpty } from './engine/building/assembler.js';
import { Automaton } from './engine/automaton/automaton.js';
import { readUnknownName, readValue } from './engine/statements/declarations.js';
import { locate, regraded, unclosedAtEnd } from './engine/reporting/diagnostics.js';
import { checkVariables } from './engine/statements/expansion.js';
import { badIndentation } from './engine/reporting/faults.js';
import { reportUnclosed } from './engine/reporting/forgotten-brace.js';
import { namePastedCharacters } from './engine/reporting/pasted.js';
import { unsilenced } from './engine/reporting/silence.js';
import { Run, type Settings } from './engine/run.js';
import { readStylesheet } from './engine/statements/statements.js';
import type { AsNode } from './inference.js';
import {
  blameStack,
  GREATEST_DEPTH,
  type Limits,
  limitsOf,
  withinStack,
  sizeLimit,
  withinLimit,
} from './limits.js';
import type { Diagnostic } from './problem.js';
import type { Rejection, Rule } from './rule.js';

const STYLESHEET = ref('<stylesheet>');
const DECLARATION = ref('<declaration>');

export interface ReadOptions extends EncodingOptions, Partial<Limits> {
  /** With false, only syntax errors are reported. The tree is the same. */
  validate?: boolean;
  /** The codes of diagnostics to leave out. */
  ignore?: readonly string[];
}

/** `facts` are what the grammar's functions know before the text says anything. */
type EngineOptions = ReadOptions &
  Pick<Settings, 'facts'> & {
    /** Lines mean nothing in the text, whatever the dialect. */ unindented?: boolean;
  };

/** A tree, and what is wrong with its text. */
export interface Parsed<Root> {
  root: Root;
  diagnostics: Diagnostic[];
}

function read<Root>(
  source: string | Uint8Array,
  dialect: Dialect,
  options: EngineOptions,
  build: boolean,
  work: (run: Run) => Root,
): Parsed<Root> {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError(`The source must be a string or a Uint8Array, but is ${typeOfValue(source)}.`);
  }
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The option dialect must be a Dialect, but is ${typeof dialect}.`);
  const { validate = true, ignore = [], facts } = options;
  const { maxSize, maxDepth, maxExpansion, maxDiagnostics, maxTransitions } = limitsOf(options);
  if (!Array.isArray(ignore))
    throw new TypeError(`The option ignore must be an array of codes, but is ${typeof ignore}.`);

  const decoded = typeof source === 'string' ? undefined : decode(source, options);
  const text = decoded?.text ?? (source as string);
  const oversized = text.length > maxSize;
  const { features } = dialect;
  const indentation = options.unindented ? undefined : dialect.indentation;
  const { run, root } = withinStack(maxDepth, (depth) => {
    const tape = oversized ? Tape.unread(text) : tokenize(text, { features, indentation, maxDepth: depth });
    const settings = { build, validate, maxDepth: depth, facts, maxDiagnostics, maxTransitions, ignore };
    const run = new Run(Automaton.of(dialect), tape, settings);
    const root = work(run);
    checkVariables(run, maxExpansion);
    return { run, root };
  });
  if (oversized) return { root, diagnostics: [sizeLimit(maxSize)] };

  const { problems, tape } = run;
  if (run.maxDepth < maxDepth || maxDepth >= GREATEST_DEPTH) blameStack(problems);
  const unclosed = unclosedAtEnd(tape);
  const explained = problems.some(
    ({ code }) =>
      code === 'unclosed-bracket' || code === 'bad-string' || code === 'bad-url' || code === 'nesting-limit',
  );
  if (unclosed !== undefined && !(explained && unclosed.code !== 'unclosed-comment'))
    reportUnclosed(run, unclosed);
  const badBytes = decoded && encodingProblem(decoded);
  if (badBytes) problems.push(badBytes);
  for (const line of tape.misindented) problems.push(badIndentation(line));
  namePastedCharacters(run);
  tape.release();
  run.stacks.release();
  const located = locate(text, regraded(problems, dialect));
  const kept = unsilenced(located, text, features, ignore);
  return { root, diagnostics: withinLimit(kept, maxDiagnostics, run.full ? located.at(-1) : undefined) };
}

/** Lets a root that is not a stylesheet print the text around it too. */
function withOuterText(root: Node, source: string): Node {
  if (root.start === root.end) moveEmpty(root, 0);
  if (root.start > 0 || root.end < source.length)
    (root as OuterText).outerText = [source.slice(0, root.start), source.slice(root.end)];
  return root;
}

export function parseStylesheet(
  source: string | Uint8Array,
  dialect: Dialect,
  options: ReadOptions,
): Parsed<Stylesheet> {
  return read(
    source,
    dialect,
    options,
    true,
    (run) => readStylesheet(run, run.plans.block(STYLESHEET, undefined)) as Stylesheet,
  );
}

export function checkStylesheet(
  source: string | Uint8Array,
  dialect: Dialect,
  options: ReadOptions,
): Diagnostic[] {
  return read(source, dialect, options, false, (run) =>
    readStylesheet(run, run.plans.block(STYLESHEET, undefined)),
  ).diagnostics;
}

/** Reads `text` as the dialect's `<declaration>` reads the value of `property`. */
export function parsePropertyValue(
  property: string,
  text: string,
  dialect: Dialect,
  options: ReadOptions,
): Parsed<Node> {
  if (typeof property !== 'string')
    throw new TypeError(`The property must be a string, but is ${typeof property}.`);
  return read(text, dialect, { ...options, unindented: true }, true, (run) => {
    const { count, source } = run.tape;
    const plan = run.plans.declaration(DECLARATION);
    const custom = property.startsWith('--') && property.length > 2;
    const name = custom ? property : lowerCase(property);
    const grammar = custom ? undefined : plan.values.named(name);
    const root =
      (custom ? plan.custom : grammar) === undefined || plan.rule.names?.(name) === false
        ? readUnknownName(run, plan, name, { start: 0, end: source.length }, 0, count)
        : readValue(run, plan, grammar, name, 0, count);
    return withOuterText(root as Node, source);
  });
}

/** Reads all of `text` with one rule. */
export function parseRule<Value>(
  rule: Rule<Value>,
  text: string,
  dialect: Dialect,
  options: EngineOptions,
  rejection: Rejection = { code: 'invalid-value', subject: rule?.kind === 'reference' ? rule.name : 'value' },
): Parsed<AsNode<Value> | Raw> {
  checked(rule, 'parseWith');
  const attempt = (unindented: boolean): Parsed<Node> =>
    read(text, dialect, { ...options, unindented }, true, (run) => {
      const root = run.read(run.automaton.entry(rule), 0, run.tape.count, rejection);
      return withOuterText(root as Node, run.tape.source);
    });
  const parsed = attempt(false);
  // Indentation implies a semicolon or a block at the end, which only a statement takes.
  const isPart = dialect.indentation !== undefined && parsed.root.type === 'Raw';
  return (isPart ? attempt(true) : parsed) as Parsed<AsNode<Value> | Raw>;
}
