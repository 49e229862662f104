// Cascade sorting: https://drafts.csswg.org/css-cascade-5/#cascade-sort

import type { Declared } from '../sheet/model.js';
import type { Language, Specified } from '../values/language.js';

/** What one declaration says of one longhand or custom property. */
export interface Candidate {
  name: string;
  /** The name as declared, which may be that of a shorthand. */
  property: string;
  specified: Specified;
  /** The rank of its layer. A higher one wins among normal declarations. */
  layer: number;
  /** All declarations of its rule. */
  block: Declared[];
  custom: boolean;
  logical: boolean;
}

export interface Prepared {
  normal: Candidate[];
  important: Candidate[];
}

export function prepare(block: Declared[], layer: number, language: Language): Prepared {
  const prepared: Prepared = { normal: [], important: [] };
  for (const [property, text, important] of block) {
    for (const [name, specified] of language.expand(property, text) ?? []) {
      const [custom, logical] = [name.startsWith('--'), language.facts(name).logical === true];
      prepared[important ? 'important' : 'normal'].push({
        name,
        property,
        specified,
        layer,
        block,
        custom,
        logical,
      });
    }
  }
  return prepared;
}

/** Whether a CSS-wide keyword goes back to a weaker declaration of the same sheet. */
export function rollsBack(keyword: string | undefined): keyword is 'revert-layer' | 'revert-rule' {
  return keyword === 'revert-layer' || keyword === 'revert-rule';
}

/** The winning declaration of each property of one element. */
export class Winners {
  readonly standard = new Map<string, Candidate>();
  readonly custom = new Map<string, Candidate>();
  hasLogical = false;
  /** From the weakest to the strongest. */
  private readonly lists: Candidate[][];
  private physical = (name: string): string => name;

  /** The blocks are sorted by layer, specificity and order. */
  constructor(blocks: Prepared[]) {
    const important = blocks.map((block) => block.important).filter((list) => list.length > 0);
    this.lists = [
      ...blocks.map((block) => block.normal),
      ...important.sort((a, b) => b[0].layer - a[0].layer),
    ];
    for (const list of this.lists) {
      for (const candidate of list) {
        if (candidate.logical) this.hasLogical = true;
        else (candidate.custom ? this.custom : this.standard).set(candidate.name, candidate);
      }
    }
  }

  /** Lets logical properties compete with the physical ones, once the writing mode is known. */
  mapLogical(physical: (name: string) => string): void {
    this.physical = physical;
    for (const list of this.lists)
      for (const candidate of list)
        if (!candidate.custom) this.standard.set(this.nameOf(candidate), candidate);
  }

  /** Gives a function that goes back from the winner, each time from a candidate whose value is such a keyword. */
  rollBack(name: string, winner: Candidate): (keyword: string) => Candidate | undefined {
    const all = this.lists.flat();
    const reverted = new Set<Declared[]>();
    let index = all.indexOf(winner);
    let layer = Infinity;
    return (keyword) => {
      if (keyword === 'revert-layer') ({ layer } = all[index]);
      else reverted.add(all[index].block);
      while (--index >= 0) {
        const candidate = all[index];
        if (candidate.layer < layer && !reverted.has(candidate.block) && this.nameOf(candidate) === name)
          return candidate;
      }
      return undefined;
    };
  }

  private nameOf({ name, logical }: Candidate): string {
    return logical ? this.physical(name) : name;
  }
}
