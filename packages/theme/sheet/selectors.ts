// From the nodes of selectors to the form that is matched, and to its index.

import {
  compareSpecificity,
  type SelectorNodes as Syntax,
  someNode,
  type Specificity,
  specificityOf,
} from '../../../grammars/index.js';
import { lowerCase } from '../../lexer/index.js';
import { type Node, print } from '../../tree/index.js';
import { children, textOf } from '../values/nodes.js';
import { tidy } from '../values/numbers.js';
import type { Entry, Index, IndexKind, Place, Selector, Test } from './model.js';

export interface Weighted {
  selector: Selector;
  specificity: Specificity;
}

/** A selector, and the declarations that it stands before. */
export interface Placed extends Weighted, Place {
  block: number;
}

const NEVER: Test = { kind: 'never' };
const ROOT: Test = { kind: 'root' };
const INDEXED = ['id', 'class', 'name', 'attribute'] as const;

function edge(fromEnd: boolean, ofType: boolean): Test {
  return { kind: 'nth', a: 0, b: 1, fromEnd, ofType };
}

const STRUCTURAL = new Map<string, Test[]>([
  ['root', [ROOT]],
  ['scope', [ROOT]],
  ['empty', [{ kind: 'empty' }]],
  ['first-child', [edge(false, false)]],
  ['last-child', [edge(true, false)]],
  ['only-child', [edge(false, false), edge(true, false)]],
  ['first-of-type', [edge(false, true)]],
  ['last-of-type', [edge(true, true)]],
  ['only-of-type', [edge(false, true), edge(true, true)]],
]);

function argumentOf(list: Node | undefined, nesting: Test, start?: Test): Selector[] {
  return (list as Syntax.ForgivingSelectorList).items
    .flatMap((item) => (item.type === 'ComplexSelector' ? complex(item, nesting, start) : []))
    .filter(({ part }) => part === undefined);
}

function pseudoClass({ name: { value }, argument }: Syntax.PseudoClass, nesting: Test): Test[] {
  const name = lowerCase(value);
  if (argument === undefined) return STRUCTURAL.get(name) ?? [{ kind: 'state', name }];
  if (name === 'is' || name === 'where') return [{ kind: 'is', selectors: argumentOf(argument, nesting) }];
  if (name === 'not') return [{ kind: 'not', selectors: argumentOf(argument, nesting) }];
  if (name === 'has') return [{ kind: 'has', selectors: argumentOf(argument, nesting, { kind: 'anchor' }) }];
  if (/^nth-(?:last-)?(?:child|of-type)$/.test(name)) {
    const { formula, selectors } = argument as Syntax.Nth;
    const [fromEnd, ofType] = [name.includes('last'), name.endsWith('type')];
    const [a, b] = [formula.value.a, formula.value.b].map(tidy);
    return [{ kind: 'nth', a, b, fromEnd, ofType, selectors: selectors && argumentOf(selectors, nesting) }];
  }
  if (name === 'lang')
    return [{ kind: 'lang', ranges: children(argument, 'items').map(textOf).map(lowerCase) }];
  if (name === 'dir') return [{ kind: 'dir', direction: lowerCase(textOf(argument)) }];
  const text = lowerCase(print(argument));
  return [{ kind: 'state', name: name === 'state' ? text : `${name}(${text})` }];
}

function simple(node: Syntax.SimpleSelector, nesting: Test): Test[] {
  // A widget is in no namespace.
  if ('namespace' in node && node.namespace?.prefix?.type === 'Identifier') return [NEVER];
  switch (node.type) {
    case 'UniversalSelector':
      return [];
    case 'TypeSelector':
      return [{ kind: 'name', name: lowerCase(node.name.value) }];
    case 'IdSelector':
      return [{ kind: 'id', name: node.name.value }];
    case 'ClassSelector':
      return [{ kind: 'class', name: node.name.value }];
    case 'NestingSelector':
      return [nesting];
    case 'PseudoClass':
      return pseudoClass(node, nesting);
    case 'AttributeSelector': {
      const anyCase = node.flag?.value === 'i';
      const text = node.value?.value ?? '';
      const operator = node.matcher && (node.matcher.prefix?.value ?? '=');
      const value = anyCase ? lowerCase(text) : text;
      return [{ kind: 'attribute', name: node.name.value, operator, value, anyCase }];
    }
    default:
      return [NEVER];
  }
}

