import {
  type Factorization,
  type Factorizer,
  type FactorOptions,
  type IrreducibilityOptions,
  PolyfactorError,
  Polynomial,
  type Ring,
  ROLES,
  type RunEvent,
} from '@polyfactor/core';
import { createFactorizer } from '../built-in.js';
import { ANSWER_CLASSES, type Answers, type Question } from '../questions.js';
import { errorOf, type Outcome, type Reply, type Request } from './messages.js';
import { loadPlugins } from './linking.js';
import { resolveModule } from './platform.js';
import { lease } from './warm-worker.js';

/** A worker that is this late past its deadline, as in a plugin's endless loop, is stopped by force. */
const GRACE_MS = 2000;
/** The longest delay that timers take. */
const LONGEST_MS = 2 ** 31 - 1;

/** The options of {@link factorAsync} and {@link askAsync}. */
export interface AsyncOptions extends FactorOptions {
  /** Stops this call's worker at once. The promise is rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears every event of the run. If it throws, the call ends with that error. */
  readonly onEvent?: (event: RunEvent) => void;
  /** Modules whose default export is a plugin or a strategy: URLs, paths or the names of packages. */
  readonly plugins?: readonly (string | URL)[];
}

function inWorker(
  request: Request,
  { signal, onEvent, onNotice, timeoutMs = Infinity }: AsyncOptions,
): Promise<Outcome> {
  return new Promise<Outcome>((resolve, reject: (error: Error) => void) => {
    signal?.throwIfAborted();
    const forget = (): void => {
      signal?.removeEventListener('abort', abort);
      clearTimeout(timer);
    };
    const fail = (error: unknown, end: () => void): void => {
      forget();
      reject(error as Error);
      end();
    };
    const hear = (reply: Reply): void => {
      if ('result' in reply) {
        forget();
        worker.giveBack();
        resolve(reply);
      } else if ('fault' in reply) {
        const error = errorOf(reply.fault);
        // Only a refusal is known to leave a worker sound. A module that failed to load would fail there for ever.
        fail(error, error instanceof PolyfactorError ? worker.giveBack : worker.replace);
      } else {
        try {
          if ('notice' in reply) onNotice?.(reply.notice);
          else onEvent?.(reply.event);
        } catch (error) {
          fail(error, worker.replace);
        }
      }
    };
    const worker = lease(request, hear, (error) => fail(error, worker.discard));
    const abort = (): void => fail(signal?.reason, worker.replace);
    const expire = (): void =>
      fail(new PolyfactorError('timeout', `out of time after ${timeoutMs / 1000} s`), worker.replace);
    const timer = timeoutMs + GRACE_MS < LONGEST_MS ? setTimeout(expire, timeoutMs + GRACE_MS) : undefined;
    signal?.addEventListener('abort', abort);
  });
}

/** Refuses what could not even be sent, and options that contradict a polynomial. Asking about 1 costs nothing. */
function checkOptions(
  question: Question,
  input: string | Polynomial,
  options: FactorOptions,
  hasPlugins: boolean,
): void {
  const one = input instanceof Polynomial ? input.power(0) : typeof input === 'string' ? '1' : input;
  // The worker alone knows the plugins' strategies and fields.
  const unknown = [...(hasPlugins ? ROLES : []), ...(typeof input === 'string' ? ['over'] : [])];
  const isOwnField = input instanceof Polynomial && options.over === input.ring.name;
  const left = Object.fromEntries(
    [...unknown, ...(isOwnField ? ['over'] : [])].map((name) => [name, undefined]),
  );
  createFactorizer()[question === 'isIrreducible' ? question : 'factor'](one, { ...options, ...left });
}

/** Builds an answer's fields again, other than the caller's own. */
async function revive(
  question: Question,
  outcome: Outcome,
  plugins: readonly string[],
  ring?: Ring<unknown>,
): Promise<Answers[Question]> {
  const factorizer = createFactorizer({ plugins: outcome.hasPluginFields ? await loadPlugins(plugins) : [] });
  const reader: Pick<Factorizer, 'parse' | 'parseField'> = {
    parse: factorizer.parse.bind(factorizer),
    parseField: (name, options) => (name === ring?.name ? ring : factorizer.parseField(name, options)),
  };
  // The worker answered this very question.
  return ANSWER_CLASSES[question].fromJSON(outcome.result as never, reader);
}

/**
 * Asks any question in a worker, in Node or in a browser, and gives what the function of that name would.
 *
 * @example
 * const { roots } = await askAsync('roots', 'x^3 - x', { over: 'GF(7)', signal: AbortSignal.timeout(5000) });
 */
export async function askAsync<Q extends Question>(
  question: Q,
  input: string | Polynomial,
  options?: AsyncOptions & (Q extends 'isIrreducible' ? IrreducibilityOptions : unknown),
): Promise<Answers[Q]> {
  if (!Object.hasOwn(ANSWER_CLASSES, question)) {
    const known = Object.keys(ANSWER_CLASSES).join(', ');
    throw new PolyfactorError('syntax', `the first argument must name a question: ${known}`);
  }
  const { signal, onEvent, onNotice, plugins: modules = [], ...rest }: AsyncOptions = options ?? {};
  if (modules.some((module) => typeof module !== 'string' && !(module instanceof URL))) {
    throw new PolyfactorError(
      'syntax',
      'a plugin cannot cross to a worker: name its module by a URL or a path',
    );
  }
  const plugins = modules.map((module) => resolveModule(String(module)));
  checkOptions(question, input, rest, plugins.length > 0);

  const isText = typeof input === 'string';
  const ring = !isText ? input.ring : typeof rest.over === 'object' ? rest.over : undefined;
  const request: Request = {
    question,
    text: String(input),
    ring: ring?.name,
    variables: isText ? undefined : input.variables,
    options: { ...rest, over: typeof rest.over === 'object' ? rest.over.name : rest.over },
    plugins,
    forwardsEvents: onEvent !== undefined,
  };
  const outcome = await inWorker(request, { signal, onEvent, onNotice, timeoutMs: rest.timeoutMs });
  return (await revive(question, outcome, plugins, ring)) as Answers[Q];
}

/**
 * As `factor`, but in a worker, in Node or in a browser.
 *
 * @example
 * await factorAsync('x^4 + 4', { signal: AbortSignal.timeout(5000), onEvent: console.log });
 */
export function factorAsync<E>(input: Polynomial<E>, options?: AsyncOptions): Promise<Factorization<E>>;
export function factorAsync(input: string | Polynomial, options?: AsyncOptions): Promise<Factorization>;
export function factorAsync(input: string | Polynomial, options?: AsyncOptions): Promise<Factorization> {
  return askAsync('factor', input, options);
}
