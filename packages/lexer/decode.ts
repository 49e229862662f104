import { decoderFor } from './decoders.js';

/** What is known of a byte stream's encoding from outside it. Unknown labels are ignored. */
export interface EncodingOptions {
  /** The encoding that the transport names, as HTTP's `charset` does. Only a byte order mark outranks it. */
  encoding?: string;
  /** The encoding of bytes that name none. The default is UTF-8. */
  fallbackEncoding?: string;
}

export interface Decoded {
  /** A byte order mark stays, as U+FEFF. */
  text: string;
  encoding: string;
  /** The offset of the first U+FFFD that stands for bytes which are not valid in the encoding, or -1. */
  invalidAt: number;
  /** What `@charset` names, if that is no encoding that the runtime has. */
  unknownLabel?: string;
}

function encodingOf(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    return decoderFor(label.trim()).encoding;
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : undefined;
}

function declaredLabel(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x40) return undefined;
  return /^@charset "([^";]*)";/.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(declaredLabel(bytes));
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = decoderFor(encoding, { fatal, ignoreBOM: true });
  // Node's one-shot path reads windows-1252 as Latin-1; its streaming path does not.
  return encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The text may hold U+FFFD of its own, so a strict decoder finds the place: in long steps, and then in single bytes. */
function firstInvalid(bytes: Uint8Array, encoding: string): number {
  let [index, length] = [0, 0];
  for (const step of [4096, 1]) {
    const decoder = decoderFor(encoding, { fatal: true, ignoreBOM: true });
    const read = (from: number, to: number): number =>
      decoder.decode(bytes.subarray(from, to), { stream: true }).length;
    try {
      for (length = read(0, index); index < bytes.length; index += step) length += read(index, index + step);
      break;
    } catch {
      // `length` has come up to the step that holds the fault.
    }
  }
  return length;
}

/** https://drafts.csswg.org/css-syntax-3/#input-byte-stream */
export function decode(bytes: Uint8Array, options: EncodingOptions = {}): Decoded {
  const encoding =
    markedEncoding(bytes) ??
    encodingOf(options.encoding) ??
    declaredEncoding(bytes) ??
    encodingOf(options.fallbackEncoding) ??
    'utf-8';
  try {
    return { text: decodeAs(bytes, encoding, true), encoding, invalidAt: -1 };
  } catch {
    const text = decodeAs(bytes, encoding, false);
    const label = declaredLabel(bytes);
    const unknownLabel = encodingOf(label) === undefined ? label : undefined;
    return { text, encoding, invalidAt: firstInvalid(bytes, encoding), unknownLabel };
  }
}
