// A list's elements as the datatype package speaks of them, by list_set, and as users do, by MEM.
import type * as kernel from '../../../kernel/index.js';
import { ASM_MESON_TAC, ASM_REWRITE_TAC } from '../../automation/tactics.js';
import { BETA_CONV, BINDER_CONV, RAND_CONV } from '../../rules/conversions.js';
import { TRANS } from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { cached, current } from '../../rules/development.js';
import { GEN_ALL, GSYM } from '../../rules/natural-deduction.js';
import {
  apply,
  headOf,
  type Term,
  spine,
  rightOf,
  domainsOf,
  equation,
  forall,
  variable,
  type Theorem,
} from '../../rules/terms.js';
import { prove, proved } from '../../tactics/goals.js';
import { standardConstant } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { INDUCT_TAC } from '../../tactics/type-base.js';
import { std } from '../tuples-and-sums.js';

export const hasLists = (): boolean => current().scope.has('constant', 'std.MEM');

const alike = cached((mem: kernel.Constant): Theorem => {
  const [x, l] = domainsOf(mem.type).map((type, i) => variable('xl'[i]!, type));
  const claim = forall([l!, x!], equation(apply(mem, [x!, l!]), std('list_set', [l!, x!])));
  return proved(claim, INDUCT_TAC, ASM_REWRITE_TAC(current().rewrites));
});

/** ⊢ ∀l x. MEM x l ⇔ list_set l x, if there are lists. */
export const memberAsSet = (): Theorem[] => (hasLists() ? [alike(standardConstant('MEM'))] : []);

/** A law of lists, proved by induction. Its text names the library's constants in full, as a user may have hidden them. */
const law = (text: string): Theorem =>
  GEN_ALL(
    prove(
      text.replaceAll(/\b(MAP|MEM|EVERY|REVERSE)\b/g, '"std.$1"').replaceAll(/\b[fglxP]\b/g, '`$&`'),
      INDUCT_TAC,
      ASM_REWRITE_TAC(
        ['MAP', 'MEM', 'EVERY', 'REVERSE', 'MAP_APPEND', 'MEM_APPEND', 'list_injective'].map(standard),
      ),
      ASM_MESON_TAC(),
    ),
  );

const every = cached<kernel.Constant, Theorem>(() => law('∀l. EVERY P l ⇔ ∀x. MEM x l ⇒ P x'));

export const isEvery = (term: Term): boolean => hasLists() && headOf(term, 2) === standardConstant('EVERY');

/** ⊢ EVERY P l ⇔ ∀x. MEM x l ⇒ P x, with `P x` reduced if that is asked for. */
export function everyMember(term: Term, reduces: boolean): Theorem {
  const same = ISPECL(spine(term).args, every(standardConstant('EVERY')));
  const reduced = reduces && BINDER_CONV(RAND_CONV(BETA_CONV))(rightOf(same.concl));
  return reduced ? TRANS(same, reduced) : same;
}

const elementwise = cached((mem: kernel.Constant): Theorem[] => [
  GSYM(alike(mem)),
  every(standardConstant('EVERY')),
  ...[
    '∀l. MAP f (MAP g l) = MAP (λx. f (g x)) l',
    '∀l. MAP f (REVERSE l) = REVERSE (MAP f l)',
    '∀l. MAP f l = MAP g l ⇔ ∀x. MEM x l ⇒ f x = g x',
    '∀l. MAP f l = l ⇔ ∀x. MEM x l ⇒ f x = x',
    '∀l. MEM x (REVERSE l) ⇔ MEM x l',
  ].map(law),
]);

/** Rewrites that turn a claim about a list into one about each member. There must be lists. */
export const elementLaws = (): readonly Theorem[] => elementwise(standardConstant('MEM'));
