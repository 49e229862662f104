// railcss/build

export * from '../build/index.js';
