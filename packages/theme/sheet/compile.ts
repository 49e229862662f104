// From a theme's text, with its imports, to a Sheet.

import type { PseudoElement, SelectorList } from '../../../grammars/selectors/nodes.js';
import type { Dialect } from '../../combinators/index.js';
import { locate } from '../../combinators/engine/diagnostics.js';
import type { Problem } from '../../combinators/problem.js';
import { parseStylesheet } from '../../combinators/read.js';
import type { AtRule, Declaration, FunctionBlock, Node, Statement } from '../../tree/index.js';
import { print, someNode, walk } from '../../tree/index.js';
import { child, children, textOf } from '../values/nodes.js';
import type { Block, Place, Sheet } from './model.js';
import { buildIndex, compileSelectors, isShadowPart, type Weighted } from './selectors.js';

export interface Source {
  text: string;
  /** The real path, unless the text was given directly. */
  file?: string;
}

/** Gives the file that `@import` names in `importer`, or the reason why not. */
export type Importer = (address: string, importer: Source) => Source | Problem;

interface Scope extends Place {
  source: Source;
  /** The files that lead to this one, and itself. */
  chain: (string | undefined)[];
  selectors?: Weighted[];
  /** The places of the errors for which a browser drops a whole at-rule. */
  fatal: number[];
  report(node: Node, problem: Problem): void;
}

/** Files that each import the next one twice would otherwise take exponential time. */
const MAX_IMPORTS = 500;
const DROPS_AT_RULE = /-at-rule$|^invalid-initial-value$/;
const UNAPPLIED_RULES = ['container', 'scope', 'starting-style'];
const UNAPPLIED_FUNCTIONS = /^(?:attr|if|inherit|ident|--.*)$/i;

function unapplied(what: string): Problem {
  return { code: 'not-in-themes', severity: 'warning', message: `${what} has no effect in a theme.` };
}

function supports(node: Node | undefined): boolean {
  switch (node?.type) {
    case 'SupportsNot':
      return !supports(child(node, 'operand'));
    case 'SupportsAnd':
      return children(node, 'operands').every(supports);
    case 'SupportsOr':
      return children(node, 'operands').some(supports);
    case 'SupportsGroup':
    case 'ImportSupports':
      return supports(child(node, 'condition'));
    case 'SupportsDeclaration':
      return supports(child(node, 'declaration'));
    case 'Declaration':
      return (node as Declaration).value.type !== 'UnknownValue';
    case 'SupportsSelector':
      return !someNode(node, ({ type }) => type === 'Raw');
    default:
      return false;
  }
}

/** The text of each leaf of one type, in order. */
function leaves(root: Node, ...types: string[]): string[] {
  const found: string[] = [];
  walk(root, (node) => types.includes(node.type) && found.push(textOf(node)));
  return found;
}

