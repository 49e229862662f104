// Writes what the data says of each property beside its grammar.

import { createRequire } from 'node:module';
import { BANNER, PLACEHOLDER } from './import.js';

interface Specified {
  name: string;
  href: string;
  initial?: string;
  inherited?: string;
  legacyAliasOf?: string;
  logicalPropertyGroup?: string;
}

/** An entry of mdn-data. A shorthand has the names of its longhands for an initial value. */
interface Prefixed {
  initial: string | string[];
  inherited: boolean;
}

const PROSE = /individual|depends ?on|not defined|n\/a|implementation|overridden|ForThe/i;

function line(name: string, flags: string, initial: unknown, aliasOf = ''): string {
  const text = typeof initial === 'string' && !PROSE.test(initial) ? initial : '';
  return `${name}|${[flags, text, aliasOf].join('|').replace(/\|+$/, '')}`;
}

/** The text of the module, by its path in the repository. */
export function factModules(): Map<string, string> {
  const require = createRequire(import.meta.url);
  const { properties } = require('@webref/css/css.json') as { properties: Specified[] };
  const pages = new Map<string, string[]>();
  for (const { name, href, initial, inherited, legacyAliasOf, logicalPropertyGroup } of properties) {
    if (PLACEHOLDER.test(name)) continue;
    const logical = logicalPropertyGroup !== undefined && /block|inline|start|end/.test(name);
    const flags = `${inherited?.startsWith('yes') ? 'i' : ''}${logical ? 'l' : ''}`;
    const page = href.replace(new RegExp(`${name}$`), '*');
    const text = legacyAliasOf ? line(name, '', '', legacyAliasOf) : line(name, flags, initial);
    pages.set(page, [...(pages.get(page) ?? []), text]);
  }
  const prefixed = Object.entries(require('mdn-data/css/properties.json') as Record<string, Prefixed>)
    .filter(([name]) => /^-[a-z]/.test(name) && !properties.some((each) => each.name === name))
    .map(([name, { initial, inherited }]) => line(name, inherited ? 'i' : '', initial));
  const lines = [...prefixed, ...[...pages].sort().flat(2)];
  const text = `${BANNER}

/**
 * A line is \`name|flags|initial value|what it is an alias of\`, where the flags are \`i\` for inherited and \`l\` for logical.
 * An address is the spec of the lines under it, and \`*\` in it stands for the name.
 */
export const FACTS: string = \`
${lines.join('\n')}
\`;
`;
  return new Map([['grammars/css/generated/facts.ts', text]]);
}
