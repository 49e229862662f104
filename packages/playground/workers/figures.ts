import type { Dialect } from '../../combinators/index.js';
import {
  anchorOf,
  fileSheet,
  formatRule,
  inlineSvg,
  referencesOf,
  remarkOn,
  ruleSheet,
  type Section,
  usedSections,
} from '../../notation/index.js';
import type { Loaded } from './language.js';

/** A rule with its diagram. `svg` is markup, and all else is plain text. */
export interface Figure {
  title: string;
  remark: string;
  syntax: string;
  svg: string;
  /** What links to this figure have after their `#`. An addition to a rule has none. */
  anchor?: string;
  text?: string;
  href?: string;
  /** Where the grammar's text has it. */
  offset?: number;
}

function figureOf(section: Section, dialect: Dialect): Figure {
  const { title, text, href, picture } = section;
  const linked = new Set(referencesOf(section).filter((name) => dialect.has(name)));
  const anchor = section.extends ? undefined : anchorOf(title);
  const svg = inlineSvg(section, linked);
  return { title, remark: remarkOn(section), syntax: formatRule(picture), svg, anchor, text, href };
}

/** One for each statement of a grammar. */
export function grammarFigures(loaded: Loaded): Figure[] {
  const { entries, dialect } = loaded;
  return fileSheet('', loaded).sections.map((section, index) => ({
    ...figureOf(section, dialect),
    offset: entries[index].place.offset,
  }));
}

/** A rule, and those that it uses, down to basic types such as `<color>`. */
export function ruleFigures(name: string, dialect: Dialect): Figure[] {
  const { sections } = ruleSheet(name, dialect);
  return [...sections, ...usedSections(sections, dialect, true)].map((section) => figureOf(section, dialect));
}
