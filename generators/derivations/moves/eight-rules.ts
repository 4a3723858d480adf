// Ways to reach SUBST, DISCH and MP, valid or nearly so.
import { implies } from '../../../spec/language/logic.js';
import { substitute } from '../../../spec/language/substitution.js';
import {
  app,
  distinctTerms,
  equation,
  equationSides,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { bool, curried } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import type { Moves } from './inferences.js';
import { nearMiss, otherType } from '../../terms/lookalikes.js';
import {
  assume,
  join,
  lookalike,
  nonEquation,
  refl,
  someEquation,
  someTheorem,
  variablesOf,
  type Attempt,
} from '../premises.js';

/**
 * One marker for two equations. A kernel that takes this must put in both sides of the same one, also where a side
 * is the marker itself, which a substitution may pass over.
 */
function substTwice(draft: Draft): void {
  const { painter, dice } = draft;
  const marker = painter.variable(dice.chance(0.6) ? bool : painter.type(0));
  const idle = dice.between(0, 4);
  const side = (i: number): Term => (i === idle ? marker : variable(`${marker.name}${i}`, marker.type));
  const sides = [0, 2].map((i) => [side(i), side(i + 1)] as const);
  const template = app(variable('P', curried([marker.type], bool)), marker);
  const lefts = sides.map(([left]) => left).filter((left) => left !== marker);
  const premises = [
    assume(draft, substitute([[marker, dice.pick(lefts)]], template)),
    ...sides.map(([left, right]) => assume(draft, equation(left, right))),
  ];
  if (premises.every((theorem) => theorem !== undefined))
    draft.add({
      rule: 'SUBST',
      markers: [marker, marker],
      term: template,
      premises: premises.map(({ id }) => id),
    });
}

function subst(draft: Draft): void {
  const { painter, dice } = draft;
  if (draft.mischief > 0 && draft.misbehaves(1.2)) return substTwice(draft);
  const equations = dice.several(1, 2, () =>
    draft.misbehaves(0.15) ? nonEquation(draft) : someEquation(draft, painter.type(0)),
  );
  if (!equations.every((theorem) => theorem !== undefined)) return;
  const lefts = equations.map(({ concl }) => equationSides(concl)?.left ?? concl);
  const markers = lefts.map((left) =>
    painter.variable(draft.misbehaves(0.15) ? otherType(painter, typeOf(left)) : typeOf(left)),
  );
  if (distinctTerms(markers).length < markers.length) return;
  const near: Variable[] = [...markers, ...markers, ...equations.flatMap(variablesOf)];
  const filled = (term: Term): Term =>
    substitute(
      markers.map((x, i) => [x, lefts[i]!]),
      term,
    );
  // Either an equation that changes on one side only, or any formula.
  const part = painter.anyTerm(painter.size(), near);
  const template = dice.chance(0.6) ? equation(filled(part), part) : painter.formula(painter.size(), near);
  const wanted = lookalike(draft, filled(template));
  const sides = equationSides(wanted);
  const premise = sides && dice.chance(0.6) ? refl(draft, sides.left) : assume(draft, wanted);
  if (premise)
    draft.add({
      rule: 'SUBST',
      markers,
      term: template,
      premises: [premise.id, ...equations.map(({ id }) => id)],
    });
}

function disch(draft: Draft): Attempt {
  const { painter, dice } = draft;
  const premise = someTheorem(draft);
  const hyp = dice.tryPick(premise?.hyps ?? []) ?? painter.formula();
  const term = draft.misbehaves(0.3)
    ? painter.anyTerm()
    : dice.chance(0.35)
      ? nearMiss(painter, hyp)
      : lookalike(draft, hyp, 0);
  return premise && draft.add({ rule: 'DISCH', term, premises: [premise.id] });
}

function mp(draft: Draft): void {
  const { painter, dice } = draft;
  const [p, q] = [painter.formula(), painter.formula(3)];
  const lookalikeHead = (): Term => painter.term(curried([bool, bool], bool), 1);
  const first = dice.chance(0.5)
    ? disch(draft)
    : assume(draft, draft.misbehaves() ? app(lookalikeHead(), p, q) : implies(p, q));
  const antecedent = first?.concl.kind === 'app' && first.concl.fn.kind === 'app' ? first.concl.fn.arg : p;
  join(draft, 'MP', first, assume(draft, lookalike(draft, antecedent)));
}

export const eightRuleMoves: Moves = { SUBST: [10, subst], DISCH: [5, disch], MP: [6, mp] };
