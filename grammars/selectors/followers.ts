// Which pseudos may follow a pseudo-element: https://drafts.csswg.org/selectors-4/#pseudo-element-states
// Specs leave much of this open, so the tables say what Chromium keeps. Names are spelled as by `pseudoNames`.

import {
  ELEMENT_BACKED,
  PSEUDO_CLASSES,
  PSEUDO_ELEMENTS,
  SCROLL_TARGETS,
  SCROLLBAR_STATES,
  STRUCTURAL,
  TREE_ABIDING,
  USER_ACTIONS,
  VIEW_TRANSITION_PARTS,
  WEBKIT_PSEUDO_CLASSES,
} from './names.js';

const classes = (...names: (string | string[])[]): string[] => names.flat().map((name) => `:${name}`);
const elements = (...names: (string | string[])[]): string[] => names.flat().map((name) => `::${name}`);

const TRANSITION_PARTS = VIEW_TRANSITION_PARTS.map((name) => `${name}()`);
const LOGICAL = classes('is()', 'where()', 'not()');
const SCROLLBAR_PARTS = /^::-webkit-(?:resizer|scrollbar(?:-(?:button|corner|thumb|track|track-piece))?)$/;

/** These take every pseudo but those of `NOT_AFTER_ELEMENT`. */
const ELEMENT_LIKE = elements(ELEMENT_BACKED, 'part()', 'picker()');
const NOT_AFTER_ELEMENT = [
  ...classes(STRUCTURAL, SCROLLBAR_STATES, 'current', 'has()', 'host()', 'host-context()', '-webkit-any()'),
  ...classes(['child', 'of-type', 'col'].flatMap((kind) => [`nth-${kind}()`, `nth-last-${kind}()`])),
  ...elements('part()', 'slotted()', 'cue()'),
];

/** These take the pseudo-elements listed, and no pseudo-class. */
const ONLY_ELEMENTS: Readonly<Record<string, string[]>> = {
  '::slotted()': elements(TREE_ABIDING, TRANSITION_PARTS, 'picker()'),
  '::column': elements('scroll-marker'),
};

/** These take the pseudos listed, and the logical pseudo-classes. */
const FOLLOWERS: Readonly<Record<string, string[]>> = {
  ...Object.fromEntries(
    elements(PSEUDO_ELEMENTS, 'highlight()', 'cue()', 'cue-region()').map((name) => [name, []]),
  ),
  ...Object.fromEntries(elements(TRANSITION_PARTS).map((name) => [name, classes('only-child')])),
  '::before': elements('marker'),
  '::after': elements('marker'),
  '::selection': classes('window-inactive'),
  '::search-text': classes('current'),
  '::cue': classes(USER_ACTIONS),
  '::file-selector-button': classes(USER_ACTIONS),
  '::scroll-button()': classes(USER_ACTIONS, 'enabled', 'disabled'),
  '::scroll-marker': classes(USER_ACTIONS, SCROLL_TARGETS),
  '::scroll-marker-group': classes('hover', 'focus-within'),
  '::nth-fragment()': elements('first-line', 'first-letter', 'before', 'after', 'nth-fragment()'),
};

const STANDARD_CLASSES = [
  ...NOT_AFTER_ELEMENT,
  ...classes(PSEUDO_CLASSES, WEBKIT_PSEUDO_CLASSES),
  ...classes('lang()', 'dir()', 'state()', 'current()', 'heading()', 'active-view-transition-type()'),
];

function listedFollowers(leader: string): string[] | undefined {
  if (SCROLLBAR_PARTS.test(leader))
    return classes(SCROLLBAR_STATES, 'hover', 'active', 'enabled', 'disabled', 'window-inactive');
  return leader.startsWith('::-webkit-') ? classes(USER_ACTIONS) : FOLLOWERS[leader];
}

/**
 * Whether the pseudo `follower` may come after the pseudo-element `leader`. Of a dialect's or another vendor's
 * pseudos nothing is known, so anything may follow its pseudo-elements, and its pseudo-classes follow freely.
 */
export function mayFollow(leader: string, follower: string): boolean {
  if (ELEMENT_LIKE.includes(leader)) return !NOT_AFTER_ELEMENT.includes(follower);
  if (leader in ONLY_ELEMENTS) return ONLY_ELEMENTS[leader].includes(follower);
  const listed = listedFollowers(leader);
  if (listed === undefined || listed.includes(follower) || LOGICAL.includes(follower)) return true;
  return !follower.startsWith('::') && !STANDARD_CLASSES.includes(follower);
}
