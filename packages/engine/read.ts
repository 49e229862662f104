// The ways into the engine. Each takes its dialect; the entry points of the package default that to CSS.

import { decode, type EncodingOptions, lowerCase, Tape, tokenize } from '../lexer/index.js';
import { type Node, type OuterText, type Raw, type Stylesheet, typeOfValue } from '../tree/index.js';
import {
  type AsNode,
  checked,
  type Diagnostic,
  Dialect,
  ref,
  type Rejection,
  type Rule,
} from '../combinators/index.js';
import { Names } from '../compiler/index.js';
import { encodingProblem } from './reporting/encoding.js';
import { moveEmpty } from './building/assembler.js';
import { Automaton } from './automaton/automaton.js';
import { readUnknownName, readValue } from './statements/declarations.js';
import { locate, regraded, unclosedAtEnd } from './reporting/locate.js';
import { Inspection } from './inspection.js';
import { badIndentation } from './reporting/faults.js';
import { reportUnclosed } from './reporting/forgotten-brace.js';
import { namePastedCharacters } from './reporting/pasted.js';
import { unsilenced } from './reporting/silence.js';
import { Run, type Settings } from './run.js';
import { readStylesheet } from './statements/statements.js';
import {
  blameStack,
  GREATEST_DEPTH,
  type Limits,
  limitsOf,
  sizeLimit,
  withinLimit,
  withinStack,
} from './limits.js';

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
    /** With false, `railcss-disable` comments silence nothing. */
    commentsSilence?: boolean;
    /** Called once the text is read, if it uses or registers a variable. */
    inspect?: (inspection: Inspection) => void;
  };

/** A tree, and what is wrong with its text. */
export interface Parsed<Root> {
  root: Root;
  diagnostics: Diagnostic[];
}

/** Does `work`, and lets the modules that have a `check` see its tree. */
function withChecks<Root>(work: (run: Run) => Root): (run: Run) => Root {
  return (run) => {
    const checks = run.automaton.dialect.grammars.flatMap(({ check }) => check ?? []);
    if (checks.length === 0) return work(run);
    const root = run.builder.forced(() => work(run)) as Root & Node;
    for (const problem of checks.flatMap((check) => check(root, run.ruleContext)))
      run.diagnostics.invalid({ start: root.start, end: root.end, ...problem });
    return root;
  };
}

function read<Root>(
  source: string | Uint8Array,
  dialect: Dialect,
  options: EngineOptions,
  build: boolean,
  readRoot: (run: Run) => Root,
): Parsed<Root> {
  const work = withChecks(readRoot);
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
    const automaton = Automaton.of(dialect);
    automaton.texts++;
    const { words } = automaton.resolver;
    const tape = oversized
      ? Tape.unread(text)
      : tokenize(text, { features, indentation, words, maxDepth: depth });
    const settings = { build, validate, maxDepth: depth, facts, maxDiagnostics, maxTransitions, ignore };
    let run = new Run(automaton, tape, settings);
    let root = work(run);
    const names = (run.ruleContext.facts.get(Names.FACT) as Names | undefined)?.hoisted();
    if (names !== undefined) {
      run = new Run(automaton, tape, { ...settings, facts: [...(facts ?? []), [Names.FACT, names]] });
      root = work(run);
    }
    const { uses, registered } = run.variables;
    if (uses.length + registered.size > 0) options.inspect?.(new Inspection(run, maxExpansion));
    return { run, root };
  });
  if (oversized) return { root, diagnostics: [sizeLimit(maxSize)] };

  const { tape } = run;
  const { problems } = run.diagnostics;
  if (run.limits.maxDepth < maxDepth || maxDepth >= GREATEST_DEPTH) blameStack(problems);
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
  const kept = unsilenced(located, options.commentsSilence === false ? '' : text, features, ignore);
  return {
    root,
    diagnostics: withinLimit(kept, maxDiagnostics, run.diagnostics.full ? located.at(-1) : undefined),
  };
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
  options: EngineOptions,
): Parsed<Stylesheet> {
  return read(source, dialect, options, true, (run) => readStylesheet(run) as Stylesheet);
}

export function checkStylesheet(
  source: string | Uint8Array,
  dialect: Dialect,
  options: EngineOptions,
): Diagnostic[] {
  return read(source, dialect, options, false, (run) => readStylesheet(run)).diagnostics;
}

/** Reads `text` as the dialect's `<declaration>` reads the value of `property`. */
export function parsePropertyValue(
  property: string,
  text: string,
  dialect: Dialect,
  options: EngineOptions,
): Parsed<Node> {
  if (typeof property !== 'string')
    throw new TypeError(`The property must be a string, but is ${typeof property}.`);
  return read(text, dialect, { ...options, unindented: true }, true, (run) => {
    const { count, source } = run.tape;
    const plan = run.plans.declaration(DECLARATION);
    const custom = property.startsWith('--') && property.length > 2;
    const name = custom ? property : lowerCase(property);
    const grammar = custom ? undefined : plan.values.named(property);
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
  if (options.unindented) return attempt(true) as Parsed<AsNode<Value> | Raw>;
  const parsed = attempt(false);
  // Indentation implies a semicolon or a block at the end, which only a statement takes.
  const isPart = dialect.indentation !== undefined && parsed.root.type === 'Raw';
  return (isPart ? attempt(true) : parsed) as Parsed<AsNode<Value> | Raw>;
}

/** Says that a dialect will read many texts, so that its first pays for the DFA and no later one has to. */
export function expectManyTexts(dialect: Dialect): void {
  Automaton.of(dialect).texts = Infinity;
}
