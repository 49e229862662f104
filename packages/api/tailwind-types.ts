// railcss/tailwind/types. Its guards need those of CSS, which code that only parses should not load.

export * from '../types/generated/tailwind.js';