class Compiler {
  readonly selectors: (Weighted & { block: number })[] = [];
  readonly sheet: Omit<Sheet, 'index'> = {
    blocks: [],
    conditions: [{ query: 'all', parent: 0 }],
    layers: [0],
    mentions: [],
    registrations: [],
    customMedia: {},
    diagnostics: [],
  };
  private readonly layerIds = new Map<string, number>();
  private readonly conditionIds = new Map<string, number>();
  private imports = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly importer: Importer,
  ) {}

  file(source: Source, { layer, condition }: Place, chain: Scope['chain']): void {
    const { text, file } = source;
    const { root, diagnostics } = parseStylesheet(text, this.dialect, {});
    const problems: Parameters<typeof locate>[1] = [];
    const report: Scope['report'] = ({ start, end }, problem) => problems.push({ ...problem, start, end });
    const fatal = diagnostics.filter(({ code }) => DROPS_AT_RULE.test(code)).map(({ start }) => start);
    const repeated = this.sheet.diagnostics.some((each) => each.file === file);
    this.statements(root.children, { source, chain: [...chain, file], layer, condition, fatal, report });
    if (repeated) return;
    for (const each of [...diagnostics, ...locate(text, problems)].sort((a, b) => a.start - b.start))
      this.sheet.diagnostics.push(file === undefined ? each : { ...each, file });
  }

  private statements(statements: Statement[], scope: Scope): void {
    // Declarations after a nested rule come after it in the cascade, so they start a new block.
    let block: Block | undefined;
    for (const statement of statements) {
      if (statement.type === 'Declaration') {
        const { name, value, important } = statement;
        if (scope.selectors === undefined || value.type === 'UnknownValue') continue;
        if (value.type === 'ComputedValue') this.checkFunctions(value, scope);
        block ??= this.block(scope.selectors, scope);
        const text = scope.source.text.slice(value.start, value.end);
        block.declarations.push([name.value, text, important !== undefined]);
      } else if (statement.type === 'QualifiedRule' && statement.prelude.type === 'SelectorList') {
        block = undefined;
        this.checkParts(statement.prelude, scope);
        const selectors = compileSelectors(statement.prelude as SelectorList, scope.selectors);
        this.statements(statement.block.children, { ...scope, selectors });
      } else if (statement.type === 'AtRule' && statement.prelude?.type !== 'Raw') {
        block = undefined;
        this.atRule(statement, scope);
      }
    }
  }

  private checkFunctions(value: Node, scope: Scope): void {
    walk<{ FunctionBlock: FunctionBlock }>(value, {
      FunctionBlock({ name }) {
        if (UNAPPLIED_FUNCTIONS.test(name.value)) scope.report(name, unapplied(`${name.value}()`));
      },
    });
  }

  private checkParts(selectors: Node, scope: Scope): void {
    if (!scope.source.text.slice(selectors.start, selectors.end).includes('::')) return;
    walk<{ PseudoElement: PseudoElement }>(selectors, {
      PseudoElement(node) {
        if (isShadowPart(node)) scope.report(node, unapplied(`::${node.name.value}()`));
      },
    });
  }

  private block(selectors: Weighted[], { layer, condition }: Place): Block {
    const block: Block = { layer, condition, declarations: [] };
    const index = this.sheet.blocks.push(block) - 1;
    for (const each of selectors) this.selectors.push({ ...each, block: index });
    return block;
  }

  private atRule(rule: AtRule, scope: Scope): void {
    const { name, prelude, block } = rule;
    const end = block === undefined || name.value === 'property' ? rule.end : block.start;
    if (scope.fatal.some((at) => at >= rule.start && at < end)) return;
    const inside = (place: Partial<Place>): void =>
      this.statements(block?.children ?? [], { ...scope, ...place });
    if (name.value === 'media') inside({ condition: this.condition(prelude, scope.condition) });
    else if (name.value === 'supports' && supports(prelude)) inside({});
    else if (name.value === 'layer' && block) inside({ layer: this.layer(prelude, scope) });
    else if (UNAPPLIED_RULES.includes(name.value)) scope.report(name, unapplied(`@${name.value}`));
    else if (prelude === undefined) return;
    else if (name.value === 'layer') for (const each of children(prelude, 'items')) this.layer(each, scope);
    else if (name.value === 'import') this.import(prelude, scope);
    else if (name.value === 'property') this.register(rule, prelude, scope);
    else if (name.value === 'custom-media') {
      const query = print(child(prelude, 'value') as Node);
      const constant = /^(?:true|false)$/i.test(query) ? /^t/i.test(query) : undefined;
      this.sheet.customMedia[textOf(child(prelude, 'name') as Node)] = constant ?? query;
    }
  }

  private condition(queries: Node | undefined, parent: number): number {
    if (queries === undefined) return parent;
    const query = print(queries);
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
    if (support !== undefined && !supports(support)) return;
    if (child(prelude, 'scope')) return scope.report(prelude, unapplied('An import with a scope'));
    const condition = this.condition(child(prelude, 'media'), scope.condition);
    const outer = { layer: scope.layer, condition };
    const layer = layerPart ? this.layer(child(layerPart, 'layer'), outer) : scope.layer;

    const refuse = (problem: Problem): void => scope.report(url as Node, problem);
    if (++this.imports > MAX_IMPORTS)
      return refuse({ code: 'import-limit', message: `A theme may have at most ${MAX_IMPORTS} imports.` });
    const [address = ''] = leaves(url as Node, 'String', 'Url');
    const found = this.importer(address, scope.source);
    if (!('text' in found)) return refuse(found);
    if (scope.chain.includes(found.file))
      return refuse({ code: 'import-cycle', message: `Importing "${address}" here makes a cycle.` });
    this.file(found, { layer, condition }, scope.chain);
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

export function compileSheet(source: Source, dialect: Dialect, importer: Importer): Sheet {
  const compiler = new Compiler(dialect, importer);
  compiler.file(source, { layer: 0, condition: 0 }, []);
  return { ...compiler.sheet, index: buildIndex(compiler.selectors) };
}
