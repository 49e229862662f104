// From a theme's text, with its imports, to a Sheet.

import type { PseudoElement, SelectorList } from '../../../grammars/index.js';
import { checkStylesheet, GREATEST_DEPTH, locate, sizeLimit, withinLimit } from '../../engine/index.js';
import type { Problem } from '../../combinators/index.js';
import { Kind, Lexer } from '../../lexer/index.js';
import { type AtRule, type FunctionBlock, type Node, print, type Statement, walk } from '../../tree/index.js';
import { child, children, textOf } from '../values/nodes.js';
import { isForeign } from '../values/vendors.js';
import type { CompiledSheet, Declared, Place, ThemeDiagnostic } from './model.js';
import type { Source, SourceReader } from './reader.js';
import { buildIndex, compileSelectors, isShadowPart, type Placed, type Weighted } from './selectors.js';
import { supports, UNANSWERED } from './supports.js';

/** Gives the file that `@import` names in `importer`, or the reason why not. */
export type Importer = (address: string, importer: Source) => Source | Problem;

/** A piece of a file, while it is compiled. */
interface File {
  source: Source;
  /** The text that the offsets of the nodes refer to. */
  text: string;
  /** The files that lead to this one, and itself. */
  chain: (string | undefined)[];
  report(node: Node, problem: Problem): void;
}

interface Scope extends Place {
  file: File;
  selectors?: Weighted[];
  /** At most how many brackets are around `&` in `selectors`, with those of the rules that it stands for. */
  depth: number;
}

