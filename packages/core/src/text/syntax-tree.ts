/** Every node keeps the offset at which a fault in it is reported. */
export type Expression = Numeral | Name | Sum | Multiple | Divisor | Exponentiation;

/** Digits, with or without a decimal point. */
export interface Numeral {
  readonly kind: 'number';
  readonly offset: number;
  readonly text: string;
}

export interface Name {
  readonly kind: 'name';
  readonly offset: number;
  readonly text: string;
}

/** A long sum yields its terms as they are read, so that it never stands as a whole tree. The whole text does so only once. */
export interface Sum {
  readonly kind: 'sum';
  readonly offset: number;
  readonly terms: Iterable<Expression>;
}

/** Plus or minus the product of the factors. */
export interface Multiple {
  readonly kind: 'product';
  readonly offset: number;
  readonly negative: boolean;
  readonly factors: readonly Expression[];
}

/** A factor that divides its product. */
export interface Divisor {
  readonly kind: 'divisor';
  readonly offset: number;
  readonly operand: Expression;
}

export interface Exponentiation {
  readonly kind: 'power';
  readonly offset: number;
  readonly base: Expression;
  readonly exponent: Expression;
}
