import { type Factorizer, PolyfactorError, type Polynomial, Random, type Ring } from '@polyfactor/core';
import { TermSource } from '../families/terms.js';
import { rename } from '../peers/multivariate-input.js';
import { FIELD_GROUPS, type FieldGroup, type TestField } from './fields.js';
import { KINDS } from './kinds.js';

/** So many inputs running share a field and their variables, which a peer then sets up once. */
const RUN_LENGTH = 8;
const NAMES = ['x', 'y', 'w', 'v', 'r'];
const LARGEST_INTEGERS = [1n, 3n, 9n, 9n, 9n, 1000n, 2n ** 31n, 2n ** 70n];

/** One input of a differential run. */
export interface Trial {
  readonly group: string;
  readonly kind: string;
  readonly over: string;
  readonly f: Polynomial;
  /** What the peers get: f, or its image in an isomorphic field. */
  readonly image: Polynomial;
  /** For the factorizer's random choices. */
  readonly seed: number;
}

/** Draws trials without end, from the groups whose names match. None is a constant. */
export class TrialSource {
  /** The fields that the factorizer does not support, and why. */
  readonly unsupported = new Map<string, string>();
  private readonly rings = new Map<string, Ring<unknown>>();
  private readonly groups: readonly FieldGroup[];
  private readonly random: Random;
  private readonly queue: Trial[] = [];

  constructor(
    private readonly factorizer: Factorizer,
    seed: number,
    only?: RegExp,
  ) {
    this.random = new Random(seed);
    this.groups = FIELD_GROUPS.filter(({ name }) => !only || name.search(only) >= 0).flatMap((group) =>
      new Array<FieldGroup>(group.weight).fill(group),
    );
    if (this.groups.length === 0) {
      const names = FIELD_GROUPS.map(({ name }) => name).join(', ');
      throw new PolyfactorError('syntax', `no kind of field matches ${only}; they are ${names}`);
    }
  }

  take(count: number): Trial[] {
    while (this.queue.length < count) {
      const group = this.groups[this.random.below(this.groups.length)];
      const field = group.fields[this.random.below(group.fields.length)];
      try {
        this.drawRun(group, field);
      } catch (error) {
        if (!(error instanceof PolyfactorError && error.code === 'unsupported')) throw error;
        this.unsupported.set(field.over, error.message);
      }
    }
    return this.queue.splice(0, count);
  }

  private drawRun(group: FieldGroup, { over, twin }: TestField): void {
    const { random, factorizer } = this;
    const ring = this.ring(over);
    // Long integers beside generators or parameters would make an input far from small.
    const largest = LARGEST_INTEGERS[random.below(ring.name.length === 1 ? LARGEST_INTEGERS.length : 5)];
    const source = new TermSource(ring, random, largest);
    const names = NAMES.slice(0, source.pick([1, source.between(2, group.variables)]));
    const degree = names.length === 1 ? group.degree : Math.min(4, Math.max(2, group.degree - 2));
    for (let i = 0; i < RUN_LENGTH; i++) {
      const kind = source.pick(Object.keys(KINDS));
      const text = KINDS[kind]({ source, names, degree });
      const f = factorizer.parse(text, { over: ring });
      if (f.isConstant()) continue;
      const image = twin
        ? factorizer.parse(
            rename(text, (name) => `(${twin.images[name] ?? name})`),
            { over: this.ring(twin.over) },
          )
        : f;
      this.queue.push({ group: group.name, kind, over, f, image, seed: random.below(1000) });
    }
  }

  private ring(over: string): Ring<unknown> {
    const ring = this.rings.get(over) ?? this.factorizer.parseField(over);
    this.rings.set(over, ring);
    return ring;
  }
}
