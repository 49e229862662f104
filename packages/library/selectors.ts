import { css } from './css.js';
import { type Specificity, specificityOf } from '../../grammars/index.js';
import { ref } from '../combinators/index.js';
import { type Parsed, parseRule } from '../engine/index.js';
import { assertNode, type Node, type Raw } from '../tree/index.js';
import type { ComplexSelector, CompoundSelector, SelectorList } from '../types/generated/types.js';
import { withOrigin } from './origins.js';
import type { Options } from './parse.js';

const ABSOLUTE = ref<SelectorList>('<selector-list>');
const RELATIVE = ref<SelectorList>('<relative-selector-list>');

/** The options of `parseSelector`. */
export interface SelectorOptions extends Options {
  /** The prefixes that `@namespace` rules have declared. Any other prefix is an error. */
  namespaces?: readonly string[];
  /** Lets a selector start with a combinator, as that of a nested rule may. */
  relative?: boolean;
}

/** The options of `specificity`. Those of `parseSelector` apply where it is given text. */
export interface SpecificityOptions extends Omit<SelectorOptions, 'relative'> {
  /** What `&` counts as: the specificity of the parent rule's selector list. By default, nothing. */
  parent?: Readonly<Specificity>;
}

/**
 * Parses a list of selectors. Text that a browser would drop gives a `Raw` root and a diagnostic.
 *
 * @example
 * const { root, diagnostics } = parseSelector('nav > a:hover, .active');
 */
export function parseSelector(text: string, options: SelectorOptions = {}): Parsed<SelectorList | Raw> {
  const { dialect = css, namespaces = [], relative = false } = options;
  if (!Array.isArray(namespaces) || namespaces.some((prefix) => typeof prefix !== 'string'))
    throw new TypeError('The option namespaces must be an array of prefixes, such as ["svg"].');
  const parsed = parseRule(
    relative ? RELATIVE : ABSOLUTE,
    text,
    dialect,
    { ...options, facts: [['namespaces', new Set(namespaces)]] },
    { code: 'invalid-selector', subject: 'selector' },
  );
  return withOrigin(parsed, options.dialect);
}

/**
 * The specificity of a selector, given as a node or as text. That of a list is the highest of its items.
 * An invalid selector has none.
 *
 * @example
 * specificity('#menu a:not(.active)'); // [1, 1, 1]
 */
export function specificity(
  selector: SelectorList | ComplexSelector | CompoundSelector | CompoundSelector['children'][number],
  options?: SpecificityOptions,
): Specificity;
export function specificity(selector: string | Node, options?: SpecificityOptions): Specificity | undefined;
export function specificity(
  selector: string | Node,
  options: SpecificityOptions = {},
): Specificity | undefined {
  const { parent = [0, 0, 0] } = options;
  if (!Array.isArray(parent) || parent.length !== 3 || !parent.every(Number.isFinite))
    throw new TypeError('The option parent must be a specificity, such as [0, 1, 0].');
  const node =
    typeof selector === 'string' ? parseSelector(selector, { ...options, relative: true }).root : selector;
  assertNode(node, 'specificity');
  if (node.type === 'Raw') return undefined;
  if (!/Selector(?:List)?$|^Pseudo(?:Class|Element)$|^Combinator$/.test(node.type))
    throw new TypeError(`specificity takes a selector, but got a node of the type ${node.type}.`);
  return specificityOf(node, parent as Specificity);
}
