// The grammar of types and terms. Terms come out with their names unresolved and their types not yet inferred.
import { bool, curried, fun, tyapp, tyvar, type Type } from '../../spec/language/type.js';
import { BINDERS, INFIXES, LAMBDA, OPERATORS, spell, type Vocabulary } from './notation.js';
import type { Tokens } from './tokens.js';

export interface Name {
  readonly kind: 'name';
  readonly name: string;
  /** A bare identifier may be either. */
  readonly sort: 'variable' | 'constant' | 'either';
  /** A type written directly on the name. */
  readonly type?: Type;
  readonly offset: number;
}

export type Preterm =
  | Name
  | { readonly kind: 'app'; readonly fn: Preterm; readonly arg: Preterm; readonly offset: number }
  | { readonly kind: 'abs'; readonly binder: Name; readonly body: Preterm; readonly offset: number }
  | { readonly kind: 'typed'; readonly term: Preterm; readonly type: Type; readonly offset: number };

function applyOperator(tokens: Tokens, vocabulary: Vocabulary, args: readonly Type[]): Type {
  const { text, offset } = tokens.name('a type');
  const arity = vocabulary.typeArity(text);
  if (arity === undefined) {
    const hint = /^[A-Za-z]$/.test(text) ? `; a type variable is written '${text.toLowerCase()}` : '';
    tokens.source.fail(offset, 'type-declared', `there is no type ${spell(text)}${hint}`);
  }
  if (arity !== args.length) {
    const takes = `${arity} argument${arity === 1 ? '' : 's'}`;
    tokens.source.fail(offset, 'type-arity', `the type ${spell(text)} takes ${takes}, not ${args.length}`);
  }
  return tyapp(text, args);
}

export function readType(tokens: Tokens, vocabulary: Vocabulary): Type {
  return tokens.nested(() => {
    let args: Type[] = [];
    if (tokens.peek().kind === 'type-variable') args = [tyvar(tokens.next().text)];
    else if (tokens.accept('(')) {
      do args.push(readType(tokens, vocabulary));
      while (tokens.accept(','));
      tokens.expect(')');
    }
    const postfix = (given: readonly Type[]): Type =>
      given.length === 1 && !['identifier', 'quoted'].includes(tokens.peek().kind)
        ? given[0]!
        : tokens.nested(() => postfix([applyOperator(tokens, vocabulary, given)]));
    const type = postfix(args);
    return tokens.accept('->') ? fun(type, readType(tokens, vocabulary)) : type;
  });
}

function operator(symbol: string, offset: number): Name {
  const constant = { kind: 'name', sort: 'constant', offset } as const;
  return symbol === '<=>'
    ? { ...constant, name: '=', type: curried([bool, bool], bool) }
    : { ...constant, name: symbol };
}

const applied = (head: Preterm, args: readonly Preterm[], offset: number = head.offset): Preterm =>
  args.reduce((fn, arg) => ({ kind: 'app', fn, arg, offset }), head);

export function readPreterm(tokens: Tokens, vocabulary: Vocabulary): Preterm {
  const isVariable = (): boolean => ['identifier', 'backquoted'].includes(tokens.peek().kind);
  const isBinder = (): boolean => tokens.at(LAMBDA) || BINDERS.some((symbol) => tokens.at(symbol));
  const annotation = (): Type | undefined => (tokens.accept(':') ? readType(tokens, vocabulary) : undefined);
  const term = (): Preterm => infix(0);

  /** An expression whose infix operators are all at `level` or tighter. */
  function infix(level: number): Preterm {
    return tokens.nested(() => {
      let left = prefixed();
      for (;;) {
        const found = INFIXES.findIndex((symbol) => tokens.at(symbol));
        if (found < level) return left;
        const { text, offset } = tokens.next();
        left = applied(operator(text, offset), [left, infix(found)], left.offset);
      }
    });
  }

  function prefixed(): Preterm {
    const { offset } = tokens.peek();
    if (tokens.accept('~')) return applied(operator('~', offset), [tokens.nested(prefixed)]);
    const result = application();
    const type = annotation();
    if (!type) return result;
    return result.kind === 'name' && !result.type
      ? { ...result, type }
      : { kind: 'typed', term: result, type, offset };
  }

  function application(fn: Preterm = atom()): Preterm {
    const continues = isVariable() || isBinder() || tokens.peek().kind === 'quoted' || tokens.at('(');
    return continues ? tokens.nested(() => application(applied(fn, [atom()]))) : fn;
  }

  function boundVariable(): Name {
    const bracketed = tokens.accept('(');
    if (!isVariable()) tokens.unexpected('a variable');
    const { text: name, offset } = tokens.next();
    const type = bracketed ? annotation() : undefined;
    if (bracketed) tokens.expect(')');
    return { kind: 'name', name, sort: 'variable', type, offset };
  }

  function binding(): Preterm {
    const { text: symbol, offset } = tokens.next();
    const variables = [boundVariable()];
    while (isVariable() || tokens.at('(')) variables.push(boundVariable());
    const shared = annotation();
    tokens.expect('.');
    const bind = ([x, ...rest]: readonly Name[]): Preterm => {
      if (!x) return term();
      const body = tokens.nested(() => bind(rest));
      const abstraction: Preterm = { kind: 'abs', binder: { ...x, type: x.type ?? shared }, body, offset };
      return symbol === LAMBDA ? abstraction : applied(operator(symbol, offset), [abstraction]);
    };
    return bind(variables);
  }

  function conditional(): Preterm {
    const parts = ['if', 'then', 'else'].map((keyword) => (tokens.expect(keyword), term()));
    return applied(operator('if', parts[0]!.offset), parts);
  }

  function atom(): Preterm {
    const { kind, text: name, offset } = tokens.peek();
    if (isBinder()) return binding();
    if (tokens.at('if')) return conditional();
    if (isVariable() || kind === 'quoted') {
      tokens.next();
      return {
        kind: 'name',
        name,
        sort: kind === 'identifier' ? 'either' : kind === 'quoted' ? 'constant' : 'variable',
        offset,
      };
    }
    if (!tokens.accept('(')) tokens.unexpected('a term');
    const alone = OPERATORS.some((symbol) => tokens.at(symbol)) && tokens.at(')', 1);
    const inner = alone ? operator(tokens.next().text, offset) : term();
    tokens.expect(')');
    return inner;
  }

  return term();
}
