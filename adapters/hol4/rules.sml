(* Each rule and route, as a call of the kernel. Files for what only some builds have add theirs. *)

structure HenkinRules =
struct
  type step = (Type.hol_type, Term.term, Thm.thm) Henkin.step

  val table : {rule : string, route : string, run : step -> Thm.thm list} list ref = ref []
  fun addRoute (rule, route, run) = table := !table @ [{rule = rule, route = route, run = run}]
  fun add (rule, run) = addRoute (rule, rule, run)

  (* What is to be done after each step that the kernel takes. A reset is step 0. *)
  val afterStep : (int -> unit) ref = ref ignore

  fun apply (step : step) =
    case List.find (fn {rule, route, ...} => rule = #rule step andalso (route = #route step orelse rule = #route step)) (!table) of
      SOME {run, ...} => run step before !afterStep (#id step)
    | NONE => raise Fail ("this build has no " ^ #route step)

  (* An asserted term is tagged with its step's number, so a theorem's tag says which it rests on. *)
  val asserted : (string, Term.term) Redblackmap.dict ref = ref (HenkinSymbols.empty ())
  fun addAssertion (route, assert) =
    addRoute ("AXIOM", route, fn s =>
      let val (tag, term) = (Int.toString (#id s), #subject s ())
      in asserted := Redblackmap.insert (!asserted, tag, term); [assert (tag, term)] end)
  fun axiomsOf th =
    List.mapPartial (fn tag => Redblackmap.peek (!asserted, tag)) (op @ (Tag.dest_tag (Thm.tag th)))

  fun reset () = (HenkinSymbols.reset (); asserted := HenkinSymbols.empty (); !afterStep 0)

  local
    open Thm HenkinJson HenkinSymbols

    fun premise n (s : step) = List.nth (#premises s, n)
    val (first, second, third) = (premise 0, premise 1, premise 2)
    fun term (s : step) = #subject s ()
    fun termAt key (s : step) = #term s (#field s key)
    fun markers (s : step) = list (#term s) (#field s "markers")
    fun name (s : step) = text (#field s "name")
    fun pairs part key (s : step) = List.map Lib.|-> (list (pair part part) (#field s key))

    fun equation (left, right) =
      Term.list_mk_comb (Term.inst [Lib.|-> (Type.alpha, Term.type_of left)] Term.equality, [left, right])

    (* The subgoals that Mk_comb and Mk_abs hand out are theorems t = t, which they make for themselves. *)
    fun combSubgoal t =
      case Lib.total Type.dom_rng (Term.type_of t) of
        SOME (domain, _) => #1 (Mk_comb (REFL (Term.mk_comb (t, Term.genvar domain))))
      | NONE => #2 (Mk_comb (REFL (Term.mk_comb (Term.genvar (Type.--> (Term.type_of t, Type.ind)), t))))
    fun absSubgoal t = #2 (Mk_abs (REFL (Term.mk_abs (Term.genvar Type.ind, t))))

    (* Mk_abs takes no variable, but chooses one. If that is not x, the body is restated in it. *)
    fun absRight x th body =
      let
        val (v, _, finish) = Mk_abs th
        val lambda = Term.rand (concl th)
        fun renamed () = Term.rename_bvar (#1 (Term.dest_var (Term.genvar Type.bool))) lambda
      in
        if Term.aconv v x then finish body
        else if List.exists (Term.aconv v) (thm_frees body) then absRight x (TRANS th (ALPHA lambda (renamed ()))) body
        else finish (INST [Lib.|-> (x, v)] body)
      end

    fun define s =
      let
        val label = Henkin.label (name s)
        val witness = ASSUME (equation (Term.mk_var (label, Term.type_of (term s)), term s))
      in #2 (gen_prim_specification segment witness) before madeConstant (name s, label) end

    fun specifyByVariables s =
      let val (names, th) = gen_prim_specification segment (first s)
      in List.app (fn name => madeConstant (name, name)) names; th end

    fun specify (s : step) =
      let val names = list text (#field s "names")
      in
        prim_specification segment (List.map Henkin.label names) (first s)
        before List.app (fn name => madeConstant (name, Henkin.label name)) names
      end

    fun declare (s : step) =
      (ignore (Term.prim_new_const (constantName (name s)) (#ty s (#field s "type")));
       madeConstant (name s, Henkin.label (name s)))

    fun deleteConstant s =
      let val {Thy, Name, ...} = Term.dest_thy_const (termAt "constant" s)
      in Term.prim_delete_const {Thy = Thy, Name = Name} end

    fun deleteType (s : step) =
      let val {Thy, Tyop, ...} = Type.dest_thy_type (#ty s (#field s "type"))
      in Type.prim_delete_type {Thy = Thy, Tyop = Tyop} end
  in
    val () = List.app (fn (rule, run) => add (rule, fn s => [run s]))
      [("ASSUME", ASSUME o term),
       ("ALPHA", fn s => ALPHA (term s) (termAt "other" s)),
       ("SUBST", fn s => SUBST (ListPair.map Lib.|-> (markers s, List.tl (#premises s))) (term s) (first s)),
       ("ABS", fn s => ABS (term s) (first s)),
       ("INST", fn s => INST (pairs (#term s) "terms" s) (first s)),
       ("INST_TYPE", fn s => INST_TYPE (pairs (#ty s) "types" s) (first s)),
       ("DISCH", fn s => DISCH (term s) (first s)),
       ("MP", fn s => MP (first s) (second s)),
       ("SYM", SYM o first),
       ("TRANS", fn s => TRANS (first s) (second s)),
       ("MK_COMB", fn s => MK_COMB (first s, second s)),
       ("AP_TERM", fn s => AP_TERM (term s) (first s)),
       ("AP_THM", fn s => AP_THM (first s) (term s)),
       ("EQ_MP", fn s => EQ_MP (first s) (second s)),
       ("GEN", fn s => GEN (term s) (first s)),
       ("GENL", fn s => GENL (markers s) (first s)),
       ("EXISTS", fn s => EXISTS (term s, termAt "other" s) (first s)),
       ("CHOOSE", fn s => CHOOSE (term s, first s) (second s)),
       ("CONJ", fn s => CONJ (first s) (second s)),
       ("CONJUNCT1", CONJUNCT1 o first),
       ("CONJUNCT2", CONJUNCT2 o first),
       ("DISJ1", fn s => DISJ1 (first s) (term s)),
       ("DISJ2", fn s => DISJ2 (term s) (first s)),
       ("DISJ_CASES", fn s => DISJ_CASES (first s) (second s) (third s)),
       ("NOT_INTRO", NOT_INTRO o first),
       ("NOT_ELIM", NOT_ELIM o first),
       ("CCONTR", fn s => CCONTR (term s) (first s)),
       ("ABS_LIST", fn s => GEN_ABS NONE (markers s) (first s)),
       ("BINDER_LIST", fn s => GEN_ABS (SOME (termAt "constant" s)) (markers s) (first s)),
       ("BETA_RIGHT", Beta o first),
       ("COMB_RIGHT", fn s => #3 (Mk_comb (first s)) (second s) (third s)),
       ("ABS_RIGHT", fn s => absRight (term s) (first s) (second s)),
       ("DEFINE_CONSTANT", define),
       ("SPECIFY_CONSTANTS", specifyByVariables),
       ("NEW_SPECIFICATION", specify),
       ("NEW_TYPE", fn s => prim_type_definition (typeName (name s), first s) before madeType (name s))]

    val () = add ("EQ_IMP_RULE", fn s => let val (there, back) = EQ_IMP_RULE (first s) in [there, back] end)

    val () = List.app (fn (rule, route, run) => addRoute (rule, route, fn s => [run s]))
      [("REFL", "REFL", REFL o term),
       ("REFL", "Mk_comb", combSubgoal o term),
       ("REFL", "Mk_abs", absSubgoal o term),
       ("BETA_CONV", "BETA_CONV", BETA_CONV o term),
       ("BETA_CONV", "Beta", Beta o REFL o term),
       ("SPEC", "SPEC", fn s => SPEC (term s) (first s)),
       ("SPEC", "Specialize", fn s => Specialize (term s) (first s))]

    val () = List.app addAssertion
      [("mk_axiom_thm", fn (tag, p) => mk_axiom_thm (Nonce.mk tag, p)),
       ("mk_oracle_thm", fn (tag, p) => save_dep segment (mk_oracle_thm tag ([], p))),
       ("mk_thm", fn (tag, p) => add_tag (Tag.read tag, mk_thm ([], p)))]

    val () = List.app (fn (rule, run) => add (rule, fn s => (run s; [])))
      [("DECLARE_TYPE", fn s => (Type.prim_new_type (typeName (name s)) (number (#field s "arity")); madeType (name s))),
       ("DECLARE_CONSTANT", declare),
       ("DELETE_CONSTANT", deleteConstant),
       ("DELETE_TYPE", deleteType)]
  end
end
