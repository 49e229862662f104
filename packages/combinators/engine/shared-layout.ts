import type { Layout } from '../../tree/index.js';

/** The gaps that are common enough to share. */
function gapIndex(gap: string): number {
  if (gap === '') return 0;
  return gap === ' ' ? 1 : -1;
}

/**
 * A tree of the layouts whose gaps are plain and whose lists have at most one item. Most nodes have such a
 * layout, so they share a frozen one. A lone item needs no start to be known by.
 */
export class SharedLayout {
  private static readonly roots = new Map<string, SharedLayout>();
  /** By field: after a child with each gap, after a lone item with each gap, and after an empty list. */
  private readonly next = new Map<string, (SharedLayout | undefined)[]>();
  /** Most layouts go on with only one field. */
  private lastField = '';
  private lastLayouts: (SharedLayout | undefined)[] = [];

  private constructor(readonly layout: Layout) {
    Object.freeze(layout);
  }

  static of(template: string): SharedLayout {
    let root = SharedLayout.roots.get(template);
    if (root === undefined) SharedLayout.roots.set(template, (root = new SharedLayout([template])));
    return root;
  }

  child(field: string, gap: string): SharedLayout | undefined {
    const index = gapIndex(gap);
    return index < 0 ? undefined : (this.after(field)[index] ??= this.extended(field, gap));
  }

  /** `gap` is that of the only item, if there is one. */
  list(field: string, gap: string | undefined): SharedLayout | undefined {
    if (gap === undefined) return (this.after(field)[4] ??= this.extended(field, Object.freeze([])));
    const index = gapIndex(gap);
    return index < 0
      ? undefined
      : (this.after(field)[2 + index] ??= this.extended(field, Object.freeze([-1, gap])));
  }

  private after(field: string): (SharedLayout | undefined)[] {
    if (field === this.lastField) return this.lastLayouts;
    let layouts = this.next.get(field);
    if (layouts === undefined)
      this.next.set(field, (layouts = new Array<SharedLayout | undefined>(5).fill(undefined)));
    this.lastField = field;
    return (this.lastLayouts = layouts);
  }

  private extended(field: string, gap: Layout[number]): SharedLayout {
    return new SharedLayout([...this.layout, field, gap]);
  }
}
