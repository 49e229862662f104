/**
 * A test of whether a name leads back to itself. It is Tarjan's search for strongly connected components, with
 * a stack of its own, so that a chain of any length takes linear time and no recursion.
 */
export function cycleFinder(usesOf: (name: string) => readonly string[]): (name: string) => boolean {
  const circular = new Map<string, boolean>();
  /** The names whose component is not yet known, and the index of each among them. */
  const open: string[] = [];
  const indices = new Map<string, number>();

  function enter(name: string): { name: string; next: number; low: number } {
    indices.set(name, open.length);
    return { name, next: 0, low: open.push(name) - 1 };
  }

  return (start) => {
    const path = circular.has(start) ? [] : [enter(start)];
    for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
      const uses = usesOf(step.name);
      if (step.next < uses.length) {
        const use = uses[step.next++];
        if (!indices.has(use)) path.push(enter(use));
        else if (!circular.has(use)) step.low = Math.min(step.low, indices.get(use) as number);
        continue;
      }
      path.pop();
      if (step.low === indices.get(step.name)) {
        const component = open.splice(step.low);
        for (const name of component) circular.set(name, component.length > 1 || uses.includes(name));
      } else path[path.length - 1].low = Math.min(path[path.length - 1].low, step.low);
    }
    return circular.get(start) as boolean;
  };
}
