// Reads the grammar of a package that was generated before.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ts } from 'ts-morph';
import type { Dialect } from '../../packages/combinators/index.js';
import { CannotRun } from '../../packages/files/index.js';
import { type CarriedGrammar, loadGenerated } from '../../packages/library/index.js';
import { baseOf } from './base.js';
import type { Manifest } from './manifest.js';
import { withCopy } from './trial.js';

/** The value of code that only spells data, as the generator writes it. All other code gives undefined. */
function dataOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node) || node.getText() === 'Infinity') return Number(node.getText());
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(dataOf);
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.filter(ts.isPropertyAssignment);
    return Object.fromEntries(entries.map(({ name, initializer }) => [name.getText(), dataOf(initializer)]));
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const lines = dataOf(node.expression.expression);
  return Array.isArray(lines) ? lines.join('\n') : undefined;
}

function carriedIn(node: ts.Node): ts.Node | undefined {
  const isLoading = ts.isCallExpression(node) && node.expression.getText() === 'loadGenerated';
  return isLoading ? node.arguments[0] : ts.forEachChild(node, carriedIn);
}

/**
 * Works with a package's dialect. `.rail` files are taken from its code, which is not run. A grammar in code has to
 * be run, and is only if `near` says where its dependencies are installed.
 */
export async function withEarlierDialect<Result>(
  folder: string,
  { text, fields, generated }: Manifest,
  near: string | undefined,
  work: (dialect: Dialect) => Result | Promise<Result>,
): Promise<Result> {
  const path = ['lib/dialect.js', 'src/dialect.ts'].find((each) => generated.includes(each));
  const code = path === undefined ? '' : readFileSync(join(folder, path), 'utf8');
  const argument = carriedIn(ts.createSourceFile('dialect.ts', code, ts.ScriptTarget.Latest, true));
  if (argument === undefined) throw new CannotRun(`${folder} has no grammar in lib/dialect.js.`);
  const carried = dataOf(argument) as Partial<Extract<CarriedGrammar, { files: unknown }>>;
  const { files, limits } = carried;
  if (files !== undefined && !('bases' in carried)) {
    const { format = 1, dialect = [] } = fields.railcss ?? {};
    return work(
      loadGenerated({ name: fields.name ?? folder, format, base: baseOf(dialect).dialect, files, limits }),
    );
  }
  if (near === undefined)
    throw new CannotRun(`the grammar of ${folder} has code, and generating from this .rail file runs none.`);
  const copy = new Map<string, string | Uint8Array>(
    generated.map((each) => [each, readFileSync(join(folder, each))]),
  );
  return withCopy(copy.set('package.json', text), near, async (place) => {
    const { dialect } = await import(pathToFileURL(join(place, 'lib/dialect.js')).href).catch(
      (cause: Error) => {
        throw new CannotRun(`cannot load ${folder}: ${cause.message.replaceAll(place, folder)}`, { cause });
      },
    );
    return work(dialect);
  });
}
