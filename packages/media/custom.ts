// https://drafts.csswg.org/mediaqueries-5/#custom-mq

import { type Identifier, type Node, walk } from '../tree/index.js';
import { type Test, unknown } from './compile.js';
import { cycleFinder } from './cycles.js';
import type { Device } from './device.js';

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

  const isCircular = cycleFinder((name) => read(name).uses);
  const isKnown = (name: string): boolean => Object.hasOwn(definitions, name) && !isCircular(name);

  function testOf(name: string): Test {
    if (!tests.has(name)) {
      const constant = textOf(name).trim().toLowerCase();
      const isConstant = constant === 'true' || constant === 'false';
      tests.set(name, isConstant ? () => constant === 'true' : compile(read(name).tree));
    }
    return tests.get(name) as Test;
  }

  /** What a name uses is evaluated before it, so that a chain of names needs no recursion. */
  function evaluate(name: string, device: Device): boolean | undefined {
    const { results } = device;
    const waiting = [name];
    for (let next = waiting.at(-1); next !== undefined; next = waiting.at(-1)) {
      const { length } = waiting;
      if (!results.has(next)) {
        for (const use of read(next).uses) if (!results.has(use) && isKnown(use)) waiting.push(use);
        if (waiting.length > length) continue;
        results.set(next, testOf(next)(device) === true);
      }
      waiting.pop();
    }
    return results.get(name);
  }

  return (name) => (isKnown(name) ? (device) => evaluate(name, device) : unknown);
}
