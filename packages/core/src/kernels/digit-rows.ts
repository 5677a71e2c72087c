// The arrays of assembly/padic/accumulator.ts.
import type { Pointer } from './kernel.js';
import { sharedDoubles } from './memory.js';
import { kernel } from './padic.js';
import { makeResident, Resident } from './resident.js';
import { newWords } from './words.js';

/** The kernel works on this many columns at once, and so may touch that many past the last. */
const BLOCK = 8;
/** A digit product is below 2^46, so an entry that has taken this many, and one carry, is still below 2^64. */
export const MOST_UNCARRIED = 2 ** 17;
/** A carry out of 64 bits runs on for this many columns, in a base above 2^11. */
const CARRY_COLUMNS = 6;

/** A row of 64-bit entries for each coefficient. Entries past the last column in use are 0. */
class Rows {
  protected store = new Resident(0);
  protected pitch = 0;
  /** Entries before this one have been dropped from every row. */
  protected first = 0;
  columns = 0;

  constructor(readonly rows: number) {}

  /** Brings this many columns into use. The rows at least double when they grow, so each entry moves about once. */
  protected extend(columns: number): void {
    if (this.first + columns + BLOCK > this.pitch) this.widen(2 * columns + 3 * BLOCK);
    this.columns = Math.max(this.columns, columns);
  }

  private widen(pitch: number): void {
    const [old, store] = [this.store, new Resident(2 * this.rows * pitch)];
    kernel.begin();
    makeResident(kernel, store, old);
    const [{ words }, length] = [kernel, 2 * this.columns];
    for (let row = 0; length > 0 && row < this.rows; row++) {
      const from = (old.pointer >>> 2) + 2 * (row * this.pitch + this.first);
      words.copyWithin((store.pointer >>> 2) + 2 * row * pitch, from, from + length);
    }
    kernel.countMoved(this.rows * length);
    old.discard();
    [this.store, this.pitch, this.first] = [store, pitch, 0];
  }
}

/** The digits of a polynomial, to which more can be appended. */
export class DigitRows extends Rows {
  /** The rows from here on are 0 past the first block of columns, as the top one is in a monic polynomial. */
  longRows = 0;

  /** Appends `count` columns, from coefficients of `width` digits each. */
  append(source: Uint32Array, width: number, count: number): void {
    const start = this.columns;
    this.extend(start + count);
    const present = Math.min(width, count);
    const first = this.firstEntry() + start;
    const entries = sharedDoubles();
    const { pitch } = this;
    for (let d = 0; d < present; d++) {
      let rows = 0;
      for (let from = d, to = first + d, row = 1; from < source.length; from += width, to += pitch, row++) {
        if ((entries[to] = source[from]) !== 0) rows = row;
      }
      if (start + d >= BLOCK && rows > this.longRows) this.longRows = rows;
    }
    kernel.countMoved((source.length / width) * present);
  }

  /** The coefficients, cut or padded to `width` digits each. */
  read(width: number): Uint32Array {
    const [from, entries, present] = [this.firstEntry(), sharedDoubles(), Math.min(width, this.columns)];
    const out = newWords(this.rows * width);
    for (let to = 0, row = from; to < out.length; to += width, row += this.pitch) {
      for (let d = 0; d < present; d++) out[to + d] = entries[row + d];
    }
    kernel.countMoved(this.rows * present);
    return out;
  }

  /** For a kernel call that has begun: brings these rows into the memory beside the other array. */
  placeBeside(other: Resident): { pointer: Pointer; pitch: number } {
    makeResident(kernel, this.store, other);
    return { pointer: this.store.pointer, pitch: this.pitch };
  }

  private firstEntry(): number {
    if (!this.store.pointer) {
      kernel.begin();
      makeResident(kernel, this.store);
    }
    return this.store.pointer >>> 3;
  }
}

/** A sum of digits and of their products, in a base from 2^11 to 2^23. Carries wait until a column is read. */
export class SumRows extends Rows {
  /** The most products that an entry has taken since all were last carried. */
  private uncarried = 0;

  constructor(
    rows: number,
    private readonly base: number,
  ) {
    super(rows);
  }

  /** Adds coefficients of `width` digits, from column `at` on. */
  add(f: Uint32Array, width: number, at: number): void {
    this.prepare(at + width, 1);
    const wasm = kernel.begin();
    makeResident(kernel, this.store);
    wasm.addDigits(this.column(at), this.pitch, kernel.putWords(f), f.length / width, width);
  }

  /** Adds a·b from column `at` on. Each entry takes min(a.rows, length of b)·width products, at most {@link MOST_UNCARRIED}. */
  addProduct(a: DigitRows, b: Uint32Array, width: number, at: number): void {
    const length = b.length / width;
    this.prepare(at + a.columns + width - 1, Math.min(a.rows, length) * width);
    const wasm = kernel.begin();
    const { pointer, pitch } = a.placeBeside(this.store);
    const digits = kernel.putWords(b);
    const sums = this.column(at);
    wasm.addProduct(sums, this.pitch, pointer, pitch, a.rows, a.longRows, a.columns, digits, width, length);
  }

  /** The first column, modulo the base. */
  lowest(): Uint32Array {
    return kernel.getWords(this.carry(1), this.rows);
  }

  /** Divides by the base, rounding down. */
  shift(): void {
    this.carry(1);
    this.first++;
    this.columns--;
  }

  private prepare(columns: number, products: number): void {
    if (this.uncarried + products > MOST_UNCARRIED) {
      this.carry(this.columns + CARRY_COLUMNS);
      this.uncarried = 0;
    }
    this.uncarried += products;
    this.extend(columns);
  }

  private carry(columns: number): Pointer {
    this.extend(columns + 1);
    const wasm = kernel.begin();
    makeResident(kernel, this.store);
    return wasm.carryColumns(this.column(0), this.pitch, this.rows, columns, this.base);
  }

  private column(index: number): Pointer {
    return this.store.pointer + 8 * (this.first + index);
  }
}
