// From the nodes of the grammar to a calculation tree: https://drafts.csswg.org/css-values-4/#parse-a-calculation

import {
  CalcError,
  type CalcNode,
  enclosed,
  isOpen,
  matchesType,
  numeric,
  type RoundingStrategy,
  unit,
  type ValueType,
} from '../../packages/calc/index.js';
import { didYouMean } from '../../packages/combinators/index.js';
import {
  type Dimension,
  type FunctionName,
  type Keyword,
  type Leaf,
  type Node,
  print,
} from '../../packages/tree/index.js';
import { CONSTANTS, FUNCTIONS, NONE } from './functions.js';
import { ROUNDING_STRATEGIES } from './index.js';
import { lowerCase } from '../../packages/lexer/index.js';

/** What math may hold in one place, beside what it may hold everywhere. */
export interface MathScope {
  /** Each keyword with its type, as in `{ r: 'number' }` for a relative colour. */
  keywords?: Readonly<Record<string, ValueType>>;
  functions?: readonly ('anchor' | 'anchor-size')[];
}

interface Chain extends Node {
  first: Node;
  rest: { operator: Leaf; operand: Node }[];
}

interface Call extends Node {
  name: FunctionName;
  arguments: Node[];
  strategy?: Keyword<RoundingStrategy>;
  noClamp?: Keyword;
  key?: Node & { value?: Node };
  items: { value: Node; weight?: Node }[];
}

function keyText(key: Node & { value?: unknown }): string {
  if (key.type === 'Keyword') return 'auto';
  return key.type === 'RandomFixedKey' ? `fixed ${print(key.value as Node)}` : print(key);
}

function opaque(css: string, valueType?: ValueType): CalcNode {
  return { type: 'Leaf', leaf: { kind: 'opaque', css, ...(valueType && { valueType }) } };
}

function arity(fewest: number, most: number): string {
  return `${fewest === most ? most : `${fewest} or ${most}`} ${most === 1 ? 'argument' : 'arguments'}`;
}

/** Reads math in one scope. It throws a `CalcError` for what the grammar lets through but CSS does not. */
export class MathReader {
  /** With `sources`, it notes there where each node of the tree, and that of an error, was read from. */
  constructor(
    private readonly scope: MathScope,
    private readonly sources?: Map<CalcNode<unknown>, Node>,
  ) {}

  read(node: Node): CalcNode {
    const result = this.convert(node);
    if (this.sources?.has(result) === false) this.sources.set(result, node);
    return result;
  }

  private convert(node: Node): CalcNode {
    switch (node.type) {
      case 'Dimension':
        return numeric((node as Dimension).value, this.unitOf(node as Dimension));
      case 'Number':
        return numeric((node as Dimension).value, '');
      case 'Percentage':
        return numeric((node as Dimension).value, '%');
      case 'CalcSum':
        return { type: 'Sum', terms: this.chain(node as Chain, '-', 'Negate') };
      case 'CalcProduct':
        return { type: 'Product', factors: this.chain(node as Chain, '/', 'Invert') };
      case 'CalcGroup':
        return enclosed(this.read((node as Node & { value: Node }).value));
      case 'MathFunction':
      case 'ClampFunction':
      case 'RoundFunction':
      case 'ProgressFunction':
      case 'RandomFunction':
        return this.call(node as Call);
      case 'CalcMixFunction':
        return {
          type: 'Mix',
          items: (node as Call).items.map(({ value, weight }) => ({
            value: this.read(value),
            ...(weight && { weight: this.read(weight) }),
          })),
        };
      case 'TreeCountingFunction':
        return opaque(`${(node as Call).name.value}()`, 'integer');
      case 'Identifier':
        return this.keyword(node as Keyword);
      case 'Keyword':
        return (node as Keyword).value === 'none' ? NONE : this.keyword(node as Keyword);
      case 'CalcSubstitution':
        return { type: 'Leaf', leaf: { kind: 'substitution', css: print(node) } };
      default:
        return this.other(node);
    }
  }

  private fault(message: string, source: Node): CalcError {
    const node = opaque(print(source));
    this.sources?.set(node, source);
    return new CalcError('math-syntax', message, node);
  }

  /** With an escape, a dimension's unit can be `%`, and that makes no percentage. */
  private unitOf(node: Dimension): string {
    if (node.unit === '%') throw this.fault('Unknown unit "\\%".', node);
    return node.unit;
  }

  private chain({ first, rest }: Chain, inverse: string, type: 'Negate' | 'Invert'): CalcNode[] {
    const operands = [this.read(first)];
    for (const { operator, operand } of rest) {
      const value = this.read(operand);
      operands.push(operator.value === inverse ? { type, value } : value);
    }
    return operands;
  }

  private keyword(node: Keyword): CalcNode {
    const { keywords = {} } = this.scope;
    const word = lowerCase(node.value);
    if (Object.hasOwn(keywords, word)) return opaque(word, keywords[word]);
    const name = CONSTANTS.get(word);
    if (name !== undefined) return { type: 'Constant', name };

    const known = [...Object.keys(keywords), ...CONSTANTS.keys()];
    if (known.some((each) => word.startsWith(`${each}-`)))
      throw this.fault('"-" needs spaces on both sides.', node);
    const hint = word.startsWith('--')
      ? ` Did you mean "var(${word})"?`
      : known.includes(word.slice(1)) && word[0] === '-'
        ? ` Did you mean "-1 * ${word.slice(1)}"?`
        : didYouMean(word, known);
    throw this.fault(`Unknown keyword ${JSON.stringify(node.value)} in this math.${hint}`, node);
  }

  private call(call: Call): CalcNode {
    const name = call.name.value;
    const { fewest, most, make } = FUNCTIONS[name];
    if (name === 'round') this.checkStrategy(call);
    if (call.key?.type === 'RandomFixedKey') this.checkFixed(call.key.value as Node);
    const values = call.arguments.map((argument) => this.read(argument));
    if (values.length < fewest || values.length > most) {
      // A substitution may bring commas, or a strategy.
      if (values.some(isOpen) && (values.length < fewest || name === 'round' || name === 'random'))
        return opaque(print(call));
      throw this.fault(`${name}() takes ${arity(fewest, most)}, but got ${values.length}.`, call);
    }
    if (name === 'clamp' && values[1] === NONE)
      throw this.fault('Only the first and the last argument of clamp() can be "none".', call.arguments[1]);
    return make(values, {
      strategy: call.strategy?.value,
      noClamp: call.noClamp !== undefined,
      key: call.key && keyText(call.key),
    });
  }

  /** Where a word can only have been meant as the strategy, says so. */
  private checkStrategy({ strategy, arguments: [first, ...rest] }: Call): void {
    if (strategy !== undefined || first.type !== 'Identifier' || rest.length < 2) return;
    const word = (first as Keyword).value;
    const hint =
      didYouMean(word, ROUNDING_STRATEGIES) || ` The strategies are ${ROUNDING_STRATEGIES.join(', ')}.`;
    throw this.fault(`Unknown rounding strategy ${JSON.stringify(word)}.${hint}`, first);
  }

  private checkFixed(node: Node): void {
    const type = unit(this.read(node));
    if (type && !matchesType(type, 'number')) throw this.fault('"fixed" takes a number.', node);
  }

  /** An anchor function, or a value that a dialect has added. */
  private other(node: Node): CalcNode {
    const name = (node as Partial<Call>).name?.value;
    if (name !== 'anchor' && name !== 'anchor-size') return opaque(print(node));
    if (!this.scope.functions?.includes(name)) throw this.fault(`${name}() is not allowed here.`, node);
    return opaque(print(node), 'length');
  }
}
