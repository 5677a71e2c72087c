// Lattices of integer vectors, by their echelon bases.
import { abs, tabulate } from '@polyfactor/core';

export type Vector = readonly bigint[];

export function transposed(rows: readonly Vector[]): Vector[] {
  return tabulate(rows[0].length, (j) => rows.map((row) => row[j]));
}

/** a − q·b. */
export function lessMultiple(a: Vector, q: bigint, b: Vector): Vector {
  return q === 0n ? a : a.map((entry, i) => entry - q * b[i]);
}

function pivotOf(row: Vector): number {
  return row.findIndex((entry) => entry !== 0n);
}

/** The lattice that some vectors of one length span. */
export class Span {
  /** For each place, the vector of the basis whose first entry other than 0 is there. */
  private readonly rows = new Map<number, Vector>();

  constructor(private readonly width: number) {}

  /** It stops reading once it is the whole of Zⁿ. */
  static of(width: number, vectors: Iterable<Vector>): Span {
    const span = new Span(width);
    for (const vector of vectors) if (span.add(vector).index === 1n) break;
    return span;
  }

  get rank(): number {
    return this.rows.size;
  }

  /** In echelon form. */
  get basis(): Vector[] {
    return [...this.rows].sort(([i], [j]) => i - j).map(([, row]) => row);
  }

  /** The index in Zⁿ, or 0 if the rank is less than n. */
  get index(): bigint {
    if (this.rank < this.width) return 0n;
    return [...this.rows].reduce((product, [place, row]) => product * abs(row[place]), 1n);
  }

  add(vector: Vector): this {
    for (let place; (place = pivotOf(vector)) >= 0;) {
      const old = this.rows.get(place);
      let row = old ?? vector.map(() => 0n);
      if (old) vector = lessMultiple(vector, vector[place] / old[place], old);
      while (vector[place] !== 0n)
        [row, vector] = [vector, lessMultiple(row, row[place] / vector[place], vector)];
      if (row !== old) this.rows.set(place, this.shortened(row, place));
    }
    return this;
  }

  /** For each of these vectors of the lattice, its coordinates in the basis. */
  coordinates(vectors: readonly Vector[]): Vector[] {
    const { basis } = this;
    const places = basis.map(pivotOf);
    return vectors.map((vector) =>
      basis.map((row, i) => {
        const q = vector[places[i]] / row[places[i]];
        vector = lessMultiple(vector, q, row);
        return q;
      }),
    );
  }

  /** Reduces a row by the later ones, which keeps the entries from growing. */
  private shortened(row: Vector, place: number): Vector {
    return this.basis.reduce((rest, later) => {
      const at = pivotOf(later);
      return at > place ? lessMultiple(rest, rest[at] / later[at], later) : rest;
    }, row);
  }
}
