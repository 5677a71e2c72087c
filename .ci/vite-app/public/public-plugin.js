// Vite never transforms what lies in public/.
import { factor } from 'polyfactor';
import { doublingSchedule } from 'polyfactor/toolkit';

export default {
  role: 'lifter',
  name: 'wrapping',
  start(problem, run) {
    if (!doublingSchedule || factor('x^2 - 1').factors.length !== 2) throw new Error('a wrong import');
    const { strategy, parameters } = run.choose('lifter', problem);
    return strategy.start(problem, run, parameters);
  },
};
