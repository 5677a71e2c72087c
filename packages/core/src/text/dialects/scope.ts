import type { Deadline } from '../../deadline.js';
import { primeField } from '../../algebra/rings/prime-field.js';
import { evaluateNumber, Evaluator } from '../evaluation.js';
import { Grammar } from '../grammar.js';
import type { Limiter } from '../limits.js';
import { namesIn, quote, type Source } from '../source.js';
import { Tokenizer } from '../tokenizer.js';
import { constantsOf, type Domain, fieldOf, join } from './domain.js';
import { withPlainNumbers } from './numbers.js';
import { withoutResidues } from './residues.js';
import { withoutShortForm } from './singular.js';
import { withoutEquation } from './statement.js';
import { fromSystems, withIndices } from './systems.js';

/** A polynomial in plain syntax, and the ring that its names, coefficients or options call for. */
export interface Formula {
  readonly source: Source;
  readonly domain?: Domain;
  /** Whether a call asks for its factors. */
  readonly isFactored?: boolean;
}

/** What a name stands for. A symbol is a variable, a parameter or a generator. */
export type Binding =
  | { readonly kind: 'ring'; readonly domain: Domain }
  | { readonly kind: 'symbol'; readonly domain?: Domain }
  | { readonly kind: 'formula'; readonly formula: Formula; readonly parameters?: string }
  | { readonly kind: 'factors' };

