// Linear Hensel lifting in K[[t]][x], down a balanced tree of products.
import { allocate, allocateZeros, mark, release } from '../../shared/arena';
import { at } from '../../shared/lanes';
import { PANEL } from '../../word/panels';
import { m } from '../../word/residues';
import { addPrepared, addScaled, inverse, times } from '../field';
import { List, newList } from '../list';
import { divided, inverseModulo, multiply, Poly, polyAt, remainder } from '../poly';
import { addRowProduct, Grid, newGrid } from './grid';

/** A monic series. Unless it is a leaf, it is the product of two more. */
@unmanaged
class Node {
  series: Grid;
  isLeaf: bool;
  left: Node;
  right: Node;
  /** 1/left modulo right, at t = 0. */
  inverse: Poly;

  /** @inline */
  get image(): Poly {
    return polyAt(this.series.row(0), this.series.width);
  }

  /** Splits the newest row T_j between the two factors: L₀·R_j + R₀·L_j = T_j − Σ L_i·R_(j−i), over 0 < i < j. */
  descend(): void {
    if (this.isLeaf) return;
    const left = this.left.series;
    const right = this.right.series;
    const width = this.series.width;
    const j = left.height;
    const height = mark();
    const sum = allocateZeros(4 * (width + PANEL));
    for (let i = 1; i < j; i++) addRowProduct(sum, left, i, right, j - i);
    const error = allocateZeros(4 * width);
    addPrepared(error, this.series.preparedRow(j), width, 1);
    addScaled(error, sum, width, m - 1);
    const modulus = this.right.image;
    const step = remainder(multiply(remainder(polyAt(error, width), modulus), this.inverse), modulus);
    const share = multiply(step, this.left.image);
    addScaled(error, share.data, share.length, m - 1);
    right.pushRow(step.data, step.length);
    left.pushRow(at(divided(error, width, modulus), modulus.length - 1), left.width);
    release(height);
    this.left.descend();
    this.right.descend();
  }
}

/** The factors of f/lc(f), which are known modulo t^precision. */
@unmanaged
export class Lift {
  f: Grid;
  factors: List<Grid>;
  root: Node;

  /** @inline */
  get precision(): i32 {
    return this.root.series.height;
  }

  /** With T = f/c, the next row is T_j = (f_j − Σ c_i·T_(j−i))/c₀, over 0 < i ≤ j. */
  raise(precision: i32): void {
    const f = this.f;
    const monic = this.root.series;
    const lead = f.column(f.width - 1);
    const scale = inverse(lead.get(0));
    for (let j = monic.height; j < precision; j++) {
      if (j < f.height) addPrepared(monic.row(j), f.preparedRow(j), f.width, scale);
      for (let i = 1; i <= min(j, lead.length - 1); i++)
        addPrepared(monic.row(j), monic.preparedRow(j - i), f.width, times(times(lead.get(i), scale), m - 1));
      monic.finishRow();
      this.root.descend();
    }
  }

  grow(images: List<Poly>, start: i32, end: i32, rows: i32): Node {
    const node = changetype<Node>(allocate(offsetof<Node>()));
    let image = images.get(start);
    node.isLeaf = end - start === 1;
    if (!node.isLeaf) {
      node.left = this.grow(images, start, (start + end + 1) >> 1, rows);
      node.right = this.grow(images, (start + end + 1) >> 1, end, rows);
      node.inverse = inverseModulo(node.left.image, node.right.image);
      image = multiply(node.left.image, node.right.image);
    }
    node.series = newGrid(image.length, rows);
    node.series.pushRow(image.data, image.length);
    if (node.isLeaf) this.factors.push(node.series);
    return node;
  }
}

/** From the monic coprime factors of f(x, 0), which has the degree of f. It has room for this many rows. */
export function startLift(f: Grid, images: List<Poly>, rows: i32): Lift {
  const lift = changetype<Lift>(allocate(offsetof<Lift>()));
  lift.f = f;
  lift.factors = newList<Grid>(images.length);
  lift.root = lift.grow(images, 0, images.length, rows);
  return lift;
}
