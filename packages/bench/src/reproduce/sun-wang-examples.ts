// The examples in the appendix of Sun and Wang, An Efficient Algorithm for Factoring Polynomials over Algebraic
// Extension Field, with the figures of their Table 1.

export interface SunWangExample {
  readonly over: string;
  readonly poly: string;
  /** Of K[y]/(f) over Q. */
  readonly dimension: number;
  /** Of their own algorithm, on their machine. */
  readonly seconds: number;
}

function field(generators: number, ...relations: string[]): string {
  return `Q[${Array.from({ length: generators }, (_, i) => `x${i + 1}`).join()}]/(${relations.join(', ')})`;
}

const EIGHTH_FIELD = field(
  5,
  '2+x1^2+2*x2*x1+x3*x1+2*x1*x4-2*x1*x5+2*x1-x2^2+2*x3*x2+2*x4*x2+2*x2*x5-x2-2*x3*x4+x3*x5+x3-x4^2-x4*x5-x4+x5^2-2*x5',
  '1-x1^2+2*x2*x1-x3*x1+2*x1*x4+2*x1*x5-2*x1+2*x2^2-x3*x2-x4*x2-x2*x5+2*x2+2*x3^2-2*x3*x4+2*x3*x5-2*x4^2+2*x4*x5-x4-x5^2+x5',
  '1+2*x2*x1+x3*x1+x1*x4+2*x1*x5+x2^2+x4*x2-2*x2*x5-x3^2+x3*x4-x3*x5-x3+x4*x5-x4+x5^2-x5',
  'x1^2+2*x2*x1+2*x3*x1+2*x1*x4+x1*x5-2*x1+2*x2^2+x3*x2+2*x4*x2-2*x2-2*x3^2+2*x3*x4-2*x3-2*x4^2-x4*x5+x5^2',
  'x1-2*x2-2*x3+2*x4+x5-2',
);

