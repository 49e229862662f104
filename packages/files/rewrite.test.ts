import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../test/support/package.js';
import { encodeLike, replaceFile } from './rewrite.js';

const bytes = (...parts: (string | number[])[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string)));

test.each([
  ['UTF-8 with a mark', bytes('\ufeffé'), '\ufeffé ', bytes('\ufeffé ')],
  ['UTF-16LE', bytes([0xff, 0xfe]), '\ufeffé', bytes([0xff, 0xfe, 0xe9, 0])],
  ['UTF-16BE', bytes([0xfe, 0xff]), '\ufeffé', bytes([0xfe, 0xff, 0, 0xe9])],
  ['Latin-1', bytes('@charset "latin1";'), '@charset "latin1";é€', bytes('@charset "latin1";', [0xe9, 0x80])],
  ['Shift JIS', bytes('@charset "sjis";'), '@charset "sjis";表', bytes('@charset "sjis";', [0x95, 0x5c])],
])('encodes as the file was: %s', (_, original, text, expected) => {
  expect(encodeLike('a.css', original, text)).toEqual(expected);
});

test('refuses text that would not be read back', () => {
  expect(() => encodeLike('a.css', bytes([0xe9]), '\ufffd')).toThrow(
    'cannot write a.css: it is not valid utf-8',
  );
  expect(() => encodeLike('a.css', bytes(' @charset "latin1";é'), '@charset "latin1";é')).toThrow(
    'would be read as windows-1252',
  );
  expect(() => encodeLike('a.css', bytes('@charset "latin1";'), '@charset "latin1";表')).toThrow(
    'cannot write a.css',
  );
});

test.skipIf(process.platform === 'win32')('keeps the mode of a file, and a link to it', () => {
  const folder = folderWith({ 'a.css': 'old' });
  const [file, link] = ['a.css', 'link.css'].map((name) => join(folder, name));
  fs.chmodSync(file, 0o764);
  fs.symlinkSync('a.css', link);
  replaceFile(link, bytes('old'), bytes('new'));
  expect(fs.readFileSync(file, 'utf8')).toBe('new');
  expect(fs.statSync(file).mode & 0o7777).toBe(0o764);
  expect(fs.readlinkSync(link)).toBe('a.css');
  fs.rmSync(folder, { recursive: true });
});

test('leaves a file that was saved in the meantime, and nothing beside it', () => {
  const folder = folderWith({ 'a.css': 'saved' });
  expect(() => replaceFile(join(folder, 'a.css'), bytes('old'), bytes('new'))).toThrow(
    'changed since it was read',
  );
  expect(fs.readFileSync(join(folder, 'a.css'), 'utf8')).toBe('saved');
  expect(fs.readdirSync(folder)).toEqual(['a.css']);
  fs.rmSync(folder, { recursive: true });
});
