(* HOL Light's kernel, as Henkin's protocol sees it. In HOL Light's dialect of OCaml; see load.ml. *)

(* The protocol's arrow is HOL Light's fun, so its fun is HOL Light's arrow. *)
let operator_name name = if name = "->" then "fun" else if name = "fun" then "->" else name;;

let rec matching generic ty found =
  match generic, ty with
    Tyvar _, _ -> if List.exists (fun (_, v) -> v = generic) found then found else (ty, generic) :: found
  | Tyapp (_, gs), Tyapp (_, tys) when List.length gs = List.length tys -> List.fold_right2 matching gs tys found
  | _ -> found;;

let make_type = function
    Henkin.Tyvar name -> mk_vartype name
  | Henkin.Tyapp (name, args) -> mk_type (operator_name name, args);;

let make_term = function
    Henkin.Var (name, ty) -> mk_var (name, ty)
  | Henkin.Const (name, ty) -> mk_const (name, (try matching (get_const_type name) ty [] with Failure _ -> []))
  | Henkin.App (f, x) -> mk_comb (f, x)
  | Henkin.Abs (v, b) -> mk_abs (v, b);;

let view_type = function
    Tyvar name -> Henkin.Tyvar name
  | Tyapp (name, args) -> Henkin.Tyapp (operator_name name, args);;

let view_term = function
    Var (name, ty) -> Henkin.Var (name, ty)
  | Const (name, ty) -> Henkin.Const (name, ty)
  | Comb (f, x) -> Henkin.App (f, x)
  | Abs (v, b) -> Henkin.Abs (v, b);;

let apply step =
  let field = step.Henkin.field and premise = step.Henkin.premise in
  let text key = Henkin.text (field key) and tm () = step.Henkin.term (field "term") in
  let pairs at key = List.map (fun (x, t) -> t, x) (Henkin.list (Henkin.pair at at) (field key)) in
  match step.Henkin.rule with
    "REFL" -> [REFL (tm ())]
  | "TRANS" -> [TRANS (premise 0) (premise 1)]
  | "MK_COMB" -> [MK_COMB (premise 0, premise 1)]
  | "ABS" -> [ABS (tm ()) (premise 0)]
  | "BETA" -> [BETA (tm ())]
  | "ASSUME" -> [ASSUME (tm ())]
  | "EQ_MP" -> [EQ_MP (premise 0) (premise 1)]
  | "DEDUCT_ANTISYM_RULE" -> [DEDUCT_ANTISYM_RULE (premise 0) (premise 1)]
  | "INST" -> [INST (pairs step.Henkin.term "terms") (premise 0)]
  | "INST_TYPE" -> [INST_TYPE (pairs step.Henkin.ty "types") (premise 0)]
  | "AXIOM" -> [new_axiom (tm ())]
  | "DECLARE_TYPE" -> new_type (operator_name (text "name"), Henkin.number (field "arity")); []
  | "DECLARE_CONSTANT" -> new_constant (text "name", step.Henkin.ty (field "type")); []
  | "DEFINE_CONSTANT" -> [new_basic_definition (mk_eq (mk_var (text "name", type_of (tm ())), tm ()))]
  | "DEFINE_TYPE" ->
      let th1, th2 = new_basic_type_definition (operator_name (text "name")) (text "abs", text "rep") (premise 0) in
      [th1; th2]
  | other -> invalid_arg other;;

Henkin.answer
  { Henkin.make_type = make_type; Henkin.make_term = make_term; Henkin.apply = apply;
    Henkin.sequent = (fun th -> hyp th, concl th); Henkin.view_type = view_type; Henkin.view_term = view_term;
    Henkin.refusal = (function Failure reason -> Some reason | _ -> None) }
  steps;;
