(* HOL4's profile, and the start of the server. *)

structure HenkinHol4 : HENKIN_KERNEL =
struct
  open HenkinJson

  type ty = Type.hol_type
  type term = Term.term
  type thm = Thm.thm
  type shown_type = ty
  type shown_term = term

  val rules = Lib.mk_set (List.map #rule (!HenkinRules.table))
  fun routesOf rule = List.map #route (List.filter (fn entry => #rule entry = rule) (!HenkinRules.table))

  val build =
    String.concat
      ([Globals.release, " ", Int.toString Globals.version, ", ", Thm.kernelid]
       @ (case OS.Process.getEnv "HENKIN_HOL4_COMMIT" of SOME commit => [", ", commit] | NONE => []))

  val profile =
    [("name", Text "hol4"),
     ("build", Text build),
     ("calculus", Text "natural-deduction"),
     ("rules", texts rules),
     ("routes", Fields (List.map (fn rule => (rule, texts (routesOf rule))) (List.filter (fn rule => routesOf rule <> [rule]) rules))),
     ("symbols", texts ["T", "F", "~", "/\\", "\\/", "==>", "!", "?", "@", "ind", "Type_Definition"]),
     ("takesSources", Flag true),
     ("redefines", Flag true),
     ("distinctHypotheses", Flag true),
     ("typeParameters", Text "sorted"),
     ("uncarriedNames", Fields []),
     ("stronger", texts ["subst-drops-unused", "negation-implies-falsity"]),
     ("tolerated", texts
        [(* Of two pairs for one variable, one counts. A pair for a type that is no variable is passed over. *)
         "inst-distinct", "inst-type-distinct", "inst-type-variables",
         (* So it is with markers. Where the template does not fit, SUBST gives its premise back. *)
         "subst-markers", "subst-template",
         (* GEN_ABS takes any term as a binder, at whichever instance fits. *)
         "binder-polymorphic", "BINDER_LIST:mk-comb-types"]),
     ("mayRefuse", Items
        [(* A defined symbol's name is printable ASCII without blanks. *)
         Fields [("saying", Text "name: \".*[^!-~].*\" invalid$")],
         (* A binder's operand must fix the type of its result. *)
         Fields [("rule", Text "BINDER_LIST"), ("saying", Text "where tyvars of ty3 are all in")]]),
     ("unbroken", texts
        [(* A name that is taken is given to a new symbol. *)
         "constant-fresh", "type-fresh",
         (* gen_prim_specification takes no names. *)
         "specification-same-names",
         (* It trusts the theory file. *)
         "disk_thm:axiom-boolean"])]

  val reset = HenkinRules.reset
  val make_type = HenkinSymbols.makeType
  val make_term = HenkinSymbols.makeTerm
  val apply = HenkinRules.apply
  fun part th path = List.foldl (fn (way, term) => if way = #"f" then Term.rator term else Term.rand term) (Thm.concl th) path

  val sequent = Thm.dest_thm
  val view_type = HenkinSymbols.viewType
  val view_term = HenkinSymbols.viewTerm

  fun refusal (e as Feedback.HOL_ERR _) = SOME (String.concatWith " " (String.tokens Char.isSpace (Feedback.exn_to_string e)))
    | refusal _ = NONE
end

structure HenkinHol4Server = HenkinServer (HenkinHol4);

(* A warning, as of an odd name, would come between the replies. *)
val () = (Feedback.emit_WARNING := false; HenkinHol4Server.serveWithAxioms HenkinRules.axiomsOf)
