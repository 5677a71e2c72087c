// Linear Hensel lifting of all factors at once, by total degree in the y.
import { mark, release } from '../shared/arena';
import { addMultiple, m } from '../word/residues';
import { List, newList } from './list';
import { copyOf, inverseModulo, multiply, Poly, polyAt, quotient, remainder } from './poly';
import { addProductsOfDegree, Monomials, newSeries, Series } from './series';

/** Computes the terms of this degree in each partial product, from those of the factors. */
function multiplyOut(all: Monomials, factors: List<Series>, products: List<Series>, degree: i32): void {
  for (let i = 1; i < factors.length; i++) {
    const product = products.get(i);
    for (let row = 0; row < all.count; row++) if (all.degrees.get(row) === degree) product.setLength(row, 0);
    addProductsOfDegree(all, product, products.get(i - 1), factors.get(i), degree);
  }
}

/**
 * The monic factors of f up to the order, given two or more coprime ones at y = 0. f must lead with a constant c.
 * With sᵢ = aᵢ/f modulo aᵢ at y = 0, an error e = f − c·∏ aᵢ in one row adds e·sᵢ mod aᵢ to that row of aᵢ.
 */
export function lift(all: Monomials, f: Series, images: List<Poly>): List<Series> {
  const r = images.length;
  const origin = all.count - 1;
  const image = f.poly(origin);
  const factors = newList<Series>(r);
  const products = newList<Series>(r);
  const inverses = newList<Poly>(r);
  for (let i = 0; i < r; i++) {
    const a = images.get(i);
    factors.push(newSeries(all, a.length));
    factors.get(i).setPoly(origin, a);
    products.push(i > 0 ? newSeries(all, image.length) : factors.get(0));
    if (all.count > 1) inverses.push(inverseModulo(quotient(image, a), a));
  }
  for (let degree = 1; degree <= all.order; degree++) {
    multiplyOut(all, factors, products, degree - 1);
    multiplyOut(all, factors, products, degree);
    const product = products.get(r - 1);
    for (let row = 0; row < all.count; row++) {
      if (all.degrees.get(row) !== degree) continue;
      const height = mark();
      const words = copyOf(f.poly(row), image.length).data;
      addMultiple(words, product.row(row), product.lengthOf(row), m - image.get(image.length - 1));
      const error = polyAt(words, image.length);
      for (let i = 0; i < r && error.length; i++)
        factors.get(i).setPoly(row, remainder(multiply(inverses.get(i), error), images.get(i)));
      release(height);
    }
  }
  return factors;
}
