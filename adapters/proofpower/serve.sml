(* ProofPower's kernel behind Henkin's protocol. *)

structure HenkinProofPower : HENKIN_KERNEL =
struct
  structure J = HenkinJson
  structure R = HenkinRules
  structure Theories = HenkinTheories
  open HenkinNames

  type ty = TYPE
  type term = TERM
  type thm = THM
  type shown_type = TYPE
  type shown_term = TERM

  val profile =
    [("name", J.Text "proofpower"),
     ("build", J.Text ("ProofPower " ^ system_version ^ ", built " ^ Date.fmt "%Y-%m-%d" build_date)),
     ("calculus", J.Text "natural-deduction"),
     ("rules", J.texts
        ["ASSUME", "REFL", "BETA_CONV", "SUBST", "ABS", "INST_TYPE", "DISCH", "MP",
         "SYM", "TRANS", "MK_COMB", "EQ_MP", "SPEC", "GEN", "INST",
         "FACT", "AXIOM", "DECLARE_TYPE", "DECLARE_CONSTANT", "DEFINE_CONSTANT", "SPECIFY_CONSTANTS",
         "NEW_SPECIFICATION", "NEW_TYPE", "CHECKOUT"]),
     ("symbols", J.texts
        ["T", "F", "~", "/\\", "\\/", "==>", "!", "?", "?!", "@", "if", "ind", "One_One", "Onto", "Type_Definition"]),
     ("ownRules", J.Fields [("eliminate_two", J.texts ["variable", "variable", "theorem"]), ("save_thm", J.texts ["theorem"])]),
     (* Its instantiations leave the hypotheses as they are, and refuse where that would be wrong. *)
     ("stricter", J.texts ["INST:inst-spares-hypotheses", "INST_TYPE:inst-type-spares-hypotheses"]),
     ("stronger", J.texts ["INST_TYPE:variables-apart"]),
     (* Of two pairs for one variable it is meant to use one. *)
     ("tolerated", J.texts ["inst-distinct", "inst-type-distinct", "subst-markers"]),
     ("mayRefuse", J.Items [J.Fields [("rule", J.Text "CHECKOUT"), ("saying", J.Text "^that extension has been deleted$")]]),
     ("uncarriedNames", J.Fields [])]

  (* Where each step left off. *)
  val positions = ref [(0, Theories.start)]

  fun reset () = (Theories.reset (); positions := [(0, Theories.start)])

  fun make_type (Henkin.Tyvar name) = mk_vartype (#inward typeVariables name)
    | make_type (Henkin.Tyapp (name, args)) = mk_ctype (#inward types name, args)

  fun make_term (Henkin.Var v) = mk_var v
    | make_term (Henkin.Const (name, ty)) = mk_const (#inward constants name, ty)
    | make_term (Henkin.App parts) = mk_app parts
    | make_term (Henkin.Abs parts) = R.mk_abs parts

  fun view_type ty =
    case dest_simple_type ty of
      Vartype name => Henkin.Tyvar (#outward typeVariables name)
    | Ctype (name, args) => Henkin.Tyapp (#outward types name, args)

  fun view_term term =
    case dest_simple_term term of
      Var v => Henkin.Var v
    | Const (name, ty) => Henkin.Const (#outward constants name, ty)
    | App parts => Henkin.App parts
    | _ => Henkin.Abs (R.dest_abs term)

  val sequent = dest_thm

  fun part theorem = List.foldl (fn (way, term) => (if way = #"f" then fst else snd) (dest_app term)) (concl theorem)

  (* The message's number and its text, without the terms that would be put into it. *)
  fun words message =
    let
      val id = id_of (Fail message)
      val text = get_error_message id (List.tabulate (4, fn _ => "_"))
    in SOME (Int.toString id ^ ": " ^ String.map (fn c => if Char.isPrint c then c else #"?") text) end

  fun refusal (Fail message) = words message
    | refusal (Error message) = words message
    | refusal _ = NONE

  val facts =
    ListPair.zip
      (["T", "!", "?", "F", "~", "/\\", "\\/", "One_One", "Onto", "Type_Definition",
        "BOOL_CASES_AX", "IMP_ANTISYM_AX", "ETA_AX", "SELECT_AX", "INFINITY_AX"], R.facts)

  (* As a theorem of the current theory. TypeDefn has the model's two type variables the other way round. *)
  fun fact name =
    let val (a, b) = (mk_vartype "'a", mk_vartype "'b")
    in
      case List.find (fn (other, _) => other = name) facts of
        SOME (_, theorem) => inst_type_rule (if name = "Type_Definition" then [(a, b), (b, a)] else []) theorem
      | NONE => raise Henkin.Refused "there is no such fact"
    end

  (* ProofPower names a new constant after its variable. These give the variables their names first, if they lack them. *)
  fun called name term = mk_var (#inward constants name, type_of term)

  fun existentialsCalled names theorem =
    let
      fun go (name :: rest) term =
            if not (R.is_exists term) then term
            else let val (x, body) = R.dest_exists term
                 in R.mk_exists (called name x, go rest (var_subst [(called name x, x)] body)) end
        | go [] term = term
      val renamed = go names (concl theorem)
    in if renamed =$ concl theorem then theorem else subst_rule [] renamed theorem end

  fun witnessesCalled pairs theorem =
    let
      val (olds, news) = (List.map snd pairs, List.map (fn (name, v) => called name v) pairs)
      val defined = List.filter is_var (List.map (fst o dest_eq) (List.filter is_eq (asms theorem)))
      val bystanders = List.filter (fn v => v mem news) (list_cup (List.map frees (concl theorem :: asms theorem)) diff olds)
      val renaming = combine news olds @ List.map (fn v => (mk_var (escape ^ escape ^ fst (dest_var v), type_of v), v)) bystanders
      val discharged = List.foldl (fn (hyp, so) => R.disch hyp so)
      val undischarged = List.foldl (fn (_, so) => R.mp so (asm_rule (snd (dest_app (fst (dest_app (concl so)))))))
    in
      (* gen_new_spec takes no list, so no other list than that of its hypotheses can be put to it. *)
      if not (olds ~= defined andalso all_different olds andalso all_different news)
      then raise Henkin.Refused "these are not the variables that the hypotheses define"
      else if olds = news then theorem
      else undischarged (inst_term_rule renaming (discharged theorem (asms theorem))) (asms theorem)
    end

  fun infer ({id, rule, route, field, premises, ty, term, subject} : (ty, term, thm) Henkin.step) =
    let
      val keys = ["henkin'" ^ Int.toString id]
      fun text key = J.text (field key)
      fun texts key = J.list J.text (field key)
      fun markers () = J.list term (field "markers")
      fun replacements read key = List.map (fn (old, new) => (new, old)) (J.list (J.pair read read) (field key))
      fun asserting principle arguments = [Theories.extend (fn () => principle arguments)]
      fun declaring principle arguments = (ignore (asserting principle arguments); [])
    in
      case (route, premises) of
        ("ASSUME", _) => [asm_rule (subject ())]
      | ("REFL", _) => [refl_conv (subject ())]
      | ("BETA_CONV", _) => [R.beta (subject ())]
      | ("SUBST", theorem :: equations) => [subst_rule (combine equations (markers ())) (subject ()) theorem]
      | ("ABS", [theorem]) => [R.abs (subject ()) theorem]
      | ("INST_TYPE", [theorem]) => [inst_type_rule (replacements ty "types") theorem]
      | ("DISCH", [theorem]) => [R.disch (subject ()) theorem]
      | ("MP", [first, second]) => [R.mp first second]
      | ("SYM", [theorem]) => [eq_sym_rule theorem]
      | ("TRANS", [first, second]) => [eq_trans_rule first second]
      | ("MK_COMB", [first, second]) => [mk_app_rule first second]
      | ("EQ_MP", [first, second]) => [R.eq_mp first second]
      | ("SPEC", [theorem]) => [R.specl [subject ()] theorem]
      | ("GEN", [theorem]) => [R.gen (subject ()) theorem]
      | ("INST", [theorem]) => [inst_term_rule (replacements term "terms") theorem]
      | ("eliminate_two", [theorem]) =>
          [R.specl (List.rev (markers ())) (List.foldr (fn (x, so) => R.gen x so) theorem (markers ()))]
      | ("save_thm", [theorem]) => [list_save_thm (keys, theorem) before List.app (ignore o delete_thm) keys]
      | ("FACT", _) => [fact (text "fact")]
      | ("AXIOM", _) => asserting new_axiom (keys, subject ())
      | ("DECLARE_TYPE", _) => declaring new_type (#inward types (text "name"), J.number (field "arity"))
      | ("DECLARE_CONSTANT", _) => declaring new_const (#inward constants (text "name"), ty (field "type"))
      | ("DEFINE_CONSTANT", _) => asserting gen_new_spec (keys, asm_rule (mk_eq (called (text "name") (subject ()), subject ())))
      | ("SPECIFY_CONSTANTS", [theorem]) =>
          asserting gen_new_spec (keys, witnessesCalled (J.list (J.pair J.text term) (field "constants")) theorem)
      | ("NEW_SPECIFICATION", [theorem]) =>
          asserting new_spec (keys, List.length (texts "names"), existentialsCalled (texts "names") theorem)
      | ("NEW_TYPE", [theorem]) =>
          asserting new_type_defn (keys, #inward types (text "name"), List.map (#inward typeVariables) (texts "parameters"), theorem)
      | ("CHECKOUT", _) => (Theories.checkout (lassoc3 (!positions) (J.number (field "step"))); [])
      | _ => raise J.Malformed ("no rule " ^ rule)
    end

  fun apply (step : (ty, term, thm) Henkin.step) = infer step before positions := (#id step, !Theories.here) :: !positions
end;

structure HenkinMain = HenkinServer (HenkinProofPower);
HenkinMain.serve ();
