// What SVG and HTML have in common.

/** Text that stays text in an element or an attribute. XML has no way to say most control characters. */
export function escape(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(
      /[&<>"']/g,
      (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character] ?? '&#39;',
    );
}

/** The id of a rule's section: `type.color`, `property.color`, `function.rgb`. No two names share one. */
export function anchorOf(title: string): string {
  const [, owner, property] = /^(?:@(.+) )?<'(.+)'>$/.exec(title) ?? [];
  if (property !== undefined)
    return owner === undefined ? `property.${property}` : `descriptor.${owner}.${property}`;
  const [, start, name, call] = /^(<|@|\(|::?)?(.*?)(\(\))?[>)]?$/s.exec(title) as RegExpExecArray;
  if (start === '<') return `${call ? 'function' : 'type'}.${name}`;
  const kind = { '@': 'at-rule', '(': 'feature', ':': 'pseudo-class' }[start] ?? 'pseudo-element';
  return `${kind}.${name}${call ? '.function' : ''}`;
}

/** The colours of both schemes, and the look of a diagram. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #ffffff; --ink: #1f2430; --track: #566074; --faint: #5d6678; --frame: #b4bccb; --literal: #e3f5e4; --rule: #e6eefc; --link: #1347ad }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14171d; --ink: #e6e9ef; --track: #9aa5b9; --faint: #a3adbf; --frame: #4c5567; --literal: #1c3a27; --rule: #1d2d4d; --link: #a5c4ff }
}
svg text { font: 13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: var(--ink); white-space: pre }
svg path, svg rect { fill: none; stroke: var(--track); stroke-width: 1.5 }
svg .paper { fill: var(--paper); stroke: none }
svg .literal { fill: var(--literal) }
svg .rule { fill: var(--rule) }
svg .frame { stroke: var(--frame); stroke-width: 1; stroke-dasharray: 4 3 }
svg .note { font-size: 11px; fill: var(--faint) }
svg .heading { font-size: 15px; font-weight: bold }
svg a text { fill: var(--link) }
svg a:hover rect, svg a:focus rect { stroke: var(--link); stroke-width: 2.5 }
`;
