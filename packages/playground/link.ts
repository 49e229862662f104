// A state as the fragment of an address: `v1.`, then its JSON in zlib's format and base64url. The format's
// checksum is what tells a damaged link from a whole one.

import { BASES, type State } from './state.js';

const VERSION = 1;
/** Firefox refuses an address of more than a mebibyte. */
const MAX_LINK = 1_000_000;
/** In bytes of JSON. A short link can otherwise unpack to more than a tab can hold. */
const MAX_STATE = 1 << 24;

const DAMAGED = 'This link is damaged. It may have been cut short or changed when it was copied.';

/** Why a link cannot be made or read, in words for the user. */
export class LinkError extends Error {}

/** Throws a `LinkError` if the texts are too large. */
export async function toFragment({ base, grammar, stylesheet }: State): Promise<string> {
  const json = new Blob([JSON.stringify({ base, grammar, stylesheet })]);
  if (json.size <= MAX_STATE) {
    const packed = await new Response(
      json.stream().pipeThrough(new CompressionStream('deflate')),
    ).arrayBuffer();
    if (packed.byteLength <= MAX_LINK * 0.75) {
      const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
      return `v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
    }
  }
  throw new LinkError('These texts are too large for a link, so reloading the page would lose them.');
}

async function unpack(data: string): Promise<unknown> {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_STATE) throw new LinkError('This link holds more text than the playground can open.');
    chunks.push(chunk.value);
  }
  return JSON.parse(await new Blob(chunks).text());
}

/** Throws a `LinkError` unless the fragment is one that `toFragment` could have made. */
export async function fromFragment(fragment: string): Promise<State> {
  const [, version, data] = /^v([1-9]\d*)\.(.*)$/.exec(fragment) ?? [];
  if (data === undefined) throw new LinkError(DAMAGED);
  if (Number(version) > VERSION) throw new LinkError('This link was made by a newer version of railcss.');
  const value = await unpack(data).catch((error: unknown) => {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  });
  const { base, grammar, stylesheet } = Object(value) as State;
  if ([base, grammar, stylesheet].some((field) => typeof field !== 'string')) throw new LinkError(DAMAGED);
  if (!Object.hasOwn(BASES, base))
    throw new LinkError('This link needs a base dialect that this version of railcss does not have.');
  return { base, grammar, stylesheet };
}
