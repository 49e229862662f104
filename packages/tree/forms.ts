// A `Scanned` leaf is plain data, so it only names its form. Two dialects may each have a form of one name.

import type { Scanned } from './nodes.js';

/** The means to tell whether a text still spells a value, and to write one that does. */
export interface Form {
  read(text: string): { length: number; value: unknown } | undefined;
  write(value: never): string;
}

const byLeaf = new WeakMap<object, Form>();
/** For a copy of a leaf, which has only the name to go by. */
const byName = new Map<string, Form[]>();

export function declareForm(name: string, form: Form): void {
  byName.set(name, [...(byName.get(name) ?? []), form]);
}

/** Notes the form that read a leaf. */
export function bindForm(leaf: object, form: Form): void {
  byLeaf.set(leaf, form);
}

function spellIn(form: Form, { value, raw }: Scanned): string {
  const text = form.write(value as never);
  const written = raw === undefined ? undefined : form.read(raw);
  return written !== undefined && form.write(written.value as never) === text ? raw : text;
}

/** Of the forms with its name, those that may have read a copy. */
function formsOfCopy({ form: name, raw, value }: Scanned): Form[] {
  const named = byName.get(name as string) ?? [];
  if (named.length < 2 || raw === undefined) return named;
  const readers = named.filter((form) => form.read(raw)?.length === raw.length);
  const unedited = readers.find((form) => valueText(form.read(raw)?.value) === valueText(value));
  return unedited ? [unedited] : readers.length > 0 ? readers : named;
}

/** The value of a leaf, as a text that is equal for equal values. */
export function valueText(value: unknown): string | undefined {
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
}

export function spellScanned(leaf: Scanned): string {
  const own = leaf.form === undefined ? undefined : byLeaf.get(leaf);
  const texts = new Set((own ? [own] : formsOfCopy(leaf)).map((form) => spellIn(form, leaf)));
  if (texts.size > 1)
    throw new TypeError(
      `Several writers have the form "${leaf.form}", and this copy of a leaf may be of either. Give each its own name.`,
    );
  return [...texts][0] ?? leaf.raw ?? String(leaf.value);
}
