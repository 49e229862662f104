import type { Container, Node } from '../tree/index.js';
import { checked, choice, lazy, node, repeat, sequence } from './combinators.js';
import type { AsNode } from './inference.js';
import { GrammarError } from './problem.js';
import type { Infer, LazyRule, Rule } from './rule.js';

/** One level of `precedence`. It has one of `prefix`, `postfix`, `infix` and `operation`. */
export interface Level {
  /** The type of its nodes. */
  type: string;
  prefix?: Rule;
  postfix?: Rule;
  infix?: Rule;
  /** For operations of another shape than `infix` gives: the rule of one, from that of a right operand. */
  operation?: (right: Rule) => Rule;
  /** The default is `'left'`. With `'none'`, `a < b < c` does not match. */
  associativity?: 'left' | 'right' | 'none';
  /** Other names for the fields `left` and `operations`. */
  fields?: readonly [left: string, operations: string];
}

type Levels = readonly Level[];

interface Prefixed<Type extends string, Operator, Operand, All extends Levels> extends Container<Type> {
  operator: Operator;
  operand: Expression<Operand, All>;
}

interface Chain<Type extends string, Operation, Operand, All extends Levels> extends Container<Type> {
  left: Expression<Operand, All>;
  operations: Operation[];
}

interface Postfix<Type extends string, Operator> extends Container<Type> {
  operator: Operator;
}

interface Infix<Type extends string, Operator, Operand, All extends Levels> extends Postfix<Type, Operator> {
  right: Expression<Operand, All>;
}

type Given<R> = AsNode<Infer<R>>;

type OperationOf<L extends Level, Operand, All extends Levels> = L extends { infix: infer Operator }
  ? Infix<`${L['type']}Operation`, Given<Operator>, Operand, All>
  : L extends { postfix: infer Operator }
    ? Postfix<`${L['type']}Operation`, Given<Operator>>
    : Node;

type NodeOfLevel<L extends Level, Operand, All extends Levels> = L extends { prefix: infer Operator }
  ? Prefixed<L['type'], Given<Operator>, Operand, All>
  : L extends { fields: unknown }
    ? Container<L['type']>
    : Chain<L['type'], OperationOf<L, Operand, All>, Operand, All>;

/** An operand, or a node of one of the levels. */
export type Expression<Operand, All extends Levels> = Operand | NodeOfLevel<All[number], Operand, All>;

const KINDS = ['prefix', 'postfix', 'infix', 'operation'] as const;
const ASSOCIATIVITIES = ['left', 'right', 'none'];

function checkLevel(level: Level): void {
  if (typeof level?.type !== 'string')
    throw new GrammarError("A level of precedence needs a type, as in { type: 'Sum', infix }.");
  if (KINDS.filter((kind) => level[kind] !== undefined).length !== 1)
    throw new GrammarError(`The level ${level.type} needs exactly one of ${KINDS.join(', ')}.`);
  if (level.operation === undefined) checked(level.prefix ?? level.postfix ?? level.infix, 'precedence');
  if (!ASSOCIATIVITIES.includes(level.associativity ?? 'left'))
    throw new GrammarError(`The associativity of ${level.type} must be left, right or none.`);
}

function operationOf({ type, postfix, infix, operation }: Level, right: Rule): Rule {
  if (operation !== undefined) return checked(operation(right), `The operation of ${type}`);
  const parts: Record<string, Rule> = infix ? { operator: infix, right } : { operator: postfix as Rule };
  return node(`${type}Operation`, sequence(parts));
}

/** A further use of a rule. Written out, these would double its size with each level. */
const again = (get: () => Rule, label: string): Rule => ({ ...(lazy(get) as LazyRule), label });

/** `name` is what diagrams call the tighter rule. */
function levelOver(tighter: Rule, name: string, level: Level): Rule {
  checkLevel(level);
  const { type, prefix, associativity = 'left', fields: [left, rest] = ['left', 'operations'] } = level;
  const itself = again(() => rule, type);
  const below = tighter.kind === 'reference' ? tighter : again(() => tighter, name);
  const chain = (): Rule => {
    const operation = operationOf(level, associativity === 'right' ? itself : below);
    const operations = repeat(operation, { max: associativity === 'left' ? Infinity : 1 });
    return node(type, sequence({ [left]: tighter, [rest]: operations }), { collapse: true });
  };
  const rule: Rule = prefix
    ? choice(node(type, sequence({ operator: prefix, operand: itself })), tighter)
    : chain();
  return rule;
}

/**
 * Operands joined by operators, whose levels go from the tightest to the loosest. A level gives a node only where
 * it has an operator: `{ operator, operand }` for a prefix, and else `{ left, operations }`.
 *
 * @example
 * const sum = precedence(number(), { type: 'Product', infix: punctuation('*') }, { type: 'Sum', infix: punctuation('+') });
 * parseWith(sum, '1 + 2 * 3').root.type; // 'Sum'
 */
export function precedence<Value, const All extends Levels>(
  operand: Rule<Value>,
  ...levels: All
): Rule<Expression<AsNode<Value>, All>>;
export function precedence(operand: Rule, ...levels: Levels): Rule {
  checked(operand, 'precedence');
  // In a field, a repeat or an optional rule would not give exactly one node.
  const first = operand.kind === 'reference' ? operand : lazy(() => operand);
  return levels.reduce<Rule>(
    (tighter, level, index) => levelOver(tighter, levels[index - 1]?.type ?? 'operand', level),
    first,
  );
}
