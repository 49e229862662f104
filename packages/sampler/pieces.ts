// A text in pieces, and the spaces, commas and line ends that go between them.

export enum Mark {
  /** A comma of the grammar, which is left out beside an edge or another comma. */
  Comma,
  /** The start or end of a value, or of the inside of a bracket. */
  Edge,
  /** No space may go here. */
  Tight,
  BlockStart,
  BlockEnd,
  StatementEnd,
}

export type Piece = string | Mark;

const PUNCTUATION = {
  [Mark.BlockStart]: ['{'],
  [Mark.BlockEnd]: ['}'],
  [Mark.StatementEnd]: [Mark.Tight, ';'],
};

function withCommas(pieces: readonly Piece[]): Piece[] {
  const isPart = (piece: Piece | undefined): boolean => typeof piece === 'string' && piece !== ',';
  const kept: Piece[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (piece !== Mark.Comma) {
      kept.push(piece);
      continue;
    }
    let next = index + 1;
    while (pieces[next] === Mark.Comma || pieces[next] === Mark.Tight) next++;
    if (isPart(kept.findLast((each) => each !== Mark.Tight)) && isPart(pieces[next])) kept.push(',');
  }
  return kept;
}

function line(pieces: readonly Piece[]): string {
  let text = '';
  let space = '';
  for (const piece of pieces) {
    if (piece === Mark.Tight) space = '';
    if (typeof piece !== 'string') continue;
    text += piece === ',' ? piece : space + piece;
    space = ' ';
  }
  return text;
}

const isStructure = (piece: Piece): piece is keyof typeof PUNCTUATION =>
  typeof piece !== 'string' && piece in PUNCTUATION;

/** With `indented`, lines end statements and indentation makes blocks. */
export function join(pieces: readonly Piece[], indented = false): string {
  const whole = withCommas(pieces);
  if (!indented) return line(whole.flatMap((piece) => (isStructure(piece) ? PUNCTUATION[piece] : piece)));
  const lines = [{ depth: 0, pieces: [] as Piece[] }];
  for (const piece of whole) {
    const last = lines[lines.length - 1];
    const step = Number(piece === Mark.BlockStart) - Number(piece === Mark.BlockEnd);
    if (isStructure(piece)) lines.push({ depth: last.depth + step, pieces: [] });
    else last.pieces.push(piece);
  }
  return lines
    .map(({ depth, pieces }) => '  '.repeat(depth) + line(pieces))
    .filter((text) => text.trim() !== '')
    .join('\n');
}
