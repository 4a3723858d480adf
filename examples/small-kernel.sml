(* The least that a kernel needs for the protocol library in Standard ML. It has three rules, and its terms are their own views.
     henkin audit --kernel 'exec:poly -q --use adapters/lib/protocol.sml --use examples/small-kernel.sml' *)
structure Small : HENKIN_KERNEL =
struct
  open Henkin
  datatype ty = Type of ty type_view
  datatype term = Term of (ty, term) term_view
  type thm = term list * term
  type shown_type = ty
  type shown_term = term

  exception Broken
  fun need holds = if holds then () else raise Broken

  val bool = Type (Tyapp ("bool", []))
  fun arrow (domain, range) = Type (Tyapp ("->", [domain, range]))
  fun sides (Type (Tyapp ("->", [domain, range]))) = (domain, range)
    | sides _ = raise Broken
  fun typeOf (Term (App (f, _))) = #2 (sides (typeOf f))
    | typeOf (Term (Abs (x, body))) = arrow (typeOf x, typeOf body)
    | typeOf (Term (Var (_, ty))) = ty
    | typeOf (Term (Const (_, ty))) = ty
  fun equality ty = Const ("=", arrow (ty, arrow (ty, bool)))
  fun equation (left, right) = Term (App (Term (App (Term (equality (typeOf left)), left)), right))

  val profile =
    [("name", HenkinJson.Text "small"), ("rules", HenkinJson.texts ["REFL", "ASSUME", "SYM"]),
     ("takesSources", HenkinJson.Flag true), ("uncarriedNames", HenkinJson.Fields [])]

  fun reset () = ()

  fun make_type (view as Tyapp (name, args)) =
        (need ((name, length args) = ("bool", 0) orelse (name, length args) = ("->", 2)); Type view)
    | make_type view = Type view

  fun make_term view =
    (case view of
       Const (_, ty) => need (view = equality (#1 (sides ty)))
     | App (f, x) => need (#1 (sides (typeOf f)) = typeOf x)
     | Abs (Term (Var _), _) => ()
     | Abs _ => raise Broken
     | Var _ => ();
     Term view)

  fun apply ({rule, premises, subject, ...} : (ty, term, thm) step) =
    case (rule, premises) of
      ("REFL", _) => [([], equation (subject (), subject ()))]
    | ("ASSUME", _) => (need (typeOf (subject ()) = bool); [([subject ()], subject ())])
    | (_, [(hyps, Term (App (Term (App (Term (Const _), left)), right)))]) => [(hyps, equation (right, left))]
    | _ => raise Broken

  fun part (_, concl) path =
    List.foldl (fn (turn, Term (App (f, x))) => if turn = #"f" then f else x | _ => raise Broken) concl path

  fun sequent theorem = theorem
  fun view_type (Type view) = view
  fun view_term (Term view) = view

  fun refusal Broken = SOME "a side condition is broken"
    | refusal _ = NONE
end;

structure Server = HenkinServer (Small);

val () = Server.serve ();