/** Whether it reaches into or out of a shadow tree, which no widget has. */
export function isShadowPart({ name, argument }: Syntax.PseudoElement): boolean {
  return argument !== undefined && /^(?:part|slotted)$/i.test(name.value);
}

/** `start` is what a relative selector is relative to. */
function complex(node: Syntax.ComplexSelector, nesting: Test, start?: Test): Selector {
  let last: Selector | undefined = start && { tests: [start] };
  let combinator = ' ';
  for (const child of node.children) {
    if (child.type === 'Combinator') {
      combinator = child.operator.value;
      continue;
    }
    last = last ? { tests: [], combinator, previous: last } : { tests: [] };
    for (const each of child.children) {
      if (each.type === 'PseudoElement') {
        const name = lowerCase(each.name.value);
        const argument = each.argument && lowerCase(print(each.argument));
        const part = argument === undefined ? name : `${name}(${argument})`;
        last = { tests: isShadowPart(each) ? [NEVER] : [], part, combinator: '::', previous: last };
      } else last.tests.push(...simple(each, nesting));
    }
  }
  return last as Selector;
}

/** The selectors of a style rule, which is nested if it has `parents`. */
export function compileSelectors(list: Syntax.SelectorList, parents?: Weighted[]): Weighted[] {
  const elements = parents?.map(({ selector }) => selector).filter(({ part }) => part === undefined);
  const nesting: Test = elements ? { kind: 'is', selectors: elements } : ROOT;
  const outer = (parents ?? []).reduce<Specificity>(
    (most, { specificity }) => (compareSpecificity(most, specificity) < 0 ? specificity : most),
    [0, 0, 0],
  );
  return list.items.map((item) => {
    const relative =
      parents !== undefined &&
      (item.children[0].type === 'Combinator' || !someNode(item, ({ type }) => type === 'NestingSelector'));
    const own = specificityOf(item, outer);
    return {
      selector: complex(item, nesting, relative ? nesting : undefined),
      specificity: relative ? [own[0] + outer[0], own[1] + outer[1], own[2] + outer[2]] : own,
    };
  });
}

/** With `own`, only what the element itself must have counts, and nothing of its parent. */
function keyOf(selector: Selector, own = false): [IndexKind, string] | undefined {
  if (selector.part !== undefined) return ['part', selector.part];
  for (const kind of INDEXED) {
    const test = selector.tests.find((each) => each.kind === kind);
    if (test !== undefined && 'name' in test) return [kind, test.name];
  }
  const only = selector.tests.find((test) => test.kind === 'is' && test.selectors.length === 1);
  const inner = only?.kind === 'is' ? keyOf(only.selectors[0], own) : undefined;
  if (inner !== undefined || own || selector.combinator !== '>') return inner;
  const above = keyOf(selector.previous as Selector, true);
  return above?.[0] === 'class' ? ['parentClass', above[1]] : undefined;
}

/** Ranks and files the selectors, which are given in the order of the text. */
export function buildIndex(selectors: Placed[]): Index {
  const index: Record<IndexKind, Map<string, Entry[]>> & Index = {
    id: new Map(),
    class: new Map(),
    name: new Map(),
    attribute: new Map(),
    part: new Map(),
    parentClass: new Map(),
    rest: [],
  };
  const sorted = selectors.toSorted((a, b) => compareSpecificity(a.specificity, b.specificity));
  sorted.forEach(({ selector, block, layer, condition }, rank) => {
    const entry: Entry = { selector, block, rank, layer, condition };
    const key = keyOf(selector);
    if (key === undefined) index.rest.push(entry);
    else if (index[key[0]].get(key[1])?.push(entry) === undefined) index[key[0]].set(key[1], [entry]);
  });
  return index;
}
