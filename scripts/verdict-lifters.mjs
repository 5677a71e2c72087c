// The plugin of scripts/verdicts.mjs: lifters whose true ranking is known.

/** @typedef {import('polyfactor').Lifter} Lifter */

/**
 * @param {Lifter['start']} start
 * @returns {Lifter['start']} the same, but with a second lift that repeats every step of the first
 */
function twice(start) {
  return (problem, run, parameters) => {
    const lifts = [start(problem, run, parameters), start(problem, run, parameters)];
    return {
      get precision() {
        return lifts[0].precision;
      },
      nextPrecision: (target) => lifts[0].nextPrecision?.(target) ?? target,
      raise: (target) => lifts.forEach((lift) => lift.raise(target)),
      factors: () => lifts.map((lift) => lift.factors())[0],
      drop: (indices, cofactor) => lifts.forEach((lift) => lift.drop?.(indices, cofactor)),
    };
  };
}

/**
 * Each query gives a module of its own, which the engine compiles and optimizes apart, as it would a copied file.
 * @param {string} copy
 * @returns {Promise<Lifter['start']>}
 */
async function cubic(copy) {
  return (await import(`../examples/cubic-lifter.mjs?${copy}`)).default.start;
}

/** @returns {Lifter['start']} */
function tree() {
  return (problem, run) => {
    const { strategy, parameters } = run.choose('lifter', problem, 'quadratic-tree');
    return /** @type {Lifter} */ (strategy).start(problem, run, parameters);
  };
}

/** @type {Lifter[]} */
const strategies = [];
for (const [kind, startOf] of Object.entries({ cubic, tree })) {
  for (const copy of ['a', 'b', 'c', 'twice']) {
    const start = await startOf(copy);
    strategies.push({
      role: 'lifter',
      name: `${kind}-${copy}`,
      start: copy === 'twice' ? twice(start) : start,
    });
  }
}

export default { name: 'verdict-lifters', strategies };
