// V8 takes some 800 ns to allocate a typed array that is too long for its own heap, and 120 ns to make a view.
// So short arrays are views of a shared slab, which is freed with the last of them.

const LONGEST_ON_HEAP = 16;
const LONGEST_SHARED = 1024;
const SLAB_WORDS = 8192;
/** Up to this length, a loop copies faster than `set` with the view that it needs. */
const LONGEST_LOOP = 48;

let slab = new ArrayBuffer(0);
let used = SLAB_WORDS;

/** An array of zeros. No two overlap. */
export function newWords(length: number): Uint32Array {
  if (length <= LONGEST_ON_HEAP || length > LONGEST_SHARED) return new Uint32Array(length);
  if (used + length > SLAB_WORDS) [slab, used] = [new ArrayBuffer(4 * SLAB_WORDS), 0];
  used += length;
  return new Uint32Array(slab, 4 * (used - length), length);
}

/** As `source.slice(start, end)`, for bounds that are not negative. */
export function copyWords(source: Uint32Array, start: number, end: number): Uint32Array {
  const length = Math.max(0, Math.min(end, source.length) - start);
  if (length > LONGEST_SHARED) return source.slice(start, start + length);
  const words = newWords(length);
  if (length > LONGEST_LOOP) words.set(source.subarray(start, start + length));
  else for (let i = 0; i < length; i++) words[i] = source[start + i];
  return words;
}

/** The start of an array that is given up. A view of one on V8's heap would first move it off. */
export function shortened(words: Uint32Array, length: number): Uint32Array {
  return words.length > LONGEST_ON_HEAP ? words.subarray(0, length) : copyWords(words, 0, length);
}

/** Entry i of the result is entry `indices[i]` of the source, or 0 past its end. An entry is `width` words. */
export function gatherWords(source: Uint32Array, indices: Uint32Array, width: number): Uint32Array {
  const words = newWords(indices.length * width);
  for (let i = 0, to = 0; i < indices.length; i++, to += width) {
    const from = indices[i] * width;
    for (let j = Math.min(width, source.length - from) - 1; j >= 0; j--) words[to + j] = source[from + j];
  }
  return words;
}

/** Adds entry i of the source into entry `targets[i]` of the result, word by word modulo m < 2^31. */
export function collectWords(
  source: Uint32Array,
  targets: Uint32Array,
  length: number,
  width: number,
  m: number,
): Uint32Array {
  const words = newWords(length * width);
  for (let i = 0, from = 0; from < source.length; i++) {
    for (let to = targets[i] * width, end = Math.min(source.length, from + width); from < end; to++) {
      const sum = (words[to] + source[from++] - m) | 0;
      words[to] = sum + ((sum >> 31) & m);
    }
  }
  return words;
}
