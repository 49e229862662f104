import { Dialect, type Grammar } from '../combinators/index.js';
import { css } from './css.js';

/** The dialect of a module's export. One that is a dialect already gets only what it lacks of `base`. */
export function over(base: Dialect | undefined, definition: Dialect | Grammar): Dialect {
  if (!(definition instanceof Dialect)) return (base ?? css).extend(definition);
  const isWhole = base?.grammars.every((each) => definition.grammars.includes(each)) ?? true;
  return isWhole ? definition : (base as Dialect).with(definition);
}
