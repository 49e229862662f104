/** Declarations that only old versions of Internet Explorer and Opera read. */
export const HACKS: readonly RegExp[] = [
  /^[*_][a-z-]+\s*:/i,
  /\\(?:9|0\/?)\s*(?:!\s*important\s*)?$/i,
  /!\s*ie$/i,
  /^(?:-ms-)?filter\s*:\s*(?:progid\s*:|alpha\(\s*opacity\s*=)/i,
  /^[a-z-]+\s*:\s*expression\(/i,
  /^behavior\s*:/i,
];
