import type { EventEmitter } from 'eventemitter3';

/** What each event reports. None holds a time, so the same input and seed give the same events. */
export interface EventData {
  /** A stage begins, on a polynomial of this degree if one is given. */
  'stage:start': { strategy?: string; degree?: number };
  /** A stage ends, whether it returned or threw. */
  'stage:end': { strategy?: string };
  /** The number of modular `factors` and their `degrees` are absent when the prime is unusable or was given up. */
  'prime:tried': { prime: number; usable: boolean; factors?: number; degrees?: readonly number[] };
  /**
   * For a place of GF(q)(t), `prime` is in both events the order of its residue field. Where a lifter follows over Z
   * or GF(q)[t], a modulus of `boundBits` bits is enough to read off any factor of at most half the degree.
   */
  'prime:chosen': { prime: number; degrees: readonly number[]; boundBits?: number };
  /** All variables but one are given values. `factors` counts those of the image, if the point is usable. */
  'point:tried': { point: readonly string[]; usable: boolean; factors?: number };
  /** The factors are known in one more variable, and now have this many terms in all. */
  'variable:lifted': { variable: string; terms: number };
  /** Distinct-degree factoring has found all factors up to `degree`; `remaining` is the degree left. */
  'degree:reached': { degree: number; remaining: number };
  /** The factors are known modulo p^exponent, a number of about `bits` bits. That took `steps` more steps, or else one. */
  'precision:reached': { exponent: number; bits: number; factors: number; steps?: number };
  /** Of `subsets` sets of `size` modular factors, how many reached the constant-term test and a division. */
  'subsets:tested': { size: number; subsets: number; trailingTests: number; divisions: number };
  /** The mean number of roots modulo several primes, which estimates the number of true factors. */
  'factors:estimated': { estimate: number; primes: number };
  /**
   * An early detector is through. What was left is irreducible by an exhausted search past the `bound` or by its
   * `degrees`, or fell to the `quadratic` formula, or has `too many subsets` and goes to the recombiner.
   */
  'detection:stopped': { reason: 'bound' | 'degrees' | 'quadratic' | 'too many subsets' };
  /** A norm or a characteristic polynomial has irreducible factors of these degrees and multiplicities. */
  'norm:factored': { degrees: readonly number[]; multiplicities: readonly number[] };
  /** One lattice reduction, which left `dimension` vectors of `columns` entries. */
  'lattice:reduced': { dimension: number; columns: number; swaps: number };
  /** One for each irreducible factor. A factor that came from a lift gives its size and the precision then. */
  'factor:found': { degree: number; modularFactors?: number; precision?: number };
  /** A divisor that may split further, such as h(x^k) for an irreducible factor h of g, given g(x^k). */
  'divisor:found': { degree: number; modularFactors?: number; precision?: number };
  /**
   * Monomials become the variables, in which the polynomial has these degrees. It is `compressed` by an invertible
   * change, `deflated` to the lattice of its exponents, or `modelled` in more variables.
   */
  'exponents:changed': { kind: 'compressed' | 'deflated' | 'modelled'; degrees: readonly number[] };
  /** A polynomial is irreducible by its Newton `polytope`; or its deflation is, and `ramification` or `capelli` carries that over. */
  'irreducible:proved': { by: 'polytope' | 'ramification' | 'capelli'; degree: number };
  /** A splitting field gains a generator of this `degree`, and now has the `total` degree over the given field. */
  'field:extended': { generator: string; degree: number; total: number };
  restart: { reason: string };
  /** A strategy adds to a counter of its own. */
  count: { name: string; amount: number };
}

export type EventName = keyof EventData;

/** An event as listeners get it: its data, the innermost stage, and how many stages lie around that one. */
export type RunEvent<Name extends EventName = EventName> = {
  [N in Name]: Readonly<{ type: N; stage: string; depth: number } & EventData[N]>;
}[Name];

/** The events of a factorizer, by name. A listener to `*` gets them all. */
export type EventBus = EventEmitter<{ [N in EventName]: [event: RunEvent<N>] } & { '*': [event: RunEvent] }>;
