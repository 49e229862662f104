// Which definitions of a variable are sure to reach a declaration: those on the root, and those in its own rule, in
// a rule around it, or in another with the same selectors.

import { Kind, type Tape } from '../../lexer/index.js';
import { nameAt, type Variables } from '../../engine/index.js';

const ROOT = /(?:^|[,(])\s*(?::root|:host|html|body|\*)\s*(?:$|[,)])/i;

/** All blocks whose preludes, and those around them, are the same text. */
interface Scope {
  outer: Scope | undefined;
  inner: Map<string, Scope>;
  isRoot: boolean;
  defined: Set<string>;
}

const scopeIn = (outer: Scope | undefined, isRoot: boolean): Scope => ({
  outer,
  inner: new Map(),
  isRoot,
  defined: new Set(),
});

export class Reach {
  /** By token. */
  private readonly scopes: Scope[] = [];

  constructor(tape: Tape, { definitions, initials }: Variables) {
    const top = scopeIn(undefined, true);
    const closers: number[] = [];
    for (let index = 0, first = 0, scope = top; index < tape.count; index++) {
      const kind: Kind = tape.kinds[index];
      if (kind === Kind.LeftCurly) {
        const prelude = tape.source.slice(tape.starts[first], tape.starts[index]).trim();
        const isRoot = tape.kinds[first] === Kind.AtKeyword ? scope.isRoot : ROOT.test(prelude);
        if (!scope.inner.has(prelude)) scope.inner.set(prelude, scopeIn(scope, isRoot));
        scope = scope.inner.get(prelude) as Scope;
        closers.push(tape.links[index]);
      }
      this.scopes.push(scope);
      if (index === closers.at(-1)) {
        closers.pop();
        scope = scope.outer as Scope;
      }
      if (kind === Kind.LeftCurly || kind === Kind.RightCurly || kind === Kind.Semicolon) first = index + 1;
    }
    for (const name of initials.keys()) top.defined.add(name);
    for (const { name, from } of definitions) {
      const scope = this.scopes[from - 1] ?? top;
      (scope.isRoot ? top : scope).defined.add(nameAt(tape, name));
    }
  }

  /** Whether a definition of `name` reaches the value that starts at the token `from`. */
  reaches(name: string, from: number): boolean {
    for (let scope: Scope | undefined = this.scopes[from]; scope !== undefined; scope = scope.outer)
      if (scope.defined.has(name)) return true;
    return false;
  }
}
