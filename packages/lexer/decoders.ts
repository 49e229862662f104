// Browsers decode as https://encoding.spec.whatwg.org/ says. Node lacks two of its encodings, and has other tables
// for seven. So there a library decodes all but Unicode. It takes longer to load than a file to check, and so is
// loaded on first use.

type Decoder = InstanceType<typeof TextDecoder>;
type Options = ConstructorParameters<typeof TextDecoder>[1];

let legacy: typeof TextDecoder | undefined;

function loadLegacy(): typeof TextDecoder {
  try {
    const { createRequire } = globalThis.process.getBuiltinModule('node:module');
    return (createRequire(import.meta.url)('@exodus/bytes/encoding.js') as typeof globalThis).TextDecoder;
  } catch {
    // A browser, or a bundle that lies apart from its dependencies.
    return TextDecoder;
  }
}

/** Throws if there is no such encoding. */
export function decoderFor(label: string, options?: Options): Decoder {
  const Class = /^utf-(?:8|16[bl]e)$/i.test(label) ? TextDecoder : (legacy ??= loadLegacy());
  return new Class(label, options);
}
