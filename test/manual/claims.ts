// Turns the comments that state an example's results into calls that run.js checks.

import ts from 'typescript';

/** What instrumented examples call. */
export const DECLARATIONS = `declare const claim: {
  gives(id: number, actual: unknown, said: unknown): void;
  prints(id: number, said: string, ...values: unknown[]): void;
  throws(id: number, work: () => unknown, said: string): void;
};`;

const WORDS = /^(?:true|false|null|undefined|NaN|-?Infinity)$/;

function isLiteral(text: string): boolean {
  return WORDS.test(text) || /^(?:-?\d[\d.e]*|'.*'|".*"|\[[^]*\]|\{[^]*\})$/.test(text);
}

/** The comment that ends a statement's line, or else the comment lines directly under it. */
function commentAfter(code: string, end: number): string | undefined {
  const found = /^(?: +\/\/.*|(?:\n *\/\/(?! @ts-).*)+)/.exec(code.slice(end))?.[0];
  return found?.replace(/^\n/, '').replace(/^ *\/\/ ?/gm, '');
}

function checkOf(id: number, expression: ts.Expression, said: string): string | undefined {
  const text = expression.getText();
  if (ts.isCallExpression(expression) && expression.expression.getText() === 'console.log')
    return `claim.prints(${id}, ${JSON.stringify(said)}, ${text.slice('console.log('.length)}`;
  if (said.startsWith('throws '))
    return `claim.throws(${id}, () => ${text}, ${said.slice('throws '.length)})`;
  return isLiteral(said) ? `claim.gives(${id}, ${text}, ${said.replaceAll('\n', ' ')})` : undefined;
}

/** The code with its claims checked, on the same lines, and how many there are. */
export function instrument(code: string): { code: string; claims: number } {
  const edits: [ts.Node, string][] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) {
      const said = commentAfter(code, node.end);
      const check = said === undefined ? undefined : checkOf(edits.length, node.expression, said);
      if (check !== undefined) return void edits.push([node.expression, check]);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  const checked = edits.reduceRight(
    (text, [node, check]) => text.slice(0, node.getStart()) + check + text.slice(node.end),
    code,
  );
  return { code: checked, claims: edits.length };
}
