// The keys of a style object, as React writes them.

import { propertiesOf } from '../../grammars/index.js';
import type { Dialect } from '../combinators/index.js';

const known = new WeakMap<Dialect, ReadonlyMap<string, string>>();

/** A vendor's prefix gets a capital, but for `-ms-`. */
function camelCase(property: string): string {
  return property.replace(/^-(?=ms-)/, '').replace(/-([^-])/gu, (_, first: string) => first.toUpperCase());
}

/** Each property of a dialect by its camel-case key. One whose key is taken keeps its name. */
export function styleKeys(dialect: Dialect): ReadonlyMap<string, string> {
  const found = known.get(dialect);
  if (found !== undefined) return found;
  const properties = propertiesOf(dialect);
  const keys = new Map<string, string>();
  for (const property of properties) {
    if (property.startsWith('--')) continue;
    const key = camelCase(property);
    keys.set(keys.has(key) || properties.has(key) ? property : key, property);
  }
  known.set(dialect, keys);
  return keys;
}

/** The property that a key of either spelling stands for, whether the dialect has it or not. */
export function propertyOf(key: string, dialect: Dialect): string {
  if (key.startsWith('--')) return key;
  const isCamelCase = !key.includes('-');
  return (
    styleKeys(dialect).get(key) ??
    (isCamelCase
      ? key.replace(/^(?=ms[A-Z])/, '-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
      : key)
  );
}
