// Putting new text into a user's file.

import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as multiByte from '@exodus/bytes/multi-byte.js';
import type * as singleByte from '@exodus/bytes/single-byte.js';
import { decode } from '../lexer/index.js';
import { cannotWrite } from './cannot-run.js';

const MULTI_BYTE = /^(?:big5|euc-jp|euc-kr|gb18030|gbk|iso-2022-jp|shift_jis)$/;

function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const require = createRequire(import.meta.url);
  const encoder = MULTI_BYTE.test(encoding)
    ? (require('@exodus/bytes/multi-byte.js') as typeof multiByte).createMultibyteEncoder(encoding)
    : (require('@exodus/bytes/single-byte.js') as typeof singleByte).createSinglebyteEncoder(encoding);
  return Buffer.from(encoder(text));
}

/** The text in the encoding of `original`. Throws a `CannotRun` unless those bytes would be read as that text. */
export function encodeLike(path: string, original: Uint8Array, text: string): Uint8Array {
  const { encoding, invalidAt } = decode(original);
  try {
    if (invalidAt >= 0) throw new Error(`it is not valid ${encoding}`);
    const bytes = encode(text, encoding);
    const read = decode(bytes);
    if (read.text === text) return bytes;
    throw new Error(
      `it is in ${encoding}, but the new text would be read as ${read.encoding}. Mend its @charset`,
    );
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function fill(descriptor: number, bytes: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  fs.writeFileSync(descriptor, bytes);
  // Only root may give a file away, but anyone may give it to a group of their own.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      // The file is then the writer's, as after saving in most editors.
    }
  }
  fs.fchmodSync(descriptor, mode);
  fs.fsyncSync(descriptor);
}

/**
 * Gives a file new bytes, all or none of them: they go into a new file beside it, which then takes its name. Its mode
 * stays, and so do symbolic links to it. Throws a `CannotRun`, also if the file no longer holds `original`.
 */
export function replaceFile(path: string, original: Uint8Array, bytes: Uint8Array): void {
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(path);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new Error('it is no regular file');
    // A rename asks only the folder, and so would replace a read-only file.
    fs.accessSync(target, fs.constants.W_OK);
    const name = join(dirname(target), `.railcss-${crypto.randomUUID()}.tmp`);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    temporary = name;
    try {
      fill(descriptor, bytes, stats);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(target).equals(original)) throw new Error('it has changed since it was read');
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw cannotWrite(path, error);
  }
}
