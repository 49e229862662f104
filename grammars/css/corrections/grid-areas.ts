// https://drafts.csswg.org/css-grid-2/#propdef-grid-template-areas

const CELL = /[\w\u0080-\uffff-]+|\.+/g;
const TRASH = /[^\w\u0080-\uffff. \t\n\r\f-]/;

/** What is wrong with the rows of a template of areas, if anything. */
export function areasFault(rows: readonly string[]): string | undefined {
  const areas = new Map<
    string,
    { top: number; bottom: number; left: number; right: number; cells: number }
  >();
  let width: number | undefined;
  for (const [row, text] of rows.entries()) {
    if (TRASH.test(text)) return `row ${row + 1} may hold only names and dots`;
    const cells = text.match(CELL) ?? [];
    if (cells.length === 0) return `row ${row + 1} has no cells`;
    width ??= cells.length;
    if (cells.length !== width)
      return `all rows need the same number of cells, but row 1 has ${width} and row ${row + 1} has ${cells.length}`;
    for (const [column, name] of cells.entries()) {
      if (name.startsWith('.')) continue;
      const { top = row, left = column, right = column, cells: count = 0 } = areas.get(name) ?? {};
      areas.set(name, {
        top,
        bottom: row,
        left: Math.min(left, column),
        right: Math.max(right, column),
        cells: count + 1,
      });
    }
  }
  for (const [name, { top, bottom, left, right, cells }] of areas)
    if (cells !== (bottom - top + 1) * (right - left + 1)) return `the area "${name}" is not a rectangle`;
  return undefined;
}
