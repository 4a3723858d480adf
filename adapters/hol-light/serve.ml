(* Speaks Henkin's protocol for HOL Light's kernel. In HOL Light's dialect of OCaml; see load.ml.
   Every type, term and theorem is made by the kernel's own functions, and each node is made once. *)

let emit_profile () =
  let names key l = emit ","; emit_string key; emit ":"; emit_list emit_string l in
  emit "{\"protocol\":1,\"name\":\"hol-light\",\"distinctHypotheses\":true";
  names "rules" ["REFL"; "TRANS"; "MK_COMB"; "ABS"; "BETA"; "ASSUME"; "EQ_MP"; "DEDUCT_ANTISYM_RULE"; "INST";
                 "INST_TYPE"; "AXIOM"; "DECLARE_TYPE"; "DECLARE_CONSTANT"; "DEFINE_CONSTANT"; "DEFINE_TYPE"];
  (* mk_const takes a substitution, and a type definition works out its own parameters. *)
  names "unbroken" ["constant-instance"; "typedef-parameters-distinct"; "typedef-type-variables"];
  emit ",\"typeParameters\":\"sorted\"";
  (* The first of two pairs for one variable counts, and a pair for a type that is no variable is ignored. *)
  names "tolerated" ["inst-distinct"; "inst-type-distinct"; "inst-type-variables"];;

let type_nodes : (int, hol_type) Hashtbl.t = Hashtbl.create 64;;
let term_nodes : (int, term) Hashtbl.t = Hashtbl.create 64;;
let proved : (int, thm) Hashtbl.t = Hashtbl.create 64;;

let type_at id = Hashtbl.find type_nodes (as_int id);;
let term_at id = Hashtbl.find term_nodes (as_int id);;
let operator_in name = if name = "->" then "fun" else name;;
let operator_out name = if name = "fun" then "->" else name;;

let rec matching generic ty found =
  match generic, ty with
    Tyvar _, _ -> if List.exists (fun (_, v) -> v = generic) found then found else (ty, generic) :: found
  | Tyapp (_, gs), Tyapp (_, tys) when List.length gs = List.length tys -> List.fold_right2 matching gs tys found
  | _ -> found;;

let build node =
  let id = as_int (field "id" node) in
  let name () = as_string (field "name" node) in
  let ty () = type_at (field "type" node) in
  let part key = term_at (field key node) in
  match as_string (field "kind" node) with
    "tyvar" -> Hashtbl.replace type_nodes id (mk_vartype (name ()))
  | "tyapp" ->
      Hashtbl.replace type_nodes id (mk_type (operator_in (name ()), List.map type_at (as_list (field "args" node))))
  | "var" -> Hashtbl.replace term_nodes id (mk_var (name (), ty ()))
  | "const" ->
      let theta = try matching (get_const_type (name ())) (ty ()) [] with Failure _ -> [] in
      Hashtbl.replace term_nodes id (mk_const (name (), theta))
  | "app" -> Hashtbl.replace term_nodes id (mk_comb (part "fn", part "arg"))
  | _ -> Hashtbl.replace term_nodes id (mk_abs (part "variable", part "body"));;

let rec emit_type ty =
  (match ty with
     Tyvar name -> emit "{\"kind\":\"tyvar\",\"name\":"; emit_string name
   | Tyapp (name, args) ->
       emit "{\"kind\":\"tyapp\",\"name\":"; emit_string (operator_out name);
       emit ",\"args\":"; emit_list emit_type args);
  emit "}";;

let rec emit_term tm =
  (match tm with
     Var (name, ty) -> emit "{\"kind\":\"var\",\"name\":"; emit_string name; emit ",\"type\":"; emit_type ty
   | Const (name, ty) -> emit "{\"kind\":\"const\",\"name\":"; emit_string name; emit ",\"type\":"; emit_type ty
   | Comb (f, x) -> emit "{\"kind\":\"app\",\"fn\":"; emit_term f; emit ",\"arg\":"; emit_term x
   | Abs (v, b) -> emit "{\"kind\":\"abs\",\"variable\":"; emit_term v; emit ",\"body\":"; emit_term b);
  emit "}";;

let emit_theorem th =
  emit "{\"hyps\":"; emit_list emit_term (hyp th); emit ",\"concl\":"; emit_term (concl th); emit "}";;

(* Whether the kernel's tables may differ from those of a fresh start. *)
let extended = ref false;;

let perform step =
  let text key = as_string (field key step) in
  let tm () = term_at (field "term" step) in
  let premise i = Hashtbl.find proved (as_int (List.nth (as_list (field "premises" step)) i)) in
  let pairs at key = List.map (fun p -> let p = as_list p in at (List.nth p 1), at (List.hd p)) (as_list (field key step)) in
  match text "rule" with
    "REFL" -> [REFL (tm ())]
  | "TRANS" -> [TRANS (premise 0) (premise 1)]
  | "MK_COMB" -> [MK_COMB (premise 0, premise 1)]
  | "ABS" -> [ABS (tm ()) (premise 0)]
  | "BETA" -> [BETA (tm ())]
  | "ASSUME" -> [ASSUME (tm ())]
  | "EQ_MP" -> [EQ_MP (premise 0) (premise 1)]
  | "DEDUCT_ANTISYM_RULE" -> [DEDUCT_ANTISYM_RULE (premise 0) (premise 1)]
  | "INST" -> [INST (pairs term_at "terms") (premise 0)]
  | "INST_TYPE" -> [INST_TYPE (pairs type_at "types") (premise 0)]
  | extension ->
      extended := true;
      match extension with
        "AXIOM" -> [new_axiom (tm ())]
      | "DECLARE_TYPE" -> new_type (operator_in (text "name"), as_int (field "arity" step)); []
      | "DECLARE_CONSTANT" -> new_constant (text "name", type_at (field "type" step)); []
      | "DEFINE_CONSTANT" -> [new_basic_definition (mk_eq (mk_var (text "name", type_of (tm ())), tm ()))]
      | "DEFINE_TYPE" ->
          let th1, th2 = new_basic_type_definition (operator_in (text "name")) (text "abs", text "rep") (premise 0) in
          [th1; th2]
      | _ -> invalid_arg extension;;

let answer step =
  let id = as_int (field "id" step) in
  emit ("{\"id\":" ^ string_of_int id);
  try
    List.iter build (as_list (field "nodes" step));
    let theorems = perform step in
    List.iteri (fun i th -> Hashtbl.replace proved (id + i) th) theorems;
    emit ",\"theorems\":"; emit_list emit_theorem theorems
  with Failure reason -> emit ",\"refused\":"; emit_string reason
     | other -> emit ",\"crashed\":"; emit_string (Printexc.to_string other);;

let rec serve () =
  let request = json_of_string (input_line stdin) in
  match as_string (field "command" request) with
    "hello" -> emit_profile (); end_reply (); serve ()
  | "step" -> answer request; end_reply (); serve ()
  | _ -> emit "{\"reset\":true"; end_reply (); if not !extended then serve ();;

in_fresh_copies serve;;
