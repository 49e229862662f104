import assert from 'node:assert/strict';
import { css, format, type FormatOptions, type Node, parse, walk } from '../../packages/api/index.js';
import { Kind, Lexer } from '../../packages/lexer/index.js';

/** The tokens and comments of a text, but for whitespace and semicolons. */
function tokensOf(text: string, { dialect = css }: FormatOptions): string[] {
  return [...new Lexer(text, dialect.features, dialect.indentation)]
    .filter(({ kind, raw }) => kind !== Kind.Whitespace && kind !== Kind.Semicolon && raw !== '')
    .map(({ kind, raw }) =>
      // Where indentation bounds a comment, its lines move with it.
      dialect.indentation && (kind === Kind.Comment || kind === Kind.Text)
        ? raw.replace(/\s+/g, ' ').trim()
        : raw,
    );
}

/** The types of the nodes, each with its depth. */
function shapeOf(text: string, options: FormatOptions): string[] {
  const shape: string[] = [];
  walk(parse(text, { ...options, validate: false }).root as Node, (node, { ancestors }) => {
    if (node.type !== 'Comment' && (node as { value?: unknown }).value !== ';')
      shape.push(`${ancestors.length} ${node.type}`);
  });
  return shape;
}

/** Formats a text, and throws unless its tokens and its tree stay, and a second formatting changes nothing. */
export function formatSoundly(text: string, options: FormatOptions): string {
  const formatted = format(text, options);
  assert.deepEqual(tokensOf(formatted, options), tokensOf(text, options));
  assert.deepEqual(shapeOf(formatted, options), shapeOf(text, options));
  assert.equal(format(formatted, options), formatted);
  // Giving up on a whole text would pass all of the above.
  if (!options.dialect?.indentation) assert.doesNotMatch(formatted, /^[ \t\n\r](?!\n?\ufeff)/);
  return formatted;
}
