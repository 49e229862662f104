import { expect, test } from 'vitest';
import { threadsFor } from './threads.js';

const files = (count, size) => Array(count).fill(size);

test('threads are only for much work, and never more than cores or files', () => {
  expect(threadsFor([], 8)).toBe(1);
  expect(threadsFor(files(500, 4000), 8)).toBe(1);
  expect(threadsFor(files(1, 1e9), 8)).toBe(1);
  expect(threadsFor(files(20_000, 8000), 1)).toBe(1);
  expect(threadsFor(files(20_000, 8000), 4)).toBe(4);
  expect([2, 8].map((cores) => threadsFor(files(5000, 8000), cores))).toEqual([1, 4]);
});
