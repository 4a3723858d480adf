// Transfer rules that say what may be assumed where a part of a term stands, so that an induction hypothesis applies there.
import {
  ASM_MESON_TAC,
  ASM_REWRITE_TAC,
  ASM_SIMP_TAC,
  COND_CASES_TAC,
  MESON_TAC,
  REWRITE_TAC,
  SIMP_TAC,
} from '../../automation/tactics.js';
import { arith_ss } from '../../library/numbers.js';
import {
  ABS_CONV,
  BETA_NORM_CONV,
  continued,
  CONV_RULE,
  LAND_CONV,
  ONCE_DEPTH_CONV,
  ORELSEC,
  RAND_CONV,
  REWR_CONV,
  THENC,
  type Conv,
} from '../../rules/conversions.js';
import { current } from '../../rules/development.js';
import { AP_TERM, AP_THM, ASSUME, EQ_MP, MK_BINOP, REFL, SYM } from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { CHOOSEL, DISCH, ETA, GEN, GENL, MP, SPECL, UNDISCH } from '../../rules/natural-deduction.js';
import {
  apply,
  argumentsOf,
  call,
  domainsOf,
  equation,
  forall,
  fresh,
  functionOf,
  generic,
  implies,
  isFunction,
  leftOf,
  rightOf,
  spine,
  T,
  type Term,
  type Theorem,
  type Variable,
} from '../../rules/terms.js';
import { CONV_TAC, DISCH_THEN, STRIP_TAC, SUBST1_TAC } from '../../tactics/connectives.js';
import { REPEAT } from '../../tactics/goals.js';
import { constantOf, standardConstant } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { Cases, INDUCT_TAC } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { setTheory } from '../../library/collections.js';
import { congruenceTactic } from '../datatypes/chain.js';
import { functorOf } from '../datatypes/functor-base.js';
import { byDisjuncts } from '../inductive/relations.js';
import { facts, std } from '../tuples-and-sums.js';
import { asRule, fromFacts, judged, law, laws, meant, transfers } from '../transfer/judgements.js';
import { functionsAt, functionsOf } from './meanings.js';
import type { Relators } from './relators.js';
import { constructorsAt } from './shapes.js';

export const guardLaws = laws(setTheory, () => {
  const meson = (text: string, ...names: string[]): Theorem => law(text, REWRITE_TAC(names), MESON_TAC());
  const connective = (name: string, guard: string): Theorem =>
    meson(
      `TRANSFERS_BY p (=) q ⇒ (GUARD ${guard} ⇒ TRANSFERS_BY r (=) s) ⇒ TRANSFERS (p ${name} r) (=) (q ${name} s)`,
    );
  const each = (related: string): string => `(∀x y. TRANSFERS x R y ⇒ GUARD (MEM x l) ⇒ ${related})`;
  const onList = (before: string, related: string, claim: string): Theorem =>
    law(
      `∀l m. RELATOR ANY R ⇒ ${before} TRANSFERS_BY l (LIST_REL R) m ⇒ ${each(related)} ⇒ ${claim}`,
      INDUCT_TAC,
      Cases,
      SIMP_TAC(arith_ss()),
      REPEAT(STRIP_TAC),
      REPEAT(COND_CASES_TAC),
      REWRITE_TAC('LIST_REL'),
      ASM_MESON_TAC(),
    );
  const [S, TEST] = ['RELATOR ANY S ⇒', 'TRANSFERS_BY (f x) (=) (g y)'];
  for (const name of ['LET', 'bool_case', 'prod_case']) current().scope.reveal(name);
  return {
    rules: [
      connective('∧', 'p'),
      connective('⇒', 'p'),
      connective('∨', '(¬p)'),
      meson(
        `${S} TRANSFERS_BY p (=) q ⇒ (GUARD p ⇒ TRANSFERS_BY a S c) ⇒ (GUARD (¬p) ⇒ TRANSFERS_BY b S d) ⇒ TRANSFERS (if p then a else b) S (if q then c else d)`,
      ),
      meson(
        `${S} TRANSFERS_BY p (=) q ⇒ (GUARD p ⇒ TRANSFERS_BY a S c) ⇒ (GUARD (¬p) ⇒ TRANSFERS_BY b S d) ⇒ TRANSFERS (bool_case a b p) S (bool_case c d q)`,
        'bool_case',
      ),
      meson(
        `RELATOR ANY R ⇒ ${S} TRANSFERS_BY a R b ⇒ (∀x y. TRANSFERS x R y ⇒ GUARD (x = a) ⇒ TRANSFERS_BY (f x) S (g y)) ⇒ TRANSFERS (LET (λx. f x) a) S (LET g b)`,
        'LET',
      ),
      onList(S, 'TRANSFERS_BY (f x) S (g y)', 'TRANSFERS (MAP (λx. f x) l) (LIST_REL S) (MAP g m)'),
      onList('', TEST, 'TRANSFERS (EVERY (λx. f x) l) (=) (EVERY g m)'),
      onList('', TEST, 'TRANSFERS (FILTER (λx. f x) l) (LIST_REL R) (FILTER g m)'),
      onList(
        `${S} TRANSFERS_BY a S b ⇒`,
        'TRANSFERS_BY (f x) (S ~> S) (g y)',
        'TRANSFERS (FOLDR (λx. f x) a l) S (FOLDR g b m)',
      ),
    ],
    pairs: law('prod_case f (x, y) = f x y', REWRITE_TAC('prod_case', 'FST', 'SND')),
    /** One way to say each guard. */
    members: [
      law("∀l : 'a list. list_set l a ⇔ MEM a l", INDUCT_TAC, ASM_SIMP_TAC(arith_ss()), MESON_TAC()),
      ...['prod_set1 p a ⇔ a = FST p', 'prod_set2 p a ⇔ a = SND p'].map((text) =>
        law(`∀p. ${text}`, Cases, SIMP_TAC(arith_ss())),
      ),
      ...facts('fun_set', 'FST', 'SND'),
    ],
  };
});

