// A codemod: `node logical.js FILE…` gives the physical properties of left-to-right CSS and SCSS their logical names,
// so that the same styles suit right-to-left text. All that it knows of properties it asks the grammar.

import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  buildStatement,
  commentsIn,
  css,
  type Declaration,
  declarationsIn,
  type Dialect,
  expand,
  locator,
  type Node,
  parse,
  print,
  propertyInfo,
  replace,
} from 'railcss';
import { scss } from 'railcss/scss';

const isDeclaration = (node: Node): node is Declaration => node.type === 'Declaration';
const logicalOf = (physical: string): string | undefined => propertyInfo(physical)?.logical;

/** The property on the other side: `margin-right` for `margin-left`. */
function mirrorOf(physical: string): string {
  return propertyInfo(logicalOf(physical) ?? physical, { direction: 'rtl' })?.physical ?? physical;
}

/** Edits a declaration in place, and gives false if that has to be done by hand. */
function convert(node: Declaration, name: string, parent: Node | undefined, dialect: Dialect): boolean {
  const { logical, longhands = [] } = propertyInfo(name) ?? {};
  if (logical !== undefined) {
    // In `margin: { left: 0 }`, a part of the name stands elsewhere.
    if (node.name.value.toLowerCase() !== name) return false;
    node.name.value = logical;
    return true;
  }
  if (!longhands.every(logicalOf) || longhands.every((each) => mirrorOf(each) === each)) return true;

  // A shorthand of all sides, such as `margin`, is split only if its left and its right differ.
  const values = expand(name, print(node.value), { dialect });
  if (values === undefined) return false;
  if (longhands.every((each) => values[each] === values[mirrorOf(each)])) return true;
  if (node.name.value.toLowerCase() !== name || commentsIn(node).length > 0) return false;
  const important = node.important ? ' !important' : '';
  const parts = longhands.map((each) => `${logicalOf(each)}: ${values[each]}${important}`);
  replace(parent, node, ...parts.map((part) => buildStatement(part, { dialect })));
  return true;
}

for (const file of process.argv.slice(2)) {
  const bytes = readFileSync(file);
  // Latin-1 gives back any bytes as they were.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = bytes.toString(encoding);
  const dialect: Dialect = file.endsWith('.scss') ? scss : css;
  const { root } = parse(text, { dialect });
  const locate = locator(text);
  for (const { node, name, ancestors, isDescriptor } of declarationsIn(root, { dialect })) {
    if (isDescriptor || !isDeclaration(node) || convert(node, name, ancestors.at(-1), dialect)) continue;
    const { line, column } = locate(node.start);
    console.error(`${file}:${line}:${column}: Check this ${name} by hand.`);
  }
  const edited = print(root);
  if (edited === text) continue;
  writeFileSync(file, edited, encoding);
  console.log(file);
}
