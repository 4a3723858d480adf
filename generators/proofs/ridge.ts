// Random valid proof terms of Ridge's calculus.
import type fc from 'fast-check';
import { asSequent, reconstruct, RidgeError, type Judgement } from '../../spec/calculi/ridge/check.js';
import { node, nodesOf, type Labelled, type Premise, type Proof } from '../../spec/calculi/ridge/proof.js';
import { alphaEqual } from '../../spec/language/alpha.js';
import { and, exists, falsity, forall, implies, initialTheory, not, or } from '../../spec/language/logic.js';
import { termsOf } from '../../spec/language/sequent.js';
import {
  abs,
  equation,
  equationSides,
  freeVariables,
  isFreeIn,
  sizeOf,
  typeOf,
  type Term,
  type Variable,
} from '../../spec/language/term.js';
import { withSymbols, type Signature } from '../../spec/language/theory.js';
import { bool, fun, functionParts } from '../../spec/language/type.js';
import { Painter } from '../terms/clashing.js';
import { arbitrary } from '../arbitrary.js';
import type { Dice } from '../dice.js';
import { drawPalette } from '../terms/palette.js';
import { connectiveSignature, GeneratorError, requireSize } from '../terms/sized/options.js';

export interface RidgeOptions {
  /** Symbols beyond the initial theory's. */
  readonly signature?: Signature;
  /** Only the rules of Fig. 3. */
  readonly primitive?: boolean;
  /** The most nodes in the sequent. By default 40. */
  readonly size?: number;
}

type Way = (d: Proof, proved: Judgement) => Proof | undefined;

