(* Isabelle/Pure as a kernel of Henkin's: its profile, and the function of Thm for each step. *)

structure Henkin_Pure : HENKIN_KERNEL =
struct

open HenkinJson Henkin_Terms;

type ty = typ;
type shown_type = typ;
type shown_term = shown;
type term = cterm;
type thm = thm;


(* the profile *)

val build =
  [getenv "ISABELLE_NAME", the_default "" (try (trim_line o File.read) (Path.explode "~~/etc/ISABELLE_ID")), ML_System.name]
  |> filter_out (equal "") |> commas;

fun words text = texts (String.tokens Char.isSpace text);
fun may_refuse saying rule = Fields [("rule", Text rule), ("saying", Text saying)];

val profile =
 [("name", Text "Isabelle/Pure"),
  ("build", Text build),
  ("rules", words "ASSUME DISCH MP GEN SPEC REFL SYM TRANS BETA_CONV ABS MK_COMB IMP_ANTISYM EQ_MP ALPHA INST INST_TYPE \
    \AXIOM DECLARE_TYPE DECLARE_CONSTANT DEFINE_CONSTANT DEFINE_INSTANCE DEFINE_SUBTYPE CHECKOUT MERGE"),
  ("symbols", words "==> !"),
  ("routes", Fields
    [("INST", words "instantiate instantiate_beta"),
     ("ALPHA", words "renamed_prop renamed_term"),
     ("AXIOM", words "add_oracle add_axiom")]),
  ("ownRules", Fields (map (apsnd (texts o #1)) Henkin_Rules.own)),
  ("takesSources", Flag true),
  ("marks", Fields [("variables", Text "?"), ("typeVariables", Text "?")]),
  ("distinctHypotheses", Flag true),
  ("stricter", words "ASSUME:arguments-unmarked add_axiom:arguments-unmarked DECLARE_CONSTANT:arguments-unmarked \
    \DEFINE_CONSTANT:arguments-unmarked DEFINE_INSTANCE:arguments-unmarked DEFINE_SUBTYPE:arguments-unmarked \
    \INST:inst-spares-hypotheses INST:one-type-a-name INST_TYPE:inst-type-spares-hypotheses"),
  ("stronger", words "instantiate_beta:any-true"),
  ("tolerated", words "binder-variable quantifier-abstraction"),
  ("mayRefuse", Items (map (may_refuse "^Malformed dependency") ["DEFINE_CONSTANT", "DEFINE_INSTANCE", "DEFINE_SUBTYPE", "MERGE"])),
  ("unbroken", words "inst-variables inst-distinct inst-type-variables inst-type-distinct \
    \DEFINE_SUBTYPE:definition-type typedef-closed typedef-parameters-distinct typedef-type-variables"),
  ("uncarriedNames", Fields
    [("variables", Text "^(?!\\?[^.]*\\.[1-9]\\d*$)[^]*\\."),
     ("typeVariables", Text "^\\?(?![^.]*\\.[1-9]\\d*$)[^]*\\."),
     ("constants", Text "(^|\\.)(|\\?\\?|__)($|\\.)|\""),
     ("types", Text "(^|\\.)(|\\?\\?|__)($|\\.)|\"")])];


(* the current theory, and the theory after each step *)

val current = ref Henkin_Theories.start;
val history = ref (Inttab.empty: theory Inttab.table);

fun reset () = (current := Henkin_Theories.start; history := Inttab.make [(0, ! current)]);

fun after step =
  (case Inttab.lookup (! history) step of
    SOME thy => thy
  | NONE => raise Henkin.Refused "an earlier step was refused");

fun make_term view = Henkin_Terms.make_term (! current) view;

fun part th path = fold (fn #"f" => Thm.dest_fun | _ => Thm.dest_arg) path (Thm.cprop_of th);


(* steps *)

(*The default bound on the search for unifiers is too deep for the time that a step has.*)
val context_of = Proof_Context.init_global #> Config.put Unify.search_bound 5;

fun take thy ({rule, route, field, premises, ty, term, subject, ...}: (ty, term, thm) Henkin.step) =
  let
    val ths = map (Thm.transfer thy) premises;
    val (ct, cT) = (cterm_in thy o term, Thm.global_ctyp_of thy o ty);
    val subject = cterm_in thy o subject;
    fun name () = text (field "name");
    fun term_at key = Thm.term_of (ct (field key));

    fun infer th = ([th], thy);
    fun unary f = infer (f (hd ths));
    fun binary f = infer (f (nth ths 0) (nth ths 1));
    fun extend f = f thy |>> single;
  in
    (case route of
      "ASSUME" => infer (Thm.assume (subject ()))
    | "DISCH" => unary (Thm.implies_intr (subject ()))
    | "MP" => binary Thm.implies_elim
    | "GEN" => unary (Thm.forall_intr (subject ()))
    | "SPEC" => unary (Thm.forall_elim (subject ()))
    | "REFL" => infer (Thm.reflexive (subject ()))
    | "SYM" => unary Thm.symmetric
    | "TRANS" => binary Thm.transitive
    | "BETA_CONV" => infer (Thm.beta_conversion false (subject ()))
    | "ABS" => unary (Thm.abstract_rule "x" (subject ()))
    | "MK_COMB" => binary Thm.combination
    | "IMP_ANTISYM" => binary Thm.equal_intr
    | "EQ_MP" => binary Thm.equal_elim
    | "renamed_prop" =>
        infer (Thm.renamed_prop (Logic.mk_equals (term_at "term", term_at "other")) (Thm.reflexive (subject ())))
    | "renamed_term" => infer (Thm.reflexive (Thm.renamed_term (term_at "other") (subject ())))
    | "instantiate" => unary (Henkin_Rules.inst Thm.instantiate (list (pair ct ct) (field "terms")))
    | "instantiate_beta" => unary (Henkin_Rules.inst Thm.instantiate_beta (list (pair ct ct) (field "terms")))
    | "INST_TYPE" => unary (Henkin_Rules.inst_type (list (pair cT cT) (field "types")))
    | "add_oracle" => extend (Henkin_Theories.add_oracle (subject ()))
    | "add_axiom" => extend (Henkin_Theories.add_axiom (term_at "term"))
    | "DECLARE_TYPE" => ([], Henkin_Theories.declare_type (name (), number (field "arity")) thy)
    | "DECLARE_CONSTANT" => ([], #2 (Henkin_Theories.declare_const (name (), ty (field "type")) thy))
    | "DEFINE_CONSTANT" => extend (Henkin_Theories.define_const (name (), term_at "term"))
    | "DEFINE_INSTANCE" => extend (Henkin_Theories.add_def {overloaded = true} (term_at "constant", term_at "term"))
    | "DEFINE_SUBTYPE" =>
        Henkin_Theories.define_subtype
          {name = name (), abs = text (field "abs"), rep = text (field "rep"), parameters = list text (field "parameters")}
          (term_at "term") thy
    | "CHECKOUT" => ([], after (number (field "step")))
    | "MERGE" => ([], Henkin_Theories.merge (after (number (field "step"))) thy)
    | own =>
        (#2 (the (AList.lookup (op =) Henkin_Rules.own own))
          {ctxt = context_of thy, ths = ths, cts = list ct (field "markers"), ns = list number (field "numbers")}, thy))
  end;

fun apply step =
  let val (ths, thy) = take (! current) step
  in current := thy; history := Inttab.update (#id step, thy) (! history); ths end;

fun refusal exn =
  Option.map (XML.content_of o YXML.parse_body)
    (case exn of
      ERROR message => SOME message
    | TYPE (message, _, _) => SOME message
    | TERM (message, _) => SOME message
    | CTERM (message, _) => SOME message
    | THM (message, _, _) => SOME message
    | THEORY (message, _) => SOME message
    | Thm.CONTEXT (message, _, _, _, _) => SOME message
    | _ => NONE);

end;

structure Henkin_Server = HenkinServer(Henkin_Pure);
val () = Henkin_Server.serveWithFlaws Henkin_Terms.flaw;
