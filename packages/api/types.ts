// railcss/types

export * from '../types/generated/types.js';
