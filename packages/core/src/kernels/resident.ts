// Arrays that stay in the kernels' memory between calls. JavaScript cannot tell when one is dropped, so they are laid
// one after another in a region, and when that is full all are moved out. Those still in use come back when needed.
import { beforeClearing, sharedWords } from './memory.js';
import type { Pointer } from './kernel.js';

const LEAST_WORDS = 1 << 18;

/** An array of words, zeros at first. */
export class Resident {
  /** Good from {@link makeResident} until its next call. */
  pointer: Pointer = 0;
  /** The contents while they are moved out. */
  saved?: Uint32Array;
  readonly length: number;

  constructor(words: number) {
    this.length = (words + 15) & ~15;
  }

  /** Spares the copying of an array that will not be used again. */
  discard(): void {
    this.pointer = 0;
  }
}

/** What {@link makeResident} needs of a kernel that has begun a call and has reserved nothing yet. */
interface Host {
  reserveForever(words: number): Pointer;
  write(pointer: Pointer, values: Uint32Array): void;
  countMoved(words: number): void;
}

const region = { start: 0, words: 0, used: 0, returned: 0, residents: [] as Resident[] };

/** Returns how many words were copied. */
function moveAllOut(): number {
  const kept = region.residents.filter(({ pointer }) => pointer !== 0);
  const copy = new Uint32Array(kept.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const resident of kept) {
    const start = resident.pointer >>> 2;
    resident.saved = copy.subarray(end, (end += resident.length));
    resident.saved.set(sharedWords().subarray(start, start + resident.length));
    resident.pointer = 0;
  }
  Object.assign(region, { used: 0, returned: 0, residents: [] });
  return end;
}

beforeClearing(() => {
  moveAllOut();
  region.words = 0;
});

/** Empties the region. It grows if the arrays that are in use, or are wanted now, fill much of it. */
function makeRoom(host: Host, wanted: number): void {
  const words = Math.max(LEAST_WORDS, 4 * wanted, 4 * region.returned);
  host.countMoved(moveAllOut());
  if (words <= region.words) return;
  const grown = Math.max(words, 2 * region.words);
  region.start = host.reserveForever(grown);
  region.words = grown;
}

function moveIn(host: Host, resident: Resident): void {
  resident.pointer = region.start + 4 * region.used;
  region.used += resident.length;
  region.residents.push(resident);
  if (resident.saved) {
    host.write(resident.pointer, resident.saved);
    region.returned += resident.length;
    resident.saved = undefined;
  } else sharedWords().fill(0, resident.pointer >>> 2, (resident.pointer >>> 2) + resident.length);
}

/** Brings one or two arrays into the memory. */
export function makeResident(host: Host, a: Resident, b: Resident = a): void {
  if (a.pointer && b.pointer) return;
  if (region.used + a.length + b.length > region.words) makeRoom(host, a.length + b.length);
  if (!a.pointer) moveIn(host, a);
  if (!b.pointer) moveIn(host, b);
}