/** A name, and after it what would pick a generator, convert, or give the arguments of a function. */
const USE = /([A-Za-z_]\w*)(?:\.(\d+)|\.gen\((\d*)\)|\s*(!)|(?=\(([\w, ]{0,200})\))|)/g;
const OPENS_BRACKET = /\s*\(/y;

/** The names that a text has declared or defined so far. */
export class Scope {
  readonly bindings: Map<string, Binding> = new Map();
  /** The symbols, with those that the caller declared. */
  readonly declared: Set<string>;
  /** The named polynomials that nothing has used yet, and where they are defined. */
  readonly unused: Map<string, Source> = new Map();
  /** The generator for each RootOf. */
  readonly roots: Map<string, { name: string; field: Domain }> = new Map();
  /** Whether the text assigns with `:=`, as Magma does. */
  readonly isMagma: boolean;
  /** The ring that was declared last. */
  current?: Domain;
  /** Set once a ring is declared as in Singular. */
  isSingular: boolean = false;
  /** The name that the next RootOf is to take. */
  aliased?: string;
  private words?: Set<string>;
  private growth = 0;

  constructor(
    readonly limiter: Limiter,
    declared: Iterable<string>,
    readonly deadline?: Deadline,
  ) {
    this.declared = new Set(declared);
    this.isMagma = limiter.source.text.includes(':=');
  }

  bind(name: string, binding: Binding): void {
    this.bindings.set(name, binding);
    if (binding.kind === 'symbol') this.declared.add(name);
  }

  /** Makes a ring the current one, and its new names its symbols. */
  enter(domain: Domain): void {
    const field = fieldOf(domain);
    for (const name of domain.variables) this.bind(name, { kind: 'symbol', domain });
    for (const name of constantsOf(domain)) {
      const known = this.bindings.get(name);
      if (!known || known.kind === 'symbol') this.bind(name, { kind: 'symbol', domain: field });
    }
    this.current = domain;
  }

  ring(name: string): Domain | undefined {
    const binding = this.bindings.get(name);
    return binding?.kind === 'ring' ? binding.domain : undefined;
  }

  /** Whether the name occurs anywhere in the text. */
  mentions(name: string): boolean {
    return (this.words ??= new Set(namesIn(this.limiter.source.text))).has(name);
  }

  freshName(stem: string): string {
    const { aliased } = this;
    this.aliased = undefined;
    if (aliased) return aliased;
    let name = stem;
    const isTaken = (): boolean =>
      this.mentions(name) || [...this.roots.values()].some((root) => root.name === name);
    for (let i = this.roots.size + 1; isTaken(); i++) name = `${stem}${i}`;
    this.declared.add(name);
    return name;
  }

  /** Reads an expression with no call round it. */
  formula(typed: Source): Formula {
    const indexed = withIndices(fromSystems(typed), this.declared);
    const long = this.isSingular ? withoutShortForm(indexed, this) : indexed;
    const named = this.substitute(withoutEquation(withPlainNumbers(long, this.declared)));
    const { source, domain } = withoutResidues(named.source, this);
    return { source, domain: join(named.domain, domain, typed) };
  }

  /** The value of an expression in plain syntax that must be a whole number. */
  integer(source: Source): bigint {
    const limiter = this.limiter.on(source);
    const [name] = namesIn(source.text);
    if (name)
      throw source.refusal(
        'syntax',
        source.text.indexOf(name),
        `expected a number, but found ${quote(name)}`,
      );
    const tokens = new Tokenizer(source);
    const { numerator, denominator } = evaluateNumber(new Grammar(tokens, limiter).sum(), limiter);
    tokens.expect('end', 'the end of the number');
    if (denominator !== 1n) throw source.refusal('not-a-field', 0, 'expected a whole number');
    return numerator;
  }

  /** The degree modulo p of a polynomial in plain syntax. */
  degree(source: Source, p: bigint): number {
    const limiter = this.limiter.on(source);
    const variables = namesIn(source.text).slice(0, 1);
    const tree = new Grammar(new Tokenizer(source), limiter).wholeText();
    const terms = new Evaluator({ ring: primeField(p), variables }, limiter, this.deadline).expand(tree);
    return terms.exponents.at(0) ?? 0;
  }

  /** Writes out the named polynomials, and finds the ring of the symbols. */
  private substitute(source: Source): Formula {
    if (this.bindings.size === 0) return { source };
    const pieces: (Source | string)[] = [];
    const domains = new Set<Domain | undefined>();
    let end = 0;
    for (const use of source.text.matchAll(USE)) {
      const binding = this.bindings.get(use[1]);
      if (!binding) continue;
      domains.add(
        binding.kind === 'formula'
          ? binding.formula.domain
          : 'domain' in binding
            ? binding.domain
            : undefined,
      );
      if (binding.kind === 'symbol') continue;
      const [value, length] = this.valueOf(binding, use, source);
      pieces.push(source.slice(end, use.index), ...(value === '' ? [] : ['(', value, ')']));
      end = use.index + length;
    }
    return {
      source: end === 0 ? source : source.assemble([...pieces, source.slice(end)]),
      domain: [...domains].reduce((a, b) => join(a, b, source), undefined),
    };
  }

  /** What stands for one use of a name, and for how many characters. */
  private valueOf(binding: Binding, use: RegExpExecArray, source: Source): [Source | string, number] {
    const { 0: whole, 1: name, 2: number, 3: position, 4: cast, 5: list, index } = use;
    OPENS_BRACKET.lastIndex = index + name.length;
    const bracket = OPENS_BRACKET.exec(source.text)?.[0];
    if (binding.kind === 'ring') {
      if (cast || bracket) return ['', cast ? whole.length : name.length];
      const generator = generatorOf(
        binding.domain,
        number ? Number(number) - Number(this.isMagma) : Number(position),
      );
      if (generator) return [generator, whole.length];
    }
    if (binding.kind !== 'formula')
      throw source.refusal('not-a-polynomial', index, `${quote(name)} names no polynomial`);
    const { formula, parameters } = binding;
    const isCall = parameters !== undefined && list?.replaceAll(' ', '') === parameters;
    if (!isCall && bracket && (bracket === '(' || parameters !== undefined)) {
      throw source.refusal(
        'ambiguous',
        index,
        `${quote(name)} could be evaluated at this bracket, or multiplied by it`,
        'write * for a product, or write the value out',
      );
    }
    this.unused.delete(name);
    this.limiter.checkGrowth((this.growth += formula.source.text.length), 0);
    return [formula.source, name.length + (isCall ? list.length + '()'.length : 0)];
  }
}

/** A ring's own generators, counted from 0: its variables, or else what was adjoined last. */
export function generatorOf(domain: Domain, index: number): string | undefined {
  const { variables, generators, parameters, standard } = domain;
  const own = [variables, generators.slice(-1), parameters, standard ? [standard.name] : []];
  return own.find((names) => names.length > 0)?.[index];
}
