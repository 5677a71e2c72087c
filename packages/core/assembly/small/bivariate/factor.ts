// Factors a dense f in K[x, t] at a place t = α of degree 1: factors f(x, α), lifts, and solves the knapsack.
//
// Each true factor is a union of the knapsack's classes. So one class proves f irreducible, and candidates that
// multiply to f are all irreducible.
import { allocate, allocateZeros, mark, release } from '../../shared/arena';
import { at } from '../../shared/lanes';
import { m } from '../../word/residues';
import { irreducibleFactors } from '../degrees';
import { addPrepared, inverse, isTabulated, order, randomElement, times } from '../field';
import { List, newList } from '../list';
import { derivative, gcd, Poly, polyAt } from '../poly';
import { content, Grid, multiplyTo, newGrid, primitivePart, product, translated } from './grid';
import { degreeBounds, isPartition, narrow, Space, SPARE_EQUATIONS, wholeSpace } from './knapsack';
import { Lift, startLift } from './lift';

const PLACES: u32 = 12;
/** The search gives up this far past the precision that holds every factor. */
const SPARE_PRECISION: i32 = 24;

/** The wrapper reads all fields. */
@unmanaged
class Answer {
  /** Monic. There are none if the search gave up. */
  factors: List<Grid>;
  /** The degrees of the local factors. There are none if no place is good. */
  pattern: List<i32>;
  precision: i32;
}

/** f(x, α), if that keeps its degree and is square-free; and otherwise 0. */
function imageAt(f: Grid, alpha: u32): Poly {
  const sum = allocateZeros(4 * f.width);
  for (let j = 0, weight: u32 = 1; j < f.height && weight; j++, weight = times(weight, alpha))
    addPrepared(sum, f.preparedRow(j), f.width, weight);
  const image = polyAt(sum, f.width);
  if (image.length < f.width || gcd(image, derivative(image)).length > 1) image.length = 0;
  return image;
}

/** The least precision with more equations than unknowns. */
function firstPrecision(bounds: List<i32>, unknowns: i32): i32 {
  let precision = 1;
  for (let equations = 0; equations < unknowns + SPARE_EQUATIONS;) {
    precision++;
    for (let i = 1; i < bounds.length; i++) equations += i32(bounds.get(i) + 1 < precision);
  }
  return precision;
}

/** What lc(f)·g/lc(g) needs for the largest class, if degrees in t are shared out as those in x are. */
function likelyPrecision(lift: Lift, space: Space): i32 {
  let largest = 0;
  for (let k = 0; k < space.length; k++) {
    let degree = 0;
    for (let i = 0; i < lift.factors.length; i++)
      if (load<u32>(at(space.get(k), i))) degree += lift.factors.get(i).width - 1;
    largest = max(largest, degree);
  }
  const f = lift.f;
  const lead = f.column(f.width - 1).length;
  return min(f.height, lead + 2 + ((f.height - lead) * largest) / (f.width - 1));
}

/** f(x, t + α), made monic. */
function monicAt(f: Grid, alpha: u32): Grid {
  const lead = f.column(f.width - 1);
  return translated(f, alpha, inverse(lead.get(lead.length - 1)), f.height);
}

/** The primitive part of lc(f)·∏ uᵢ for each class, if their degrees in t add up to that of f. */
function candidates(lift: Lift, space: Space): List<Grid> {
  const f = lift.f;
  const lead = newGrid(1, f.height);
  for (let j = 0; j < f.height; j++) lead.pushRow(at(f.row(j), f.width - 1), 1);
  const found = newList<Grid>(space.length);
  let degreeLeft = f.height - 1;
  for (let k = 0; k < space.length && degreeLeft >= 0; k++) {
    let g = lead.trimmed();
    for (let i = 0; i < lift.factors.length; i++)
      if (load<u32>(at(space.get(k), i))) g = product(g, lift.factors.get(i), min(lift.precision, f.height));
    found.push(primitivePart(g));
    degreeLeft -= found.get(k).height - 1;
  }
  if (degreeLeft) found.length = 0;
  return found;
}

function recombine(answer: Answer, f: Grid, alpha: u32, images: List<Poly>): void {
  const highest = f.height + SPARE_PRECISION;
  const bounds = degreeBounds(f);
  const lift = startLift(alpha ? translated(f, alpha, 1, f.height) : f, images, highest);
  const space = wholeSpace(images.length);
  let precision = firstPrecision(bounds, images.length);
  for (let round = 0; lift.precision < highest; round++) {
    lift.raise(min(precision, highest));
    narrow(space, lift, bounds, round > 0);
    answer.precision = lift.precision;
    if (space.length === 1) return answer.factors.push(monicAt(f, 0));
    if (isPartition(space, images.length)) {
      lift.raise(likelyPrecision(lift, space));
      answer.precision = lift.precision;
      const height = mark();
      const found = candidates(lift, space);
      for (let k = 0; k < found.length; k++) answer.factors.push(monicAt(found.get(k), times(alpha, m - 1)));
      if (found.length > 0 && multiplyTo(answer.factors, monicAt(f, 0))) return;
      answer.factors.length = 0;
      release(height);
    }
    precision = lift.precision < f.height ? min(2 * lift.precision, f.height) : highest;
  }
}

/** For `height` rows of `width` words, with a degree of 2 or more in x, a top row other than 0, and f(0, t) ≠ 0. */
export function factorGrid(words: usize, width: i32, height: i32): usize {
  const answer = changetype<Answer>(allocate(offsetof<Answer>()));
  answer.factors = newList<Grid>(width);
  answer.pattern = newList<i32>(width);
  answer.precision = 1;
  const f = newGrid(width, height);
  for (let j = 0; j < height; j++) f.pushRow(at(words, j * width), width);
  const places: u32 = content(f).length > 1 ? 0 : min(PLACES, order);
  for (let tried: u32 = 0; tried < places; tried++) {
    const alpha = tried && (isTabulated || order > PLACES) ? randomElement() : tried;
    const image = imageAt(f, alpha);
    if (!image.length) continue;
    const images = irreducibleFactors(image);
    for (let i = 0; i < images.length; i++) answer.pattern.push(images.get(i).length - 1);
    if (images.length === 1) answer.factors.push(monicAt(f, 0));
    else recombine(answer, f, alpha, images);
    break;
  }
  return changetype<usize>(answer);
}
