// Grammars compile on first use, which for a whole style takes longer than a frame. While the worker starts,
// the main thread does that for the common properties, a little in each turn of the event loop.

import { ref } from '../combinators/index.js';
import { parseRule } from '../combinators/read.js';
import { compileMedia } from '../media/index.js';
import { Element } from './element.js';
import { createRules } from './rules.js';
import { buildIndex } from './sheet/selectors.js';
import type { Sheet } from './sheet/model.js';
import type { Language } from './values/language.js';

/** The types that most properties share, from the inside out, so that no one step compiles them all. */
const TYPES = `<ident>:a; <calc-value>:1; <number>:1; <percentage>:1%; <length>:1px; <length>:calc(1px + 1em);
  <length-percentage>:1px; <angle>:1deg; <named-color>:red; <system-color>:canvas; <rgb()>:rgb(0 0 0);
  <hsl()>:hsl(0 0% 0%); <hwb()>:0; <lab()>:0; <lch()>:0; <oklab()>:0; <oklch()>:0; <ictcp()>:0;
  <jzazbz()>:0; <jzczhz()>:0; <color()>:0; <color-mix()>:0; <color-function>:rgb(0, 0, 0);
  <color-base>:red; <color>:red; <anchor-size()>:anchor-size();
  <anchor()>:anchor(top); <position>:top; <url>:url(a); <image>:url(a); <substitution>:var(--a)`;

const SAMPLES = `top:0; color:red; color:#000; color:rgb(0 0 0 / 50%); color:rgba(0, 0, 0, 0.5); color:hsl(0 0% 0%);
  width:calc(1px + 1em); top:var(--a); margin:0 1px; padding:0 1px; border:1px solid #000; border-radius:1px;
  background-color:#000; background:#000; font-size:1rem; font-family:a, serif; font:bold 1em/1 a; display:flex;
  flex:1; box-shadow:0 0 1px #000; transition:top 1s; outline:0`;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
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
    diagnostics: [],
  };
}

async function run(language: Language): Promise<void> {
  for (const sample of TYPES.split(/;\s*/)) {
    await nextTurn();
    const [type, text] = sample.split(':');
    if (language.dialect.has(type)) parseRule(ref(type), text, language.dialect, { validate: false });
  }
  for (const query of ['screen', '(prefers-color-scheme: dark)', '(min-width: 1px)']) {
    await nextTurn();
    compileMedia(query, { dialect: language.dialect })({ width: 1 });
  }
  for (const sample of SAMPLES.split(/;\s*/)) {
    await nextTurn();
    const [property, text] = sample.split(':');
    createRules(sheetOf(property, text), language, () => 'light', {}).compute(Element.named('a'));
  }
}

/** Compiles the rules that nearly every theme needs. */
export function warmUp(language: Language): Promise<void> {
  if (!warmed.has(language)) warmed.set(language, run(language));
  return warmed.get(language) as Promise<void>;
}

/** Compiles the grammar of each property of a sheet. */
export async function warmUpFor(sheet: Sheet, language: Language): Promise<void> {
  await warmUp(language);
  const samples = new Map<string, string>();
  for (const { declarations } of sheet.blocks) {
    // A value with var() is not matched, so another text stands in for it.
    for (const [property, text] of declarations)
      if (!property.startsWith('--') && (samples.get(property) ?? '0') === '0')
        samples.set(property, text.includes('var(') ? '0' : text);
  }
  for (const [property, text] of samples) {
    await nextTurn();
    language.expand(property, text);
  }
}
