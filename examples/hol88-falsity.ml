% Proves |- F in HOL88 2.02, with no axiom but its own. Run it as: hol88 < hol88-falsity.ml
  INST_TYPE renames the free x, to keep it apart from the bound x', and the new name is x'. %
let constantly = mk_abs ("x':bool", "x:*");;
let captured = INST_TYPE [":bool", ":*"] (BETA_CONV (mk_comb (constantly, "T")));;
let all_true = TRANS (SYM (BETA_CONV (lhs (concl captured)))) captured;;
let falsity = EQ_MP (SPEC "F" (GEN "x':bool" all_true)) TRUTH;;
quit ();;
