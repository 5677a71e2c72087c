// Vite's build turns a file this small into a data: URL.
import { PolyfactorError } from 'polyfactor';

export default {
  role: 'lifter',
  name: 'refusing',
  start() {
    // The worker passes this on as it is only if the class is its own.
    throw new PolyfactorError('unsupported', 'refused by the plugin');
  },
};
