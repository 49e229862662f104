import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { CannotRun } from '../files/index.js';
import { POLICY } from '../playground/index.js';

const HOST = '127.0.0.1';
/** Always the same, so that a link still works on another day or another machine. */
const DEFAULT_PORT = 7245;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const HEADERS = {
  'Content-Security-Policy': `${POLICY}; frame-ancestors 'none'`,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-cache',
};

/** The page's files by their addresses. All are read at the start, so no request ever names a path on disk. */
function readPage(): Map<string, Buffer> {
  const folder = new URL('playground/', import.meta.url);
  if (!existsSync(folder)) throw new CannotRun('this build has no playground. Run "npm run build".');
  return new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(new URL(name, folder))]));
}

function respond(files: Map<string, Buffer>, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Buffer, type = 'text/plain'): void => {
    const content = { 'Content-Type': `${type}; charset=utf-8`, 'Content-Length': Buffer.byteLength(body) };
    response.writeHead(status, { ...HEADERS, ...content, Allow: 'GET, HEAD' }).end(body);
  };
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, 'Method not allowed\n');
  const [path] = (request.url as string).split('?', 1);
  const name = path === '/' ? '/index.html' : path;
  const file = files.get(name);
  if (file === undefined) send(404, 'Not found\n');
  else send(200, file, MEDIA_TYPES[extname(name)]);
}

async function run({ port }: { port: number }): Promise<void> {
  const files = readPage();
  const { createServer } = await import('node:http');
  const server = createServer((request, response) => respond(files, request, response));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
    throw new CannotRun(`port ${port} ${reason}. Choose another with --port, or any free one with --port 0.`);
  }
  const stop = (): void => server.close().closeAllConnections();
  process.once('SIGINT', stop).once('SIGTERM', stop);
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`The playground is at ${address}\nPress Ctrl-C to stop.`);
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

export function addPlayground(program: Command): void {
  program
    .command('playground')
    .description('serve a page for trying grammars and stylesheets, on this machine only')
    .option('--port <number>', 'the port, or 0 for any free one', portOf, DEFAULT_PORT)
    .action(run);
}
