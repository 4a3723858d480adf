(* Makes a ProofPower session fit to compile plain Standard ML in ASCII. *)

PolyML.print_depth 0;

(* Only ProofPower's own reader can spell the names that have its extended characters. *)
use_string
  "structure HenkinRules = struct \
  \  val abs = simple_%lambda%_eq_rule; \
  \  val beta = simple_%beta%_conv; \
  \  val disch = %implies%_intro; \
  \  val mp = %implies%_elim; \
  \  val eq_mp = %equiv%_mp_rule; \
  \  val gen = simple_%forall%_intro; \
  \  val specl = list_simple_%forall%_elim; \
  \  val mk_abs = mk_simple_%lambda%; \
  \  val dest_abs = dest_simple_%lambda%; \
  \  val mk_exists = mk_simple_%exists%; \
  \  val dest_exists = dest_simple_%exists%; \
  \  val is_exists = is_simple_%exists%; \
  \  val facts = \
  \    [t_def, %forall%_def, %exists%_def, f_def, %not%_def, %and%_def, %or%_def, one_one_def, onto_def, type_defn_def, \
  \     bool_cases_axiom, %implies%_antisym_axiom, %eta%_axiom, %select%_axiom, infinity_axiom]; \
  \end;";

(* ProofPower takes these words for operators. *)
nonfix from to;
