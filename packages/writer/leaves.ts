// Leaves from data. A value is only ever spelled as one token, so no string becomes source text.

import { didYouMean, type Rule, type ScanRule } from '../combinators/index.js';
import { encodeIdent, lowerCase } from '../lexer/index.js';
import { type Leaf, spell, typeOfValue } from '../tree/index.js';
import { typeOf } from './catalog.js';
import { excerpt, Fault, type LeafDraft, listed, type Part } from './draft.js';
import type { Option, OptionsByType } from './options.js';

export interface LeafData {
  type: string;
  value?: unknown;
  unit?: unknown;
  raw?: unknown;
  form?: unknown;
}

const NUMERIC = ['Number', 'Percentage', 'Dimension'];
const NAMES = ['Keyword', 'Identifier', 'DeclarationName', 'FunctionName', 'AtKeyword', 'Variable', 'Hash'];
/** A plain string stands for one of these only in a field that takes nothing else. */
const TEXTS = [...NAMES, 'String', 'TemplateText', 'Punctuation'];
/** One character, or a longer mark that is a token in some dialect, as `$name` is where no grammar reads it. */
const MARK = /^(?:[^]|<!--|-->|[#@$]\{|\/\*|\*\/|[\w-]+\(|\$[\w\P{ASCII}-]+)$/u;
const KEYS = ['type', 'value', 'raw', 'start', 'end', 'outerText', 'standsFor'];

/** The words or marks that a rule is limited to. */
function wordsOf(rule: Rule): readonly string[] | undefined {
  if (rule.kind === 'space') return [' '];
  return rule.kind === 'scan' ? rule.texts : 'words' in rule ? rule.words : undefined;
}

function shapeFault(leaf: LeafData): Fault | undefined {
  const { type, value, unit } = leaf;
  const own = type === 'Dimension' ? 'unit' : type === 'Scanned' ? 'form' : '';
  const unknown = Object.entries(leaf).find(
    ([key, each]) => each !== undefined && key !== own && !KEYS.includes(key),
  );
  if (unknown !== undefined) return new Fault(`.${unknown[0]}`, `A ${type} has no such field.`);
  if (type === 'Scanned') return undefined;
  if (NUMERIC.includes(type) ? !Number.isFinite(value) : typeof value !== 'string') {
    const found = typeof value === 'number' ? value : typeOfValue(value);
    const wanted = NUMERIC.includes(type) ? 'a finite number' : 'a string';
    return new Fault('.value', `It must be ${wanted}, but is ${found}.`);
  }
  if (own === 'unit' && (typeof unit !== 'string' || unit === ''))
    return new Fault('.unit', 'It must be the name of a unit.');
  if (type === 'Punctuation' && !MARK.test(value as string))
    return new Fault('.value', 'It must be one mark.');
  if (value === '' && NAMES.includes(type)) return new Fault('.value', 'A name cannot be empty.');
  if (type === 'HexColor' && !/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value as string))
    return new Fault('.value', 'It must be 3, 4, 6 or 8 hexadecimal digits, without "#".');
  return undefined;
}

function scannedText(rule: ScanRule, { value, raw, form }: LeafData): string | undefined {
  if (form !== undefined && form !== rule.form) return undefined;
  const valueOf = (text: unknown): unknown => {
    const read = typeof text === 'string' ? rule.scan(text) : undefined;
    return read !== undefined && read.length === (text as string).length ? read.value : undefined;
  };
  const { write } = rule;
  if (write === undefined) {
    if (valueOf(raw) !== undefined) return raw as string;
    return value !== undefined && valueOf(String(value)) === value ? String(value) : undefined;
  }
  try {
    const text = write(value as never);
    const spells = (each: unknown): boolean =>
      valueOf(each) !== undefined && write(valueOf(each) as never) === text;
    return [raw as string, text].find(spells);
  } catch {
    // The value is of another shape than this writer takes.
    return undefined;
  }
}

/** The text of a leaf, if the rule takes its word. Ranges are left to the reading. */
function textOf(rule: Rule, leaf: LeafData): string | undefined {
  if (rule.kind === 'scan') return scannedText(rule, leaf);
  const { type } = leaf;
  const word = String(type === 'Dimension' ? leaf.unit : leaf.value);
  if (wordsOf(rule)?.includes(lowerCase(word)) === false) return undefined;
  if (type === 'Space') return ' ';
  if (type === 'Punctuation') return word;
  if (rule.kind === 'token' && !NUMERIC.includes(type)) {
    if (rule.except?.includes(lowerCase(word)) || !word.startsWith(rule.prefix ?? '')) return undefined;
    if (rule.pattern !== undefined && word.search(rule.pattern) < 0) return undefined;
    if (rule.strict && type === 'Hash') return `#${encodeIdent(word)}`;
  }
  return spell(leaf as Leaf);
}

/** The options that a plain value may stand for, best first. */
function plainOptions(options: OptionsByType, value: string | number): readonly Option[] {
  if (typeof value === 'number') return options.get('Number') ?? [];
  const of = (...types: string[]): Option[] => types.flatMap((type) => options.get(type) ?? []);
  const [only] = options.keys();
  return [
    ...of('Keyword', 'Punctuation', 'Space', 'Scanned').filter(({ rule }) => wordsOf(rule) !== undefined),
    ...of('DeclarationName', 'Identifier'),
    ...(options.size === 1 && TEXTS.includes(only) ? of(only) : []),
  ];
}

function expectation(options: OptionsByType, found: string, word: string | undefined): string {
  const rules = [...options.values()].flat().map(({ rule }) => rule);
  const words = rules.flatMap((rule) => (typeOf(rule) === 'Dimension' ? [] : (wordsOf(rule) ?? [])));
  const described = rules.flatMap((rule) => {
    if (rule.kind === 'token' && rule.leaf === 'Identifier' && rule.label !== '') return rule.label;
    if (typeOf(rule) !== 'Dimension') return wordsOf(rule)?.map(excerpt) ?? (typeOf(rule) as string);
    return 'Dimension';
  });
  const types = [...new Set(described)].sort((a, b) => Number(a[0] === '"') - Number(b[0] === '"'));
  const hint = word === undefined ? '' : didYouMean(word, words);
  return `It takes ${listed(types)}, but got ${found}.${hint}`;
}

/** Says what a field takes. */
export function misfit(options: OptionsByType, found: string, word?: string): Fault {
  return new Fault('', () => expectation(options, found, word));
}

/** A leaf or a plain value, as the first of the options that takes it. */
export function draftLeaf(options: OptionsByType, data: LeafData | string | number): Part | Fault {
  const untyped = typeof data !== 'object';
  for (const { rule, ...spacing } of untyped ? plainOptions(options, data) : (options.get(data.type) ?? [])) {
    const leaf: LeafData = untyped ? { type: typeOf(rule) as string, value: data } : data;
    const fault = shapeFault(leaf);
    if (fault !== undefined) return untyped ? new Fault('', fault.reason) : fault;
    const text = textOf(rule, leaf);
    if (text === undefined) continue;
    const draft: LeafDraft = {
      kind: 'leaf',
      type: leaf.type,
      text,
      untyped,
      asParsed: text === leaf.raw,
      form: (rule as ScanRule).form,
    };
    return { draft, ...spacing };
  }
  if (typeof data === 'number') return misfit(options, `the number ${data}`);
  if (typeof data === 'string') {
    const remark = encodeIdent(data) === data ? '' : ', and a string is never read as source text';
    return misfit(options, `the word ${excerpt(data)}${remark}`, data);
  }
  if (!options.has(data.type)) return misfit(options, `a ${data.type}`);
  if (data.type === 'Scanned') return new Fault('.value', 'The grammar cannot write this value.');
  if (data.type === 'Dimension')
    return new Fault('.unit', `${excerpt(String(data.unit))} is no unit of this field.`);
  return misfit(options, `the ${data.type} ${excerpt(String(data.value))}`, String(data.value));
}

/** The node of a leaf that stands by itself. */
export function leafOf({ type, text, asParsed, form }: LeafDraft, { value, unit }: LeafData): Leaf {
  return {
    type,
    start: 0,
    end: text.length,
    value: ['Keyword', 'DeclarationName', 'HexColor'].includes(type) ? lowerCase(value as string) : value,
    // Text beside an interpolation is escaped for the place where it is printed.
    raw: type === 'TemplateText' && !asParsed ? '' : text,
    ...(type === 'Dimension' && { unit: lowerCase(unit as string) }),
    ...(form !== undefined && { form }),
  };
}
