// All modules share one memory: first a slot for the static data of each, and then a stack. The wrapper empties the
// stack before each call, so no call can leak or spoil it.

/** Vector loops may read and write this many bytes past the end of an array. */
const SLACK: usize = 64;
const PAGE_BITS: usize = 16;

/** The word at this address is the floor, below which everything outlives the call. See kernels/memory.ts. */
const FLOOR_ADDRESS: usize = 4;

let top: usize = 0;

/** Throws, in the wrapper. */
declare function outOfMemory(): void;

/** Uninitialised bytes, aligned to 64. Throws when memory runs out. */
export function allocate(bytes: usize): usize {
  const start = top;
  const end = (<u64>start + <u64>bytes + <u64>SLACK + 63) & ~63;
  const missing = <i32>(end >> (<u64>PAGE_BITS)) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0 && memory.grow(missing) < 0)
    outOfMemory();
  top = <usize>end;
  return start;
}

export function allocateZeros(bytes: usize): usize {
  const start = allocate(bytes);
  memory.fill(start, 0, bytes + SLACK);
  return start;
}

/** Bytes for a table that later calls share. Tables at least double, which bounds what is stranded below. */
export function allocateForever(bytes: usize): usize {
  const start = allocate(bytes);
  store<usize>(FLOOR_ADDRESS, top);
  return start;
}

/** The height of the stack, for `release`. */
export function mark(): usize {
  return top;
}

/** Frees all that was allocated since the mark; 0 frees everything but the tables. */
export function release(height: usize): void {
  top = max(height, load<usize>(FLOOR_ADDRESS));
}
