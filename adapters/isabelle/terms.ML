(* Henkin's types and terms as Pure's, and back. bool is prop, and a name with ? is that of a schematic variable. *)

structure Henkin_Terms =
struct

(* symbols *)

val pure_types = [("bool", "prop"), ("->", "fun")];
val pure_consts = [("=", "Pure.eq"), ("==>", "Pure.imp"), ("!", "Pure.all")];

fun full_name pure name = the_default ("Henkin." ^ name) (AList.lookup (op =) pure name);
fun short_name pure name = the_default (perhaps (try (unprefix "Henkin.")) name) (AList.lookup (op =) (map swap pure) name);

val type_name = full_name pure_types;
val const_name = full_name pure_consts;


(* variables: ?x has the index 0, and ?x.2 the index 2 *)

fun indexname name =
  try (unprefix "?") name |> Option.map (fn rest =>
    (case space_explode "." rest of
      [x, index] => (x, Value.parse_int index)
    | _ => (rest, 0)));

fun marked (x, 0) = "?" ^ x
  | marked (x, index) = "?" ^ x ^ "." ^ string_of_int index;

fun type_variable name = (case indexname name of SOME xi => TVar (xi, []) | NONE => TFree (name, []));
fun variable (name, T) = (case indexname name of SOME xi => Var (xi, T) | NONE => Free (name, T));


(* making *)

(*A node outlives a CHECKOUT, and then means the symbols of those names in the new theory.*)
fun cterm_in thy ct = Thm.transfer_cterm thy ct handle Thm.CONTEXT _ => Thm.global_cterm_of thy (Thm.term_of ct);

fun make_type (Henkin.Tyvar name) = type_variable name
  | make_type (Henkin.Tyapp (name, args)) = Type (type_name name, args);

fun make_term thy (Henkin.Var x) = Thm.global_cterm_of thy (variable x)
  | make_term thy (Henkin.Const (name, T)) = Thm.global_cterm_of thy (Const (const_name name, T))
  | make_term thy (Henkin.App (f, x)) = Thm.apply (cterm_in thy f) (cterm_in thy x)
  | make_term thy (Henkin.Abs (x, body)) = Thm.lambda (cterm_in thy x) (cterm_in thy body);


(* showing *)

(*A term, with the variables that its loose indexes stand for, and the names that a binder must not take.*)
type shown = term * (string * typ) list * Symset.T;

fun shown t : shown =
  (t, [], Symset.build (t |> fold_aterms
    (fn Free (x, _) => Symset.insert x | Var (xi, _) => Symset.insert (marked xi) | _ => I)));

(*A theorem holds where its flex-flex pairs are equal, so they are hypotheses.*)
fun sequent th = (map shown (Thm.hyps_of th @ map Logic.mk_equals (Thm.tpairs_of th)), shown (Thm.prop_of th));

(*The kernel trusts maxidx: assume, to keep schematic variables out of hypotheses, and resolution, to make new ones.*)
fun flaw th =
  if Thm.fold_terms {hyps = true} Term.maxidx_term th ~1 <= Thm.maxidx_of th then NONE
  else SOME "it has a schematic variable above its maxidx";

fun view_type (TFree (name, _)) = Henkin.Tyvar name
  | view_type (TVar (xi, _)) = Henkin.Tyvar (marked xi)
  | view_type (Type (name, args)) = Henkin.Tyapp (short_name pure_types name, args);

fun view_term ((t, bounds, taken): shown) =
  (case t of
    Free x => Henkin.Var x
  | Var (xi, T) => Henkin.Var (marked xi, T)
  | Bound i => Henkin.Var (nth bounds i)
  | Const (name, T) => Henkin.Const (short_name pure_consts name, T)
  | f $ x => Henkin.App ((f, bounds, taken), (x, bounds, taken))
  | Abs (wish, T, body) =>
      let
        fun fresh x = if Symset.member taken x then fresh (x ^ "_" ^ string_of_int (length bounds)) else x;
        val x = fresh wish;
      in Henkin.Abs ((Free (x, T), [], taken), (body, (x, T) :: bounds, Symset.insert x taken)) end);

end;
