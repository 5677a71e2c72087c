// What stands round a polynomial: a call to factor it, a conversion, options, and a suffix such as "mod 5".
import { isName } from '../../algebra/sparse/variables.js';
import { namesIn, quote, type Source } from '../source.js';
import {
  type Arguments,
  argumentsOf,
  type Call,
  callOf,
  checkDepth,
  itemsOf,
  lastBracket,
  listed,
  matchesOutside,
  outside,
  unquoted,
} from './brackets.js';
import { constantsOf, type Domain, fieldOf, join, mapsInto, RATIONALS } from './domain.js';
import { OptionReader } from './options.js';
import { refuseOtherQuestion } from './other-questions.js';
import type { RingReader } from './rings.js';
import type { Formula, Scope } from './scope.js';

/** What a call's other arguments are. PARI's `moduli` are primes and defining polynomials, in any order. */
type Kind = 'options' | 'moduli' | 'field first' | 'ring' | 'nothing' | 'display' | 'equation';

const TABLE: readonly (readonly [names: string, kind: Kind, factors: boolean])[] = [
  ['factor factors factorlist factorize factorise factorization factorisation', 'options', true],
  ['factormod factorcantor factorff factornf', 'moduli', true],
  ['nffactor', 'field first', true],
  ['poly aspoly', 'options', false],
  ['polynomialmod', 'moduli', false],
  ['changering baseextend changebasering changecoefficientring sub substitute promote', 'ring', false],
  ['expand sympify parseexpr asexpr', 'nothing', false],
  ['print println pprint show display list latex tostring evala lift liftall', 'display', false],
  ['eq', 'equation', false],
];
const CALLS = new Map(
  TABLE.flatMap(([names, kind, factors]) => names.split(' ').map((name) => [name, { kind, factors }])),
);

