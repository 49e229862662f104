// A codemod: `node recolor.js '#0d6efd' '#7c3aed' FILE…` changes one colour in CSS and SCSS files, however it is
// spelled in hex or with rgb(). Each use keeps its notation and its alpha, and every other byte stays as it was.

import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  buildNode,
  css,
  type FunctionBlock,
  type Node,
  type NumberLiteral,
  parse,
  parseWith,
  print,
  replace,
  walk,
} from 'railcss';
import { scss } from 'railcss/scss';
import { isColor } from 'railcss/types';

function channelsOf(hex: string): string[] {
  return (hex.length <= 4 ? hex.replace(/./g, '$&$&') : hex).match(/../g) ?? [];
}

const [from, to] = process.argv.slice(2, 4).map((text) => {
  const color = buildNode('<color>', text);
  if (color.type !== 'HexColor') throw new Error(`Give the colours in hex, not as ${text}.`);
  return channelsOf(color.value).slice(0, 3);
});

/** Edits a colour in place, and tells whether it was the one to change. */
function recolor(color: Node): boolean {
  if (!isColor(color)) return false;
  if (color.type === 'HexColor') {
    const channels = channelsOf(color.value);
    if (!from.every((channel, index) => channel === channels[index])) return false;
    color.value = [...to, ...channels.slice(3)].join('');
    return true;
  }
  if (color.type !== 'RgbFn' && color.type !== 'LegacyRgbFn') return false;
  return recolorChannels([color.red, color.green, color.blue]);
}

function recolorChannels(channels: Node[]): boolean {
  const numbers = channels.filter((channel): channel is NumberLiteral => channel.type === 'Number');
  if (!from.every((channel, index) => parseInt(channel, 16) === numbers[index]?.value)) return false;
  numbers.forEach((number, index) => (number.value = parseInt(to[index], 16)));
  return true;
}

/** No grammar types a custom property, a value with var(), or a call in Sass, so ask whether a part is a colour. */
function recolorUntyped(node: Node, { parent }: { parent: Node | undefined }): void {
  if (parent?.type === 'IdSelector' || parent?.type === 'Raw') return;
  const { root } = parseWith('<color>', print(node));
  if (recolor(root)) replace(parent, node, root);
}

/** The alpha may be a variable, as in rgb(13 110 253 / var(--a)), and then the whole is no colour yet. */
function recolorFunction({ name, children }: FunctionBlock, { parent }: { parent: Node | undefined }): void {
  if (parent?.type !== 'Raw' && /^rgba?$/i.test(name.value))
    recolorChannels(children.filter(({ type }) => type !== 'Punctuation').slice(0, 3));
}

for (const file of process.argv.slice(4)) {
  const bytes = readFileSync(file);
  // Latin-1 gives back any bytes as they were.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = bytes.toString(encoding);
  const { root } = parse(text, { dialect: file.endsWith('.scss') ? scss : css });
  walk(root, {
    HexColor: recolor,
    RgbFn: recolor,
    LegacyRgbFn: recolor,
    Hash: recolorUntyped,
    FunctionBlock: recolorFunction,
    SassCall: recolorUntyped,
  });
  const edited = print(root);
  if (edited === text) continue;
  writeFileSync(file, edited, encoding);
  console.log(file);
}
