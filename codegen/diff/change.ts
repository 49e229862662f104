/** The kinds of release of semantic versioning, from the gravest on. */
const RELEASES = ['major', 'minor', 'patch'] as const;
type Release = (typeof RELEASES)[number];

/** One thing that a new grammar changes for the users of its package. */
export interface GrammarChange {
  /** The least release that may have it. */
  release: 'major' | 'minor' | 'patch';
  message: string;
  /** A stylesheet that was valid and no longer is. */
  witness?: string;
}

export const major = (message: string): GrammarChange => ({ release: 'major', message });
export const minor = (message: string): GrammarChange => ({ release: 'minor', message });

export function releaseFor(changes: readonly GrammarChange[]): Release {
  return RELEASES.find((each) => changes.some(({ release }) => release === each)) ?? 'patch';
}

export function gravestFirst(changes: readonly GrammarChange[]): GrammarChange[] {
  return RELEASES.flatMap((each) => changes.filter(({ release }) => release === each));
}

const MOST_LISTED = 12;

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  const shown = rest > 1 ? [...items.slice(0, MOST_LISTED), `${rest} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** What a message calls the rule of that name. */
export function titleOf(name: string): string {
  const [, owner, property] = /^(?:(\S+) )?<'(.*)'>$/.exec(name) ?? [];
  if (property === undefined) return `The ${name.startsWith('@') ? 'at-rule' : 'rule'} ${name}`;
  return owner === undefined ? `The property ${property}` : `The descriptor ${property} of ${owner}`;
}
