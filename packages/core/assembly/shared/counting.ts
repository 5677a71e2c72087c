/**
 * Declares products that were looked up in tables, and so took no multiply instruction. The counting build adds
 * them to its total (scripts/counting-build.mjs), and the optimizer removes the call from the ordinary one.
 */
export function countProducts(count: i32): i32 {
  return count;
}
