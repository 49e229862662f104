// A template in JavaScript, as styled-components has them. What its holes bring is not known, so that is no mistake.

import { check } from '../library/index.js';
import type { Diagnostic } from '../combinators/index.js';
import type { Reading } from './options.js';
import type { Printed } from './places.js';

/** The library moves an at-rule out of the component's rule. */
const HOISTED = ['misplaced-at-rule', 'late-at-rule'];
/** A hole may define any variable. */
const OF_VARIABLES = ['invalid-substitution', 'invalid-registered-value'];
/** Strings, comments, and the brackets outside them. */
const BRACKETS = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[^]*?\*\/|\/\/.*|[{}]/g;

/** The text with spaces in place of each hole, and where the holes start. */
function withoutHoles(text: string): { blanked: string; holes: number[] } {
  const holes: number[] = [];
  let blanked = '';
  for (let start; (start = text.indexOf('${', blanked.length)) >= 0;) {
    let [depth, end] = [0, text.length];
    for (const { 0: mark, index } of text.slice(start).matchAll(BRACKETS)) {
      depth += Number(mark === '{') - Number(mark === '}');
      if (depth > 0) continue;
      end = start + index + 1;
      break;
    }
    holes.push(start);
    // One that ends a selector stands for a component.
    const filler = /^\s*\{/.test(text.slice(end)) ? 'a' : '';
    blanked += text.slice(blanked.length, start) + filler.padStart(end - start);
  }
  return { blanked: blanked + text.slice(blanked.length), holes };
}

/** The diagnostics of all but the declarations, selectors and preludes that have a hole. */
export function checkTemplate(printed: Printed, reading: Reading): Diagnostic[] {
  const { blanked, holes } = withoutHoles(printed.text);
  const open = holes.flatMap((offset) => printed.pieceAround(offset) ?? []);
  const ignore = [...(reading.ignore ?? []), ...HOISTED, ...(holes.length > 0 ? OF_VARIABLES : [])];
  return check(blanked, { ...reading, ignore }).filter(
    ({ start, end }) => !open.some((piece) => start < piece.end && end >= piece.start),
  );
}
