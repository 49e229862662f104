/** Node's modules are fetched on use, so that a theme given as a string also loads in a browser. */
export const builtin: typeof process.getBuiltinModule = (name: string) => {
  if (!hasNode()) throw new Error('Reading a theme from a file needs Node.js.');
  return process.getBuiltinModule(name) as never;
};

export function hasNode(): boolean {
  return typeof globalThis.process?.getBuiltinModule === 'function';
}
