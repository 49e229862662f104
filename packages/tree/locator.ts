/** A place in a text, as diagnostics give it. Both count from 1, and columns count UTF-16 units. */
export interface LineAndColumn {
  line: number;
  column: number;
}

/**
 * A function from an offset in `text`, such as a node's `start`, to its line and column. For a tree that was
 * parsed from bytes, the text is `print(root)` before any edit.
 *
 * @example
 * const locate = locator('a {\n  top: 0 }');
 * locate(6); // { line: 2, column: 3 }
 */
export function locator(text: string): (offset: number) => LineAndColumn {
  if (typeof text !== 'string') throw new TypeError(`locator takes a string, but got ${typeof text}.`);
  // A byte order mark takes no column.
  const starts = [text.startsWith('\ufeff') ? 1 : 0];
  for (const newline of text.matchAll(/\r\n|[\n\r\f]/g)) starts.push(newline.index + newline[0].length);
  return (offset) => {
    if (!Number.isInteger(offset) || offset < 0 || offset > text.length)
      throw new RangeError(`The offset must be an integer from 0 to ${text.length}, but is ${offset}.`);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - starts[low], 0) + 1 };
  };
}
