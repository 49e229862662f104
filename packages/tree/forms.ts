// A `Scanned` leaf is plain data, so it names its form, and `print` finds here how to write one.

import type { Scanned } from './nodes.js';

/** The means to tell whether a text still spells a value, and to write one that does. */
export interface Form {
  read(text: string): { value: unknown } | undefined;
  write(value: never): string;
}

/** The forms of the grammars that are loaded, by name. */
export const forms = new Map<string, Form>();

export function spellScanned({ form: name, value, raw }: Scanned): string {
  const form = name === undefined ? undefined : forms.get(name);
  if (form === undefined) return raw ?? String(value);
  const text = form.write(value as never);
  const written = raw === undefined ? undefined : form.read(raw);
  return written !== undefined && form.write(written.value as never) === text ? raw : text;
}
