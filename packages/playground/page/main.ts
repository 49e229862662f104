// Starts the page, and fills the workbench from the address or from an example.

import { type Example, EXAMPLES } from '../examples.js';
import { fromFragment } from '../link.js';
import type { State } from '../state.js';
import { Address } from './address.js';
import { byId, element } from './dom.js';
import { messageOf, notify } from './notice.js';
import { Workbench } from './workbench.js';

/** What the links in a diagram have after their `#`, which arrives here if one is opened in a new tab. */
const RULE_ANCHOR = /^(?:property|type|function|at-rule|descriptor)\./;

const menu = byId<HTMLSelectElement>('examples');
const address = new Address(() => workbench.state);
const workbench: Workbench = new Workbench(() => {
  menu.value = '';
  address.changed();
});

function loadExample(example: Example): void {
  workbench.load(example, example.stylesheet.indexOf(example.caret));
  menu.value = example.title;
}

async function openAddress(isFirst: boolean): Promise<void> {
  const fragment = location.hash.slice(1);
  const isRule = RULE_ANCHOR.test(fragment);
  let state: State | undefined;
  notify('');
  try {
    if (fragment !== '' && !isRule) state = await fromFragment(fragment);
  } catch (error) {
    notify(`${messageOf(error)} ${isFirst ? 'An example is shown instead.' : 'The texts are as they were.'}`);
  }
  if (state) workbench.load(state);
  else if (isFirst || fragment === '') loadExample(EXAMPLES[0]);
  address.settle();
  if (isRule) await workbench.reference.open(fragment);
}

menu.append(...EXAMPLES.map(({ title }) => element('option', { value: title }, title)));
menu.addEventListener('change', async () => {
  const example = EXAMPLES.find(({ title }) => title === menu.value) as Example;
  await address.branch();
  notify('');
  loadExample(example);
  await address.save();
});
byId('dismiss').addEventListener('click', () => {
  notify('');
  menu.focus();
});
if (/Mac|iP/.test(navigator.platform)) byId('shortcut').textContent = '⌘K';
addEventListener('popstate', () => void openAddress(false));
void openAddress(true);
