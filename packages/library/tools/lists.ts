// A list of declarations with no rule around it: https://drafts.csswg.org/css-style-attr/#syntax

import { contents, type Diagnostic, type Dialect, ref } from '../../combinators/index.js';
import type { Parsed } from '../../engine/index.js';
import { check, type Options, parse } from '../parse.js';
import type { RootOf } from '../typing.js';
import { dialectOf } from './options.js';

let derived: WeakMap<Dialect, Dialect> | undefined;

/** The options with a dialect in which a file is such a list. */
function forLists(options: Options): Options {
  const base = dialectOf(options);
  let dialect = (derived ??= new WeakMap()).get(base);
  if (dialect === undefined) {
    const list = contents({
      place: 'declarations',
      label: 'in a list of declarations',
      declaration: ref('<declaration>'),
    });
    derived.set(base, (dialect = base.extend({ name: base.name, rules: { '<stylesheet>': list } })));
  }
  return { ...options, dialect };
}

/**
 * Parses declarations with no rule around them, as in a `style` attribute. The root is a `Stylesheet` that holds them.
 * As in a browser, a nested rule or an at-rule is an error there.
 *
 * @example
 * parseDeclarations('color: red; top: 0').root.children.length; // 2
 */
export function parseDeclarations<D extends Dialect = never>(
  source: string | Uint8Array,
  options: Options<D> = {},
): Parsed<RootOf<D>> {
  return parse(source, forLists(options)) as Parsed<unknown> as Parsed<RootOf<D>>;
}

/**
 * The diagnostics that `parseDeclarations` would give, without the cost of a tree.
 *
 * @example
 * checkDeclarations('colr: red')[0].code; // 'unknown-property'
 */
export function checkDeclarations(source: string | Uint8Array, options: Options = {}): Diagnostic[] {
  return check(source, forLists(options));
}
