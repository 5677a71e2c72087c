// A fourth heuristic for early detection, beside the three of Collins and Encarnación. Theirs trust an estimate of the
// number of true factors. This one goes by what lifting has cost: the more digits, the more subsets are worth a test.
//
//   polyfactor factor "x^4 + 4*10^40" --plugin examples/deepening-detector.mjs --early-detector deepening
import { heuristicDetector } from 'polyfactor/toolkit';

export default heuristicDetector({
  name: 'deepening',
  description: 'Tests products of one more modular factor each time that the precision doubles',

  // Single factors at one word, pairs from two words on, triples from four, and so on.
  heuristic({ isWithinBudget }, { place, precision }, run) {
    if (!isWithinBudget) return undefined;
    run.count('levels tested');
    const words = Math.ceil(precision / place.wordPrecision);
    return { size: 1 + Math.floor(Math.log2(words)) };
  },
});
