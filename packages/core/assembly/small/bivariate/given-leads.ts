// Lifts the factors of f(x, α) to factors of f whose leading coefficients in x are known.
import { at } from '../../shared/lanes';
import { m } from '../../word/residues';
import { times } from '../field';
import { List, newList } from '../list';
import { gcd, monic, multiply, Poly, polyAt } from '../poly';
import { Grid, multiplyTo, newGrid, product, translated } from './grid';
import { startLift } from './lift';

/** From `width` blocks of `height` words, each the coefficient of a power of x. */
function gridOfColumns(words: usize, width: i32, height: i32): Grid {
  const f = newGrid(width, height);
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) store<u32>(at(f.row(j), i), load<u32>(at(words, i * height + j)));
    f.finishRow();
  }
  return f.trimmed();
}

function areCoprime(images: List<Poly>): bool {
  for (let i = 1, known = images.get(0); i < images.length; i++) {
    if (gcd(known, images.get(i)).length > 1) return false;
    if (i + 1 < images.length) known = multiply(known, images.get(i));
  }
  return true;
}

/**
 * Returns the coefficients of x⁰, x¹, … of each factor in turn, or 0. All polynomials in t are blocks of `height` words.
 * @param words f, and then for each of the r factors its leading coefficient, the length of its image, and the image
 * @param precision one more than the highest degree of a factor in t; or 0 to find that, and to check the product
 */
export function liftWithLeads(
  words: usize,
  width: i32,
  height: i32,
  r: i32,
  alpha: u32,
  precision: i32,
): usize {
  const rows = precision ? precision : height;
  const f = translated(gridOfColumns(words, width, height), alpha, 1, rows);
  const leads = newList<Grid>(r);
  const images = newList<Poly>(r);
  let next = at(words, width * height);
  for (let k = 0; k < r; k++) {
    leads.push(translated(gridOfColumns(next, 1, height), alpha, 1, rows));
    const length = load<i32>(at(next, height));
    images.push(monic(polyAt(at(next, height + 1), length)));
    next = at(next, height + 1 + length);
  }
  if (!f.height || !load<u32>(at(f.row(0), width - 1)) || !areCoprime(images)) return 0;
  const lift = startLift(f, images, rows);
  lift.raise(rows);
  const factors = newList<Grid>(r);
  for (let k = 0; k < r; k++) factors.push(product(leads.get(k), lift.factors.get(k), rows));
  if (!precision && !multiplyTo(factors, f)) return 0;
  const columns = newList<Poly>(width + r);
  for (let k = 0; k < r; k++) {
    const g = translated(factors.get(k), times(alpha, m - 1), 1, rows);
    for (let i = 0; i < g.width; i++) columns.push(g.column(i));
  }
  return changetype<usize>(columns);
}
