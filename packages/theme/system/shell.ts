// On Linux, starting a command forks the whole application, and its other threads wait for milliseconds
// while the memory map is copied. So the worker forks once, and a small shell starts the commands.

import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { type Ask, COMMAND_TIMEOUT_MS } from './detect.js';

const END = '\0';
/** It runs in the background, so that no zombie is left when the worker stops, and ends with the socket. */
const SCRIPT = String.raw`set -f; while read -r line; do $line </dev/null; printf '\0'; done <&3 >&3 &`;

/** Runs commands one after another. Their words are parted by spaces, and nothing in them is expanded. */
export class Shell {
  private running?: { socket: Socket; group: number | undefined };
  private last: Promise<unknown> = Promise.resolve();

  readonly ask: Ask = (command) => {
    const answer = this.last.then(() => this.run(command)).catch(() => undefined);
    return (this.last = answer);
  };

  private start(): NonNullable<Shell['running']> {
    const child = spawn('/bin/sh', ['-c', SCRIPT], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
      detached: true,
      cwd: '/',
    });
    const socket = (child.stdio[3] as Socket).setEncoding('utf8');
    const running = { socket, group: child.pid };
    child.on('error', () => socket.destroy());
    socket.on('error', () => socket.destroy());
    socket.on('close', () => this.running === running && (this.running = undefined));
    return running;
  }

  private run(command: string): Promise<string | undefined> {
    const { socket, group } = (this.running ??= this.start());
    return new Promise((resolve) => {
      let output = '';
      const finish = (answer: string | undefined): void => {
        clearTimeout(timer);
        socket.off('data', take).off('close', giveUp);
        resolve(answer);
      };
      const take = (data: string): unknown => (output += data).endsWith(END) && finish(output.slice(0, -1));
      const giveUp = (): void => finish(undefined);
      const stop = (): void => {
        socket.destroy();
        try {
          if (group !== undefined) process.kill(-group, 'SIGKILL');
        } catch {
          // It has ended by itself.
        }
      };
      // A long parse may have kept this thread from an answer that is already there.
      const timer = setTimeout(() => setImmediate(() => output.endsWith(END) || stop()), COMMAND_TIMEOUT_MS);
      socket.on('data', take).on('close', giveUp).write(`${command}\n`);
    });
  }
}
