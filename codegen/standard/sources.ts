// Reads the grammar texts of @webref/css, and those of mdn-data for prefixed properties that no spec has.

import { createRequire } from 'node:module';

interface Feature {
  name: string;
  href: string;
  syntax?: string;
  for?: string[];
  type?: string;
  legacyAliasOf?: string;
  descriptors?: Feature[];
}

/** A rule's text in value definition syntax, and where it is specified. */
export interface Source {
  syntax: string;
  href?: string;
}

const require = createRequire(import.meta.url);

function tidy(syntax: string): string {
  return syntax.replace(/\s+/g, ' ').trim();
}

/** Every rule that the data has a syntax for, by its name in a dialect. */
export function readSources(): Map<string, Source> {
  const webref = require('@webref/css/css.json') as Record<
    'properties' | 'types' | 'functions' | 'atrules',
    Feature[]
  >;
  const mdnProperties = require('mdn-data/css/properties.json') as Record<string, Source>;
  const mdnTypes = require('mdn-data/css/syntaxes.json') as Record<string, Source>;
  const sources = new Map<string, Source>();
  // Where a name has a general definition and scoped ones, the data lists the general one first.
  const add = (name: string, syntax: string | undefined, href?: string): void => {
    if (syntax && !sources.has(name)) sources.set(name, { syntax: tidy(syntax), href });
  };

  for (const { name, syntax, legacyAliasOf, href } of webref.properties) {
    add(`<'${name}'>`, legacyAliasOf === undefined ? syntax : `<'${legacyAliasOf}'>`, href);
  }
  for (const { name, syntax, href } of [...webref.types, ...webref.functions]) add(`<${name}>`, syntax, href);
  for (const atRule of webref.atrules) {
    // A descriptor with a type is a media or container feature, which has a grammar of its own.
    for (const { name, syntax, href, type } of atRule.descriptors ?? []) {
      if (type === undefined) add(`${atRule.name} <'${name}'>`, syntax, href);
    }
  }
  for (const [name, { syntax }] of Object.entries(mdnProperties))
    if (/^-[a-z]/.test(name)) add(`<'${name}'>`, syntax);
  for (const [name, { syntax }] of Object.entries(mdnTypes))
    if (/^-[a-z]|^composite-style$/.test(name)) add(`<${name}>`, syntax);
  return sources;
}

/** The names of all properties of @webref/css, with a syntax or without. */
export function specifiedProperties(): string[] {
  return (require('@webref/css/css.json') as { properties: Feature[] }).properties.map(({ name }) => name);
}
