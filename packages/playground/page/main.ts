// Starts the page, and fills the workbench from the address or from an example.

import { type Example, EXAMPLES } from '../examples.js';
import { fromFragment } from '../link.js';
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
  if (isFirst || fragment === '') loadExample(EXAMPLES[0]);
  address.settle();
  notify('');
  if (isRule) return workbench.reference.open(fragment);
  if (fragment === '') return;
  try {
    workbench.load(await fromFragment(fragment));
    address.settle();
  } catch (error) {
    notify(`${messageOf(error)} ${isFirst ? 'An example is shown instead.' : 'The texts are as they were.'}`);
  }
}

menu.append(...EXAMPLES.map(({ title }) => element('option', { value: title }, title)));
menu.addEventListener('change', async () => {
  const example = EXAMPLES.find(({ title }) => title === menu.value) as Example;
  await address.branch();
  notify('');
  loadExample(example);
});
byId('dismiss').addEventListener('click', () => {
  notify('');
  menu.focus();
});
if (/Mac|iP/.test(navigator.platform)) byId('shortcut').textContent = '⌘K';
addEventListener('hashchange', () => void openAddress(false));
void openAddress(true);
