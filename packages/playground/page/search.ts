/** A rule's name as people write it: a property's has no brackets. */
export function labelOf(name: string): string {
  return name.replace(/<'(.*)'>$/, '$1');
}

/**
 * The rules whose names hold every word of the query, best first: the very name, properties before other rules,
 * prefixed names last, and else those that start with it. An empty query gives every property.
 */
export function search(names: readonly string[], query: string): string[] {
  const words = query.toLowerCase().match(/[^\s:;']+/g) ?? [];
  const whole = words.join('-');
  const isProperty = (name: string): boolean => name.startsWith("<'");
  const ranked = names.flatMap((name) => {
    const label = labelOf(name).toLowerCase();
    const bracketed = name.toLowerCase().replaceAll("'", '');
    if (words.length === 0 ? !isProperty(name) : !words.every((word) => bracketed.includes(word))) return [];
    const flaws = [
      label.replace(' ', '-') !== whole,
      !isProperty(name),
      /^[<@]?-/.test(label),
      !label.startsWith(whole),
    ];
    return { name, key: `${flaws.map(Number).join('')}${label}` };
  });
  return ranked.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
