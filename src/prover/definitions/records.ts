// Records: a datatype with one constructor, and for each field an accessor and two ways to update it.
import * as kernel from '../../kernel/index.js';
import { REWRITE_TAC } from '../automation/tactics.js';
import { addRewrites, definedBy, save } from '../tactics/theory-commands.js';
import { atomically, current } from '../rules/development.js';
import { MAP_EVERY, proved } from '../tactics/goals.js';
import { CONJ, GEN_ALL } from '../rules/natural-deduction.js';
import { newRecursiveDefinition } from './recursion/primitive.js';
import {
  allOf,
  call,
  equation,
  fun,
  generic,
  variable,
  type Term,
  type Theorem,
  type Type,
} from '../rules/terms.js';
import { Cases_on } from '../tactics/type-base.js';
import { dataTypeOf } from '../tactics/data-types.js';
import { readType } from '../../syntax/parser/grammar.js';
import { typeHead } from '../../syntax/statements.js';
import { Tokens } from '../../syntax/parser/tokens.js';
import { declareDatatypes, type Datatypes } from './datatypes/datatype.js';
import { fromText } from './datatypes/text.js';

/** `'a point = { x : num, y : 'a }` */
export function readRecord(tokens: Tokens): Datatypes {
  const { scope } = current();
  const { name, parameters } = typeHead(tokens);
  tokens.expect('=');
  tokens.expect('{');
  const fields: { name: string; type: Type }[] = [];
  do {
    const field = tokens.name('the name of a field').text;
    tokens.expect(':');
    fields.push({ name: `${name}_${field}`, type: scope.kernelType(readType(tokens, scope)) });
  } while (tokens.accept(','));
  tokens.expect('}');
  return atomically(() => {
    const constructors = [{ name: `mk_${name}`, args: fields.map(({ type }) => type) }];
    const made = declareDatatypes({
      isCodata: false,
      parameters: parameters.map(kernel.mkTypeVariable),
      types: [{ name, constructors }],
    });
    return { ...made, theorems: { ...made.theorems, ...fieldLaws(name, made.types[0]!, fields) } };
  });
}

function fieldLaws(
  name: string,
  type: Type,
  fields: readonly { name: string; type: Type }[],
): Record<string, Theorem> {
  const [make] = dataTypeOf(type)!.constructors as [Term];
  const xs = fields.map((field, i) => variable(`a${i + 1}`, field.type));
  const defined = (own: string, before: readonly Term[], body: Term): Theorem => {
    const f = variable(own, fun(...before.map((each) => each.type), type, body.type));
    return newRecursiveDefinition(equation(call(f, ...before, call(make, ...xs)), body));
  };
  const parts = fields.map((field, i) => {
    const [v, w, f] = [
      variable('v', field.type),
      variable('w', field.type),
      variable('f', fun(field.type, field.type)),
    ];
    const definitions = [
      defined(field.name, [], xs[i]!),
      defined(`${field.name}_update`, [v], call(make, ...xs.with(i, v))),
      defined(`${field.name}_fupd`, [f], call(make, ...(xs as Term[]).with(i, call(f, xs[i]!)))),
    ];
    const [get, update, change] = definitions.map((each) => generic(definedBy(each))) as [Term, Term, Term];
    return { definitions, get, update, change, v, w, f };
  });
  const definitions = CONJ(...parts.flatMap((part) => part.definitions));
  const [r, s] = [variable('r', type), variable('s', type)];
  const law = (claim: Term): Theorem =>
    GEN_ALL(
      proved(
        claim,
        MAP_EVERY(
          Cases_on,
          claim.freeVariables.filter((x) => x === r || x === s),
        ),
        REWRITE_TAC(definitions, dataTypeOf(type)!.freeness),
      ),
    );
  const updates = parts.flatMap((part) => {
    const { get, update, change, v, w, f } = part;
    return [
      ...parts.map((other) =>
        equation(call(other.get, call(update, v, r)), other === part ? v : call(other.get, r)),
      ),
      equation(call(update, v, call(update, w, r)), call(update, v, r)),
      equation(call(update, call(get, r), r), r),
      equation(call(change, f, r), call(update, call(f, call(get, r)), r)),
    ];
  });
  const theorems = {
    [`${name}_fields`]: definitions,
    [`${name}_updates`]: CONJ(...updates.map(law)),
    [`${name}_equality`]: law(
      equation(equation(r, s), allOf(parts.map(({ get }) => equation(call(get, r), call(get, s))))),
    ),
  };
  addRewrites(definitions, theorems[`${name}_updates`]!);
  for (const [key, theorem] of Object.entries(theorems)) save(key, theorem);
  return theorems;
}

export const defineRecord = (text: string): Datatypes => fromText(text, readRecord);
