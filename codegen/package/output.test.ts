import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { folderWith, scratchFolder } from '../../test/support/package.js';
import { changesIn, commit, MARK } from './output.js';

let out;
beforeEach(() => (out = scratchFolder()));
afterEach(() => rmSync(out, { recursive: true }));

const filesOf = (text, ...paths) =>
  new Map([
    ['package.json', JSON.stringify({ '//': MARK, files: paths })],
    ...paths.map((path) => [path, `// ${MARK}\n${text}\n`]),
  ]);
const write = (files) => commit(out, changesIn(out, files));
const listing = () => readdirSync(out, { recursive: true }).sort();

describe('writing a package', () => {
  it('changes only what differs, whatever the line ends', () => {
    write(filesOf('a', 'src/a.ts', 'src/b.ts'));
    writeFileSync(join(out, 'src/a.ts'), `// ${MARK}\r\na\r\n`);
    writeFileSync(join(out, 'src/b.ts'), `// ${MARK}\nedited`);
    expect([...changesIn(out, filesOf('a', 'src/a.ts', 'src/b.ts')).write.keys()]).toEqual(['src/b.ts']);
  });

  it('removes its own old files and no others', () => {
    write(filesOf('a', 'src/old.ts', 'src/taken-over.ts'));
    writeFileSync(join(out, 'src/taken-over.ts'), 'mine');
    writeFileSync(join(out, 'src/copy.ts'), MARK);
    write(filesOf('a', 'src/new.ts'));
    expect(listing()).toEqual(['package.json', 'src', 'src/copy.ts', 'src/new.ts', 'src/taken-over.ts']);
  });

  it.each([
    ['file', (path) => writeFileSync(path, '{}')],
    ['file that quotes the mark', (path) => writeFileSync(path, `Its files say:\n\n<!-- ${MARK} -->`)],
    ['manifest that quotes it', (path) => writeFileSync(path, JSON.stringify({ description: MARK }))],
    ['folder', (path) => mkdirSync(path)],
    ['link', (path) => symlinkSync('missing', path)],
  ])('refuses to replace a foreign %s', (_, make) => {
    make(join(out, 'package.json'));
    expect(() => write(filesOf('a', 'src/a.ts'))).toThrow(/will not overwrite .*package\.json/);
    expect(listing()).toEqual(['package.json']);
  });

  it('clears what a killed run left, and nothing else of such a name', () => {
    const files = filesOf('a', 'src/a.ts');
    write(files);
    const kept = [`.railcss-${process.ppid}-abc123/new-0`, '.railcss-config/notes.txt'];
    folderWith(
      Object.fromEntries(
        [...kept, '.railcss-Xy12ab/old-1', '.railcss-99999999-abc123/new-0'].map((path) => [path, '']),
      ),
      out,
    );
    write(files);
    expect(listing().filter((path) => /^\..*\//.test(path))).toEqual(kept);
  });

  it('leaves the old output whole when it fails half way', () => {
    write(filesOf('old', 'src/a.ts'));
    const changes = changesIn(out, filesOf('new', 'src/a.ts', 'grammar/b.js', 'lib/c.js'));
    writeFileSync(join(out, 'lib'), 'in the way');
    expect(() => commit(out, changes)).toThrow(/^cannot write /);
    expect(listing()).toEqual(['lib', 'package.json', 'src', 'src/a.ts']);
    expect(readFileSync(join(out, 'src/a.ts'), 'utf8')).toContain('old');
  });
});
