// Compares the tree of a formatted text with that of its source.

import { type Block, type Fields, type Node, semanticEquals, type Stylesheet } from '../../tree/index.js';

/** What formatting may change of a node. */
const FREE_FIELDS = ['start', 'end', 'layout', 'semicolon'];

const statementsOf = ({ children }: Stylesheet | Block): Node[] =>
  children.filter(({ type }) => type !== 'Comment');

function isSame(before: Fields, after: Fields | undefined, misread: Set<Node>): boolean {
  if (before.type !== after?.type) return false;
  if (before.type === 'Block' || before.type === 'Stylesheet') {
    const others = statementsOf(after as Node as Block);
    const statements = statementsOf(before as Node as Block);
    if (statements.length !== others.length) return false;
    statements.forEach((statement, index) => {
      if (!isSame(statement as Fields, others[index] as Fields, misread)) misread.add(statement);
    });
    return true;
  }
  if (before.raw !== undefined) return before.raw === after.raw || mayHoldSpace(before, after);
  for (const field in after) if (!(field in before) && !FREE_FIELDS.includes(field)) return false;
  for (const field in before) {
    const child = before[field] as Fields | Fields[];
    const other = after[field] as Fields | Fields[] | undefined;
    if (typeof child !== 'object' || FREE_FIELDS.includes(field)) continue;
    if (!Array.isArray(child)) {
      if (!isSame(child, other as Fields | undefined, misread)) return false;
    } else if (!Array.isArray(other) || other.length !== child.length) {
      return false;
    } else {
      for (let index = 0; index < child.length; index++)
        if (!isSame(child[index], other[index], misread)) return false;
    }
  }
  return true;
}

/** Two kinds of leaf reach over whitespace. */
function mayHoldSpace(before: Fields, after: Fields): boolean {
  return before.type === 'Space' || (before.type === 'Scanned' && semanticEquals(before, after));
}

/** The innermost statements of `before` that `after` has in another form, or the root if it has other statements. */
export function misreadStatements(before: Stylesheet, after: Stylesheet): Set<Node> {
  const misread = new Set<Node>();
  return isSame(before as Node as Fields, after as Node as Fields, misread) ? misread : new Set([before]);
}
