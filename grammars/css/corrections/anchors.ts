// Anchor positioning.

import { CHROMIUM, family, oneNode } from './correction.js';

/** The keywords of `position-area`, with `others` on every axis. */
function area(others: string): ReturnType<typeof oneNode> {
  const axis = (start: string, end: string, ...more: string[]): string =>
    `[ ${[start, 'center', end, `span-${start}`, `span-${end}`, ...more, others].join(' | ')} ]`;
  const logical = (prefix: string): string => axis(`${prefix}start`, `${prefix}end`);
  const edges = (name: string): string[] =>
    ['', 'span-', 'self-', 'span-self-'].map((prefix) => `${prefix}${name}-start | ${prefix}${name}-end`);
  return oneNode(
    `x:${axis('left', 'right', ...edges('x'))} || y:${axis('top', 'bottom', ...edges('y'))}`,
    ...['', 'self-'].map(
      (self) => `block:${logical(`${self}block-`)} || inline:${logical(`${self}inline-`)}`,
    ),
    ...['', 'self-'].map((self) => `block:${logical(self)} inline:${logical(self)}?`),
  );
}

export const anchors = family('anchors', [
  {
    source: 'css-anchor-position-1/#propdef-anchor-name',
    labels: { "<'anchor-name'>": 'none | <anchor-name-list>', '<anchor-name-list>': '<anchor-name>#' },
  },
  {
    source: 'css-anchor-position-1/#propdef-anchor-scope',
    labels: { "<'anchor-scope'>": 'none | all | <anchor-name-list>' },
  },
  { source: 'css-anchor-position-1/#typedef-position-area', labels: { '<position-area>': area('span-all') } },
  {
    source: 'css-anchor-position-2/#typedef-position-area-query',
    labels: { '<position-area-query>': area('span-all | any') },
  },
  {
    source: 'css-anchor-position-1/#propdef-position-try-fallbacks',
    labels: {
      "<'position-try-fallbacks'>": `none
        | TryFallbackList::[ TryFallback::[ name:<dashed-ident> || tactic:<try-tactic> ] | <position-area> ]#`,
    },
  },
  {
    source: 'css-anchor-position-1/#propdef-position-visibility',
    labels: {
      "<'position-visibility'>":
        'always | VisibilityConditions::[ anchor-valid || anchor-visible || no-overflow ]',
    },
  },
  {
    source: CHROMIUM,
    additions: { "<'position-visibility'>": 'VisibilityConditions::[ anchors-visible || no-overflow ]' },
  },
]);
