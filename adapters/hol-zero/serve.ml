(* HOL Zero, as Henkin's protocol sees it. For a HOL Zero session that has loaded ../lib/protocol.ml. *)
module HenkinZero = struct
  let profile = [
    "name", Henkin.Text "hol-zero";
    "build", Henkin.Text ("HOL Zero " ^ holzero_version ^ (try " (" ^ Sys.getenv "HENKIN_HOL_ZERO_COMMIT" ^ ")" with Not_found -> ""));
    "calculus", Henkin.Text "natural-deduction";
    "rules", Henkin.texts [
      "REFL"; "BETA_CONV"; "MK_COMB"; "ABS"; "ASSUME"; "DISCH"; "MP"; "EQ_MP"; "INST"; "INST_TYPE";
      "DECLARE_TYPE"; "DECLARE_CONSTANT"; "AXIOM"; "DEFINE_CONSTANT"; "NEW_SPECIFICATION"; "NEW_TYPE"; "FACT";
      (* These are derived. They prove premises for the principles. *)
      "SYM"; "DEDUCT_ANTISYM_RULE"; "SPEC"; "GEN"; "EXISTS"];
    "symbols", Henkin.texts ["T"; "F"; "~"; "/\\"; "\\/"; "==>"; "!"; "?"; "@"; "ind"; "One_One"; "Onto"; "Type_Definition"];
    (* A type definition works out its own parameters, and the facts are this file's own list. *)
    "unbroken", Henkin.texts ["typedef-parameters-distinct"; "typedef-type-variables"; "fact-known"];
    "typeParameters", Henkin.Text "sorted";
    (* The first of two pairs for one variable counts. *)
    "tolerated", Henkin.texts ["inst-distinct"; "inst-type-distinct"];
    "stricter", Henkin.texts ["AXIOM:axiom-closed"];
    (* The derived gen_rule discharges true on its way. *)
    "stronger", Henkin.texts ["GEN:fewer-hypotheses"];
    "distinctHypotheses", Henkin.Flag true;
    "uncarriedNames", Henkin.Fields []]

  let facts = [
    "T", true_def; "!", forall_def; "?", exists_def; "F", false_def; "~", not_def; "/\\", conj_def; "\\/", disj_def;
    "One_One", one_one_def; "Onto", onto_def; "Type_Definition", type_definition_def;
    "IMP_ANTISYM_AX", imp_antisym_ax; "ETA_AX", eta_ax; "SELECT_AX", select_ax; "INFINITY_AX", infinity_ax;
    "BOOL_CASES_AX", bool_cases_thm]

  (* The ways to and from HOL Zero's names. A name that it has used for something else, with or without underscores
     at the end, gets one more. *)
  let naming shared taken =
    let table = Hashtbl.create 64 in
    List.iter (fun (name, _) -> Hashtbl.replace table name ()) taken;
    let shorter name = String.sub name 0 (String.length name - 1) in
    let is_marked name = name <> "" && name.[String.length name - 1] = '_' in
    let rec is_taken name = Hashtbl.mem table name || is_marked name && is_taken (shorter name) in
    let back = List.map (fun (ours, theirs) -> (theirs, ours)) shared in
    ((fun name -> try List.assoc name shared with Not_found -> if is_taken name then name ^ "_" else name),
     (fun name -> try List.assoc name back with Not_found -> if is_marked name && is_taken name then shorter name else name))

  let same = List.map (fun name -> (name, name))
  let (type_name, shown_type_name) = naming (same ["bool"; "->"; "ind"]) (prim_get_all_tyconsts ())
  let (constant_name, shown_constant_name) =
    naming
      (same ["="; "~"; "/\\"; "\\/"; "==>"; "!"; "?"; "@"] @
       ["T", "true"; "F", "false"; "One_One", "ONE_ONE"; "Onto", "ONTO"; "Type_Definition", "TYPE_DEFINITION"])
      (get_all_consts ())

  let make_type = function
      Henkin.Tyvar name -> mk_var_type name
    | Henkin.Tyapp (name, args) -> mk_comp_type (type_name name, args)

  let make_term = function
      Henkin.Var (name, ty) -> mk_var (name, ty)
    | Henkin.Const (name, ty) -> mk_const (constant_name name, ty)
    | Henkin.App (f, x) -> mk_comb (f, x)
    | Henkin.Abs (x, body) -> mk_abs (x, body)

  let view_type ty =
    match dest_type ty with
      Type_var name -> Henkin.Tyvar name
    | Type_comp (name, args) -> Henkin.Tyapp (shown_type_name name, args)

  let view_term tm =
    match dest_term tm with
      Term_var (name, ty) -> Henkin.Var (name, ty)
    | Term_const (name, ty) -> Henkin.Const (shown_constant_name name, ty)
    | Term_comb (f, x) -> Henkin.App (f, x)
    | Term_abs (x, body) -> Henkin.Abs (x, body)

  let apply step =
    let field = step.Henkin.field and premise = step.Henkin.premise in
    let tm () = step.Henkin.term (field "term") and name () = Henkin.text (field "name") in
    let pairs at key = Henkin.list (Henkin.pair at at) (field key) in
    match step.Henkin.rule with
      "REFL" -> [prim_eq_refl_conv (tm ())]
    | "BETA_CONV" -> [prim_beta_conv (tm ())]
    | "MK_COMB" -> [prim_mk_comb_rule (premise 0) (premise 1)]
    | "ABS" -> [prim_mk_abs_rule (tm ()) (premise 0)]
    | "ASSUME" -> [prim_assume_rule (tm ())]
    | "DISCH" -> [prim_disch_rule (tm ()) (premise 0)]
    | "MP" -> [prim_mp_rule (premise 0) (premise 1)]
    | "EQ_MP" -> [prim_eq_mp_rule (premise 0) (premise 1)]
    | "INST" -> [prim_inst_rule (pairs step.Henkin.term "terms") (premise 0)]
    | "INST_TYPE" -> [prim_inst_type_rule (pairs step.Henkin.ty "types") (premise 0)]
    | "DECLARE_TYPE" -> prim_new_tyconst (type_name (name ()), Big_int.big_int_of_int (Henkin.number (field "arity"))); []
    | "DECLARE_CONSTANT" -> prim_new_const (constant_name (name ()), step.Henkin.ty (field "type")); []
    | "AXIOM" -> [prim_new_axiom ("henkin_" ^ string_of_int step.Henkin.id, tm ())]
    | "DEFINE_CONSTANT" -> [prim_new_const_definition (constant_name (name ()), tm ())]
    | "NEW_SPECIFICATION" ->
        [prim_new_const_specification (List.map constant_name (Henkin.list Henkin.text (field "names")), premise 0)]
    | "NEW_TYPE" -> [prim_new_tyconst_definition (type_name (name ()), premise 0)]
    | "FACT" -> [List.assoc (Henkin.text (field "fact")) facts]
    | "SYM" -> [eq_sym_rule (premise 0)]
    | "DEDUCT_ANTISYM_RULE" -> [deduct_antisym_rule (premise 0) (premise 1)]
    | "SPEC" -> [spec_rule (tm ()) (premise 0)]
    | "GEN" -> [gen_rule (tm ()) (premise 0)]
    | "EXISTS" -> [exists_rule (tm (), step.Henkin.term (field "other")) (premise 0)]
    | other -> invalid_arg other

  let refusal = function HolFail (func, words) -> Some (func ^ ": " ^ words) | _ -> None

  (* Its tables of symbols cannot be emptied, so the session itself never takes a step. *)
  let () =
    Henkin.announce ();
    Henkin.serve_by_forking profile
      { Henkin.make_type = make_type; Henkin.make_term = make_term; Henkin.apply = apply; Henkin.sequent = dest_thm;
        Henkin.view_type = view_type; Henkin.view_term = view_term; Henkin.refusal = refusal }
end;;
