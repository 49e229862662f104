// What a file defines and loads, which tells what its names stand for.

import { type AtRule, type Node, walk } from '../../packages/tree/index.js';
import { SASS_FILE } from '../scss/modules.js';
import { atRuleName, type Binding, type Call, normalized, type Word } from './finder.js';

/** A function that Sass has or had. `module` is undefined for a global one. */
export interface BuiltIn {
  module: string | undefined;
  name: string;
}

export class Members {
  /** Whether it loads a file whose members have no namespace. */
  isOpen = false;
  /** Its own functions, each with what it returns if that is all it does. */
  private readonly functions = new Map<string, Node | undefined>();
  /** The built-in modules, by their namespaces. */
  private readonly modules = new Map<string, string>();
  private readonly starred = new Set<string>();
  /** Undefined for a variable that may have several values. */
  private readonly values = new Map<string, Node | undefined>();
  /** Where each global variable is first declared. */
  private readonly globals = new Map<string, number>();

  constructor(root: Node) {
    walk(root, (node, { parent, ancestors }) => {
      switch (node.type) {
        case 'SassUse':
          return this.use(node as Node & { url: Word; alias?: Word });
        case 'SassImport':
          return this.import(node as Node & { url: Word });
        case 'SassUnquotedImport':
          this.isOpen = true;
          return;
        case 'SassSignature':
          if (atRuleName(parent as Node) === 'function') this.define(nameOf(node as Call), parent as AtRule);
          return;
        case 'SassVariableDeclaration':
          return this.declare(node as Binding, ancestors.length === 1);
        case 'Variable':
          if (/^Sass(?:(?:Rest)?Parameter|Each|For)$/.test(parent?.type ?? ''))
            this.values.set(normalized((node as Word).value), undefined);
      }
    });
  }

  private use({ url, alias }: { url: Word; alias?: Word }): void {
    const module = /^sass:(.*)/.exec(url.value)?.[1];
    if (module === undefined) this.isOpen ||= alias?.value === '*';
    else if (alias?.value === '*') this.starred.add(module);
    else this.modules.set(alias?.value ?? module, module);
  }

  private import({ url }: { url: Word }): void {
    this.isOpen ||= url.type === 'String' && SASS_FILE.test(url.value);
  }

  private define(name: string, { block }: AtRule): void {
    const [first] = ((block?.children ?? []) as Node[]).filter(
      ({ type }) => type !== 'Comment' && type !== 'SassVariableDeclaration',
    );
    const isPlain = first !== undefined && atRuleName(first) === 'return' && !this.functions.has(name);
    this.functions.set(name, isPlain ? (first as AtRule).prelude : undefined);
  }

  private declare({ name, value, flags = [], start }: Binding, isGlobal: boolean): void {
    if (name.type !== 'Variable') return;
    const key = normalized(name.value);
    this.values.set(key, this.values.has(key) || flags.length > 0 ? undefined : value);
    if (isGlobal && !this.globals.has(key)) this.globals.set(key, start);
  }

  /** The one expression that gives a variable or a call its value. It stands earlier in the text. */
  valueOf(use: Node): Node | undefined {
    let value: Node | undefined;
    if (use.type === 'Variable') value = this.values.get(normalized((use as Word).value));
    else if (isNamedCall(use) && use.namespace === undefined) value = this.functions.get(nameOf(use));
    return value !== undefined && value.end <= use.start ? value : undefined;
  }

  isDeclaredBefore({ name, start }: Binding): boolean {
    return (this.globals.get(normalized(name.value)) ?? Infinity) < start;
  }

  /** Whether the members of a built-in module have no namespace. */
  isStarred(module: string): boolean {
    return this.starred.has(module);
  }

  /** What a call reaches, unless that is a function of the file or of one that it names. */
  builtIn(call: Node): BuiltIn | undefined {
    if (!isNamedCall(call)) return undefined;
    const name = nameOf(call);
    if (call.namespace === undefined)
      return this.functions.has(name) ? undefined : { module: undefined, name };
    const module = this.modules.get(call.namespace.value);
    return module === undefined ? undefined : { module, name };
  }
}

const isNamedCall = (node: Node): node is Call =>
  node.type === 'SassCall' && (node as Call).name.type === 'FunctionName';

/** The names of Sass are case-sensitive, and those of CSS, which its leaves may fold, are not. */
const nameOf = ({ name }: Call): string => normalized(name.raw.replace(/\($/, ''));
