import type { Dialect, Rule } from '../../packages/combinators/index.js';
import { drawRule, formatRule } from '../../packages/notation/index.js';
import type { Doc } from './model.js';

/** Past this, a diagram hides more of a hover than it explains. */
const MAX_DIAGRAM_LINES = 160;

/** The address of each rule's spec, for rules whose grammar names none. */
export type Links = ReadonlyMap<string, { href?: string }>;

function figures(options: readonly Rule[]): Pick<Doc, 'syntax' | 'diagram'> {
  const distinct = [...new Map(options.map((option) => [formatRule(option), option])).values()];
  const rule: Rule = distinct.length === 1 ? distinct[0] : { kind: 'choice', options: distinct };
  const diagram = drawRule(rule);
  return {
    syntax: formatRule(rule),
    diagram: diagram.split('\n').length > MAX_DIAGRAM_LINES ? undefined : diagram,
  };
}

/** Writes the docs of a dialect's types. */
export class Describer {
  constructor(
    private readonly dialect: Dialect,
    private readonly links: Links,
  ) {}

  /** Of a whole rule, with its additions. */
  rule(name: string): Doc {
    const { rule, additions } = this.dialect.definition(name);
    const written = rule.kind === 'lazy' ? rule.get() : rule;
    if (written.kind !== 'atRule') {
      const { syntax, diagram } = figures([written, ...additions]);
      return { ...this.notes(name), syntax: `${name} = ${syntax}`, diagram };
    }
    const preludes = [written.prelude, written.statement].filter((prelude) => prelude !== undefined);
    const { syntax, diagram } = preludes.length > 0 ? figures(preludes) : { syntax: '', diagram: undefined };
    return { ...this.notes(name), syntax: `${name} ${syntax}`.trim(), diagram };
  }

  /** Of what some parts of a rule give. `key` is their own entry in the docs, if they can have one. */
  part(name: string, parts: readonly Rule[], key = ''): Doc {
    const { text = `Part of \`${name}\`.`, href = this.notes(name).href } = this.notes(key);
    return { text, href, ...figures(parts) };
  }

  private notes(key: string): Pick<Doc, 'text' | 'href'> {
    const written = this.dialect.grammars.flatMap(({ docs }) =>
      docs && Object.hasOwn(docs, key) ? docs[key] : [],
    );
    return {
      text: written.findLast(({ text }) => text)?.text,
      href: written.findLast(({ href }) => href)?.href ?? this.links.get(key)?.href,
    };
  }
}
