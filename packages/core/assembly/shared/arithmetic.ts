/** The word at this address is set by kernels/arithmetic.ts. */
const CLASSICAL_ADDRESS: usize = 8;

/** Whether every product must go by the schoolbook method. @inline */
export function isClassical(): bool {
  return load<u32>(CLASSICAL_ADDRESS) !== 0;
}
