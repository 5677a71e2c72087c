import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';

/** Words or pointers, up to a capacity that is fixed at the start. The wrapper reads the first two fields. */
@unmanaged
export class List<T> {
  data: usize;
  length: i32;

  /** @inline */
  get(index: i32): T {
    return load<T>(at(this.data, index));
  }

  /** @inline */
  set(index: i32, value: T): void {
    store<T>(at(this.data, index), value);
  }

  /** @inline */
  push(value: T): void {
    this.set(this.length++, value);
  }
}

export function newList<T>(capacity: i32): List<T> {
  const list = changetype<List<T>>(allocate(16 + 4 * capacity));
  list.data = changetype<usize>(list) + 16;
  list.length = 0;
  return list;
}