const SUFFIX = outside(
  /(?<![A-Za-z_])(?:mod(?:ulo)?(?![A-Za-z_])|(?:MOD|Mod(?:ulo)?)(?= *\d)|(?:[oO]ver|OVER)\b|in\b)/,
);
const BRACKETED_SUFFIX = /^(?:mod(?:ulo)?|over|in)(?![A-Za-z_])(?!\s*\()/i;
const CAST = outside(/!/);
const OPERATOR = outside(/[-+*/^=]/);

/** Reads the polynomial of one statement. */
export class CallReader {
  private readonly scope: Scope;
  private readonly options: OptionReader;

  constructor(private readonly rings: RingReader) {
    this.scope = rings.scope;
    this.options = new OptionReader(rings);
  }

  read(typed: Source, depth: number = 0): Formula {
    checkDepth(typed, depth);
    const source = unquoted(typed.trim());
    const inner = (part: Source): Formula => this.read(part, depth + 1);
    return (
      this.suffixed(source, inner) ??
      this.called(source, inner) ??
      this.converted(source, inner) ??
      this.followed(source, inner) ??
      this.scope.formula(source)
    );
  }

  /** `f mod 5`, `f (mod 5)`, `f over GF(5)` and `f in Q[x]`. */
  private suffixed(source: Source, inner: (part: Source) => Formula): Formula | undefined {
    const { text } = source;
    const last = lastBracket(source);
    const bracketed = last && last.before.text !== '' && BRACKETED_SUFFIX.exec(last.inside.text);
    const bare = [...matchesOutside(text, SUFFIX)].findLast(({ index }) =>
      /[\w)\]}'"] ?,?$/.test(text.slice(Math.max(0, index - 80), index).trimEnd()),
    );
    const [word, before, after] = bracketed
      ? [bracketed[0], last.before, last.inside.slice(bracketed[0].length).trim()]
      : bare
        ? [bare[0], source.slice(0, bare.index).trim(), source.slice(bare.index + bare[0].length).trim()]
        : [];
    if (!word || !before || !after?.text || this.scope.declared.has(word) || /^[-+*/^]/.test(after.text))
      return undefined;
    const isModulus = /^mod/i.test(word);
    if (word === 'in' && !/^[A-Z]/.test(after.text) && !this.rings.read(after)) return undefined;
    const formula = inner(before.text.endsWith(',') ? before.slice(0, before.text.length - 1) : before);
    if (!isModulus) return this.within(formula, this.rings.expect(after), after);
    if (
      namesIn(formula.source.text).length === 0 ||
      /[-+]/.test(after.text.replace(/^\d+(?:\^|\*\*)\d+ ?[-+] ?\d+$|^\(.*\)$/, ''))
    )
      throw after.refusal(
        'ambiguous',
        0,
        '"mod" could name the field or take a remainder',
        'give the field as an option',
      );
    return this.within(formula, this.options.prime(after), after);
  }

  private called(source: Source, inner: (part: Source) => Formula): Formula | undefined {
    refuseOtherQuestion(source, this.scope.declared);
    // Macaulay2 needs no brackets.
    const bare = /^factor\s+(?=[A-Za-z]\w*$)/.exec(source.text);
    if (bare && this.scope.bindings.size > 0)
      return { ...inner(source.slice(bare[0].length)), isFactored: true };
    const call = callOf(source, (name) => CALLS.has(name), 1);
    const signature = call && CALLS.get(call.name);
    if (!call || !signature) return undefined;
    if (call.receiver && !matchesOutside(call.receiver.text, OPERATOR).next().done)
      throw source.refusal(
        'ambiguous',
        call.receiver.text.length,
        'this method applies to the last factor alone',
        'put the polynomial in brackets',
      );
    const values = call.receiver ? [call.receiver, ...call.positional] : [...call.positional];
    if (values.length === 0) return undefined;
    const formula = this.applied(signature.kind, call, values, inner);
    return formula && { ...formula, isFactored: formula.isFactored || signature.factors };
  }

  private applied(
    kind: Kind,
    call: Call,
    values: Source[],
    inner: (part: Source) => Formula,
  ): Formula | undefined {
    const { source, keywords } = call;
    // PARI's nffactor, and Oscar, take the field first.
    const isRing = (value: Source): boolean => this.options.ring(value) !== undefined;
    if (values.length === 2 && (kind === 'field first' || (kind !== 'equation' && isRing(values[0]))))
      values.reverse();
    const [first, ...positional] = values;
    if (kind === 'options') return this.withOptions(inner(first), { positional, keywords }, call.name);
    if (keywords.size > 0) return undefined;
    if (kind === 'equation')
      return values.length === 2 ? this.scope.formula(source.assemble([first, ' = ', values[1]])) : undefined;
    if (kind === 'ring') {
      const ring = values.length === 2 ? this.options.ring(values[1]) : undefined;
      return ring && this.within(inner(first), ring, values[1]);
    }
    if (kind === 'moduli' || kind === 'field first') {
      const formula = inner(first);
      const moduli = positional.flatMap(listed).map((modulus) => this.options.modulus(modulus));
      return {
        ...formula,
        domain: moduli.reduce<Domain | undefined>((a, b) => join(a, b, source), formula.domain),
      };
    }
    if (positional.length > 0) return undefined;
    const formula = inner(first);
    // Round anything but factors, PARI's lift changes the ring.
    return call.name.startsWith('lift') && !formula.isFactored ? undefined : formula;
  }

  /** `R(f)`, `GF(5)['x'](f)` and Magma's `R!f`. */
  private converted(source: Source, inner: (part: Source) => Formula): Formula | undefined {
    const last = lastBracket(source);
    if (
      last?.before.text === '' &&
      last.bracket === '(' &&
      /mod|over|factor|poly/i.test(last.inside.text) &&
      itemsOf(last.inside).length === 1
    )
      return inner(last.inside);
    const [cast] = matchesOutside(source.text, CAST);
    const [target, value] = cast
      ? [source.slice(0, cast.index).trim(), source.slice(cast.index + 1)]
      : [last?.before, last?.inside];
    if (!target || !value || (!cast && (last?.bracket !== '(' || /^[QZ]+$/.test(target.text))))
      return undefined;
    if (!this.scope.ring(target.text) && !/^(?:Poly|GF\b|[QZ]{2}\[|\w+\[['"])/.test(target.text))
      return undefined;
    if (!matchesOutside(target.text, OPERATOR).next().done) return undefined;
    const ring = target.text === 'GF' ? undefined : this.options.ring(target);
    return ring && this.within(inner(value), ring, target);
  }

  /** `f, modulus=5` and `f, GF(5)`. */
  private followed(source: Source, inner: (part: Source) => Formula): Formula | undefined {
    if (!source.text.includes(',')) return undefined;
    const {
      positional: [first, ...positional],
      keywords,
    } = argumentsOf(source, 1);
    if (positional.length + keywords.size === 0 || !positional.every((value) => this.options.ring(value)))
      return undefined;
    return this.withOptions(inner(first), { positional, keywords }, 'factor');
  }

  private withOptions(formula: Formula, { positional, keywords }: Arguments, name: string): Formula {
    const names = new Set(positional.length > 0 ? namesIn(formula.source.text) : []);
    for (const value of positional) {
      const { text } = value;
      const binding = this.scope.bindings.get(text);
      const isConstant =
        binding?.kind === 'symbol' && binding.domain && constantsOf(binding.domain).includes(text);
      const isVariable = (word: string): boolean =>
        isName(word) &&
        word !== 'I' &&
        (names.has(word) || /^[a-z](?:_?\d+)?$/.test(word)) &&
        (this.scope.bindings.get(word)?.kind ?? 'symbol') === 'symbol';
      if (!isConstant && listed(value).every((item) => isVariable(item.text))) {
        if (!name.endsWith('poly') && !names.has(text) && isName(text) && !binding)
          throw value.refusal(
            'ambiguous',
            0,
            `${quote(text)} is neither a variable of the polynomial nor defined`,
          );
        for (const item of listed(value)) this.scope.declared.add(item.text);
        continue;
      }
      // Singular's second argument only shapes its answer.
      if (name === 'factorize' && /^[012]$/.test(text)) continue;
      const ring = this.options.ring(value);
      if (!ring && name.endsWith('poly') && isName(text)) continue;
      formula = ring
        ? this.within(formula, { ...ring, variables: [] }, value)
        : { ...formula, domain: join(formula.domain, this.options.second(value), value) };
    }
    for (const [key, value] of keywords) {
      const domain = this.options.keyword(key, value);
      formula = { ...formula, domain: join(formula.domain, domain && { ...domain, variables: [] }, value) };
    }
    return formula;
  }

  /** The polynomial with its coefficients mapped into a ring. */
  private within(formula: Formula, ring: Domain, place: Source): Formula {
    const { domain = RATIONALS } = formula;
    const target = domain.isLeast ? (join(domain, ring, place) ?? ring) : ring;
    const joined =
      typeof ring.base === 'bigint' && constantsOf(ring).length === 0 && typeof domain.base === 'string';
    if (!joined && !mapsInto(domain, target))
      throw place.refusal(
        'ambiguous',
        0,
        'the coefficients of the polynomial lie in another field than this',
      );
    const field = joined ? { ...fieldOf(domain), base: ring.base, isLeast: false } : target;
    const constants = new Set(constantsOf(field));
    const variables = domain.variables.length > 0 ? domain.variables : ring.variables;
    return { ...formula, domain: { ...field, variables: variables.filter((name) => !constants.has(name)) } };
  }
}
