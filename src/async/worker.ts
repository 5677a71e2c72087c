// The entry point of the worker of `factorAsync`.
import { faultOf } from './messages.js';
import { factorizerWith } from './modules.js';
import { serve } from './platform.js';

serve(async ({ text, options, plugins, forwardsEvents }, send) => {
  try {
    const factorizer = await factorizerWith(plugins);
    if (forwardsEvents) factorizer.events.on('*', (event) => send({ event }));
    send({
      result: factorizer.factor(text, { ...options, onNotice: (notice) => send({ notice }) }).toJSON(),
    });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
