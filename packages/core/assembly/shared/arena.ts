// A module's memory is a stack. The wrapper empties it before each call, so no call can leak or spoil it.

/** Vector loops may read and write this many bytes past the end of an array. */
const SLACK: usize = 64;
const PAGE_BITS: usize = 16;

/** What lies below the floor outlives the call. */
let floor: usize = (__heap_base + 63) & ~63;
let top: usize = floor;

/** Uninitialised bytes, aligned to 64. Traps when memory runs out. */
export function allocate(bytes: usize): usize {
  const start = top;
  const end = (<u64>start + <u64>bytes + <u64>SLACK + 63) & ~63;
  const missing = <i32>(end >> (<u64>PAGE_BITS)) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0) unreachable();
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
  floor = top;
  return start;
}

/** The height of the stack, for `release`. */
export function mark(): usize {
  return top;
}

/** Frees all that was allocated since the mark; 0 frees everything but the tables. */
export function release(height: usize): void {
  top = max(height, floor);
}
