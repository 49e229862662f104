// Text that specs forbid and that Chromium's parser lets through, in forms too open for a grammar to follow.

import { check } from '../../../packages/api/index.js';

/** Whether we report the value only for one of those faults. */
export function isChromiumFault(property: string, value: string): boolean {
  const passes = (mended: string): boolean =>
    mended !== value && check(`a{${property}:${mended}}`).length === 0;
  return (
    // It ignores whatever follows the calculation in calc-size().
    (value.startsWith('calc-size(') &&
      /expected [^]*"\)"|needs spaces/.test(check(`a{${property}:${value}}`)[0].message)) ||
    // It takes percentages inside math where they have nothing to resolve against.
    (value.includes('(') && ['', 'px'].some((unit) => passes(value.replace(/%(?=.*\))/g, unit)))) ||
    // It takes historical-forms any number of times.
    passes(value.replace(/historical-forms (?=.*historical-forms)/g, ''))
  );
}