export const SUN_WANG_EXAMPLES: readonly SunWangExample[] = [
  {
    over: field(2, 'x1+x2^2', '1+x1^2-x2*x1'),
    poly: '(y+x1)*(y-2*x2)*(y^2+x1+x2)',
    dimension: 16,
    seconds: 0,
  },
  {
    over: field(
      3,
      'x1^2-x2*x1+x3*x1-x1-x2',
      'x1^2-x3*x1+x1-x2^2-x3*x2-x2+x3^2',
      '-1+x1^2+x3*x1+x1-x2^2-x2+x3^2-x3',
    ),
    poly: '(y+x1*x3+x2+x1)*(y-2*x2^2+x3^2+1)*(y^2+x1*x2+x3)',
    dimension: 28,
    seconds: 0.031,
  },
  {
    over: field(
      4,
      'x1^2+x3*x1-x1*x4+x2^2-x2+x3*x4-x4^2-x4',
      'x1^2+x2*x1-x1*x4+x2^2+x3*x2+x2+x4^2-x4',
      '1+x2*x1-x3*x1+x1*x4+x1+x2^2-x3*x2+x2*x4-x2+x3^2+x3*x4-x4^2',
      'x1^2+x2*x1+x3*x1+x1*x4-x2^2+x3*x2-x2+x3^2-x3*x4-x4^2+x4',
    ),
    poly: '(y+x1)*(y-2*x4)*(y+x2+x3)',
    dimension: 48,
    seconds: 0.734,
  },
  {
    over: field(
      4,
      '-1-x1^2+x3*x1+x2^2-x3*x2+x3^2-x3*x4+x4^2+x4',
      '1+x2*x1+x3*x1+x1-x3*x2-x2*x4+x2-x3^2-x3*x4-x3',
      '1+x3*x1+x1*x4+x1+x2^2+x2*x4-x2-x3-x4^2',
      'x1^2+x2*x1+x3*x1+x1*x4-x1-x2*x4-x3^2+x3*x4-x3+x4^2+x4',
    ),
    poly: '(y-2*x4^2+x3*x1+x2+1)*(y+x2^2+x3*x4+x1*x3+2)',
    dimension: 32,
    seconds: 0.328,
  },
  {
    over: field(
      4,
      '-1+2*x1^2-x2*x1+2*x3*x1-x1*x4+x2^2+x2*x3+2*x2*x4-2*x3^2+2*x3*x4-x3-x4',
      'x1^2-2*x1*x4-x1+2*x2^2+x2*x3+2*x2*x4-x2-x3*x4+x3-2*x4^2+2*x4',
      '2-2*x1^2+2*x2*x1+x3*x1+2*x1+2*x2*x3+x2*x4-x3^2-2*x3-2*x4^2',
      '2*x1^2-x2*x1-x3*x1-x1*x4-x2^2+x2*x3-x2*x4-2*x2+2*x3^2-2*x3*x4+x3+x4^2+2*x4',
    ),
    poly: '(y^2+(x1+x4*x2)*y+x3*x4+x2)*(y^2+(x1*x3-x4)*y+x3+x2*x4*x1)',
    dimension: 64,
    seconds: 4.313,
  },
  {
    over: field(
      5,
      '2-x1^2+x1*x2-2*x3*x1+2*x4*x1-2*x1+2*x2^2+x2*x3+2*x2*x5+2*x3^2+x3*x4-x3-2*x4*x5-2*x4+2*x5',
      '1-x1^2-x1*x2-x3*x1-x1*x5+x1-x2^2-2*x2*x3+2*x2*x4-2*x2*x5+x2+x3^2+2*x3*x4-x3-2*x4^2-x4*x5+x4+2*x5^2',
      '1-2*x1^2-2*x1*x2-2*x3*x1-x4*x1-x1*x5+x2^2+2*x2*x3-2*x2*x4+x2*x5-2*x2-x3^2-2*x3*x4+2*x3*x5-2*x3-2*x4^2+x4*x5+2*x5^2+x5',
      'x1^2-x1*x2-x3*x1-x4*x1+2*x1+2*x2^2+x2*x3+2*x2*x4+2*x3*x5+x4^2-x4+2*x5^2-x5',
      'x2-2*x4+x5-1',
    ),
    poly: '(y+x1+x3*x4+x2*x5)*(y+x2*x5+2-x3+x4)',
    dimension: 32,
    seconds: 1.297,
  },
  {
    over: field(
      5,
      '1-2*x3*x1+x4*x1+2*x1*x5+x1-2*x2^2-x2*x3+2*x2*x4+2*x2*x5-2*x2-x3^2-2*x3*x4+2*x3*x5+x3+x4^2+2*x4*x5+x4-x5^2-2*x5',
      '1-2*x1^2+2*x1*x2-2*x3*x1-2*x4*x1+2*x1*x5-2*x1+x2^2+2*x2*x3+x2*x4+2*x2*x5-2*x2+2*x3^2-x3*x4+2*x3*x5+2*x3+2*x4^2-x4*x5-2*x5^2+x5',
      '-x1^2-x1*x2-x3*x1+x4*x1-2*x1*x5+2*x1-x2^2+2*x2*x3-x2*x4+2*x2*x5+2*x2-2*x3^2+2*x3*x4-x3*x5-x3-x4^2+2*x4*x5+2*x4-2*x5^2+2*x5',
      '-1-2*x1^2+2*x1*x2-x3*x1-x4*x1+x1*x5+x1+2*x2*x3+x2*x4+x2*x5+2*x2+x3*x4+x3-2*x4^2-x4+x5^2-x5',
      'x2-x3+x4-x5+1',
    ),
    poly: '(y+x1+x3*x4)*(y-x2*x5)*(y-x3+x4)',
    dimension: 48,
    seconds: 9.719,
  },
  {
    over: EIGHTH_FIELD,
    poly: '(y^2+(x1-x2*x4)*y+x2*x5+x3+x5)*(y+x3*x5+x2*x4*x3)',
    dimension: 48,
    seconds: 11.469,
  },
  {
    over: EIGHTH_FIELD,
    poly: '(y^2+(x1-x2*x4)*y+x2*x5+x3+x5)*(y+x3*x5+x2*x4*x3)*(y^2+y*(1+x3-x2+x3*x5)+x4+x3-x1*x5)',
    dimension: 80,
    seconds: 63.578,
  },
  {
    over: field(
      6,
      '-1+2*x1^2+x1*x2+2*x1*x3-x1*x4+x1*x5-2*x1*x6+2*x1-x2^2+x3*x2+2*x4*x2-2*x2+x3^2-2*x3*x5+2*x3*x6-2*x4^2-x4*x5+2*x4*x6+x4-2*x5*x6-2*x5+x6^2+2*x6',
      '-2*x1^2-x1*x5-2*x1-2*x2^2+x3*x2-x4*x2-x2*x6-x3^2+2*x4*x3+2*x3*x5-x3+2*x4^2-2*x4-x5^2-x5*x6+x5+2*x6^2',
      '-1+x4-x5+x6+x5*x6-2*x4*x6+2*x4*x5-2*x3*x6+x3*x5+x4*x3-x2*x6+2*x2*x5+x3*x2-x1*x6-x1*x5-2*x1*x4-x1*x3-x1*x2+2*x2-2*x1^2+x2^2+2*x3^2-x4^2+x5^2+x6^2',
      '2-x1^2-2*x1*x3-2*x1*x4-2*x1*x5+x1*x6+x1-x3*x2+2*x4*x2-2*x2*x6-x2+2*x3^2-x4*x3+2*x3*x5+x3*x6+x3+x4^2+x4*x5-x4-2*x5^2+2*x5*x6+x5-x6',
      'x1*x2-2*x1*x4-x1*x5-x1*x6-x1-x3*x2-2*x4*x2-2*x2*x5-2*x2*x6-x3^2-x4*x3-2*x3*x5-2*x3*x6-x3-2*x4*x5-2*x4*x6-2*x4-x5^2+2*x5*x6-x5+2*x6^2+x6',
      '-2*x1+x2+x3-2*x4+2*x5+x6-2',
    ),
    poly: '(y+x1+x2+x6+x3*x4+x2*x5*x6)*(y+x2*x6-x1*x5+2-x3+x4)',
    dimension: 64,
    seconds: 96.344,
  },
];
