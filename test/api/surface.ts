// What the package's entries export, read from the declarations that it ships.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/package.js';

/** A name, with the statements that declare it: several for overloads, or for a value and a type. */
export interface Declared {
  name: string;
  symbol: ts.Symbol;
  statements: ts.Node[];
  isValue: boolean;
  isGenerated: boolean;
  /** The names of its own and its inherited members. */
  members(): string[];
}

export interface Entry {
  /** As it is imported. */
  name: string;
  exports: Declared[];
  /** What those mention and no entry exports. It has no promised name, but its shape is a promise. */
  mentioned: Declared[];
}

const byName = (a: Declared, b: Declared): number => (a.name < b.name ? -1 : Number(a.name > b.name));
const statementOf = (node: ts.Node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

export function readSurface(): Entry[] {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const files = Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
    types === undefined ? [] : [{ name: `railcss${path.slice(1)}`, file: join(ROOT, types) }],
  );
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const program = ts.createProgram(
    files.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  function declared(alias: ts.Symbol): Declared {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const statements = (symbol.declarations ?? []).map(statementOf);
    const isGenerated = statements.some((each) => each.getSourceFile().fileName.includes('/generated/'));
    return {
      name: alias.name,
      symbol,
      statements,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
      isGenerated,
      members: () => [
        ...checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name),
        ...[...(symbol.exports?.values() ?? [])].map(({ name }) => name),
        ...(symbol.members?.has(ts.InternalSymbolName.Constructor) ? ['constructor'] : []),
      ],
    };
  }

  const entries = files.map(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    const values = new Set(
      checker
        .getTypeOfSymbol(module)
        .getProperties()
        .map((each) => each.name),
    );
    // `export type *` brings along the names of functions, which cannot be called.
    const usable = checker
      .getExportsOfModule(module)
      .map(declared)
      .filter((each) => values.has(each.name) || each.symbol.flags & ts.SymbolFlags.Type);
    return { name, exports: usable.sort(byName), mentioned: [] as Declared[] };
  });

  const seen = new Set(entries.flatMap((entry) => entry.exports.map(({ symbol }) => symbol)));
  const isOurs = (node: ts.Node): boolean =>
    node.parent !== undefined &&
    ts.isSourceFile(node.parent) &&
    !node.parent.fileName.includes('/node_modules/');
  for (const entry of entries) {
    const visit = (node: ts.Node): void => {
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      const found = symbol && declared(symbol);
      if (found?.statements.some(isOurs) && !seen.has(found.symbol)) {
        seen.add(found.symbol);
        entry.mentioned.push(found);
        found.statements.forEach(visit);
      }
      node.forEachChild(visit);
    };
    for (const { statements, isGenerated } of entry.exports) if (!isGenerated) statements.forEach(visit);
    entry.mentioned.sort(byName);
  }
  return entries;
}

/** The doc comments of a name and of its members, without their marks. */
export function commentsOf({ statements }: Declared): string[] {
  return statements
    .flatMap((each) => each.getFullText().match(/\/\*\*[^]*?\*\//g) ?? [])
    .map((comment) =>
      comment
        .slice(3, -2)
        .replace(/^ *\* ?/gm, '')
        .trim(),
    );
}

/** What a dialect inherits is documented in its base. */
export function isDocumented({ statements }: Declared): boolean {
  return statements.some(
    (each) =>
      each.getSourceFile().fileName.endsWith('-inherited.d.ts') ||
      ts.getJSDocCommentsAndTags(each).length > 0 ||
      /\*\/\s*$/.test(each.getFullText().slice(0, each.getLeadingTriviaWidth())),
  );
}
