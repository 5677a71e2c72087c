import { productText } from '../families/family.js';
import type { TermSource } from '../families/terms.js';

/** A kind of everyday input. */
export interface StreamFamily {
  readonly id: string;
  readonly over: string;
  /** The greatest absolute value of an integer in a factor; by default 9. */
  readonly largest?: bigint;
  /** Whether it is in several variables. */
  readonly several?: boolean;
  readonly draw: (source: TermSource) => string;
}

const XY = ['x', 'y'];
const XYZ = [...XY, 'z'];

const monic = (degree: number) => (s: TermSource) => s.dense('x', degree, s.element, '1');

/** Every coordinate in the powers of a is drawn. */
const algebraic = (s: TermSource, degree: number) => () => s.dense('a', degree - 1, s.integer);

export const STREAM_FAMILIES: readonly StreamFamily[] = [
  {
    id: 'school products in x',
    over: 'Z',
    draw: (s) => productText(s.between(2, 3), () => s.dense('x', s.between(1, 2))),
  },
  { id: 'degree 10 over Z', over: 'Z', largest: 99n, draw: (s) => s.dense('x', 10) },
  {
    id: 'three factors of degree about 10',
    over: 'Z',
    largest: 2n ** 20n,
    draw: (s) => productText(3, () => s.dense('x', s.between(7, 13))),
  },
  { id: 'degree 64 over GF(2)', over: 'GF(2)', draw: monic(64) },
  { id: 'degree 20 over GF(32003)', over: 'GF(32003)', draw: monic(20) },
  { id: 'degree 8 modulo 2^61 - 1', over: `GF(${2n ** 61n - 1n})`, draw: monic(8) },
  { id: 'degree 6 modulo 2^255 - 19', over: `GF(${2n ** 255n - 19n})`, draw: monic(6) },
  {
    id: 'products over a quadratic field',
    over: 'Q[a]/(a^2 + 5)',
    draw: (s) => productText(2, () => s.dense('x', s.between(1, 3), algebraic(s, 2), '1')),
  },
  {
    id: 'products over a quintic field',
    over: 'Q[a]/(a^5 - a - 1)',
    draw: (s) => productText(2, () => s.dense('x', s.between(2, 4), algebraic(s, 5), '1')),
  },
  {
    id: 'school products in x, y, z',
    over: 'Z',
    several: true,
    draw: (s) => productText(2, () => s.sparse(XYZ, 3, 2)),
  },
  {
    id: 'four factors in six variables',
    over: 'Z',
    several: true,
    draw: (s) => productText(4, () => s.sparse([...XYZ, 'u', 'v', 'w'], s.between(2, 5), 2)),
  },
  { id: '20 terms in x, y, z', over: 'Z', several: true, draw: (s) => s.sparse(XYZ, 20, 6) },
  {
    id: 'products in x, y over GF(32003)',
    over: 'GF(32003)',
    several: true,
    draw: (s) => productText(2, () => s.sparse(XY, 12, 6)),
  },
  {
    id: 'products in x, y, z over GF(3)',
    over: 'GF(3)',
    several: true,
    draw: (s) => productText(2, () => s.sparse(XYZ, 5, 4, s.integer)),
  },
  {
    id: 'products in x, y over Q(i)',
    over: 'Q[a]/(a^2 + 1)',
    several: true,
    draw: (s) => productText(2, () => s.sparse(XY, 4, 3, algebraic(s, 2))),
  },
];
