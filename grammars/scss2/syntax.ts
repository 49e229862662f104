// Syntax that Sass 1 deprecates and Sass 2 refuses.

import { atKeyword, type Problem } from '../../packages/combinators/index.js';
import type { AtRule, Node } from '../../packages/tree/index.js';
import { atRuleName, type Binding, type Call, type Finder, type Place, spanOf, type Word } from './finder.js';

const removed = (message: string, node: Node): Problem => ({
  code: 'removed-syntax',
  message,
  ...spanOf(node),
});
const unparsed = (message: string, node: Node): Problem => ({ ...removed(message, node), syntax: true });

/** https://sass-lang.com/documentation/breaking-changes/strict-unary/ */
function ambiguousSign(node: Node, { context: { source } }: Place): Problem | undefined {
  const { operator, right } = node as Node & { operator: Word; right: Node };
  const { value, start, end } = operator;
  if ((value !== '+' && value !== '-') || end !== right.start || !/\s/.test(source[start - 1]))
    return undefined;
  const advice = `Put a space after it to ${value === '+' ? 'add' : 'subtract'}, or brackets around it and its operand for a list.`;
  return unparsed(`To Sass 2, this "${value}" is ambiguous. ${advice}`, operator);
}

/** https://sass-lang.com/documentation/breaking-changes/duplicate-var-flags/ */
function repeatedFlag({ flags = [] }: Binding): Problem | undefined {
  const words = flags.map(({ keyword }) => keyword.value);
  const index = words.findIndex((word, at) => words.indexOf(word) < at);
  return index < 0
    ? undefined
    : unparsed(`Sass 2 takes !${words[index]} only once. Remove this one.`, flags[index]);
}

/** https://sass-lang.com/documentation/breaking-changes/misplaced-rest/ */
function misplacedRest({ arguments: positional = [], keywords = [] }: Call): Problem | undefined {
  const all = [...positional, ...keywords];
  const isRest = ({ type }: Node): boolean => type === 'SassRestArgument';
  const late = all.find((each, index) => index > 0 && isRest(all[index - 1]) && !isRest(each));
  return late && unparsed('In Sass 2, a rest argument comes last. Move this one before it.', late);
}

/** In an expression, Sass 1 copied the arguments of `-a-url()`, `-a-expression()` and `-a-progid:`. */
function prefixedSpecial(node: Node, name: Word, { ancestors }: Place): Problem | undefined {
  if (!/^-[^-]+-(?:url|expression|progid)$/i.test(name.value ?? '')) return undefined;
  if (/^(?:Verbatim|Sass(?:Supports|Import|If|Progid))|^AtRule/.test(ancestors.at(-1)?.type ?? ''))
    return undefined;
  return unparsed(
    `Sass 2 reads what follows "${name.value}" as an expression. Write all of it as #{"…"}.`,
    node,
  );
}

/** Sass 1 keeps these names only in lower case. */
function reservedName(name: Word, { ancestors }: Place): Problem | undefined {
  const written = name.raw.replace(/\($/, '');
  const isReserved = /^(?:(?:-[^-]+-)?element|expression|url)$/i.test(written) && /[A-Z]/.test(written);
  if (!isReserved || atRuleName(ancestors.at(-1) as Node) !== 'function') return undefined;
  return unparsed(`In Sass 2, a function cannot be named "${written}". Choose another name.`, name);
}

const ELSE = atKeyword('else');

/** It is an unknown at-rule, which Sass copies. So an `@else` after it has no `@if`. */
function elseIf(rule: AtRule, { context }: Place): Problem {
  const problem = removed('Sass 2 has no @elseif. Write "@else if".', rule.name);
  return { ...problem, syntax: context.follows(ELSE, rule) };
}

export const syntaxProblem: Finder = (node, place) => {
  const { name } = node as Binding;
  switch (node.type) {
    case 'SassOperation':
      return ambiguousSign(node, place);
    case 'SassVariableDeclaration':
      return repeatedFlag(node as Binding);
    case 'SassCall':
    case 'SassInclude':
    case 'SassContent':
      return misplacedRest(node as Call);
    case 'VerbatimFunction':
      return prefixedSpecial(node, name, place);
    case 'SassProgid':
      return prefixedSpecial(node, (node as Node & { prefix: Word }).prefix, place);
    case 'SassSetting':
      return /^[-_]/.test(name.value)
        ? unparsed(
            `Sass 2 cannot configure the private ${name.raw}. Give it a name that starts with a letter.`,
            name,
          )
        : undefined;
    case 'SassSignature':
      return reservedName(name, place);
    case 'AtRule':
      return name.value === 'elseif' ? elseIf(node as AtRule, place) : undefined;
    default:
      return undefined;
  }
};

/** A mixin or a function may run once another file has declared the variable. */
export const globalProblem: Finder = (node, { ancestors, members }) => {
  if (node.type !== 'SassVariableDeclaration' || ancestors[0]?.type !== 'Stylesheet') return undefined;
  const { name, flags = [] } = node as Binding;
  const flag = flags.find(({ keyword }) => keyword.value === 'global');
  if (flag === undefined || name.type !== 'Variable') return undefined;
  const isCalled = ancestors.some((each) => /^(?:mixin|function)$/.test(atRuleName(each) ?? ''));
  if (isCalled || members.isOpen || members.isDeclaredBefore(node as Binding)) return undefined;
  const advice =
    ancestors.length === 1 ? 'Leave out the flag.' : `Put "${name.raw}: null" at the top level first.`;
  return removed(`In Sass 2, !global cannot declare a variable. ${advice}`, flag);
};
