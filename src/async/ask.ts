import {
  DEFAULT_LIMITS,
  Factorization,
  type FactorizationJson,
  type Factorizer,
  type FactorOptions,
  PolyfactorError,
  Polynomial,
  type Ring,
  type RunEvent,
} from '@polyfactor/core';
import { errorOf, type Reply, type Request } from './messages.js';
import { factorizerWith } from './modules.js';
import { resolveModule, startWorker } from './platform.js';

/** A worker that is this late past its deadline, as in a plugin's endless loop, is stopped by force. */
const GRACE_MS = 2000;
/** The longest delay that timers take. */
const LONGEST_MS = 2 ** 31 - 1;

/** A polynomial that already exists crosses as text, to which the limits on input do not apply. */
const NO_LIMITS = {
  ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity])),
  degree: 2 ** 32 - 1,
};

/** The options of {@link factorAsync}. */
export interface AsyncOptions extends FactorOptions {
  /** Stops the worker at once. The promise is rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears every event of the run. If it throws, the call ends with that error. */
  readonly onEvent?: (event: RunEvent) => void;
  /** Modules whose default export is a plugin or a strategy: URLs, paths or the names of packages. */
  readonly plugins?: readonly (string | URL)[];
}

function ask(
  request: Request,
  { signal, onEvent, onNotice, timeoutMs = Infinity }: AsyncOptions,
): Promise<FactorizationJson> {
  let release = (): void => undefined;
  return new Promise<FactorizationJson>((resolve, reject: (error: Error) => void) => {
    signal?.throwIfAborted();
    let isOver = false;
    const fail = (error: unknown): void => {
      isOver = true;
      reject(error as Error);
    };
    const hear = (reply: Reply): void => {
      try {
        if ('result' in reply) resolve(reply.result);
        else if ('fault' in reply) fail(errorOf(reply.fault));
        else if (isOver) return;
        else if ('notice' in reply) onNotice?.(reply.notice);
        else onEvent?.(reply.event);
      } catch (error) {
        fail(error);
      }
    };
    const stop = startWorker(request, hear, fail);
    const abort = (): void => fail(signal?.reason);
    const expire = (): void =>
      fail(new PolyfactorError('timeout', `out of time after ${timeoutMs / 1000} s`));
    const timer = timeoutMs + GRACE_MS < LONGEST_MS ? setTimeout(expire, timeoutMs + GRACE_MS) : undefined;
    signal?.addEventListener('abort', abort);
    release = (): void => {
      signal?.removeEventListener('abort', abort);
      clearTimeout(timer);
      stop();
    };
  }).finally(() => release());
}

function revive(json: FactorizationJson, factorizer: Factorizer, ring?: Ring<unknown>): Factorization {
  const over = ring ?? factorizer.parseField(json.over, { limits: NO_LIMITS });
  const read = (text: string): Polynomial =>
    factorizer.parse(text, { over, variables: json.variables, limits: NO_LIMITS });
  const unit = read(json.unit);
  const factors = json.factors.map(({ factor, multiplicity }) => ({ factor: read(factor), multiplicity }));
  return new Factorization(unit, { unit: unit.leadingCoefficient, factors }, json.strategies, json.seed);
}

/**
 * As `factor`, but in a worker of its own, in Node or in a browser.
 *
 * @example
 * await factorAsync('x^4 + 4', { signal: AbortSignal.timeout(5000), onEvent: console.log });
 */
export function factorAsync<E>(input: Polynomial<E>, options?: AsyncOptions): Promise<Factorization<E>>;
export function factorAsync(input: string | Polynomial, options?: AsyncOptions): Promise<Factorization>;
export async function factorAsync(
  input: string | Polynomial,
  options: AsyncOptions = {},
): Promise<Factorization> {
  const { signal, onEvent, onNotice, plugins: modules = [], ...rest } = options;
  if (modules.some((module) => typeof module !== 'string' && !(module instanceof URL))) {
    throw new PolyfactorError(
      'syntax',
      'a plugin cannot cross to a worker: name its module by a URL or a path',
    );
  }
  const plugins = modules.map((module) => resolveModule(String(module)));
  const factorizer = await factorizerWith(plugins);
  // Factoring 1 costs nothing, and refuses options that are bad or contradict the input.
  factorizer.factor(
    input instanceof Polynomial ? input.power(0) : typeof input === 'string' ? '1' : input,
    typeof input === 'string' ? { ...rest, over: undefined } : rest,
  );

  const ring =
    input instanceof Polynomial ? input.ring : typeof rest.over === 'object' ? rest.over : undefined;
  const given = input instanceof Polynomial ? { variables: input.variables, limits: NO_LIMITS } : {};
  const request = {
    text: String(input),
    options: { ...rest, ...given, over: ring?.name ?? rest.over },
    plugins,
    forwardsEvents: onEvent !== undefined,
  };
  return revive(
    await ask(request, { signal, onEvent, onNotice, timeoutMs: rest.timeoutMs }),
    factorizer,
    ring,
  );
}
