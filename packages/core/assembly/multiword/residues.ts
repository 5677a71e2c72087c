// Between limbs and spectra: the transforms modulo K primes mₖ, whose product M is more than twice any
// coefficient of the integer product. Both directions are products by a matrix of constants.
import { allocate, allocateZeros } from '../shared/arena';
import { at, companion, fold, multiplyFully, multiplyHigh, multiplyScalars } from '../shared/lanes';
import { backward, forward, unscaling } from '../shared/ntt';
import { TransformPrime, transformPrime } from '../shared/transform-primes';
import { columns, limbs, TILE } from './field';
import { addDot, columnAt, lowWords, makeRoom, reduceColumns, TILE_BYTES } from './tiles';

/** So many products of a limb and a constant below m stay under m·2^32, as Montgomery's reduction needs. */
const LIMB_BATCH: i32 = 16;
/** A residue has 30 bits, so its product by a limb counts four times in a column. */
const RESIDUE_WEIGHT: i32 = 4;
const RESIDUE_BATCH: i32 = 60;
/** One cache line between the transforms of a spectrum keeps them in different cache sets. */
const GAP: i32 = 16;

/** K. */
export let primeCount: i32 = 0;
/** The size of the transforms in this call. */
export let size: i32 = 0;
/** For each prime, 2^(28j + 32) mod mₖ for j < L. */
let limbWeights: usize = 0;
/** For each prime, the inverse of M/mₖ modulo mₖ. */
let cofactorInverses: usize = 0;
/** The limbs of 2^56·M/mₖ mod p for each prime, and then of −2^56·M mod p. */
let cofactors: usize = 0;

export function residuePrime(index: i32): u32 {
  return transformPrime(index, 0).p;
}

/** `tables` holds K and then the three tables above. */
export function useResidues(tables: usize, transformSize: i32): void {
  primeCount = load<i32>(tables);
  size = transformSize;
  limbWeights = at(tables, 1);
  cofactorInverses = at(limbWeights, primeCount * limbs);
  cofactors = at(cofactorInverses, primeCount);
  for (let k = 0; k < primeCount; k++) transformPrime(k, size);
}

export function spectrumWords(): i32 {
  return primeCount * (size + GAP);
}

/** The transform modulo prime k within a spectrum. @inline */
export function part(spectrum: usize, k: i32): usize {
  return at(spectrum, k * (size + GAP));
}

/** Empties four lanes of a column into a sum of residues in [0, 2m), dividing by 2^32. @inline */
function addResidues(target: usize, lanes: usize, m: v128, inverse: v128): void {
  const high = i32x4.shuffle(v128.load(lanes), v128.load(lanes, 16), 1, 3, 5, 7);
  const residue = i32x4.sub(i32x4.add(high, m), multiplyHigh(i32x4.mul(lowWords(lanes), inverse), m));
  v128.store(target, fold(i32x4.add(v128.load(target), residue), i32x4.add(m, m)));
  v128.store(lanes, i64x2.splat(0));
  v128.store(lanes, i64x2.splat(0), 16);
}

function reduceModulo(
  modulus: TransformPrime,
  weights: usize,
  target: usize,
  planes: usize,
  stride: i32,
  length: i32,
): void {
  const m = i32x4.splat(modulus.p);
  const inverse = i32x4.splat(modulus.inverse);
  const column = columns;
  for (let j = 0; j < limbs; j += LIMB_BATCH) {
    const count = min(LIMB_BATCH, limbs - j);
    for (let i = 0; i < length; i += TILE) {
      addDot(column, at(planes, i) + j * stride, stride, at(weights, j), 4, count);
      addResidues(at(target, i), column, m, inverse);
      addResidues(at(target, i + 4), column + 32, m, inverse);
    }
  }
}

/** The spectrum, on the first `points` of each transform, of at most that many coefficients in planes. */
export function toSpectrum(planes: usize, stride: i32, length: i32, points: i32): usize {
  const spectrum = allocateZeros(4 * spectrumWords());
  for (let k = 0; k < primeCount; k++) {
    const modulus = transformPrime(k, size);
    reduceModulo(modulus, at(limbWeights, k * limbs), part(spectrum, k), planes, stride, length);
    forward(modulus, part(spectrum, k), points);
  }
  return spectrum;
}

/**
 * Writes `length` coefficients from `start` up into planes, consuming a product of spectra. This is the
 * explicit Chinese remainder theorem (Montgomery and Silverman): with yₖ = c·(M/mₖ)⁻¹ mod mₖ, the
 * coefficient c is Σ yₖ·M/mₖ − t·M for t = ⌊Σ yₖ/mₖ⌋, and the right side can be taken modulo p.
 */
export function fromSpectrum(
  planes: usize,
  stride: i32,
  spectrum: usize,
  points: i32,
  start: i32,
  length: i32,
): void {
  const fractions = allocateZeros(4 * (length + TILE));
  const tileBytes = TILE_BYTES * (primeCount + 1);
  const digits = allocate(tileBytes * ((length + TILE - 1) / TILE));
  for (let k = 0; k < primeCount; k++) {
    const modulus = transformPrime(k, size);
    const residues = part(spectrum, k);
    backward(modulus, residues, points);
    for (let i = length; i < length + TILE; i++) store<u32>(at(residues, start + i), 0);
    const weight = multiplyScalars(unscaling(modulus, points), load<u32>(at(cofactorInverses, k)), modulus.p);
    collectDigits(
      digits + k * TILE_BYTES,
      tileBytes,
      fractions,
      at(residues, start),
      length,
      weight,
      modulus.p,
    );
  }
  for (let i = 0, tile = digits; i < length; i += TILE, tile += tileBytes) {
    v128.store(tile + primeCount * TILE_BYTES, wholeParts(at(fractions, i)));
    v128.store(tile + primeCount * TILE_BYTES, wholeParts(at(fractions, i + 4)), 16);
    addCofactors(tile);
    reduceColumns(at(planes, i), stride, 2);
  }
}

/** Files yₖ = weight·residue mod m under its tile, and adds yₖ/m to the fractions. */
function collectDigits(
  digits: usize,
  tileBytes: i32,
  fractions: usize,
  residues: usize,
  length: i32,
  weight: u32,
  m: u32,
): void {
  const w = i32x4.splat(weight);
  const wCompanion = i32x4.splat(companion(weight, m));
  const modulus = i32x4.splat(m);
  const reciprocal = f32x4.splat(1 / <f32>m);
  for (let i = 0; i < ((length + TILE - 1) & -TILE); i += 4) {
    const y = multiplyFully(v128.load(at(residues, i)), w, wCompanion, modulus);
    v128.store(at(digits + (i >> 3) * tileBytes, i & 4), y);
    const fraction = f32x4.mul(f32x4.convert_i32x4_s(y), reciprocal);
    v128.store(at(fractions, i), f32x4.add(v128.load(at(fractions, i)), fraction));
  }
}

/** The exact sums are t + c/M with c/M < 1/2, and for K < 256 rounding moves them by under 2^−8. @inline */
function wholeParts(fractions: usize): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.add(v128.load(fractions), f32x4.splat(0.25)));
}

function addCofactors(digits: usize): void {
  for (let k = 0; k <= primeCount; k += RESIDUE_BATCH) {
    const count = min(RESIDUE_BATCH, primeCount + 1 - k);
    makeRoom(RESIDUE_WEIGHT * count);
    for (let j = 0; j < limbs; j++) {
      addDot(
        columnAt(j),
        digits + k * TILE_BYTES,
        TILE_BYTES,
        at(cofactors, k * limbs + j),
        4 * limbs,
        count,
      );
    }
  }
}
