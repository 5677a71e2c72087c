// Statements that declare rings and symbols, name polynomials, and ask for factors.
import { isName } from '../../algebra/sparse/variables.js';
import { quote, type Source } from '../source.js';
import { callOf } from './brackets.js';
import { CallReader } from './calls.js';
import type { Domain } from './domain.js';
import { namesFrom } from './name-lists.js';
import { OptionReader } from './options.js';
import { RingReader } from './rings.js';
import { type Formula, generatorOf, type Scope } from './scope.js';
import { DEFAULT_RING, singularRing, withMinimalPolynomial } from './singular.js';
import { withoutHead } from './statement.js';
import type { Statement } from './transcript.js';

/** Statements that have no bearing on the polynomial. */
const IDLE =
  /^(?:(?:import|using|LIB|needsPackage|loadPackage) [\w\s.,"]+|from [\w.]+ import [\w\s,*()]+|(?:option|with|init_printing|\w+\.inject_variables)\([\w\s,=]*\)|short ?= ?[01]|restart|quit|exit)$/;

const TYPE = '(?:poly|number|int|bigint|def|list|ideal|const|local)';
/** `f =`, `poly f =`, `f(x) :=` and `f[x_] :=`. */
const DEFINITION = new RegExp(
  String.raw`^(?:${TYPE}\s+)?([A-Za-z]\w*)\s*(?:[([]([\w, ]+)[)\]]\s*)?(?::=|=(?!=))\s*`,
);
/** `R.<x, y> =`, and Magma's `P<x> :=` and `P<[x]> :=`. */
const WITH_GENERATORS = /^(\w+) ?\.?<\[?([\w\s,]+)\]?>\s*:?=\s*/;
/** `R, (x, y) =` and `x, y =`. */
const TUPLE = /^([\w\s(),]+)=(?!=)\s*/;
const SYMBOLS = /^(?:var|symbols?|gens?|polygens?)$/;

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

/** Follows a script to the polynomial that it is about. */
class ScriptReader {
  private readonly rings: RingReader;
  private readonly calls: CallReader;
  private readonly options: OptionReader;
  private asked?: Formula;
  private readonly shown: Formula[] = [];
  private lastDefined?: string;

  constructor(private readonly scope: Scope) {
    this.rings = new RingReader(scope);
    this.calls = new CallReader(this.rings);
    this.options = new OptionReader(this.rings);
  }

  read(statements: readonly Statement[]): Formula {
    for (const [i, { source, mayBeOutput }] of statements.entries()) {
      this.scope.deadline?.check();
      if (mayBeOutput && !/factor|^(?!o\d+ |_)[^=\n]*=/i.test(source.text))
        source.note("lines with no prompt are taken for the system's output, and are skipped");
      else if (!IDLE.test(source.text) && !this.singular(source) && !this.declaration(source))
        this.polynomial(source, i === statements.length - 1);
    }
    const formula = this.asked ?? this.unasked(statements[statements.length - 1].source);
    return { ...formula, domain: formula.domain ?? this.scope.current };
  }

  /** With no call to factor, the polynomial is the one that stands alone, or the one that nothing else uses. */
  private unasked(last: Source): Formula {
    const { unused, bindings } = this.scope;
    const defined = bindings.get(this.lastDefined ?? '');
    const formula = this.shown.at(0) ?? (defined?.kind === 'formula' ? defined.formula : undefined);
    if (!formula)
      throw last.refusal(
        'syntax',
        last.text.length,
        'the text has no polynomial',
        'add one, such as x^2 - 1',
      );
    if (this.shown.length === 0) unused.delete(this.lastDefined ?? '');
    const other = this.shown.at(1)?.source ?? [...unused.values()].at(-1);
    if (other)
      throw other.refusal(
        'ambiguous',
        0,
        'the text has several polynomials',
        'give one at a time, or end with factor(f)',
      );
    return formula;
  }

  private singular(source: Source): boolean {
    const { scope } = this;
    const ring = /^ring\s+(\w+)\s*(?:=\s*|$)/.exec(source.text);
    const minimal = /^minpoly\s*=\s*/.exec(source.text);
    if (ring) {
      const rest = source.slice(ring[0].length);
      scope.isSingular = true;
      this.declare(
        ring[1],
        rest.text ? singularRing(rest, scope, (part) => this.options.ring(part)) : DEFAULT_RING,
      );
    } else if (minimal) {
      const { current } = scope;
      const [name = 'basering'] = [...scope.bindings.keys()].filter((key) => scope.ring(key) === current);
      this.declare(
        name,
        withMinimalPolynomial(current, scope.formula(source.slice(minimal[0].length)).source),
      );
    } else {
      const chosen = scope.ring(/^(?:setring|use)[ (]+(\w+)\)?$/.exec(source.text)?.[1] ?? '');
      if (!chosen) return false;
      scope.enter(chosen);
    }
    return true;
  }

  /** Reads a statement that declares a ring or symbols, and says whether this is one. */
  private declaration(source: Source): boolean {
    const angled = WITH_GENERATORS.exec(source.text);
    if (angled) {
      const names = wordsOf(angled[2]);
      this.declare(angled[1], this.rings.expect(source.slice(angled[0].length), names), names);
      return true;
    }
    const alias = /^alias\(\s*(\w+)\s*=(?=[^]*\)$)/.exec(source.text);
    if (alias) return this.alias(alias[1], source.slice(alias[0].length, source.text.length - 1).trim());
    const tuple = TUPLE.exec(source.text);
    const head =
      tuple?.[1].includes(',') && !/\w\s*\(/.test(tuple[1]) ? tuple : /^(\w+)\s*:?=\s*/.exec(source.text);
    const [left, value] = [wordsOf(head?.[1] ?? ''), source.slice(head?.[0].length ?? 0)];
    if (this.symbols(left, value)) return true;
    if (left.length === 0 && !/^[A-Z]{2}\S*\[[\w\s,.]+\]$/.test(value.text)) return false;
    const ring = left.length > 1 ? this.rings.expect(value, left.slice(1)) : this.options.ring(value);
    if (ring) this.declare(left.at(0) ?? '_', ring, left.slice(1));
    return ring !== undefined;
  }

  /** @param generators the names that the statement assigns, which lose any value that they had */
  private declare(name: string, domain: Domain, generators: readonly string[] = []): void {
    for (const generator of generators) this.scope.bindings.delete(generator);
    this.scope.enter(domain);
    this.scope.bind(name, { kind: 'ring', domain });
  }

  /** Maple's `alias(a = RootOf(…))`. */
  private alias(name: string, value: Source): boolean {
    if (!value.text.startsWith('RootOf')) return false;
    this.scope.aliased = name;
    this.scope.bind(name, { kind: 'symbol', domain: this.scope.formula(value).domain });
    return true;
  }

  /** `var('x y')`, `x, y = symbols('x y')`, `x = polygen(QQ)`, `x, y = R.gens()` and PARI's `x = 'x`. */
  private symbols(left: readonly string[], value: Source): boolean {
    const { scope } = this;
    const call = callOf(value, (name) => SYMBOLS.test(name));
    if (call?.name.startsWith('polygen')) scope.enter(this.rings.expect(value, left));
    else if (call?.name.startsWith('gen')) {
      const [ring, index] = call.receiver ? [call.receiver, ...call.positional] : call.positional;
      if (!ring || left.length === 0) return false;
      const first = index ? Number(index.text) - Number(!call.receiver) : 0;
      this.generators(left, this.rings.expect(ring), first, value);
    } else if (call?.positional.length || value.text === `'${left.at(0)}`) {
      const names =
        left.length > 0 ? left : (call?.positional.flatMap((list) => namesFrom(list, scope)) ?? []);
      for (const name of names) scope.bind(name, { kind: 'symbol' });
    } else return false;
    return true;
  }

  private generators(names: readonly string[], domain: Domain, first: number, place: Source): void {
    names.forEach((name, i) => {
      const generator = generatorOf(domain, first + i);
      if (!generator) throw place.refusal('syntax', 0, `this ring has no generator for ${quote(name)}`);
      const formula = { source: place.assemble([generator]), domain };
      this.scope.bind(name, generator === name ? { kind: 'symbol', domain } : { kind: 'formula', formula });
    });
  }

  private polynomial(source: Source, isLast: boolean): void {
    const { scope } = this;
    const definition = DEFINITION.exec(source.text);
    const name = definition?.[1] ?? '';
    const isEquation =
      isLast &&
      !scope.unused.has(name) &&
      scope.bindings.get(name)?.kind !== 'formula' &&
      !/factor/i.test(source.text) &&
      withoutHead(source, scope.declared) === source;
    if (!definition || isEquation) {
      const word = source.text.replace(/^(?:print|show)\((\w+)\)$/, '$1');
      if (isName(word) && /^(?:ring|factors)$/.test(scope.bindings.get(word)?.kind ?? '')) return;
      const formula = this.calls.read(source);
      if (formula.isFactored) return this.ask(formula, source);
      if (!isName(word) && (this.asked || !isLast))
        throw source.refusal(
          'ambiguous',
          0,
          'this statement is neither a definition nor the one polynomial',
          'give one polynomial at a time',
        );
      this.shown.push(formula);
      return;
    }
    const formula = this.calls.read(source.slice(definition[0].length));
    if (formula.isFactored) {
      this.ask(formula, source);
      return scope.bind(name, { kind: 'factors' });
    }
    scope.bind(name, { kind: 'formula', formula, parameters: definition.at(2)?.replaceAll(/ |_\b/g, '') });
    if (/[A-Za-z]/.test(formula.source.text)) scope.unused.set(name, source);
    this.lastDefined = name;
  }

  private ask(formula: Formula, place: Source): void {
    if (this.asked)
      throw place.refusal('ambiguous', 0, 'the text asks for several factorizations', 'give one at a time');
    this.asked = { ...formula, domain: formula.domain ?? this.scope.current };
  }
}

/** The polynomial that some statements are about. One alone may be an equation. */
export function formulaOf(statements: readonly Statement[], scope: Scope): Formula {
  const [{ source }] = statements;
  if (statements.length > 1 || WITH_GENERATORS.test(source.text) || /^ring\s+\w+\s*=/.test(source.text))
    return new ScriptReader(scope).read(statements);
  return new CallReader(new RingReader(scope)).read(withoutHead(source, scope.declared));
}
