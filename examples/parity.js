// The parity checker of Gordon's report, §8. A signal is a function from time to a boolean.
import {
  ARITH_TAC,
  ASM_REWRITE_TAC,
  by,
  CONJ_TAC,
  CONV_TAC,
  define,
  DISCH_THEN,
  GEN_TAC,
  INDUCT_TAC,
  LAND_CONV,
  MATCH_MP,
  newTheory,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  PROVE_TAC,
  REPEAT,
  REWR_CONV,
  REWRITE_TAC,
  store,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  THEN,
} from 'henkin/prover';

newTheory('parity', ['num']);

define('(PARITY 0 f ⇔ T) ∧ (PARITY (SUC n) f ⇔ (if f (SUC n) then ¬PARITY n f else PARITY n f))');

// The parts, and the circuit with and without its inner wires.
define('ONE out ⇔ ∀t : num. out t ⇔ T');
define('NOT input out ⇔ ∀t : num. out t ⇔ ¬input t');
define('MUX sw a b out ⇔ ∀t : num. out t ⇔ (if sw t then a t else b t)');
define('REG input out ⇔ ∀t. out t ⇔ (if t = 0 then F else input (t - 1))');
define(`PARITY_BODY input out l1 l2 l3 l4 l5 ⇔
  NOT l2 l1 ∧ MUX input l1 l2 l3 ∧ REG out l2 ∧ ONE l4 ∧ REG l4 l5 ∧ MUX l5 l3 l4 out`);
define('PARITY_IMP input out ⇔ ∃l1 l2 l3 l4 l5. PARITY_BODY input out l1 l2 l3 l4 l5');

export const PARITY_LEMMA = store(
  'PARITY_LEMMA',
  `∀input out. PARITY_BODY input out l1 l2 l3 l4 l5 ⇒
     (out 0 ⇔ T) ∧ ∀t. out (SUC t) ⇔ (if input (SUC t) then ¬out t else out t)`,
  REWRITE_TAC('PARITY_BODY_def', 'ONE_def', 'NOT_def', 'MUX_def', 'REG_def'),
  REPEAT(GEN_TAC),
  STRIP_TAC,
  // Rewriting with all six assumptions would go round the circuit for ever, so that of `out` is used once.
  POP_ASSUM((output) =>
    THEN(CONJ_TAC, [
      THEN(ONCE_REWRITE_TAC(output), ASM_REWRITE_TAC()),
      THEN(
        GEN_TAC,
        CONV_TAC(LAND_CONV(REWR_CONV(output))),
        by('SUC t - 1 = t', ARITH_TAC),
        ASM_REWRITE_TAC('NOT_SUC'),
      ),
    ]),
  ),
);

export const PARITY_THM = store(
  'PARITY_THM',
  '∀input out. PARITY_BODY input out l1 l2 l3 l4 l5 ⇒ ∀t. out t ⇔ PARITY t input',
  REPEAT(GEN_TAC),
  DISCH_THEN((body) => STRIP_ASSUME_TAC(MATCH_MP(PARITY_LEMMA, body))),
  INDUCT_TAC,
  ASM_REWRITE_TAC('PARITY_def'),
);

export const PARITY_CORRECT = store(
  'PARITY_CORRECT',
  '∀input out. PARITY_IMP input out ⇒ ∀t. out t ⇔ PARITY t input',
  REWRITE_TAC('PARITY_IMP_def'),
  PROVE_TAC(PARITY_THM),
);
