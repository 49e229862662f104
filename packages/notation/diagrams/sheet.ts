// Chooses the rules that a diagram of a file or of one name shows, and writes them as a `.rail` file.

import { type Dialect, node, type Rule, typeName } from '../../combinators/index.js';
import { partsOf } from '../file/at-rules.js';
import { build, titleOf } from '../file/builders.js';
import type { Entry, Example } from '../file/entries.js';
import { factLines } from '../file/facts.js';
import { readDoc } from '../file/assembler.js';
import type { RailFile } from '../file/read.js';
import { quote } from './format.js';
import { plain } from './plain.js';
import { drawRule } from './text.js';

/** One definition, or one addition to a definition. */
export interface Section {
  /** The name that references to it use. */
  title: string;
  /** How a `.rail` file starts it. A built-in rule has no head, since only code can define it. */
  head?: string;
  /** What a `.rail` file draws under the head. */
  body?: Rule;
  /** All that it matches, in the notation's terms. */
  picture: Rule;
  extends: boolean;
  places?: readonly string[];
  /** The statements that say what a property means, and its examples. */
  facts?: readonly string[];
  text?: string;
  href?: string;
}

export interface Sheet {
  title: string;
  sections: Section[];
  /** For a file of format 2, its statements that hold no rule. */
  preamble?: readonly string[];
}

function exampleLine({ verdict, text }: Example): string {
  const mark = [...'"\'`'].find((each) => !text.includes(each) && (each === '`' || !/[\n\r]/.test(text)));
  return `${verdict} ${mark}${text}${mark}`;
}

function sectionOf(entry: Entry, examples: readonly Example[]): Section {
  const { kind, name, body, places, role } = entry;
  const where = places && `in ${places.join(' ')}`;
  const words =
    kind === 'rule'
      ? [role, name, where, entry.extends && '|=']
      : [kind, kind === 'combinator' ? quote(name) : name];
  const drawn = body && plain(body, { lookaheads: true }).rule;
  const isBuilt = kind !== 'rule' && kind !== 'followers';
  return {
    title: titleOf(entry),
    head: words.filter(Boolean).join(' '),
    body: drawn,
    picture: isBuilt ? plain(build(entry).rule, { labels: false }).rule : (drawn as Rule),
    extends: entry.extends === true,
    places,
    facts: [...examples.map(exampleLine), ...(entry.facts ? factLines(name, entry.facts) : [])],
    ...(entry.doc && readDoc(entry.doc)),
  };
}

/** The statements of a file, with those that it imports. */
export function fileSheet(
  title: string,
  { entries, directives, examples }: Omit<RailFile, 'grammar'>,
): Sheet {
  const shown = new Set(examples.map(({ rule }) => rule));
  const sections = entries.map((entry) => {
    const own = entry.kind === 'rule' && shown.delete(entry.name);
    return sectionOf(entry, own ? examples.filter(({ rule }) => rule === entry.name) : []);
  });
  const preamble = [
    ...directives.map(({ text }) => text),
    ...examples.filter(({ rule }) => !rule).map(exampleLine),
  ];
  const isNewer = preamble.length > 0 || entries.some(({ format }) => format > 1);
  return { title, sections, ...(isNewer && { preamble }) };
}

function hasLabel(rule: Rule): boolean {
  return 'parts' in rule ? rule.parts.some(hasLabel) : rule.kind === 'field';
}

/** A sequence of one labelled choice makes one node of all the options. The notation says that with `Type::`. */
function withNamedNode(name: string, rule: Rule): Rule {
  const target = rule.kind === 'lazy' ? rule.get() : rule;
  const only = target.kind === 'sequence' && target.parts.length === 1 ? target.parts[0] : undefined;
  return only?.kind === 'choice' && only.options.some(hasLabel) ? node(typeName(name), only) : rule;
}

/** The definition of a name, and then its additions. Defining it anew drops those, so all or none have a head. */
export function sectionsOf(name: string, dialect: Dialect): Section[] {
  const { rule, additions } = dialect.definition(name);
  const forms = [withNamedNode(name, rule), ...additions].map((each) => plain(each));
  const exact = forms.every((form) => form.exact);
  const doc = dialect.grammars.findLast(({ docs }) => docs?.[name])?.docs?.[name];
  return forms.map(({ rule: picture }, index) => ({
    title: name,
    ...(exact && { head: index === 0 ? name : `${name} |=`, body: picture }),
    picture,
    extends: index > 0,
    ...(index === 0 && doc),
  }));
}

export function referencesOf({ picture }: Section): string[] {
  return partsOf(picture).flatMap((part) => (part.kind === 'reference' ? part.name : []));
}

/**
 * The rules that `sections` lead to. Those that diagnostics only name, such as `<color>`, are left out of a
 * brief sheet, and are followed further only as far as the notation spells them.
 */
export function usedSections(sections: readonly Section[], dialect: Dialect, brief: boolean): Section[] {
  const summaries = new Set(dialect.grammars.flatMap((grammar) => grammar.summaries ?? []));
  const seen = new Set(sections.flatMap((section) => (section.extends ? [] : section.title)));
  const extended = new Set(sections.map(({ title }) => title));
  const all = [...sections];
  for (const [index, section] of all.entries()) {
    if (index >= sections.length && section.head === undefined && summaries.has(section.title)) continue;
    for (const name of referencesOf(section)) {
      if (seen.size === seen.add(name).size || !dialect.has(name) || (brief && summaries.has(name))) continue;
      const found = sectionsOf(name, dialect);
      all.push(...(extended.has(name) ? found.slice(0, 1) : found));
    }
  }
  return all.slice(sections.length);
}

/** A rule of a dialect, with an at-rule's descriptors. */
export function ruleSheet(name: string, dialect: Dialect): Sheet {
  const names = [name, ...dialect.names().filter((other) => other.startsWith(`${name} <`))];
  return { title: name, sections: names.flatMap((each) => sectionsOf(each, dialect)) };
}

function prefixed(prefix: string, text: string): string {
  return text
    .split(/\r\n|[\n\r]/)
    .map((line) => (prefix + line).trimEnd())
    .join('\n');
}

function docComment({ text, href }: Section): string | undefined {
  const doc = [text, href && `@see ${href}`].filter(Boolean).join('\n').replaceAll('*/', '* /');
  if (doc === '') return undefined;
  return doc.includes('\n') ? `/**\n${prefixed(' * ', doc)}\n */` : `/** ${doc} */`;
}

function sectionText(section: Section): string {
  const { title, head, body, picture, facts = [] } = section;
  if (head === undefined) {
    const heading = section.extends ? `${title} also takes:` : `${title} is built in, and is roughly:`;
    return prefixed('// ', `${heading}\n${drawRule(picture)}`);
  }
  const whole = picture === body ? undefined : prefixed('// ', drawRule(picture));
  return [whole, docComment(section), head, body && prefixed(' ', drawRule(body)), ...facts]
    .filter(Boolean)
    .join('\n');
}

/** A sheet as a `.rail` file, which accepts the same language over the same base. */
export function sheetText({ sections, preamble }: Sheet): string {
  return `${[preamble ? ['rail 2', ...preamble].join('\n') : 'rail 1', ...sections.map(sectionText)].join('\n\n')}\n`;
}
