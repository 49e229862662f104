// Compiles one module at a time, so that a package needs no build and generating it needs no other files.

import { ts } from 'ts-morph';

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  newLine: ts.NewLineKind.LineFeed,
  rewriteRelativeImportExtensions: true,
};

/** TypeScript fills an enum with a call, which no bundler drops. An object literal of the same strings goes. */
const enumsAsObjects: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) =>
    factory.updateSourceFile(
      file,
      file.statements.map((statement) => {
        if (!ts.isEnumDeclaration(statement)) return statement;
        const members = statement.members.map(({ name, initializer }) =>
          factory.createPropertyAssignment(name, initializer as ts.Expression),
        );
        const object = factory.createObjectLiteralExpression(members, true);
        const declaration = factory.createVariableDeclaration(
          statement.name.text,
          undefined,
          undefined,
          object,
        );
        return factory.createVariableStatement(
          statement.modifiers,
          factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
        );
      }),
    );

export function toJavaScript(source: string): string {
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** For a module of generated types, whose enums all hold strings and whose comments are in its declarations. */
export function typesToJavaScript(source: string): string {
  return ts.transpileModule(source, {
    compilerOptions: { ...compilerOptions, removeComments: true },
    transformers: { before: [enumsAsObjects] },
  }).outputText;
}

export function toDeclarations(source: string): string {
  return ts.transpileDeclaration(source, { compilerOptions }).outputText;
}