/** Ways to go on from a proof by one rule. Some do not apply, or break a condition: the checker sorts those out. */
function ways(
  painter: Painter,
  other: () => Proof,
  concludes: (proof: Proof) => Term,
): { primitive: Way[]; derived: Way[]; leaf: () => Proof } {
  const { dice } = painter;
  let count = 0;
  const labelled = (formula: Term): Labelled => ({ label: `h${++count}`, formula });
  const small = (): Term => painter.formula(dice.between(1, 4));
  const given = (formula: Term): Proof => node('assume', labelled(formula));
  const some = ({ context }: Judgement): Labelled =>
    (dice.chance(0.8) ? dice.tryPick(context) : undefined) ?? labelled(small());
  const variableIn = (term: Term): Variable => dice.tryPick(freeVariables(term)) ?? painter.variable();
  const matching = ({ context }: Judgement, formula: Term): Labelled =>
    context.find((each) => alphaEqual(each.formula, formula)) ?? labelled(formula);
  const onEquation =
    (way: (d: Proof, left: Term, right: Term) => Proof | undefined): Way =>
    (d, { concl }) => {
      const sides = equationSides(concl);
      return sides && way(d, sides.left, sides.right);
    };
  const left =
    (way: (k: Labelled, body: Premise, concl: Term) => Proof): Way =>
    (d, proved) => {
      const hypothesis = some(proved);
      return way(hypothesis, { hypothesis, proof: d }, proved.concl);
    };
  const leaf = (): Proof => {
    const x = painter.variable();
    return dice.oneOf([
      [3, () => given(small())],
      [2, () => given(equation(x, painter.term(x.type, 2)))],
      [1, () => node('refl', painter.anyTerm(3))],
      [2, () => node('beta', painter.term(x.type, 2), abs(x, painter.anyTerm(4, [x])))],
    ]);
  };
  const primitive: Way[] = [
    onEquation((d, _, right) => node('trans', d, given(equation(right, painter.term(typeOf(right), 2))))),
    onEquation((d, s) => node('app_eq', d, painter.term(fun(typeOf(s), painter.type(0)), 3))),
    onEquation((d, f) => node('fn_eq_e', d, painter.term(functionParts(typeOf(f))?.domain ?? bool, 2))),
    onEquation((d, s) => node('fn_eq_i', { variable: variableIn(s), proof: d })),
    (d, { concl }) => node('bool_eq_e', given(equation(concl, small())), d),
    (d, proved) => {
      const hypothesis = some(proved);
      const e = given(hypothesis.formula);
      return node(
        'bool_eq_i',
        { hypothesis, proof: d },
        {
          hypothesis:
            dice.chance(0.5) && alphaEqual(proved.concl, hypothesis.formula)
              ? e.uses
              : labelled(proved.concl),
          proof: e,
        },
      );
    },
  ];
  const absurd = (d: Proof, p: Term, h: Labelled = labelled(not(p))): Proof => node('notl', falsity, d, h);
  const derived: Way[] = [
    (d) => node('andr', d, dice.chance(0.2) ? node('truer') : other()),
    (d) => node(dice.pick(['orr_0', 'orr_1']), d, small()),
    (d) => {
      const first = other();
      return node('cut', first, { hypothesis: labelled(concludes(first)), proof: d });
    },
    left((k, body) => node('cut', node('axiom', labelled(k.formula)), body)),
    left((_, body) => node('impr', body)),
    left((k, body) => node('andl_0', body, labelled(and(k.formula, small())))),
    left((k, body) => node('andl_1', body, labelled(and(small(), k.formula)))),
    left((k, body, concl) => {
      const never = labelled(falsity);
      return node(
        'orl',
        body,
        { hypothesis: never, proof: node('false', concl, never) },
        labelled(or(k.formula, falsity)),
      );
    }),
    left((k, body) => {
      const first = other();
      return node('impl', first, body, labelled(implies(concludes(first), k.formula)));
    }),
    (d, { concl }) => node('notl', small(), d, labelled(not(concl))),
    (d, proved) => node('notr', { hypothesis: some(proved), proof: absurd(d, proved.concl) }),
    (d, proved) => {
      const hypothesis = matching(proved, not(proved.concl));
      return node('negneg', { hypothesis, proof: absurd(d, proved.concl, hypothesis) });
    },
    left((k, body) => {
      const x = variableIn(k.formula);
      return node('foralll', x, body, labelled(forall(x, k.formula)));
    }),
    (d, { concl }) => node('forallr', { variable: variableIn(concl), proof: d }),
    left((k, body, concl) => {
      const y = variableIn(k.formula);
      const closed = isFreeIn(y, concl) ? node('existsr', y, exists(y, concl), body.proof) : body.proof;
      return node('existsl', { variable: y, hypothesis: k, proof: closed }, labelled(exists(y, k.formula)));
    }),
    (d, { concl }) => {
      const x = variableIn(concl);
      return node('existsr', x, exists(x, concl), d);
    },
  ];
  return { primitive, derived, leaf };
}

export function ridgeDrawer({
  signature = connectiveSignature,
  primitive = false,
  size = 40,
}: RidgeOptions): (dice: Dice) => Proof {
  requireSize(size);
  if (size < 2) throw new GeneratorError('no theorem has fewer than 2 nodes');
  const theory = withSymbols(initialTheory, signature);
  const fits = (proof: Proof): boolean => {
    try {
      return (
        termsOf(asSequent(reconstruct(proof, theory))).reduce((sum, term) => sum + sizeOf(term), 0) <= size
      );
    } catch (error) {
      if (error instanceof RidgeError) return false;
      throw error;
    }
  };
  return (dice) => {
    const rules = ways(
      new Painter(dice, drawPalette(dice), signature),
      () => grown(2),
      (proof) => reconstruct(proof, theory).concl,
    );
    function grown(tries: number): Proof {
      let proof = rules.leaf();
      while (!fits(proof)) proof = rules.leaf();
      for (let left = dice.between(Math.floor(tries / 3), tries); left > 0; left--) {
        const next = dice.pick(primitive || tries < 3 || dice.chance(0.4) ? rules.primitive : rules.derived)(
          proof,
          reconstruct(proof, theory),
        );
        if (next && fits(next)) proof = next;
      }
      return proof;
    }
    return grown(12);
  };
}

/** They shrink to their parts. */
export const ridgeProofs = (options: RidgeOptions = {}): fc.Arbitrary<Proof> =>
  arbitrary(ridgeDrawer(options), (proof) => nodesOf(proof).slice(0, -1));
