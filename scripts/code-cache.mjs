// Reads the script of `polyfactor factor` on standard input, runs it, and writes V8's bytecode for it to descriptor 3.
import { writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { Script } from 'node:vm';

/** V8 compiles a function at its first call, so these visit each method. No result of theirs is saved. */
const EXERCISES = [
  ['(x^2 + 3x + 5)^2 (2x^3 - x + 7) (x^8 - 9) (x^2 + x + 1)'],
  ['x^5/2 - 3x + 5/2', '--json'],
  ['x^9 + x + 3', '--over', 'GF(5)'],
  ['x^9 + x + 1', '--over', 'GF(4)'],
  ['(x^2 - 3) (x^3 + sqrt(3) x + 1)', '--over', 'Q(sqrt(3))'],
  ['x^6 - 4', '--over', 'Q[a]/(a^3 - 2)'],
  ['(x y + z + 1) (x^2 z - 3y + 2)'],
  ['(x y + 2) (x^2 - t y)', '--over', 'GF(5)(t)'],
  ['(x^2 + t) (x^2 + t x + 1)', '--over', 'GF(3)(t)'],
  ['x^2 - t y^2', '--over', 'Q(t)[z]/(z^2 - t)'],
];

const script = new Script(await text(process.stdin));
/** @type {typeof import('../src/cli/factor-only.js')} */
const { main } = script.runInThisContext();
for (const words of EXERCISES) await main(['factor', ...words]);
writeFileSync(3, script.createCachedData());
