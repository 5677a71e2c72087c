// Turns a kernel into one that gives the same results and counts its arithmetic. It rewrites the module's text
// before optimization, so the counts are those of the source, and a new kernel needs nothing added.

/**
 * The instructions that are counted: the counter, the type of the operands, and the lanes.
 * `i32.mul` and `i32.div` are missing because they compute addresses and lengths.
 * @type {[pattern: RegExp, counter: string, type: string, lanes: number][]}
 */
const COUNTED = [
  [/^i64\.mul$/, 'products', 'i64', 1],
  [/^f32\.mul$/, 'products', 'f32', 1],
  [/^f64\.mul$/, 'products', 'f64', 1],
  [/^[if]64x2\.(mul|extmul_\w+)$/, 'products', 'v128', 2],
  [/^[if]32x4\.(mul|extmul_\w+)$/, 'products', 'v128', 4],
  [/^(i16x8\.(mul|extmul_\w+|q15mulr_sat_s)|i32x4\.dot_i16x8_s)$/, 'products', 'v128', 8],
  [/^i64\.(div|rem)_[su]$/, 'divisions', 'i64', 1],
  [/^f64\.div$/, 'divisions', 'f64', 1],
  [/^f64x2\.div$/, 'divisions', 'v128', 2],
];
const COUNTERS = ['products', 'divisions'];

/** The functions that fill tables for all later calls. Their work is no one call's, so it is left out. */
const TABLE_BUILDERS = /\/transform-primes\/transformPrime$/;
const DECLARED_PRODUCTS = /\/shared\/counting\/countProducts$/;

/** @type {(counter: string, amount: string) => string} */
const increase = (counter, amount) => `(global.set $${counter} (i64.add (global.get $${counter}) ${amount}))`;

/**
 * @param {string} instruction
 * @returns {string | undefined} all but the name of a function that counts the instruction and performs it
 */
function countingInstruction(instruction) {
  const found = COUNTED.find(([pattern]) => pattern.test(instruction));
  if (!found) return undefined;
  const [, counter, type, lanes] = found;
  return `(param ${type} ${type}) (result ${type}) ${increase(counter, `(i64.const ${lanes})`)}
    (${instruction} (local.get 0) (local.get 1))`;
}

/**
 * @param {string} name
 * @param {string} text the module
 * @returns {string | undefined} all but the name of a function to call in place of this one
 */
function countingCall(name, text) {
  if (DECLARED_PRODUCTS.test(name))
    return `(param i32) (result i32) ${increase('products', '(i64.extend_i32_s (local.get 0))')} (local.get 0)`;
  if (!TABLE_BUILDERS.test(name)) return undefined;
  const header = text.slice(text.indexOf(`(func ${name} `)).split('\n', 1)[0];
  const signature = header.match(/\((param|result) [^)]*\)/g) ?? [];
  const operands = signature.filter((part) => part.startsWith('(param')).map((_, i) => `(local.get ${i})`);
  return [
    ...signature,
    ...COUNTERS.map((counter) => `(local $saved.${counter} i64)`),
    ...COUNTERS.map((counter) => `(local.set $saved.${counter} (global.get $${counter}))`),
    `(call ${name} ${operands.join(' ')})`,
    ...COUNTERS.map((counter) => `(global.set $${counter} (local.get $saved.${counter}))`),
  ].join(' ');
}

/**
 * @param {Uint8Array} binary a kernel that is not optimized, with the names of its functions
 * @returns {Promise<Uint8Array>} one that imports the counters as `meter.products` and `meter.divisions`
 */
export async function countingBuild(binary) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const { MutableGlobals, NontrappingFPToInt, SIMD128, BulkMemory, BulkMemoryOpt, SignExt } =
    binaryen.Features;
  const original = binaryen.readBinary(binary);
  const text = original.emitText();
  original.dispose();

  /** @type {Map<string, string>} */
  const added = new Map();
  const rewritten = text.replace(
    /\((?:call (\$[^\s()]+)|([if]\d\w+\.\w+))/g,
    (whole, callee, instruction) => {
      const body = callee ? countingCall(callee, text) : countingInstruction(instruction);
      if (!body) return whole;
      const name = `${callee ?? `$${instruction}`}.counted`;
      added.set(name, `(func ${name} ${body})`);
      return `(call ${name}`;
    },
  );
  const imports = COUNTERS.map((counter) => `(import "meter" "${counter}" (global $${counter} (mut i64)))`);
  const fields = rewritten.slice('(module'.length, rewritten.lastIndexOf('\n)'));

  const module = binaryen.parseText(['(module', ...imports, fields, ...added.values(), ')'].join('\n'));
  module.setFeatures(MutableGlobals | NontrappingFPToInt | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt);
  if (!module.validate()) throw new Error('the counting build of a kernel is not valid');
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(false);
  module.optimize();
  const counting = module.emitBinary();
  module.dispose();
  return counting;
}
