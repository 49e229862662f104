import type Parsimmon from 'parsimmon';
import { type Tape, tokenize } from '../lexer/index.js';
import type { Scanned } from '../tree/index.js';
import {
  type AsNode,
  checked,
  type Dialect,
  parsimmon,
  parsimmonInput,
  type Rule,
  scan,
  type Writer,
} from '../combinators/index.js';
import { Automaton } from './automaton/automaton.js';
import { expectedWords, explain } from './reporting/explain.js';
import { PastLimit } from './matching/matcher.js';
import { Run } from './run.js';
import { Frame } from './automaton/state.js';
import { DEFAULT_LIMITS } from './limits.js';
import { openEdges } from './reporting/expectations.js';

/**
 * Makes a Parsimmon parser a terminal. It starts at the next token, cannot read past the enclosing value
 * or bracket, and must stop where a token ends. The node's value is the parser's result.
 *
 * @example
 * const version = fromParsimmon(P.digits.map(Number).sepBy1(P.string('.')), 'a version');
 */
export function fromParsimmon<Value>(
  parser: Parsimmon.Parser<Value>,
  label = 'text of another form',
  writer?: Writer<Value>,
): Rule<Scanned<Value>> {
  const P = parsimmon();
  const offset = P<number>((_, index) => P.makeSuccess(index, index));
  const prefix = P.seq(parser, offset).skip(P.all);
  return scan(
    label,
    (text) => {
      const result = prefix.parse(parsimmonInput(text));
      return result.status
        ? { value: result.value[0], length: Math.min(result.value[1], text.length) }
        : undefined;
    },
    writer,
  );
}

/** The index of the token that a parser at `offset` would read first, if the tape has it. */
function tokenAt(tape: Tape, from: number, offset: number): number | undefined {
  const index = tape.indexAt(offset);
  return tape.starts[index] === offset || (index > 0 ? tape.ends[index - 1] : from) === offset
    ? index
    : undefined;
}

/** A Parsimmon parser that skips leading whitespace and takes the longest text that `rule` matches. */
export function ruleToParsimmon<Value>(rule: Rule<Value>, dialect: Dialect): Parsimmon.Parser<AsNode<Value>> {
  checked(rule, 'toParsimmon');
  const P = parsimmon();
  // A language calls its parser many times on one input, so the tokens are kept while they line up.
  let kept: { tape: Tape; from: number } | undefined;
  return P((input, offset) => {
    const automaton = Automaton.of(dialect);
    let first = kept?.tape.source === input ? tokenAt(kept.tape, kept.from, offset) : undefined;
    if (kept === undefined || first === undefined) {
      kept = {
        tape: tokenize(input, {
          features: dialect.features,
          words: automaton.resolver.words,
          from: offset,
          maxDepth: DEFAULT_LIMITS.maxDepth,
        }),
        from: offset,
      };
      first = 0;
    }
    const { tape } = kept;
    const state = automaton.entry(rule, Frame.Return);
    const run = new Run(automaton, tape, { build: true, validate: true, maxDepth: DEFAULT_LIMITS.maxDepth });
    try {
      const [longest] = run.matcher
        .prefixes(state, first, tape.count)
        .toSorted((a, b) => b.position - a.position);
      if (longest !== undefined) {
        const end = longest.position > first ? tape.ends[longest.position - 1] : offset;
        const node = run.builder.commit(longest, tape.count) as AsNode<Value>;
        const error = run.diagnostics.problems.find(({ severity }) => severity !== 'warning');
        return error === undefined
          ? P.makeSuccess(end, node)
          : P.makeFailure(error.start, `valid text (${error.message})`);
      }
      const failure = run.matcher.explain(state, first, tape.count);
      const expected = expectedWords(openEdges(automaton, failure.states), tape, failure, first, tape.count);
      if (expected.length > 0) return P.makeFailure(tape.starts[failure.position], expected);
      const { start, message } = explain(automaton, tape, failure, first, tape.count, {
        code: '',
        subject: 'value',
      });
      return P.makeFailure(start, `valid text (${message})`);
    } catch (error) {
      if (error instanceof PastLimit)
        return P.makeFailure(
          tape.starts[error.position],
          error.limit === 'maxDepth' ? 'less deep nesting' : 'less ambiguous text',
        );
      throw error;
    }
  });
}
