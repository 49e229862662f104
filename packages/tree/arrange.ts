import { type Fields, isNode, RESERVED_FIELDS } from './children.js';
import type { Slots, Template } from './layout.js';
import type { Container, Layout, Node } from './nodes.js';

/** A child in its place. With no `node`, the place is empty, and only its gap is left to print. */
export interface Placed {
  field: string;
  gap: string;
  node: Node | undefined;
  /** Whether this place was made or emptied by an edit. */
  edited: boolean;
  /** Whether it is an item of a list that has no parsed place, and so no gap yet. */
  added: boolean;
  /** Whether it is an item in the place of another. */
  shifted: boolean;
  /** Whether it is an item that was not parsed in this list. */
  foreign: boolean;
  /** Where its text came to lie in that of the container. */
  start: number;
  end: number;
}

/** What a layout may have for the start of a list's only item. */
const LONE_ITEM = -1;

/**
 * Pairs an array's items with the places of the items that were parsed, knowing each by its `start`. A new item
 * takes the place of one that is gone. Where items have moved, as few as possible leave their places.
 */
function arrangeList(field: string, nodes: readonly Node[], slots: Slots, placed: Placed[]): void {
  /** By a start, the index of the last item that has it, and that of its place. */
  let items: Map<unknown, number> | undefined;
  let places: Map<unknown, number> | undefined;
  let slot = 0;
  let index = 0;
  while (slot < slots.length || index < nodes.length) {
    let takesSlot = slot < slots.length;
    let takesNode = index < nodes.length;
    let foreign = false;
    let shifted = false;
    if (takesNode && (nodes[index].start === slots[slot] || slots[slot] === LONE_ITEM)) {
      // Another node with this start comes from another text.
      places?.delete(slots[slot]);
    } else if (takesNode) {
      items ??= new Map(nodes.map(({ start }, at) => [start, at]));
      places ??= new Map(slots.flatMap((start, at) => (at >= slot && at % 2 === 0 ? [[start, at]] : [])));
      const { start } = nodes[index];
      foreign = !places.has(start) || items.get(start) !== index;
      shifted = takesSlot;
      // How many places lie before this item's own, and how many items before this place's own.
      const [skipped, inserted] = [
        foreign ? 0 : ((places.get(start) as number) - slot) / 2,
        (items.get(slots[slot]) ?? 0) - index,
      ].map((count) => (count > 0 ? count : Infinity));
      if (skipped < inserted) takesNode = false;
      if (inserted < skipped) takesSlot = false;
    }
    const gap = takesSlot ? (slots[slot + 1] as string) : '';
    placed.push({
      field,
      gap,
      node: takesNode ? nodes[index++] : undefined,
      edited: takesSlot !== takesNode,
      added: !takesSlot,
      shifted,
      foreign,
      start: 0,
      end: 0,
    });
    if (takesSlot) slot += 2;
  }
}

/** The layout of a container, with an entry and no gap for each field that an edit has added. */
function fullLayout(container: Container, template: Template): readonly (Layout[number] | undefined)[] {
  let layout: readonly (Layout[number] | undefined)[] = container.layout ?? [''];
  for (const field in container) {
    const value = (container as Fields)[field];
    if (!value || RESERVED_FIELDS.includes(field)) continue;
    if (typeof value !== 'object') {
      if (!template.has(field)) continue;
      throw new TypeError(
        `The ${field} of a ${container.type} must be a node, but is a ${typeof value}. Parse the text to get one.`,
      );
    }
    if (layout.includes(field, 1) || !(Array.isArray(value) || isNode(value))) continue;
    const fields = layout.filter((_, index) => index % 2 === 1) as string[];
    layout = layout.toSpliced(1 + 2 * template.placeOf(field, fields), 0, field, undefined);
  }
  return layout;
}

/** A container's children and gaps, in the order to print them. */
export function arrange(container: Container, template: Template): Placed[] {
  const layout = fullLayout(container, template);
  const placed: Placed[] = [];
  for (let index = 1; index < layout.length; index += 2) {
    const field = layout[index] as string;
    const gap = layout[index + 1];
    const value = ((container as Fields)[field] || undefined) as Node | Node[] | undefined;
    if (Array.isArray(value) || typeof gap === 'object') {
      const slots = typeof gap === 'string' ? [LONE_ITEM, gap] : (gap ?? []);
      arrangeList(field, Array.isArray(value) ? value : value === undefined ? [] : [value], slots, placed);
    } else {
      placed.push({
        field,
        gap: gap ?? '',
        node: value,
        edited: field !== '' && (gap === undefined || !value),
        added: false,
        shifted: false,
        foreign: false,
        start: 0,
        end: 0,
      });
    }
  }
  return placed;
}
