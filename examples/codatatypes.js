// The examples of Blanchette, Popescu and Traytel, §1 and §4.
import {
  BETA_RULE,
  defineCodatatype,
  defineDatatype,
  ISPECL,
  MATCH_MP_TAC,
  newSpecification,
  newTheory,
  PROVE_TAC,
  save,
  store,
} from 'henkin/prover';

newTheory('codatatypes', ['num']);

export const list = defineDatatype("'a list = Nil | Cons 'a ('a list)").theorems;
export const stream = defineCodatatype("'a stream = SCons 'a ('a stream)").theorems;
export const tree = defineDatatype(
  "('a, 'b) tree = Leaf 'b | Branch (('a, ('a, 'b) tree) sum stream)",
).theorems;
export const ltree = defineCodatatype("('a, 'b) ltree = LNode 'b (('a, ('a, 'b) ltree) sum stream)").theorems;

export const group = defineDatatype(`
  t1 = T11 ((t1, t2) ltree stream) | T12 ((t1, (t2, t3) sum stream) prod) and
  t2 = T2 ((t1, t2) prod list) and
  t3 = T3 ((t1, (t3, t3) tree) tree)`).theorems;

// Coiteration gives the stream that repeats one value.
const repeat = save(
  'repeat',
  newSpecification(['repeat'], BETA_RULE(ISPECL(["λa : 'a. a", "λa : 'a. a"], stream.stream_coiteration))),
);

// Coinduction shows that no other stream starts with that value and goes on as itself.
export const REPEAT_UNIQUE = store(
  'REPEAT_UNIQUE',
  "∀(s : 'a stream) t. (∃a. s = SCons a s ∧ t = repeat a) ⇒ s = t",
  MATCH_MP_TAC(stream.stream_coinduct),
  PROVE_TAC(repeat),
);
