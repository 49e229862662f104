// https://drafts.csswg.org/mediaqueries-5/#custom-mq

import { type Identifier, type Node, walk } from '../tree/index.js';
import { type Test, unknown } from './compile.js';

/** Queries under names that start with `--`. Each is a media query list, or else true or false. */
export type CustomMedia = Readonly<Record<string, string | boolean>>;

function namesIn(tree: Node): string[] {
  const names: string[] = [];
  walk(tree, { CustomMediaTest: (node) => names.push((node as Node & { name: Identifier }).name.value) });
  return names;
}

function checkEntries(definitions: CustomMedia): void {
  if (typeof definitions !== 'object' || definitions === null || Symbol.iterator in definitions)
    throw new TypeError('The option customMedia must be an object such as { "--wide": "(width > 60em)" }.');
  for (const [name, query] of Object.entries(definitions)) {
    if (!name.startsWith('--'))
      throw new TypeError(`In customMedia, the name "${name}" must start with "--". Write "--${name}".`);
    if (typeof query !== 'string' && typeof query !== 'boolean')
      throw new TypeError(`In customMedia, "${name}" must be a string or a boolean, but is ${typeof query}.`);
  }
}

/**
 * Gives the test of each name. A name that is not defined, or is defined through itself, is unknown. Each is
 * compiled at most once, and evaluated at most once for a device, however often others refer to it.
 */
export function customTests(
  definitions: CustomMedia,
  parse: (query: string) => Node,
  compile: (tree: Node) => Test,
): (name: string) => Test {
  checkEntries(definitions);
  const parsed = new Map<string, { tree: Node; uses: string[] }>();
  const tests = new Map<string, Test>();
  const textOf = (name: string): string =>
    Object.hasOwn(definitions, name) ? String(definitions[name]) : '';

  function read(name: string): { tree: Node; uses: string[] } {
    let entry = parsed.get(name);
    if (entry === undefined) {
      const tree = parse(textOf(name));
      parsed.set(name, (entry = { tree, uses: namesIn(tree) }));
    }
    return entry;
  }

  function isCircular(name: string): boolean {
    const reached = new Set(read(name).uses);
    for (const other of reached) for (const next of read(other).uses) reached.add(next);
    return reached.has(name);
  }

  function testOf(name: string): Test {
    if (!Object.hasOwn(definitions, name) || isCircular(name)) return unknown;
    const constant = textOf(name).trim().toLowerCase();
    if (constant === 'true' || constant === 'false') return () => constant === 'true';
    const test = compile(read(name).tree);
    return (device) => {
      if (!device.results.has(name)) device.results.set(name, test(device) === true);
      return device.results.get(name);
    };
  }

  return (name) => {
    if (!tests.has(name)) tests.set(name, testOf(name));
    return tests.get(name) as Test;
  };
}