const chained = (premises: readonly Term[], conclusion: Term): Term =>
  premises.reduceRight((so, each) => implies(each, so), conclusion);

/** ∀x₁ y₁ …. the xᵢ go to the yᵢ ⇒ the guard may be assumed ⇒ f xs goes to g ys */
function branch(Rs: readonly Term[], S: Term, f: Term, g: Term, guard: (xs: Term[]) => Term): Term {
  const [xs, ys] = [0, 1].map((side) => Rs.map(({ type }) => fresh(domainsOf(type)[side]!))) as [
    Term[],
    Term[],
  ];
  return forall(
    xs.flatMap((x, i) => [x, ys[i]!]),
    chained(
      [...Rs.map((R, i) => std('TRANSFERS', [xs[i]!, R, ys[i]!])), std('GUARD', [guard(xs)])],
      std('TRANSFERS_BY', [call(f, ...xs), S, call(g, ...ys)]),
    ),
  );
}

/** With λxs. f xs for each function, so that the rule looks inside an abstraction. */
function opening(fs: readonly Term[], arities: readonly number[], related: Theorem): Theorem {
  const expand =
    (count: number): Conv =>
    (t) =>
      count === 0 ? undefined : continued(SYM(ETA(t)), ABS_CONV(expand(count - 1)));
  const long = ONCE_DEPTH_CONV((t) => (fs.includes(t) ? expand(arities[fs.indexOf(t)]!)(t) : undefined));
  return transfers(CONV_RULE(LAND_CONV(long), related));
}

const JUDGEMENTS = ['TRANSFERS', 'TRANSFERS_BY', 'GUARD'];

/** The rules of a functor's map, with and without guards, where all its relations are graphs. */
export function mapRules(
  relators: Relators,
  constant: Term,
): { plain: Theorem; guarded: Theorem } | undefined {
  const count = domainsOf(constantOf(constant).type).findIndex((type) => !isFunction(type));
  const functor = count > 0 ? functorOf(domainsOf(constant.type)[count]!) : undefined;
  if (functor?.map !== constantOf(constant)) return undefined;
  const image = relators.counterpart(constant);
  const [olds, news] = [constant, image].map(({ type }) => domainsOf(type).map(fresh)) as [
    Variable[],
    Variable[],
  ];
  const [fs, gs, v, w] = [olds.slice(0, count), news.slice(0, count), olds[count]!, news[count]!];
  const [left, right] = [call(constant, ...olds), call(image, ...news)];
  const types = [v.type, left.type, ...fs.flatMap(({ type }) => argumentsOf(type))];
  if (types.some((type) => !relators.graph(type))) return undefined;
  const graphs = [...new Set(types)]
    .filter((type) => relators.transfer.affects(type))
    .map((type) => relators.graph(type)!.same);
  const [Q, S] = [relators.relation(v.type), relators.relation(left.type)];
  const sides = fs.map(
    ({ type }) => argumentsOf(type).map((each) => relators.relation(each)) as [Term, Term],
  );
  const branches = sides.map(([from, to], i) =>
    branch([from], to, fs[i]!, gs[i]!, ([a]) => apply(functor.sets[i]!, [v, a!])),
  );
  const related = fromFacts(
    graphs,
    chained([call(Q, v, w), ...branches], call(S, left, right)),
    REWRITE_TAC(facts(...JUDGEMENTS)),
    ASM_REWRITE_TAC(),
    DISCH_THEN((same) => SUBST1_TAC(SYM(same))),
    REWRITE_TAC(functor.composition),
    congruenceTactic(functor),
    ASM_MESON_TAC(),
  );
  const value = ASSUME(std('TRANSFERS_BY', [v, Q, w]));
  const opened = opening(
    fs,
    fs.map(() => 1),
    MP(related, meant(value), ...branches.map(ASSUME)),
  );
  const premises = sides.map((each, i) => std('FUN_REL', [...each, fs[i]!, gs[i]!]));
  const unguarded = branches.map((each, i) =>
    fromFacts([meant(ASSUME(premises[i]!))], each, REWRITE_TAC(facts(...JUDGEMENTS)), ASM_MESON_TAC()),
  );
  return {
    plain: asRule([...premises, call(Q, v, w)], MP(related, ASSUME(call(Q, v, w)), ...unguarded)),
    guarded: GENL(
      [...olds, ...news],
      [value.concl, ...branches].reduceRight((so, each) => DISCH(each, so), opened),
    ),
  };
}

