import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { EventEmitter } from 'eventemitter3';
import { describe, expect, it } from 'vitest';
import { polyfactor, scratch } from '../cli/command.fixture.js';
import { createFactorizer, PluginError } from '../index.js';
import { checkLifter, checkRecombiner } from '../testing/index.js';
import {
  container,
  DEFAULTS,
  EARLY_DETECTOR,
  EVENTS,
  FACTORIZER,
  inject,
  injectable,
  LIFTER,
  PLUGINS,
  strategyToken,
} from './index.js';

const ROOT = join(import.meta.dirname, '../..');
const TEXT = '(x^2 + 1000*x + 1)*(x^3 + 5*x + 7)';
const { write } = scratch();

/** A lifter that hands all its work to what the token injects. */
function wrapping(token, name = 'outer') {
  @injectable()
  class Wrapper {
    role = 'lifter';
    name = name;
    constructor(@inject(token) readonly inner) {}
    start(problem, run, parameters) {
      return this.inner.start(problem, run, parameters);
    }
  }
  return Wrapper;
}

const liftersOf = (options) =>
  createFactorizer({ lifter: 'outer', ...options }).factor(TEXT).strategies.lifter;
const WANG = strategyToken('lifter', 'wang-linear');
const AUTO = createFactorizer({ shortcuts: false }).factor(TEXT).strategies.lifter[0];

describe('a class as a strategy', () => {
  it('gets a strategy by name, or the choice of the call', () => {
    expect(liftersOf({ plugins: [wrapping(WANG)] })).toEqual(['outer', 'wang-linear']);
    expect(liftersOf({ plugins: [wrapping(LIFTER)] })).toEqual(['outer', AUTO]);
  });

  it('may inject the token that it is registered under', () => {
    const parent = container.createChildContainer().register(LIFTER, wrapping(LIFTER));
    expect(liftersOf({ container: parent })).toEqual(['outer', AUTO]);
  });

  it('gets an earlier class, in a plugin of several', () => {
    const strategies = [wrapping(WANG, 'middle'), wrapping(strategyToken('lifter', 'middle'))];
    expect(liftersOf({ plugins: [{ name: 'both', strategies }] })).toEqual([
      'outer',
      'middle',
      'wang-linear',
    ]);
  });

  it('leaves an injected strategy its default parameters', () => {
    @injectable()
    class Detector {
      role = 'earlyDetector';
      name = 'outer';
      parameters = { own: { description: 'Not for the inner one', default: 1 } };
      constructor(@inject(strategyToken('earlyDetector', 'heuristic-2')) readonly inner) {}
      detect(problem, run, parameters) {
        this.inner.detect(problem, run, parameters);
      }
    }
    const parent = container.createChildContainer().register(EARLY_DETECTOR, Detector);
    const factorizer = createFactorizer({ container: parent, earlyDetector: 'outer' });
    const estimates = [];
    factorizer.events.on('factors:estimated', ({ primes }) => estimates.push(primes));
    expect(factorizer.factor(TEXT).toString()).toBe(TEXT);
    expect(estimates).toEqual([25]);
  });

  it('gets the services of the factorizer and of the parent', () => {
    const seen = [];
    @injectable()
    class Curious {
      role = 'earlyDetector';
      name = 'curious';
      constructor(
        @inject(EVENTS) readonly events,
        @inject(FACTORIZER) readonly factorizer,
        @inject('greeting') readonly greeting,
      ) {}
      detect() {
        seen.push(this.events, this.factorizer.parse('(x + 1)^2').toString(), this.greeting);
      }
    }
    const parent = container.createChildContainer().registerInstance('greeting', 'hello');
    const factorizer = createFactorizer({ container: parent, plugins: [Curious], earlyDetector: 'curious' });
    factorizer.factor(TEXT);
    expect(seen).toEqual([factorizer.events, 'x^2 + 2*x + 1', 'hello']);
    expect(parent.isRegistered(EVENTS, true)).toBe(false);
  });

  it('takes a conformance check', () => {
    expect(checkLifter(wrapping(WANG), { inputs: 6 }).exercised).toBeGreaterThan(2);
    expect(() => checkRecombiner(wrapping(WANG))).toThrow('must have the role "recombiner"');
  });

  it('is named when it cannot be constructed', () => {
    const plugins = [wrapping(strategyToken('lifter', 'absent'))];
    expect(() => createFactorizer({ plugins })).toThrow(
      /class Wrapper.* cannot be constructed.*lifter.absent/s,
    );
    expect(() =>
      createFactorizer({
        plugins: [
          class {
            name = 'roleless';
          },
        ],
      }),
    ).toThrow(PluginError);
  });

  it('loads into the command', () => {
    const plugin = write(
      'class.mjs',
      `import { inject, injectable, strategyToken } from '${join(ROOT, 'dist/container.js')}';
      export default class Outer {
        role = 'lifter';
        name = 'outer';
        constructor(inner) { this.start = inner.start; }
      }
      inject(strategyToken('lifter', 'quadratic'))(Outer, undefined, 0);
      injectable()(Outer);`,
    );
    const { stdout } = polyfactor(['factor', TEXT, '--plugin', plugin, '--lifter', 'outer', '--json']);
    expect(JSON.parse(stdout).strategies.lifter).toEqual(['outer', 'quadratic']);
  });
});

describe('a parent container', () => {
  it('brings plugins, defaults and a shared bus', () => {
    const bus = new EventEmitter();
    const parent = container
      .createChildContainer()
      .registerInstance(PLUGINS, wrapping(WANG))
      .registerInstance(DEFAULTS, { lifter: 'outer', seed: 5 })
      .registerInstance(EVENTS, bus);
    const factorizer = createFactorizer({ container: parent, seed: 6 });
    expect(factorizer.factor(TEXT)).toMatchObject({
      seed: 6,
      strategies: { lifter: ['outer', 'wang-linear'] },
    });
    expect(factorizer.events).toBe(bus);
  });

  it('is refused if it is something else', () => {
    expect(() => createFactorizer({ container: {} })).toThrow("container must be one of tsyringe's");
  });

  it('is not loaded by the root', () => {
    const program = `await import('./dist/index.js'); console.log('getMetadata' in Reflect)`;
    const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], { cwd: ROOT });
    expect(String(stdout)).toBe('false\n');
  });
});
