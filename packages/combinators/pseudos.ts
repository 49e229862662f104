import type { Container, FunctionName, Keyword, Punctuation } from '../tree/index.js';
import { checked, choice, fn, guard, node, sequence } from './combinators.js';
import type { AsNode, Flat } from './inference.js';
import { pascalCase } from './names.js';
import { GrammarError } from './problem.js';
import type { NodeRule, Rule } from './rule.js';
import { Shaper } from './shape.js';
import { keywordSet, punctuation } from './terminals.js';

type Colon = Punctuation<':'>;
type ClassStart = Container<'PseudoClass'> & { colon: Colon };
type ElementStart = Container<'PseudoElement'> & { colon: Colon; secondColon: Colon };
type Plain<Start, Name extends string> = Rule<Flat<Start & { name: Keyword<Lowercase<Name>> }>>;
type Functional<Start, Name extends string, Value> = Rule<
  Flat<
    Start & {
      name: FunctionName<Name extends '*' ? string : Lowercase<Name>>;
      argument: AsNode<Value>;
      close?: Punctuation<')'>;
    }
  >
>;

function pseudo(
  caller: string,
  colonFields: readonly string[],
  name: string | readonly string[],
  argument: Rule | undefined,
): Rule {
  const names: unknown[] = [name].flat();
  if (names.length === 0 || names.some((each) => typeof each !== 'string' || !/^[^\s:()]+$/.test(each)))
    throw new GrammarError(`${caller} takes one or more names, without colons or brackets.`);
  const type = pascalCase(caller);
  const colons = colonFields.map((field) =>
    guard(sequence({ [field]: punctuation(':') }), { spaceAfter: false }),
  );
  if (argument === undefined) return node(type, sequence(...colons, { name: keywordSet(name) }));

  // Shaping would give the function a node of its own. It is shaped here and joined to the colons, so that
  // every pseudo has its name in the same field. The choice makes one node of an argument that is a list.
  const call = fn(name, { argument: choice(checked(argument, caller)) });
  const shaped = new Shaper('').definition(node(pascalCase(names[0] as string) + type, call)) as NodeRule;
  return {
    kind: 'node',
    type,
    rule: sequence(...colons, shaped.rule),
    template: ['~', ...colonFields, shaped.template].join(' '),
  };
}

/**
 * `:name`, or with an argument `:name(…)`, for one name or several. Add it to `<pseudo-class>`.
 *
 * @example
 * const states = choice(pseudoClass(['pressed', 'dragged']), pseudoClass('level', integer()));
 * css.extend({ name: 'states', additions: { '<pseudo-class>': states } });
 */
export function pseudoClass<const Name extends string>(name: Name | readonly Name[]): Plain<ClassStart, Name>;
export function pseudoClass<const Name extends string, Value>(
  name: Name | readonly Name[],
  argument: Rule<Value>,
): Functional<ClassStart, Name, Value>;
export function pseudoClass(name: string | readonly string[], argument?: Rule): Rule {
  return pseudo('pseudoClass', ['colon'], name, argument);
}

/**
 * `::name`, or with an argument `::name(…)`, for one name or several. Add it to `<pseudo-element>`.
 *
 * @example
 * css.extend({ name: 'parts', additions: { '<pseudo-element>': pseudoElement(['thumb', 'track']) } });
 */
export function pseudoElement<const Name extends string>(
  name: Name | readonly Name[],
): Plain<ElementStart, Name>;
export function pseudoElement<const Name extends string, Value>(
  name: Name | readonly Name[],
  argument: Rule<Value>,
): Functional<ElementStart, Name, Value>;
export function pseudoElement(name: string | readonly string[], argument?: Rule): Rule {
  return pseudo('pseudoElement', ['colon', 'secondColon'], name, argument);
}
