// Lagrange's basis, for all nodes at once: each step of Horner's rule is one operation on a vector over the nodes.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { addLanes, m, multiplyPointwise } from '../word/residues';
import { addScaled, inverse, isTabulated, plus, times } from './field';

/** out ← a·b + c, entry by entry. It may spoil three words past the end. */
function multiplyAdd(out: usize, a: usize, b: usize, c: usize, count: i32): void {
  if (isTabulated) {
    for (let i = 0; i < count; i++)
      store<u32>(at(out, i), plus(times(load<u32>(at(a, i)), load<u32>(at(b, i))), load<u32>(at(c, i))));
    return;
  }
  for (let i = 0; i < count; i += 4) v128.store(at(out, i), v128.load(at(a, i)));
  multiplyPointwise(out, b, count);
  for (let i = 0; i < count; i += 4)
    v128.store(at(out, i), addLanes(v128.load(at(out, i)), v128.load(at(c, i))));
}

/** ∏ (x − node), from the top down. */
function masterOf(nodes: usize, n: i32): usize {
  const master = allocateZeros(4 * (n + 1));
  const previous = allocate(4 * n);
  store<u32>(master, 1);
  for (let i = 0; i < n; i++) {
    memory.copy(previous, master, 4 * (i + 1));
    addScaled(at(master, 1), previous, i + 1, times(load<u32>(at(nodes, i)), m - 1));
  }
  return master;
}

/** n blocks of n words: the polynomial that is 1/divisor at one node and 0 at the others. It is 0 if two nodes agree. */
export function lagrangeBasis(nodes: usize, divisors: usize, n: i32): usize {
  const master = masterOf(nodes, n);
  const stride = (n + 3) & ~3;
  // Row k holds coefficient k from the top of master/(x − node), for each node.
  const rows = allocateZeros(4 * stride * (n + 1));
  const values = allocateZeros(4 * stride);
  const constant = allocateZeros(4 * stride);
  for (let k = 0, row = at(rows, stride); k < n; k++, row = at(row, stride)) {
    for (let i = 0; i < n; i += 4) v128.store(at(constant, i), v128.load32_splat(at(master, k)));
    multiplyAdd(row, at(row, -stride), nodes, constant, n);
    multiplyAdd(values, values, nodes, row, n);
  }
  for (let i = 0; i < n; i++) {
    const value = times(load<u32>(at(values, i)), load<u32>(at(divisors, i)));
    if (!value) return 0;
    store<u32>(at(values, i), inverse(value));
  }
  const basis = allocate(4 * n * n);
  for (let k = 0, row = at(rows, stride); k < n; k++, row = at(row, stride)) {
    multiplyAdd(row, row, values, rows, n);
    for (let i = 0; i < n; i++) store<u32>(at(basis, i * n + n - 1 - k), load<u32>(at(row, i)));
  }
  return basis;
}
