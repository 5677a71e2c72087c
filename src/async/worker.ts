// The entry point of the worker of `factorAsync`.
import { createFactorizer } from '../built-in.js';
import { faultOf } from './messages.js';
import { importPlugin } from './modules.js';
import { serve } from './platform.js';

serve(async ({ text, options, plugins, forwardsEvents }, send) => {
  try {
    const factorizer = createFactorizer({
      plugins: await Promise.all(plugins.map((url) => importPlugin(url))),
    });
    if (forwardsEvents) factorizer.events.on('*', (event) => send({ event }));
    send({ result: factorizer.factor(text, options).toJSON() });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
