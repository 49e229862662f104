// railcss/scss2/types: the nodes of `scss2` and `sass2`, with their guards.

export * from '../types/generated/scss2.js';
