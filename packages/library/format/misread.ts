// Compares the tree of a formatted text with that of its source.

import { type Block, type Fields, type Node, semanticEquals, type Stylesheet } from '../../tree/index.js';

export interface Reading {
  text: string;
  root: Stylesheet;
}

/** What formatting may change of a node. */
const FREE_FIELDS = ['start', 'end', 'layout', 'semicolon'];

const statementsOf = (container: Node): Fields[] =>
  (container as Block).children.filter(({ type }) => type !== 'Comment') as Node[] as Fields[];

/** The innermost statements of `source` that `result` has in another form, or the root if it has other statements. */
export function misreadStatements(source: Reading, result: Reading): Set<Node> {
  const misread = new Set<Node>();

  function isSame(before: Fields, after: Fields | undefined): boolean {
    if (before.type !== after?.type) return false;
    if (source.text.slice(before.start, before.end) === result.text.slice(after.start, after.end))
      return true;
    // Two kinds of leaf reach over whitespace.
    if (before.raw !== undefined)
      return before.type === 'Space' || (before.type === 'Scanned' && semanticEquals(before, after));
    return before.type === 'Block' ? haveSameStatements(before, after) : haveSameFields(before, after);
  }

  function haveSameStatements(before: Node, after: Node): boolean {
    const statements = statementsOf(before);
    const others = statementsOf(after);
    if (statements.length !== others.length) return false;
    for (let index = 0; index < statements.length; index++)
      if (!isSame(statements[index], others[index])) misread.add(statements[index]);
    return true;
  }

  function haveSameFields(before: Fields, after: Fields): boolean {
    for (const field in after) if (before[field] === undefined && !FREE_FIELDS.includes(field)) return false;
    for (const field in before) {
      const child = before[field] as Fields | Fields[];
      const other = after[field] as Fields | Fields[] | undefined;
      if (typeof child !== 'object' || FREE_FIELDS.includes(field)) continue;
      const same = Array.isArray(child)
        ? Array.isArray(other) &&
          other.length === child.length &&
          child.every((item, at) => isSame(item, other[at]))
        : isSame(child, other as Fields | undefined);
      if (!same) return false;
    }
    return true;
  }

  return haveSameStatements(source.root, result.root) ? misread : new Set([source.root]);
}
