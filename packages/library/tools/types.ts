import type { DeclarationRule, Dialect, Rule } from '../../combinators/index.js';
import {
  type DeclarationPlace,
  declarationPlace,
  type Span,
  type TypedSpan,
  ValueText,
} from '../../engine/index.js';
import { assertNode, type Node, print } from '../../tree/index.js';
import { grammarOf } from '../../../grammars/index.js';
import { childrenOf } from './children.js';
import { placedDeclarations } from './declarations.js';
import { dialectOf, type TreeOptions } from './options.js';
import { respanned } from './spans.js';
import { variablesIn } from './variables.js';

/** What a part of a value is, in its place. */
export interface PartType {
  /** The names of the rules that take exactly this part, outermost first, such as `<color>` and then `<named-color>`. */
  types: string[];
  /** The field that it fills, such as `blur`. */
  field: string | undefined;
}

/** The options of `typesIn`. */
export interface TypesOptions extends TreeOptions {
  /** Reads the node itself with the rule of this name, such as `<color>` or `<'border'>`. */
  rule?: string;
}

/** The outermost nodes that a script replaces with other text. */
function computedIn(node: Node, dialect: Dialect, text: ValueText): Span[] {
  const { grammars } = dialect;
  if (!grammars.some(({ computes }) => computes?.(node, text.context))) return [];
  if (!grammars.some(({ roles }) => roles?.copies?.(node, text.context))) return [node];
  return childrenOf(node).flatMap((child) => computedIn(child, dialect, text));
}

const keyOf = ({ start, end }: Span, level: number): string => `${start} ${end} ${level}`;
const isWithin = (inner: Span, outer: Span): boolean => inner.start >= outer.start && inner.end <= outer.end;

type Parts = Map<string, TypedSpan>;

/** A text in which the fallback at `span` stands in the place of its reference. */
interface Substituted extends Span {
  source: string;
}

/** One text for each fallback. Blanks take the place of what is around it, so that the offsets stay. */
function withFallbacks(root: Node, source: string, computed: Span[], dialect: Dialect): Substituted[] {
  const texts: Substituted[] = [];
  for (const { node, fallback = [] } of variablesIn(root, { dialect })) {
    if (fallback.length === 0 || computed.some((span) => isWithin(node, span))) continue;
    const [start, end] = [fallback[0].start, fallback[fallback.length - 1].end];
    const outer = texts.findLast((each) => isWithin(node, each))?.source ?? source;
    const inner = outer.slice(start, end).padEnd(node.end - start);
    texts.push({
      start,
      end,
      source: outer.slice(0, node.start).padEnd(start) + inner + outer.slice(node.end),
    });
  }
  return texts;
}

function partsOf(root: Node, text: ValueText, rule: Rule, steps: DeclarationRule, dialect: Dialect): Parts {
  const { wide, substitution } = steps;
  const computed = computedIn(root, dialect, text);
  const read = (each: ValueText): TypedSpan[] =>
    wide !== undefined && each.context.accepts(wide, root)
      ? []
      : each.parts(rule, [...computed, ...(substitution ? each.find(substitution) : [])]);
  const inFallbacks = withFallbacks(root, text.tape.source, computed, dialect).flatMap((fallback) => {
    const inPlace = new ValueText(fallback.source, dialect);
    const parts = read(inPlace).filter((part) => isWithin(part, fallback));
    inPlace.release();
    return parts;
  });
  return new Map([...read(text), ...inFallbacks].map((part) => [keyOf(part, part.level), part]));
}

/** How many nodes with the same text lie in a node. */
function levelOf(node: Node): number {
  const twin = childrenOf(node).find((child) => isWithin(node, child));
  return twin === undefined ? 0 : levelOf(twin) + 1;
}

/** Reads values, and gathers the types of their parts. */
class Typist {
  readonly found = new Map<Node, PartType>();
  /** By rule and text, since stylesheets repeat their values. */
  private readonly known = new Map<Rule, Map<string, Parts>>();

  constructor(private readonly dialect: Dialect) {}

  /** With `property`, the rule of that property or descriptor is left out of the types. */
  read(value: Node, rule: Rule, steps: DeclarationRule, property?: string): void {
    const source = print(value);
    const text = new ValueText(source, this.dialect);
    const originals = respanned(value, text.tape);
    const [root] = originals.keys();
    const byText = this.known.get(rule) ?? new Map<string, Parts>();
    if (root !== undefined && !byText.has(source))
      this.known.set(rule, byText.set(source, partsOf(root, text, rule, steps, this.dialect)));
    text.release();
    for (const [node, original] of originals) {
      const level = levelOf(node);
      const { types: all = [], field } = byText.get(source)?.get(keyOf(node, level)) ?? {};
      // A root that only wraps untyped text is not the part that would lie around that text.
      if (node === root && level > 0 && field !== undefined) continue;
      const types = all.filter((type) => !type.endsWith(`<'${property}'>`));
      if (types.length > 0 || field !== undefined) this.found.set(original, { types, field });
    }
  }
}

/**
 * The type of each part of the values in a node, as the grammar reads it in its place. Beside a variable it gives
 * what holds whatever that stands for. A part of which nothing can be known is not in the map.
 *
 * @example
 * const types = typesIn(parse('a { font: menu; border: var(--w) solid red }').root);
 * const colors = [...types].filter(([, part]) => part.types.includes('<color>'));
 * colors.map(([node]) => print(node)); // ['red']
 */
export function typesIn(node: Node, options: TypesOptions = {}): Map<Node, PartType> {
  assertNode(node, 'typesIn');
  const dialect = dialectOf(options);
  const typist = new Typist(dialect);
  if (options.rule !== undefined) {
    // This throws for a name that the dialect lacks, even where the node has no text to read.
    dialect.definition(options.rule);
    typist.read(node, grammarOf(options.rule), (declarationPlace([], dialect) as DeclarationPlace).rule);
    return typist.found;
  }
  for (const [{ name, value }, place] of placedDeclarations(node, options)) {
    const rule = place.grammarOf(name);
    if (rule !== undefined) typist.read(value, rule, place.rule, name);
  }
  return typist.found;
}
