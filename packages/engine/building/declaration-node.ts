import { Char } from '../../lexer/index.js';
import type { Layout, Node } from '../../tree/index.js';
import { moveEmpty } from './assembler.js';
import { Form, Gap, slotOf } from './forms.js';
import { addLeaf, leaf, NAME, punctuationAt, SEMICOLON } from './leaves.js';
import { plain } from './plain.js';
import type { Builder } from './builder.js';

const [COLON, VALUE, IMPORTANT, BANG, KEYWORD] = ['colon', 'value', 'important', 'bang', 'keyword'].map(
  (field) => slotOf(field),
);
const DECLARATION = new Form('Declaration', 'name colon value important semicolon');
const FLAG = new Form('Important', '~ bang keyword');

/** The layouts of `name:value;` and `name: value;`, which most declarations have. */
const USUAL_LAYOUTS = [Gap.None, Gap.Space].map((gap) =>
  DECLARATION.with(NAME)
    .with(COLON)
    .with(VALUE)
    .with(SEMICOLON)
    .sharedLayout(gap << 4),
);

type Parts = [
  start: number,
  end: number,
  name: Node,
  colon: Node,
  value: Node,
  semicolon: Node,
  layout: Layout,
];

const Usual = plain<Node, Parts>(function (start, end, name, colon, value, semicolon, layout) {
  this.type = 'Declaration';
  this.start = start;
  this.end = end;
  this.name = name;
  this.colon = colon;
  this.value = value;
  this.semicolon = semicolon;
  this.layout = layout;
});

/** `bang` is the index of the `!` of `!important`, or else `to`, where a semicolon stands if it is `terminated`. */
export function declarationNode(
  { tape, assembler }: Builder,
  from: number,
  value: Node,
  bang: number,
  to: number,
  terminated: boolean,
): Node {
  const { starts, ends } = tape;
  const custom = tape.isDashed(from);
  const name = leaf(tape, from, custom ? 'Identifier' : 'DeclarationName', !custom);
  const colon = punctuationAt(tape, from + 1);
  let { start, end } = value;
  if (start === end) moveEmpty(value, (start = end = ends[from + 1]));
  const gap = start - ends[from + 1];
  const usual =
    ends[from] === starts[from + 1] && (gap === 0 || (gap === 1 && tape.codes[start - 1] === Char.Space));
  if (usual && terminated && bang === to && starts[to] === end) {
    const semicolon = punctuationAt(tape, to);
    return new Usual(starts[from], ends[to], name, colon, value, semicolon, USUAL_LAYOUTS[gap]);
  }
  assembler.open(0);
  addLeaf(assembler, tape, NAME, name, from);
  addLeaf(assembler, tape, COLON, colon, from + 1);
  assembler.add(VALUE, value, start, end);
  if (bang < to) {
    assembler.open(0);
    addLeaf(assembler, tape, BANG, punctuationAt(tape, bang), bang);
    addLeaf(assembler, tape, KEYWORD, leaf(tape, bang + 1, 'Keyword', true), bang + 1);
    assembler.close(FLAG, IMPORTANT);
  }
  if (terminated) addLeaf(assembler, tape, SEMICOLON, punctuationAt(tape, to), to);
  return assembler.finish(DECLARATION);
}