/** The rule of one of a functor's sets, where its relation is a graph. */
export function setRule(relators: Relators, constant: Term): Theorem | undefined {
  const [type, element] = domainsOf(constant.type);
  const functor = type && element && !isFunction(type) ? functorOf(type) : undefined;
  const i = functor?.sets.indexOf(constantOf(constant)) ?? -1;
  const whole = i >= 0 ? relators.graph(type!) : undefined;
  if (!whole || spine(whole.f).head.kind !== 'const') return undefined;
  const [v, w, b] = [fresh(type!), fresh(relators.target(type!)), fresh(relators.target(element!))];
  const [image, premise] = [relators.counterpart(constant), call(relators.relation(type!), v, w)];
  const member = call(image, call(whole.f, v), b);
  const mapped = CONV_RULE(
    THENC(REWR_CONV(functor!.setMap[i]!), BETA_NORM_CONV),
    GEN(b, DISCH(member, ASSUME(member))),
  );
  const graphs = [type!, element!]
    .filter((each) => relators.transfer.affects(each))
    .map((each) => relators.graph(each)!.same);
  const related = fromFacts(
    graphs,
    implies(premise, std('SET_REL', [relators.relation(element!), call(constant, v), call(image, w)])),
    CONV_TAC(RAND_CONV(REWR_CONV(standard('SET_REL')))),
    ASM_REWRITE_TAC(),
    DISCH_THEN((same) => SUBST1_TAC(SYM(same))),
    REWRITE_TAC(functor!.setMap[i]!),
    MESON_TAC(mapped),
  );
  return asRule([premise], UNDISCH(related));
}

/** The guarded rule of a function whose clauses are `c f₁ … fₙ (Cᵢ xs) = fᵢ xs`. */
export function caseRule(relators: Relators, constant: Term): Theorem | undefined {
  const { clauses = [], constants = [] } =
    constantOf(constant) === standardConstant('prod_case')
      ? functionsOf(guardLaws().pairs)
      : (functionsAt(generic(constantOf(constant))) ?? {});
  const type = domainsOf(constant.type)[clauses.length];
  if (constants.length !== 1 || !type || dataTypeOf(type)?.constructors.length !== clauses.length)
    return undefined;
  const image = relators.counterpart(constant);
  const [olds, news] = [constant, image].map((each) =>
    domainsOf(each.type)
      .slice(0, clauses.length + 1)
      .map(fresh),
  ) as [Variable[], Variable[]];
  const [fs, gs, v, w] = [olds.slice(0, -1), news.slice(0, -1), olds.at(-1)!, news.at(-1)!];
  const reduce = ORELSEC(...clauses.map(REWR_CONV));
  const constructors = constructorsAt(type);
  const isCase = constructors.every((each, c) => {
    const xs = domainsOf(each.type).map(fresh);
    const { head, args } = spine(
      rightOf((reduce(call(constant, ...fs, call(each, ...xs))) ?? REFL(T)).concl),
    );
    return head === fs[c] && args.length === xs.length && args.every((arg, i) => arg === xs[i]);
  });
  if (!isCase) return undefined;
  const [left, right] = [call(constant, ...olds), call(image, ...news)];
  const [Q, S] = [relators.relation(type), relators.relation(left.type)];
  const relations = constructors.map((each) => domainsOf(each.type).map((arg) => relators.relation(arg)));
  const branches = constructors.map((each, c) =>
    branch(relations[c]!, S, fs[c]!, gs[c]!, (xs) => equation(v, call(each, ...xs))),
  );
  const value = ASSUME(std('TRANSFERS_BY', [v, Q, w]));
  const related = byDisjuncts(constructors.length, ISPECL([v], dataTypeOf(type)!.cases), (c, some) => {
    const xs = domainsOf(constructors[c]!.type).map(fresh);
    return CHOOSEL(xs, some, (made) =>
      relators.arguments(EQ_MP(AP_THM(AP_TERM(Q, made), w), meant(value)), (same, each) => {
        const holds = MP(
          SPECL(
            each.flatMap(({ concl }) => [leftOf(concl), rightOf(concl)]),
            ASSUME(branches[c]!),
          ),
          ...each.map(transfers),
          judged('GUARD', [made.concl], made),
        );
        const [from, to] = [AP_TERM(functionOf(left), made), AP_TERM(functionOf(right), same)].map((so) =>
          continued(so, reduce),
        );
        return EQ_MP(SYM(MK_BINOP(S, from!, to!)), meant(holds));
      }),
    );
  });
  const opened = opening(
    fs,
    relations.map(({ length }) => length),
    related,
  );
  return GENL(
    [...olds, ...news],
    [value.concl, ...branches].reduceRight((so, each) => DISCH(each, so), opened),
  );
}
