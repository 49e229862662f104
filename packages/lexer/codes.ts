// A text as one byte for each UTF-16 unit, since bytes are read several times faster than a string's characters.

/** Stands for every unit that is not ASCII. */
export const FOREIGN = 0x80;

/** A call of the encoder costs as much as copying this many units one by one. */
const SHORTEST_RUN = 96;
const RUN = 4096;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** Writes the codes of `source`, and then two zeros, so that a scan needs no test for the end. */
export function writeCodes(source: string, codes: Uint8Array): void {
  const { length } = source;
  for (let from = 0; from < length; from += RUN) {
    const to = Math.min(from + RUN, length);
    if (to - from > SHORTEST_RUN) {
      // A run fits into as many bytes as it has units only if it is all ASCII.
      const { read } = (encoder ??= new TextEncoder()).encodeInto(
        source.slice(from, to),
        codes.subarray(from, to),
      );
      if (read === to - from) continue;
    }
    for (let index = from; index < to; index++) codes[index] = Math.min(source.charCodeAt(index), FOREIGN);
  }
  codes[length] = codes[length + 1] = 0;
}
