import { type Dialect, type FeatureRule, ref, type Rule } from '../../packages/combinators/index.js';
import { drawRule, formatRule, writtenStatements } from '../../packages/notation/index.js';
import type { Doc } from './model.js';
import { wrapSyntax } from './wrap.js';

/** Past this many lines or columns, a diagram hides more of a hover than it explains. */
const MAX_DIAGRAM = 160;

/** The address of each rule's spec, for rules whose grammar names none. */
export type Links = ReadonlyMap<string, { href?: string }>;

const isFeature = (rule: Rule): rule is FeatureRule => rule.kind === 'node' && 'feature' in rule;

/** With each feature among its options as a name, since nobody wrote the forms that one is expanded to. */
function brief(rule: Rule): Rule {
  if (isFeature(rule)) return ref(`<${rule.feature.name}-feature>`);
  return rule.kind === 'choice' ? { ...rule, options: rule.options.map(brief) } : rule;
}

function oneOf(options: readonly Rule[]): Rule {
  const distinct = [...new Map(options.map(brief).map((option) => [formatRule(option), option])).values()];
  return distinct.length === 1 ? distinct[0] : { kind: 'choice', options: distinct };
}

/** The statements of a doc, and a diagram of the options. */
function figures(statements: readonly string[], options: readonly Rule[]): Pick<Doc, 'syntax' | 'diagram'> {
  const lines = options.length > 0 ? drawRule(oneOf(options)).split('\n') : [];
  const fits = lines.length <= MAX_DIAGRAM && lines.every(({ length }) => length <= MAX_DIAGRAM);
  return { syntax: wrapSyntax(statements.join('\n')), diagram: (fits && lines.join('\n')) || undefined };
}

/** Writes the docs of a dialect's types. What a `.rail` file says is quoted, and a rule in code is spelt out. */
export class Describer {
  constructor(
    private readonly dialect: Dialect,
    private readonly links: Links,
  ) {}

  /** Of a whole rule, with its additions. */
  rule(name: string): Doc {
    const { rule, additions } = this.dialect.definition(name);
    const quoted = (table: 'rules' | 'additions', part: Rule): string[] => {
      const grammar = this.dialect.grammars.findLast((each) => each[table]?.[name] === part);
      return grammar ? writtenStatements(grammar, name, table === 'additions') : [];
    };
    const target = rule.kind === 'lazy' ? rule.get() : rule;
    const isAtRule = target.kind === 'atRule';
    const own = isAtRule ? [target.prelude, target.statement].filter((each) => each !== undefined) : [target];
    const definition = quoted('rules', rule);
    const inCode = additions.filter((addition) => quoted('additions', addition).length === 0);
    const spelt = (head: string, options: Rule[]): string =>
      options.length > 0 ? `${head} ${formatRule(oneOf(options))}` : head;
    const statements =
      definition.length > 0
        ? [...definition, ...inCode.map((addition) => spelt(`${name} |=`, [addition]))]
        : [spelt(isAtRule ? name : `${name} =`, [...own, ...inCode])];
    statements.push(...additions.flatMap((addition) => quoted('additions', addition)));
    // Where a file only adds to a rule, the diagram is of what it adds.
    const inFiles = additions.filter((addition) => !inCode.includes(addition));
    const drawn = definition.length === 0 && inFiles.length > 0 ? inFiles : [...own, ...additions];
    return { ...this.notes(name), ...figures(statements, drawn) };
  }

  /** Of what some parts of a rule give. `key` is their own entry in the docs, if they can have one. */
  part(name: string, parts: readonly Rule[], key = ''): Doc {
    const { text = `Part of \`${name}\`.`, href = this.notes(name).href } = this.notes(key);
    return { text, href, ...figures([formatRule(oneOf(parts))], parts) };
  }

  /** Of a feature that a rule has among its options. */
  feature(name: string, { form, name: feature, value }: FeatureRule['feature']): Doc {
    const key = `(${feature})`;
    const quoted = this.dialect.grammars.flatMap((grammar) => writtenStatements(grammar, key, false)).at(-1);
    const spelt = `${form}-feature ${feature}${value ? ` = ${formatRule(value)}` : ''}`;
    const values = value ? [value] : [];
    return { ...this.part(name, values, key), ...figures([quoted ?? spelt], values) };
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
