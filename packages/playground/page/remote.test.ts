import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { following, Remote } from './remote.js';

let workers;

/** Echoes after 100 ms, in order, and is stuck for good once it gets "hang". */
class EchoWorker extends EventTarget {
  stuck = false;
  terminate = vi.fn();

  constructor() {
    super();
    workers.push(this);
  }

  postMessage({ id, input }) {
    this.stuck ||= input === 'hang';
    const reply = new MessageEvent('message', { data: { id, output: input } });
    if (!this.stuck) setTimeout(() => this.dispatchEvent(reply), 100);
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', EchoWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Types each text, with a wait after it, and gives those that were answered. */
async function answered(texts, wait) {
  const remote = new Remote('echo.js');
  const region = {};
  const answers = [];
  let text;
  const changed = following(remote, region, async () => void answers.push(await remote.call('echo', text)));
  for (text of texts) {
    changed();
    expect(region.ariaBusy).toBe('true');
    await vi.advanceTimersByTimeAsync(wait);
  }
  await vi.runAllTimersAsync();
  expect(region.ariaBusy).toBe('false');
  return answers;
}

test('changes during a run make one more run, of the last', async () => {
  expect(await answered(['a', 'b', 'c', 'd'], 60)).toEqual(['a', 'd']);
  expect(workers).toHaveLength(1);
});

test('a run that never ends is given up once the text has changed', async () => {
  expect(await answered(['hang', 'b'], 500)).toEqual(['b']);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a worker that cannot load fails its calls, and the next call tries again', async () => {
  const remote = new Remote('echo.js');
  const call = remote.call('echo', 'hang');
  workers[0].dispatchEvent(new Event('error'));
  await expect(call).rejects.toThrow('Is its server still running?');
  const again = remote.call('echo', 'a');
  await vi.runAllTimersAsync();
  expect(await again).toBe('a');
});
