// The ESLint rule that keeps the workspaces in layers.

import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

/** A workspace may depend only on those before it. */
export const LAYERS = [
  'lexer',
  'tree',
  'combinators',
  'compiler',
  'engine',
  'properties',
  'writer',
  'sampler',
  'notation',
  'calc',
  'grammars',
  'media',
  'types',
  'build',
  'library',
  'style',
  'author',
  'files',
  'codegen',
  'theme',
  'postcss',
  'playground',
  'api',
  'cli',
];
/** These have a module for each entry of the package, and no index. */
const OF_ENTRIES = ['types', 'api'];

export const folderOf = (name) => (['grammars', 'codegen'].includes(name) ? name : `packages/${name}`);
const inRoot = (path) => relative(ROOT, path).replaceAll('\\', '/');
const workspaceOf = (path) => LAYERS.find((name) => inRoot(path).startsWith(`${folderOf(name)}/`));

/** What a workspace uses is listed as for development. Were it not, `tsc` would write workspace names into declarations. */
function faultOf(file, specifier) {
  const own = workspaceOf(file);
  const { devDependencies = {} } = JSON.parse(
    readFileSync(resolve(ROOT, folderOf(own), 'package.json'), 'utf8'),
  );
  const undeclared = (name) =>
    name in devDependencies ? undefined : `${folderOf(own)}/package.json lacks ${name}.`;
  if (specifier.startsWith('node:')) return undefined;
  if (specifier.startsWith('@railcss/'))
    return 'Import a workspace by its path, so that its name is not shipped.';
  if (!specifier.startsWith('.')) return undeclared(/^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  const target = resolve(dirname(file), specifier);
  const other = workspaceOf(target);
  if (other === undefined || other === own) return undefined;
  if (LAYERS.indexOf(other) > LAYERS.indexOf(own)) return `${own} lies below ${other}, and cannot import it.`;
  if (!OF_ENTRIES.includes(other) && inRoot(target) !== `${folderOf(other)}/index.js`)
    return `Import ${other} through its index.`;
  return undeclared(`@railcss/${other}`);
}

export const layers = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