/** Each file of a chain is compiled by recursion, and the last one needs the rest of the stack to nest in. */
const MAX_IMPORT_DEPTH = 100;
const UNAPPLIED_RULES = ['container', 'scope', 'starting-style'];
const UNAPPLIED_FUNCTIONS = /^(?:attr|if|inherit|ident|--.*)$/i;
const MAY_BE_UNAPPLIED = /attr|if|inherit|ident|--[^(),]*\(|\\/i;

/** A reader gives the same nodes again for a rule that a save left alone. */
const compiledSelectors = new WeakMap<Node, Weighted[]>();
const validInitials = new WeakMap<Node, boolean>();
const bracketsIn = (text: string): number => text.split('(').length - 1;

function pastLimit(code: string, what: string, limit: number, option: string): Problem {
  return { code, message: `${what} past the limit of ${limit}. The option ${option} raises it.` };
}

function pastCeiling(code: string, what: string, limit: number): Problem {
  return { code, message: `${what} past the limit of ${limit}, which no option raises.` };
}

function unapplied(what: string): Problem {
  return { code: 'not-in-themes', severity: 'warning', message: `${what} has no effect in a theme.` };
}

/** The text of each leaf of one type, in order. */
function leaves(root: Node, ...types: string[]): string[] {
  const found: string[] = [];
  walk(root, (node) => types.includes(node.type) && found.push(textOf(node)));
  return found;
}

class Compiler {
  readonly selectors: Placed[] = [];
  readonly diagnostics: ThemeDiagnostic[] = [];
  readonly queries = new Map<string, Node>();
  readonly sheet: Omit<CompiledSheet, 'index' | 'queries' | 'diagnostics'> = {
    blocks: [],
    conditions: [{ query: 'all', parent: 0 }],
    layers: [0],
    mentions: [],
    registrations: [],
    customMedia: {},
  };
  private readonly layerIds = new Map<string, number>();
  private readonly conditionIds = new Map<string, number>();
  private readonly reported = new Set<string | undefined>();
  private imports = 0;
  private size = 0;

  constructor(
    private readonly reader: SourceReader,
    private readonly importer: Importer,
  ) {}

  file(source: Source, { layer, condition }: Place, importers: File['chain']): void {
    const { file } = source;
    const { pieces, diagnostics } = this.reader.read(source.text);
    const problems: Parameters<typeof locate>[1] = source.warning ? [source.warning] : [];
    if (source.isOversized) problems.push(sizeLimit(this.reader.limits.maxSize));
    const chain = [...importers, file];
    this.size += source.text.length;
    for (const { statements, text, shift } of pieces) {
      const report: File['report'] = ({ start, end }, problem) =>
        problems.push({ ...problem, start: start + shift, end: end + shift });
      this.statements(statements, {
        file: { source, text, chain, report },
        layer,
        condition,
        depth: 0,
      });
    }
    if (this.reported.has(file)) return;
    this.reported.add(file);
    for (const each of [...diagnostics, ...locate(source.text, problems)].sort((a, b) => a.start - b.start))
      this.diagnostics.push(file === undefined ? each : { ...each, file });
  }

  private statements(statements: Statement[], scope: Scope): void {
    // Declarations after a nested rule come after it in the cascade, so they start a new block.
    let block: Declared[] | undefined;
    for (const statement of statements) {
      if (statement.type === 'Declaration') {
        const { name, value, important } = statement;
        if (scope.selectors === undefined || value.type === 'UnknownValue') continue;
        const text = scope.file.text.slice(value.start, value.end);
        if (isForeign(name.value, value, this.reader.dialect, text)) continue;
        if (value.type === 'ComputedValue' && MAY_BE_UNAPPLIED.test(text)) this.checkFunctions(value, scope);
        block ??= this.block(scope.selectors, scope);
        block.push([name.value, text, important !== undefined]);
      } else if (statement.type === 'QualifiedRule' && statement.prelude.type === 'SelectorList') {
        block = undefined;
        this.styleRule(statement.prelude as SelectorList, statement.block.children, scope);
      } else if (statement.type === 'AtRule' && statement.prelude?.type !== 'Raw') {
        block = undefined;
        this.atRule(statement, scope);
      }
    }
  }

  private styleRule(list: SelectorList, statements: Statement[], scope: Scope): void {
    const text = scope.file.text.slice(list.start, list.end);
    const { maxDepth } = this.reader.limits;
    const depth = text.includes('&') ? scope.depth + bracketsIn(text) : scope.depth;
    if (depth > GREATEST_DEPTH && maxDepth >= GREATEST_DEPTH)
      return scope.file.report(
        list,
        pastCeiling('nesting-limit', 'The brackets around "&" are', GREATEST_DEPTH),
      );
    if (depth > maxDepth)
      return scope.file.report(
        list,
        pastLimit('nesting-limit', 'The brackets around "&" are', maxDepth, 'maxDepth'),
      );
    if (text.includes('::')) this.checkParts(list, scope);
    let selectors = compiledSelectors.get(list);
    if (selectors === undefined)
      compiledSelectors.set(list, (selectors = compileSelectors(list, scope.selectors)));
    this.statements(statements, {
      file: scope.file,
      layer: scope.layer,
      condition: scope.condition,
      selectors,
      depth,
    });
  }

  private checkFunctions(value: Node, scope: Scope): void {
    walk<{ FunctionBlock: FunctionBlock }>(value, {
      FunctionBlock({ name }) {
        if (UNAPPLIED_FUNCTIONS.test(name.value)) scope.file.report(name, unapplied(`${name.value}()`));
      },
    });
  }

  private checkParts(selectors: Node, scope: Scope): void {
    walk<{ PseudoElement: PseudoElement }>(selectors, {
      PseudoElement(node) {
        if (isShadowPart(node)) scope.file.report(node, unapplied(`::${node.name.value}()`));
      },
    });
  }

  private block(selectors: Weighted[], { layer, condition }: Place): Declared[] {
    const block = this.sheet.blocks.push([]) - 1;
    for (const { selector, specificity } of selectors)
      this.selectors.push({ selector, specificity, block, layer, condition });
    return this.sheet.blocks[block];
  }

  private atRule(rule: AtRule, scope: Scope): void {
    const { name, prelude, block } = rule;
    // A rule that is late or out of place has a raw prelude, except for `@layer a;` in a style rule.
    if (block === undefined && scope.selectors !== undefined) return;
    const inside = (place: Partial<Place>): void =>
      this.statements(block?.children ?? [], { ...scope, ...place });
    if (name.value === 'media') inside({ condition: this.condition(prelude, scope) });
    else if (name.value === 'supports' && this.supports(prelude, scope)) inside({});
    else if (name.value === 'layer' && block) inside({ layer: this.layer(prelude, scope) });
    else if (UNAPPLIED_RULES.includes(name.value)) scope.file.report(name, unapplied(`@${name.value}`));
    else if (prelude === undefined) return;
    else if (name.value === 'layer') for (const each of children(prelude, 'items')) this.layer(each, scope);
    else if (name.value === 'import') this.import(prelude, scope);
    else if (name.value === 'property') this.register(rule, prelude, scope);
    else if (name.value === 'custom-media') this.customMedia(prelude, scope);
  }

  private supports(condition: Node | undefined, scope: Scope): boolean {
    if (condition === undefined) return false;
    walk(condition, (node) => {
      if (!UNANSWERED.includes(node.type)) return;
      const message = `A theme cannot know whether ${print(node)} holds, and takes it to be false.`;
      scope.file.report(node, { code: 'not-in-themes', severity: 'warning', message });
    });
    return supports(condition, this.reader.dialect);
  }

  private customMedia(prelude: Node, scope: Scope): void {
    const query = this.query(child(prelude, 'value') as Node, scope);
    const constant = /^(?:true|false)$/i.test(query) ? /^t/i.test(query) : undefined;
    this.sheet.customMedia[textOf(child(prelude, 'name') as Node)] = constant ?? query;
  }

  private query(node: Node, scope: Scope): string {
    const text = scope.file.text.slice(node.start, node.end);
    this.queries.set(text, node);
    return text;
  }

  private condition(queries: Node | undefined, scope: Scope): number {
    const parent = scope.condition;
    if (queries === undefined) return parent;
    const query = this.query(queries, scope);
    const key = `${parent} ${query}`;
    if (!this.conditionIds.has(key))
      this.conditionIds.set(key, this.sheet.conditions.push({ query, parent }) - 1);
    return this.conditionIds.get(key) as number;
  }

  /** Mentions the layer of that name, or a new anonymous one. */
  private layer(name: Node | undefined, { layer, condition }: Place): number {
    for (const word of name ? leaves(name, 'Identifier') : [undefined]) {
      const key = word === undefined ? `anonymous ${this.sheet.layers.length}` : `${layer} ${word}`;
      layer = this.layerIds.get(key) ?? this.sheet.layers.push(layer) - 1;
      this.layerIds.set(key, layer);
      this.sheet.mentions.push({ layer, condition });
    }
    return layer;
  }

  private import(prelude: Node, scope: Scope): void {
    const [url, layerPart, support] = ['url', 'layer', 'supports'].map((field) => child(prelude, field));
    if (support !== undefined && !this.supports(support, scope)) return;
    if (child(prelude, 'scope')) return scope.file.report(prelude, unapplied('An import with a scope'));
    const condition = this.condition(child(prelude, 'media'), scope);
    const outer = { layer: scope.layer, condition };
    const layer = layerPart ? this.layer(child(layerPart, 'layer'), outer) : scope.layer;

    const refuse = (problem: Problem): void => scope.file.report(url as Node, problem);
    const { maxImports, maxSize } = this.reader.limits;
    if (++this.imports > maxImports)
      return refuse(pastLimit('import-limit', 'The number of imports is', maxImports, 'maxImports'));
    const [address = ''] = leaves(url as Node, 'String', 'Url');
    const found = this.importer(address, scope.file.source);
    if (!('text' in found)) return refuse(found);
    if (scope.file.chain.includes(found.file))
      return refuse({ code: 'import-cycle', message: `Importing "${address}" here makes a cycle.` });
    if (scope.file.chain.length > MAX_IMPORT_DEPTH)
      return refuse(pastCeiling('import-limit', 'The depth of this chain of imports is', MAX_IMPORT_DEPTH));
    if (found.isOversized || this.size + found.text.length > maxSize)
      return refuse(pastLimit('size-limit', 'With this import, the theme is', maxSize, 'maxSize'));
    this.file(found, { layer, condition }, scope.file.chain);
  }

  /** The file's diagnostics cannot tell, since a comment, a limit or another mistake may hide this one. */
  private isValidInitial(initial: Node, syntax: Node): boolean {
    const { dialect, limits } = this.reader;
    const tokens = [...new Lexer(print(initial), dialect.features)];
    const value = tokens.map(({ kind, raw }) => (kind === Kind.Comment ? '/**/' : raw)).join('');
    // The rule stays open, as the value may be at the end of a file.
    const text = `@property --a { inherits: true; syntax: ${print(syntax)}; initial-value: ${value}`;
    const diagnostics = checkStylesheet(text, dialect, { maxDepth: limits.maxDepth, maxSize: Infinity });
    return diagnostics.every(({ code }) => code !== 'invalid-initial-value');
  }

  private register(rule: AtRule, prelude: Node, { layer, condition }: Place): void {
    const descriptors = new Map<string, Node>();
    for (const each of rule.block?.children ?? [])
      if (each.type === 'Declaration' && each.value.type !== 'UnknownValue')
        descriptors.set(each.name.value, each.value);
    const [syntax, inherits, initial] = ['syntax', 'inherits', 'initial-value'].map((name) =>
      descriptors.get(name),
    );
    if (syntax === undefined || inherits === undefined) return;
    if (initial !== undefined) {
      if (!validInitials.has(rule)) validInitials.set(rule, this.isValidInitial(initial, syntax));
      if (!validInitials.get(rule)) return;
    }
    for (const name of leaves(prelude, 'Identifier')) {
      this.sheet.registrations.push({
        name,
        syntax: textOf(syntax).trim(),
        inherits: textOf(inherits) === 'true',
        initial: initial && print(initial),
        layer,
        condition,
      });
    }
  }
}

export function compileSheet(source: Source, reader: SourceReader, importer: Importer): CompiledSheet {
  const compiler = new Compiler(reader, importer);
  compiler.file(source, { layer: 0, condition: 0 }, []);
  const { sheet, selectors, queries } = compiler;
  const diagnostics = withinLimit(compiler.diagnostics, reader.limits.maxDiagnostics, undefined);
  return { ...sheet, queries, diagnostics, index: buildIndex(selectors) };
}
