import { limitsOver } from '../../engine/index.js';

/** How deep brackets or tracks may nest, which keeps every reader of a rule within the stack. */
export const MAX_NESTING = 256;

/** Bounds on the work that one grammar can cause. Past one, loading throws an error that names it. */
export interface RailLimits {
  /** The length of a file with all that it imports, in UTF-16 units. The default is 1,048,576. */
  maxSize: number;
  /** How many imports a file and those that it imports may have. The default is 500. */
  maxImports: number;
  /** How deep brackets and tracks may nest, and how many rules may each start with the next. The default is 256. */
  maxDepth: number;
  /** How many parts of a rule may stand in a row or inside each other, through references. The default is 1,200. */
  maxParts: number;
  /** What the counts of nested repeats may multiply to, and in how many ways a rule may go on. The default is 10,000. */
  maxExpansion: number;
}

const DEFAULTS: RailLimits = {
  maxSize: 1 << 20,
  maxImports: 500,
  maxDepth: MAX_NESTING,
  maxParts: 1200,
  maxExpansion: 10_000,
};

export function railLimitsOf(options: Partial<RailLimits>): RailLimits {
  return limitsOver(DEFAULTS, options);
}

/** The message for a limit that was passed. `fault` ends in the words that its value follows. */
export function pastLimit(fault: string, name: keyof RailLimits, limits: RailLimits): string {
  return `${fault} the limit of ${limits[name]}. The option ${name} raises it.`;
}
