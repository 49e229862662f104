// An edit must never lose code: whatever is moved, removed, inserted or swapped, the text reads as the edited tree.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { css, parse, print, semanticEquals, walk } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { Random } from '../oracle/random.js';
import { FRAMEWORKS, frameworkCss } from '../support/frameworks.js';
import { frameworkScss } from '../support/scss.js';

const ROUNDS = 150;

function filesIn(path, extension) {
  const folder = new URL(`../../node_modules/${path}/`, import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => readFileSync(new URL(name, folder), 'utf8'));
}

/** A framework's rules, a few dozen at a time. */
function pieces(name) {
  const text = frameworkCss(name);
  const starts = parse(text).root.children.flatMap(({ start }, index) => (index % 30 === 0 ? start : []));
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}

const SOURCES = {
  CSS: [css, () => Object.keys(FRAMEWORKS).flatMap(pieces)],
  SCSS: [scss, () => ['Bootstrap', 'Foundation', 'Primer'].flatMap(frameworkScss).map(({ text }) => text)],
  Sass: [sass, () => filesIn('bulma-indented/sass', '.sass')],
  Less: [less, () => filesIn('uikit/src/less', '.less')],
};

/** Ways to write the same file that put comments where an edit can trip over them. */
const RESTYLED = [
  (text) => text,
  (text) => text.replaceAll('\n', '\r\n'),
  (text, comment) => text.replace(/([,;{])\n/g, `$1 ${comment}\n`),
  (text) => text.replace(/;(\s*\})/g, '$1').trimEnd(),
];

/** The lists of a tree. Items can go from one to another of the same kind, and keep their meaning. */
function listsOf(root) {
  const lists = [];
  walk(root, (node, { ancestors, skip }) => {
    const around = ancestors
      .filter(({ block }) => block)
      .map(({ type, name }) => (type === 'AtRule' ? name.value : type));
    const statements = node.type === 'Block' || node.type === 'Stylesheet';
    // What a Less mixin's declarations are read as depends on all of the file.
    if (/^(?:MixinDefinition|DetachedRuleset)$/.test(node.type)) skip();
    if (statements) lists.push({ kind: around.join(), items: node.children, statements });
    else if (
      /^(?:SelectorList|\w*CommaList|SassMap)$/.test(node.type) &&
      ancestors.at(-1).type !== 'PseudoClass'
    )
      lists.push({ kind: `${node.type} ${node.start}`, items: node.items ?? node.entries ?? [] });
  });
  return lists.filter(({ items }) => items.length > 0);
}

const isCode = ({ type }) => type !== 'Comment';
const holds = (node, items) => listsOf(node).some((list) => list.items === items);
/** These depend on what comes before them. */
const isOrdered = ({ name }) => /^(?:if|else|elseif|charset|import|use|forward|namespace)$/.test(name?.value);

function edit(root, spare, random) {
  const pick = (items) => random.pick(items);
  const indexIn = (items) => random.below(items.length);
  const lists = listsOf(root).filter(({ items }) => !items.some(isOrdered));
  if (lists.length === 0) return;
  const { kind, items, statements } = pick(lists);
  const alike = (all) => pick(all.filter((list) => list.kind === kind))?.items;
  const at = indexIn(items);
  // A list that shrinks too far is another node, and so is a block of indented Sass with nothing in it.
  const canSpare = items.filter(isCode).length > (statements ? 1 : 2) || !isCode(items[at]);
  const other = alike(lists);
  const to = indexIn(other);
  const donor = alike(listsOf(spare));
  const action = pick(['move', 'remove', 'insert', 'replace', 'swap']);
  if (action === 'remove' && canSpare) items.splice(at, 1);
  else if (action === 'move' && canSpare && !holds(items[at], other))
    other.splice(to + pick([0, 1]), 0, ...items.splice(at, 1));
  else if (
    action === 'swap' &&
    (other === items ||
      (isCode(items[at]) && isCode(other[to]) && !holds(items[at], other) && !holds(other[to], items)))
  )
    [items[at], other[to]] = [other[to], items[at]];
  else if (donor !== undefined && !donor.some(isOrdered))
    items.splice(at, Number(action === 'replace' && canSpare), structuredClone(pick(donor)));
}

const commentsOf = (root) => {
  const texts = [];
  walk(root, { Comment: ({ value }) => texts.push(value.replace(/\s+/g, '')) });
  return texts;
};

test.each(Object.entries(SOURCES))(
  'random edits of real %s print as the edited tree',
  (_, [dialect, read]) => {
    const random = new Random(14);
    const texts = read().filter((text) => text.length < 20_000);
    const options = { dialect, validate: false };
    let checked = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const restyle = RESTYLED[round % RESTYLED.length];
      const text = restyle(random.pick(texts), dialect === css ? '/* c */' : '// c');
      const { root, diagnostics } = parse(text, options);
      if (diagnostics.length > 0) continue;
      const spare = structuredClone(root);
      for (let count = 0; count < 12; count++) edit(root, spare, random);
      const printed = print(root);
      const again = parse(printed, options);
      expect(again.diagnostics, printed).toEqual([]);
      expect(semanticEquals(again.root, root), printed).toBe(true);
      expect(commentsOf(again.root)).toEqual(expect.arrayContaining(commentsOf(root)));
      checked++;
    }
    expect(checked).toBeGreaterThan(ROUNDS * 0.8);
  },
);
