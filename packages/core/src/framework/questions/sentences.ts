// The evidence in words. Formulas stand in plain syntax between dollar signs, so that one wording serves text and LaTeX.
import type { Evidence, FactorDegrees, SingleConjugate, SmoothPoint } from './evidence.js';

type Wording = { readonly [E in Evidence as E['kind']]: (evidence: E, x: string) => string };

function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

function at(point: Readonly<Record<string, string>>): string {
  const values = Object.entries(point).map(([name, value]) => `$${name} = ${value}$`);
  return `at ${values.join(', ')}`;
}

function where({ prime, point }: FactorDegrees): string {
  return [point && at(point), prime && `modulo ${prime}`].filter(Boolean).join(' ');
}

function vertices(points: readonly (readonly [number, number])[]): string {
  return listed(points.map(([i, k]) => `(${i}, ${k})`));
}

function byDegrees(images: readonly FactorDegrees[]): string {
  if (images.length === 1) return `it keeps its degree and is irreducible ${where(images[0])}`;
  const patterns = images.map((image) => `${image.degrees.join(' + ')} ${where(image)}`);
  return `it splits into degrees ${listed(patterns)}, and no proper factor has a degree that fits all of these`;
}

function smoothPoint({ values, equation }: SmoothPoint): string {
  return `${at(values)}, $${equation} = 0$`;
}

function singleConjugate({ vertices = [], points = [], fields = [], prime }: SingleConjugate): string {
  if (prime !== undefined)
    return `modulo ${prime} it keeps its degree, is irreducible and has a smooth point ${smoothPoint(points[0])}`;
  const corners = vertices.map((vertex) => `(${vertex.join(', ')})`);
  const multiples = [
    ...(corners.length > 0
      ? [
          `the coordinates of the ${corners.length > 1 ? 'vertices' : 'vertex'} ${listed(corners)} of its Newton polytope`,
        ]
      : []),
    ...points.map((point) => `the degree ${point.degree} of its smooth point ${smoothPoint(point)}`),
  ];
  const larger =
    fields.length > 0 ? `, while it stays irreducible over ${listed(fields.map((name) => `$${name}$`))}` : '';
  return `their number divides ${listed(multiples)}${larger}`;
}

const WORDING: Wording = {
  factor: ({ factor }) => `it has the proper factor $${factor.toString()}$`,
  constant: () => 'it is a constant, which is a unit of the field and so neither reducible nor irreducible',
  linear: () => 'it has degree 1',
  'linear-in': ({ variable }) =>
    `it has degree 1 in $${variable}$, and its two coefficients have no common factor`,
  'no-roots': ({ degree }) =>
    `it has no root, and at degree ${degree} one of two proper factors would be linear`,
  eisenstein: ({ prime, shift }) =>
    (shift === 0 ? '' : `once its variable is shifted by $${shift}$, `) +
    `the prime ${prime} divides every coefficient of its primitive part but the leading one, ` +
    "and its square does not divide the constant term (Eisenstein's criterion)",
  'newton-polygon': ({ polygons }) =>
    `its Newton polygon ${polygons.map((p) => `at ${p.prime} has the vertices ${vertices(p.vertices)}`).join(', that ')}, ` +
    "and no proper factor has a degree that fits the lattice points on the sides (Dumas's theorem)",
  degrees: ({ variable, images }, x) =>
    (x === variable ? '' : `every factor involves $${variable}$, and in that variable `) + byDegrees(images),
  cyclotomic: ({ order }) =>
    `its roots are the primitive roots of unity of order ${order}, and cyclotomic polynomials are irreducible (Gauss)`,
  capelli: ({ exponent, inner }, x) =>
    `it is $g(u)$ for its variable to the power ${exponent} as $u$, where a root of $g$ is not, in the field that it generates, a power of the kind ` +
    `that would let it split (Capelli's theorem), and $g$ is irreducible because ${clause(inner, x)}`,
  rabin: ({ degree, coprimeAt }) =>
    `all its roots lie in the extension of degree ${degree}, and none in that of degree ${coprimeAt.join(' or ')} (Rabin's test)`,
  'ben-or': ({ upTo }) =>
    `it has no root in any extension of degree up to ${upTo}, which is half its own degree (Ben-Or's test)`,
  subfield: ({ over, index, inner }, x) =>
    `its degree is prime to ${index}, the degree of the field over $${over}$, and there it is irreducible because ${clause(inner, x)}`,
  gauss: ({ parameters, inner }, x) =>
    `by Gauss's lemma we may clear its denominators and its content and take ${listed(parameters.map((t) => `$${t}$`))} ` +
    `as ${parameters.length > 1 ? 'variables' : 'a variable'}, and then ${clause(inner, x)}`,
  image: ({ variable, point, inner }, x) =>
    `${x === variable ? '' : `every factor involves $${variable}$, and `}its image ${at(point)} has the same degree in $${variable}$ ` +
    `and is irreducible because ${clause(inner, variable)}`,
  polytope: ({ polygon }) =>
    `its Newton polytope is no sum of two smaller ones, as its image in a plane with the vertices ${vertices(polygon)} ` +
    "shows, whereas that of a product is the sum of its factors' (Ostrowski's theorem)",
  recombination: ({ prime, degrees, by }) =>
    `it splits into degrees ${degrees.join(' + ')} modulo ${prime}, but after Hensel lifting ` +
    `${by.startsWith('knapsack') ? 'lattice reduction' : 'a search'} (${by}) rules out every product of some of these factors`,
  conjugates: ({ factor, conjugates, over }) =>
    `over $${over}$ it has the factor $${factor.toString()}$, which is one of ${conjugates} conjugates`,
  'one-variable': ({ degree }) =>
    `it has degree ${degree} in one variable, so it has a root in the algebraic closure, and a linear factor there`,
  absolute: ({ inner, ...evidence }, x) =>
    `over its own field it is irreducible because ${clause(inner, x)}; so its factors over the algebraic closure are ` +
    `conjugate, and there is only one, since ${singleConjugate(evidence)}`,
  factorization: () => 'a complete factorization finds no proper factor',
};

function clause(evidence: Evidence, x: string): string {
  return (WORDING[evidence.kind] as (evidence: Evidence, x: string) => string)(evidence, x);
}

export function isKindOfEvidence(kind: unknown): boolean {
  return typeof kind === 'string' && Object.hasOwn(WORDING, kind);
}

/** Words and formulas in turn, starting with words, for a polynomial in these variables. */
export function sentenceOf(evidence: Evidence, variables: readonly string[]): string[] {
  const words = clause(evidence, variables.length === 1 ? variables[0] : '');
  return `${words[0].toUpperCase()}${words.slice(1)}.`.split('$');
}
