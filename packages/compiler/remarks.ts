// What a dialect says about the text that a reference takes, beside whether it matches: that it is deprecated, or that
// it declares or uses a name. These are laid round a shaped rule, so they change neither its nodes nor its compiled form.

import type { Deprecation, Problem, ReferenceRule, Rule, RuleContext } from '../combinators/index.js';
import { lowerCase } from '../lexer/index.js';
import { type Dimension, type Fields, type Leaf, type Node, walk } from '../tree/index.js';

/** A place where a text declares or uses a name. */
export interface Occurrence {
  role: 'declares' | 'uses';
  /** What the grammar calls such names. */
  kind: string;
  name: string;
  start: number;
  end: number;
}

/** The names of one text. It is kept among the facts of a reading. */
export class Names {
  static readonly FACT = 'names';
  readonly occurrences: Occurrence[] = [];
  /** Those that were asked for while they were not declared. */
  private readonly missed = new Set<string>();

  constructor(private readonly declared = new Set<string>()) {}

  static of({ facts }: RuleContext): Names {
    if (!facts.has(Names.FACT)) facts.set(Names.FACT, new Names());
    return facts.get(Names.FACT) as Names;
  }

  note(occurrence: Occurrence): undefined {
    if (occurrence.role === 'declares') this.declared.add(`${occurrence.kind} ${occurrence.name}`);
    this.occurrences.push(occurrence);
  }

  isDeclared(kind: string, name: string): boolean {
    const key = `${kind} ${name}`;
    if (!this.declared.has(key)) this.missed.add(key);
    return this.declared.has(key);
  }

  /** If a name was used before it was declared, what a second reading of the text has to start with. */
  hoisted(): Names | undefined {
    return [...this.missed].some((key) => this.declared.has(key)) ? new Names(this.declared) : undefined;
  }
}

function nameOf(node: Node, { source }: RuleContext): string {
  const { value } = node as Leaf;
  return typeof value === 'string' ? value : source.slice(node.start, node.end);
}

function noting(rule: Rule, role: Occurrence['role'], kind: string): Rule {
  const problem = (node: Node, context: RuleContext): undefined =>
    Names.of(context).note({ role, kind, name: nameOf(node, context), start: node.start, end: node.end });
  return { kind: 'report', rule, problem };
}

/** The target of a reference, with the part that it has in a name. */
export function withNames(rule: Rule, { declares, uses, declared }: ReferenceRule): Rule {
  if (declares !== undefined) return noting(rule, 'declares', declares);
  if (uses !== undefined) return noting(rule, 'uses', uses);
  if (declared === undefined) return rule;
  const test = (node: Node, context: RuleContext): true | string => {
    const name = nameOf(node, context);
    return Names.of(context).isDeclared(declared, name) || `no ${declared} "${name}" is declared`;
  };
  return noting({ kind: 'refine', rule, test }, 'uses', declared);
}

export function deprecationProblem({ message }: Deprecation): Problem {
  return { code: 'deprecated', severity: 'warning', message };
}

function spellingOf(node: Node, source: string): string {
  const { name, open } = node as Fields & { name?: Leaf };
  if (name?.type === 'FunctionName') return `${name.value}()`;
  if (name?.type === 'Keyword' && open !== undefined) return `(${name.value})`;
  if (node.type === 'Dimension') return (node as Dimension).unit;
  return node.type === 'Keyword' ? ((node as Leaf).value as string) : source.slice(node.start, node.end);
}

/** The target of a reference, with a warning where it, or an option outside its brackets, is deprecated. */
export function withDeprecations(rule: Rule, deprecations: readonly Deprecation[]): Rule {
  const problem = (root: Node, { source }: RuleContext): Problem | undefined => {
    let found: Problem | undefined;
    walk(root, (node, { skip, stop }) => {
      const spelling = lowerCase(spellingOf(node, source));
      const unbounded = spelling.replace(/^\((-\w+-)?m(?:in|ax)-/, '($1');
      const deprecation = deprecations.find(
        ({ option = spelling }) => option === spelling || option === unbounded,
      );
      if ('close' in node) skip();
      if (deprecation === undefined) return;
      found = { ...deprecationProblem(deprecation), start: node.start, end: node.end };
      stop();
    });
    return found;
  };
  return deprecations.length === 0 ? rule : { kind: 'report', rule, problem };
}
