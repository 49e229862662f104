import { type Diagnostic, type Dialect, GrammarError, ref } from '../combinators/index.js';
import { check, css, parseWith } from '../library/index.js';
import { railFiles } from '../notation/index.js';
import { Random, Sampler } from '../sampler/index.js';
import { propertyOf, requireRule } from './names.js';

/** The options of `sample`. */
export interface SampleOptions {
  /** The default is standard CSS. */
  dialect?: Dialect;
  /** How many texts. By default, as many as cover the options, and 20 at least if the rule has them. */
  count?: number;
  /** The same seed gives the same texts. The default is 1. */
  seed?: number;
}

const USUAL_COUNT = 20;
/** After this many random texts in a row that are invalid or known, the rule is taken to have no more. */
const MOST_MISSES = 200;

function assertWhole(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least)
    throw new RangeError(`The option ${name} must be a whole number, ${least} or more, but is ${value}.`);
}

function diagnose(name: string, text: string, dialect: Dialect, isStatement: boolean): Diagnostic[] {
  if (isStatement) return check(text, { dialect });
  const own = parseWith(name, text, { dialect }).diagnostics;
  const property = propertyOf(name);
  if (property === undefined || own.length > 0) return own;
  const declaration = `${property}: ${text}`;
  return check(dialect.indentation ? `a\n  ${declaration}` : `a { ${declaration} }`, { dialect });
}

/**
 * Valid texts of a rule, each of one line: values of a property, a descriptor or a type, and stylesheets for an at-rule.
 * The first cover the options of the rule and of the `.rail` rules that it leads to, and later ones those further off.
 *
 * @example
 * sample('glow', { dialect: loadDialect("<'glow'> = none | on") }).sort(); // ['none', 'on']
 */
export function sample(rule: string, options: SampleOptions = {}): string[] {
  const { dialect = css, count, seed = 1 } = options;
  const name = requireRule(rule, dialect);
  assertWhole('seed', seed, 0);
  if (count !== undefined) assertWhole('count', count, 1);
  const sampler = new Sampler(dialect, new Random(seed));
  const isStatement = sampler.isStatement(name);
  // A deprecated option is an option too.
  const isValid = (text: string): boolean =>
    text !== '' &&
    !text.includes('\n') &&
    diagnose(name, text, dialect, isStatement).every(
      ({ code, severity }) => code === 'deprecated' && severity !== 'error',
    );
  const own = dialect.grammars.filter((each) => railFiles.has(each));
  const isNear = (each: string): boolean =>
    each.startsWith(`${name} <'`) || own.some(({ rules = {} }) => Object.hasOwn(rules, each));

  const texts = new Set<string>();
  const wanted = count ?? USUAL_COUNT;
  for (const { text, round } of sampler.tour(name, isValid, isNear)) {
    if (texts.size >= wanted && (count !== undefined || round > 0)) break;
    texts.add(text);
  }
  const whole = ref(name);
  for (let misses = 0; texts.size < wanted && misses < MOST_MISSES; misses++) {
    const text = sampler.text(whole);
    if (text === undefined || texts.has(text) || !isValid(text)) continue;
    texts.add(text);
    misses = 0;
  }
  if (texts.size === 0) throw new GrammarError(`No valid text of one line was found for ${name}.`);
  const found = [...texts];
  return Array.from({ length: count ?? found.length }, (_, index) => found[index % found.length]);
}
