// Grammars compile on first use, which for a whole style takes longer than a frame. While the worker starts,
// the main thread does that for the common properties, a little in each turn of the event loop.

import { compileMedia } from '../media/index.js';
import { Element } from './element.js';
import { createRules } from './rules.js';
import { buildIndex } from './sheet/selectors.js';
import type { Sheet } from './sheet/model.js';
import type { Language } from './values/language.js';

const SAMPLES = `top:0; color:red; color:#000; color:rgb(0 0 0 / 50%); color:rgba(0, 0, 0, 0.5); color:hsl(0 0% 0%);
  width:calc(1px + 1em); top:var(--a); margin:0 1px; padding:0 1px; border:1px solid #000; border-radius:1px;
  background-color:#000; background:#000; font-size:1rem; font-family:a, serif; font:bold 1em/1 a; display:flex;
  flex:1; box-shadow:0 0 1px #000; transition:top 1s; outline:0`;

const warmed = new WeakMap<Language, Promise<void>>();

function sheetOf(property: string, text: string): Sheet {
  return {
    blocks: [{ layer: 0, condition: 0, declarations: [[property, text, false]] }],
    index: buildIndex([{ selector: { tests: [] }, specificity: [0, 0, 0], block: 0 }]),
    conditions: [],
    layers: [0],
    mentions: [],
    registrations: [],
    customMedia: {},
    readsScheme: false,
    diagnostics: [],
  };
}

async function run(language: Language): Promise<void> {
  const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
  for (const query of ['screen', '(prefers-color-scheme: dark)', '(min-width: 1px)']) {
    await nextTurn();
    compileMedia(query, { dialect: language.dialect })({ width: 1 });
  }
  for (const sample of SAMPLES.split(/;\s*/)) {
    await nextTurn();
    const [property, text] = sample.split(':');
    createRules(sheetOf(property, text), language, {}, {}).compute(Element.named('a'));
  }
}

export function warmUp(language: Language): Promise<void> {
  if (!warmed.has(language)) warmed.set(language, run(language));
  return warmed.get(language) as Promise<void>;
}
