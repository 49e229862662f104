// railcss/types

export * from '../types/generated/types.js';
export type * from '../types/nodes.js';
