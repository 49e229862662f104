// A codemod: `node recolor.js '#0d6efd' '#7c3aed' FILE…` changes one colour in CSS and SCSS files, however it is
// spelled in hex or with rgb(). Each use keeps its notation and its alpha, and every other byte stays as it was.

import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  buildNode,
  css,
  type Dialect,
  type Hash,
  type Node,
  type NumberLiteral,
  parse,
  print,
  typesIn,
  walk,
} from 'railcss';
import { scss } from 'railcss/scss';

const CHANNELS = ['red', 'green', 'blue'];

function channelsOf(hex: string): string[] {
  return (hex.length <= 4 ? hex.replace(/./g, '$&$&') : hex).match(/../g) ?? [];
}

const [from, to] = process.argv.slice(2, 4).map((text) => {
  const color = buildNode('<color>', text);
  if (color.type !== 'HexColor') throw new Error(`Give the colours in hex, not as ${text}.`);
  return channelsOf(color.value).slice(0, 3);
});

function recolorHex(color: Pick<Hash, 'value'>): void {
  const channels = channelsOf(color.value.toLowerCase());
  if (from.every((channel, index) => channel === channels[index]))
    color.value = [...to, ...channels.slice(3)].join('');
}

/** The grammar finds the channels in any notation, and beside a variable, as in rgb(13 110 253 / var(--a)). */
function recolorCall(call: Node, dialect: Dialect): void {
  const parts = [...typesIn(call, { dialect, rule: '<color>' })];
  const numbers = CHANNELS.map((name) => parts.find(([, { field }]) => field === name)?.[0]).filter(
    (part): part is NumberLiteral => part?.type === 'Number',
  );
  if (from.every((channel, index) => parseInt(channel, 16) === numbers[index]?.value))
    numbers.forEach((number, index) => (number.value = parseInt(to[index], 16)));
}

for (const file of process.argv.slice(4)) {
  const bytes = readFileSync(file);
  // Latin-1 gives back any bytes as they were.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = bytes.toString(encoding);
  const dialect = file.endsWith('.scss') ? scss : css;
  const { root } = parse(text, { dialect });
  // A custom property and a variable of Sass have no grammar, so each part is asked whether it reads as a colour.
  walk(root, (node, { skip }) => {
    if (node.type === 'IdSelector' || node.type === 'Raw') skip();
    else if (node.type === 'HexColor' || node.type === 'Hash') {
      if (typesIn(node, { rule: '<color>' }).has(node)) recolorHex(node);
    } else if ('name' in node && node.name?.type === 'FunctionName' && /^rgba?$/i.test(node.name.value))
      recolorCall(node, dialect);
  });
  const edited = print(root);
  if (edited === text) continue;
  writeFileSync(file, edited, encoding);
  console.log(file);
}
