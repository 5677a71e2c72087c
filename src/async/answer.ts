import { NO_LIMITS } from '@polyfactor/core';
import { createFactorizer } from '../built-in.js';
import { loadPlugins } from './linking.js';
import { faultOf, type Reply, type Request } from './messages.js';

/** What a worker does with one request. Its last reply is a result or a fault. */
export async function answer(request: Request, send: (reply: Reply) => void): Promise<void> {
  const { question, text, ring, variables, options } = request;
  try {
    const plugins = await loadPlugins(request.plugins);
    const factorizer = createFactorizer({ plugins });
    // A ring or a polynomial that exists already has only crossed as text, so the limits on input are not for it.
    const reading = { limits: NO_LIMITS, timeoutMs: options.timeoutMs };
    const over = ring === undefined ? options.over : factorizer.parseField(ring, reading);
    const input = variables ? factorizer.parse(text, { ...reading, over, variables }) : text;
    if (request.forwardsEvents) factorizer.events.on('*', (event) => send({ event }));
    // A polynomial's ring is not passed off as the option, which asks `roots` for integers if it is Z.
    const result = factorizer[question](input, {
      ...options,
      over: options.over && over,
      onNotice: (notice) => send({ notice }),
    });
    send({ result: result.toJSON(), hasPluginFields: plugins.some((plugin) => 'buildField' in plugin) });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
}
