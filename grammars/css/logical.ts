/** The physical property that a logical one stands for: https://drafts.csswg.org/css-logical-1/#box */
export function physicalName(name: string, writingMode: string, direction: string): string {
  const vertical = writingMode !== 'horizontal-tb';
  const block = vertical
    ? writingMode.endsWith('rl')
      ? ['right', 'left']
      : ['left', 'right']
    : ['top', 'bottom'];
  const inline = vertical ? ['top', 'bottom'] : ['left', 'right'];
  if ((direction === 'rtl') !== (writingMode === 'sideways-lr')) inline.reverse();
  const side = (axis: string, end: string): string =>
    (axis === 'block' ? block : inline)[Number(end === 'end')];
  const across = (axis: string): boolean => (axis === 'inline') !== vertical;
  return name
    .replace(/(?:^inset-)?(block|inline)-(start|end)/, (_, axis, end) => side(axis, end))
    .replace(/(start|end)-(start|end)/, (_, first, second) => {
      const sides = [side('block', first), side('inline', second)];
      return (vertical ? sides.reverse() : sides).join('-');
    })
    .replace(/(block|inline)-size/, (_, axis) => (across(axis) ? 'width' : 'height'))
    .replace(/(block|inline)$/, (axis) => (across(axis) ? 'x' : 'y'));
}
