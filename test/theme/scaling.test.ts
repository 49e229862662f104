// The work for all of a tree is linear. It is counted in calls of the adapter, and not in time.

import { expect, test } from 'vitest';
import { parseStringSync } from '../../packages/api/theme.js';
import { Random } from '../oracle/random.js';

const load = (css) => parseStringSync(css, { environment: { 'prefers-color-scheme': 'light' } });

/** `size` widgets in the order of the tree, each under the one that `parentOf` picks among those before it. */
function tree(size, parentOf, classOf = () => 'none') {
  const widgets = [{ name: 'list', children: [], classes: [] }];
  for (let index = 1; index < size; index++) {
    const parent = parentOf(widgets);
    widgets.push({ name: 'row', parent, children: [], classes: [classOf(index)] });
    parent.children.push(widgets[index]);
  }
  return widgets;
}

function adapterOf(version) {
  const adapter = { calls: 0, version };
  for (const key of ['name', 'parent', 'children', 'classes'])
    adapter[key] = (widget) => (adapter.calls++, widget[key]);
  return adapter;
}

const SHAPES = { rows: ([list]) => list, chain: (widgets) => widgets.at(-1) };

test.each([
  'list:has(.sel) row',
  '.sel ~ row',
  '.sel row',
  'row:nth-child(odd of row)',
  'row:nth-last-of-type(2n)',
  'row:has(~ .sel)',
  'row:has(row .sel)',
  'row + row:lang(de)',
])('%s takes twice the work for twice the widgets', (selector) => {
  for (const shape of Object.values(SHAPES)) {
    const [small, large] = [1000, 2000].map((size) => {
      const [rules, adapter] = [load(`${selector} { top: 1px }`), adapterOf(() => 0)];
      for (const widget of tree(size, shape)) rules.compute(widget, adapter);
      return adapter.calls;
    });
    expect(large / small).toBeLessThan(2.1);
  }
});

/** Matches by the definition, with nothing remembered. A selector is classes and combinators in turn. */
function matches(steps, widget) {
  if (!widget.classes.includes(steps.at(-1))) return false;
  const before = widget.parent?.children.slice(0, widget.parent.children.indexOf(widget)).reverse() ?? [];
  const above = [];
  for (let each = widget.parent; each; each = each.parent) above.push(each);
  const candidates = { ' ': above, '>': above.slice(0, 1), '~': before, '+': before.slice(0, 1) }[
    steps.at(-2)
  ];
  return steps.length === 1 || candidates.some((each) => matches(steps.slice(0, -2), each));
}

test('what is remembered changes no match, in any order of calls', () => {
  const random = new Random(5);
  const classOf = () => random.pick([...'aaaaaaabbc']);
  for (let round = 0; round < 150; round++) {
    const deep = random.pick([1, 3, 9]);
    const widgets = tree(
      90,
      (all) => (random.below(10) < deep ? all.at(-1) : (all.at(-1).parent ?? all[0])),
      classOf,
    );
    const steps = [random.pick([...'abc'])];
    for (let count = 1 + random.below(3); count > 0; count--)
      steps.push(random.pick([...'  ~~>+']), classOf());
    const text = (part) => part.join('').replace(/\w/g, '.$&');
    const rules = load(`${text(steps)} { top: 1px } :has(${text(steps.slice(1))}) { left: 1px }`);
    const adapter = adapterOf(() => 0);
    for (const widget of random.shuffled(widgets)) {
      const { top, left } = rules.compute(widget, adapter);
      const own = matches(steps, widget);
      widget.classes.push('anchor');
      const has = widgets.some((other) => matches(['anchor', ...steps.slice(1)], other));
      widget.classes.pop();
      expect([top === 1, left === 1], text(steps)).toEqual([own, has]);
    }
  }
});

test('a new version, or none, lets a change be seen', () => {
  let version = 0;
  for (const adapter of [adapterOf(() => version), adapterOf(undefined)]) {
    const [rules, [, first, second]] = [load('.sel ~ row { top: 1px }'), tree(3, SHAPES.rows)];
    expect(rules.compute(second, adapter).top).toBe('auto');
    first.classes = ['sel'];
    version++;
    expect(rules.compute(second, adapter).top).toBe(1);
  }
});
