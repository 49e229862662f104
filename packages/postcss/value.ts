import type { AtRule, Declaration } from 'postcss';
import { type Options, parseValue, type PropertyValue } from '../library/index.js';
import { type Dialect, ref } from '../combinators/index.js';
import { parseRule } from '../engine/index.js';
import { lowerCase } from '../lexer/index.js';
import { readingFor, readingOf } from './options.js';

/**
 * The typed value of a PostCSS declaration, as it is now. Each call gives a new tree, whose offsets are those of
 * `declaration.value`. A descriptor, as in `@font-face`, is read by its own grammar. The dialect is that of the
 * options, or else that of the plugin if it is in the pipeline, or else CSS.
 *
 * @example
 * const value = typedValue(declaration);
 * walk(value, { Dimension: (node) => void (node.value *= 2) });
 * declaration.value = print(value);
 */
export function typedValue<D extends Dialect = never>(
  declaration: Declaration,
  options: Options<D> = {},
): NoInfer<PropertyValue<string, D>> {
  if (declaration?.type !== 'decl') throw new TypeError('typedValue takes a declaration of PostCSS.');
  const inherited = readingFor(declaration) ?? readingOf({});
  const reading = { ...inherited, ...options, dialect: options.dialect ?? inherited.dialect };
  const { prop, parent } = declaration;
  // Plugins also assign numbers.
  const text = String(declaration.value);

  const descriptor = parent?.type === 'atrule' && lowerCase(`@${(parent as AtRule).name} <'${prop}'>`);
  if (!descriptor || !reading.dialect.has(descriptor))
    return parseValue<string, Dialect>(prop, text, reading).root as PropertyValue<string, D>;
  const { root } = parseRule(ref(descriptor), text, reading.dialect, reading);
  return (root.type === 'Raw' ? { ...root, type: 'UnknownValue' } : root) as PropertyValue<string, D>;
}
