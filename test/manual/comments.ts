// The examples in the doc comments of the public API, as blocks with the imports that they leave out.

import { commentsOf, type Entry, readSurface } from '../api/surface.js';
import type { Block } from './blocks.js';

/** What an example may take for granted in its folder. */
const FILES = { 'tide.rail': "<'tide'> = ebb | flood", 'theme.css': 'a { color: red }' };

/** The names that the examples of an entry may take from its peer. */
const PEERS: Record<string, string> = {
  'railcss/grammar': "import P from 'parsimmon';",
  'railcss/postcss': `import postcss from 'postcss'; import railcss from 'railcss/postcss';
    const declaration = postcss.decl({ prop: 'top', value: '1px' });`,
};

function withImports(code: string, entries: Entry[]): string {
  const bare = code.replace(/\/\/.*|'.*?'|".*?"/g, '');
  const words = new Set(bare.match(/(?<![.\w])[a-z]\w*\b(?!:)/gi));
  const imports = [...words].flatMap((word) => {
    if (new RegExp(`(?:const|let|import) (?:[{[][^}\\]]*)?\\b${word}\\b`).test(bare)) return [];
    const homeOf = (isWanted: (each: Entry['exports'][number]) => boolean): Entry | undefined =>
      entries.find(({ exports }) => exports.some((each) => each.name === word && isWanted(each)));
    const value = homeOf(({ isValue }) => isValue);
    const home = value ?? homeOf(({ isGenerated }) => !isGenerated);
    return home === undefined ? [] : `import { ${value ? '' : 'type '}${word} } from '${home.name}';`;
  });
  return `${imports.join(' ')}\n${code}\n`;
}

export function commentBlocks(): Block[] {
  const entries = readSurface();
  const examples = new Map<string, Block>();
  for (const entry of entries) {
    for (const each of entry.exports.filter(({ isGenerated }) => !isGenerated)) {
      const codes = commentsOf(each).flatMap((comment) => comment.split('@example\n').slice(1));
      for (const [line, code] of codes.entries()) {
        const text = withImports(`${PEERS[entry.name] ?? ''}\n${code}`, [entry, ...entries]);
        const page = `${entry.name} ${each.name}`.replaceAll('/', ' ');
        if (!examples.has(code)) examples.set(code, { page, line, language: 'ts', notes: [], text });
      }
    }
  }
  const files = [...examples.values()].flatMap((block) =>
    Object.entries(FILES)
      .filter(([file]) => block.text.includes(file))
      .map(([file, text]) => ({ ...block, language: 'text', file, text })),
  );
  return [...files, ...examples.values()];
}
