// The fenced blocks of the manual. docs/architecture.md says how to write them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/package.js';

export interface Block {
  /** The path of its page, and the line of its opening fence. */
  page: string;
  line: number;
  language: string;
  /** The words after the language. */
  notes: string[];
  /** The name in backticks, with a colon, that stands alone above it. */
  file?: string;
  text: string;
}

const FENCED = /^(?:`(\S+)`:\n\n)?( *)```(.*)\n([^]*?)^\2```$/gm;

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export function blocksOf(page: string): Block[] {
  const source = readFileSync(join(ROOT, page), 'utf8');
  return [...source.matchAll(FENCED)].map(({ 1: file, 2: indent, 3: info, 4: text, index }) => {
    const [language, ...notes] = info.split(' ');
    const line = source.slice(0, index).split('\n').length + (file ? 2 : 0);
    return { page, line, language, notes, file, text: text.replace(new RegExp(`^${indent}`, 'gm'), '') };
  });
}
