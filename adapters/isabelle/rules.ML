(* The inference rules of thm.ML that take more than one call, or that Henkin's catalogue does not have. *)

structure Henkin_Rules =
struct

(* instantiation: only schematic variables can be replaced, so the others are generalized first *)

fun next_index th indexes = fold Integer.max indexes (Thm.maxidx_of th) + 1;

(*A name is generalized at all its types. The variables that are not to be replaced are put back.*)
fun inst instantiate pairs th =
  let
    val names = Names.make_set (map_filter (try (#1 o dest_Free o Thm.term_of o #1)) pairs);
    val index = next_index th (map (Thm.maxidx_of_cterm o #1) pairs);
    val namesakes =
      build (th |> Thm.fold_atomic_cterms {hyps = false}
        (fn Free (x, _) => Names.defined names x | _ => false) (fn x => cons (x, x)));
    val schematic = dest_Var o Thm.term_of o Thm.generalize_cterm (Names.empty, names) index;
  in
    Thm.generalize (Names.empty, names) index th
    |> instantiate (TVars.empty, Vars.make (map (apfst schematic) (pairs @ namesakes)))
  end;

fun inst_type pairs th =
  let
    val names = Names.make_set (map_filter (try (#1 o dest_TFree o Thm.typ_of o #1)) pairs);
    val index = next_index th (map (maxidx_of_typ o Thm.typ_of o #1) pairs);
    val schematic = dest_TVar o Thm.typ_of o Thm.generalize_ctyp names index;
  in
    Thm.generalize (names, Names.empty) index th
    |> Thm.instantiate (TVars.make (map (apfst schematic) pairs), Vars.empty)
  end;

(*All that the hypotheses leave free becomes schematic, as in a rule that is ready for resolution.*)
fun schematic th =
  let
    fun outside add = Names.make_set (subtract (op =) (fold add (Thm.hyps_of th) []) (add (Thm.full_prop_of th) []));
  in Thm.generalize (outside Term.add_tfree_names, outside Term.add_free_names) (next_index th []) th end;


(* rules that are judged by their meaning *)

type arguments = {ctxt: Proof.context, ths: thm list, cts: cterm list, ns: int list};

fun on_term rule = (["term"], fn {cts, ...}: arguments => [rule (hd cts)]);
fun on_theorem rule = (["theorem"], fn {ths, ...}: arguments => [rule (hd ths)]);
fun on_formula rule = (["formula", "theorem"], fn {cts, ths, ...}: arguments => [rule (hd cts) (hd ths)]);
fun on_number rule = (["number", "theorem"], fn {ns, ths, ...}: arguments => [rule (hd ns) (hd ths)]);

(*Few steps of these rules apply, so each goes through the subgoals of several states, and gives its first results.*)
fun first_results results = #1 (Seq.chop 6 results);
fun subgoals state = Seq.of_list (1 upto Thm.nprems_of state);
fun applicable rule state = Seq.single (rule state) handle THM _ => Seq.empty;

(*The states are the theorem, and the start of a proof of the formula.*)
fun tactic rule =
  (["theorem", "formula", "number"], fn {ctxt, ths, cts, ns}: arguments =>
    Seq.of_list [hd ths, Thm.trivial (hd cts)]
    |> Seq.maps (fn state => subgoals state |> Seq.maps (fn i => rule (SOME ctxt) (hd ns) i state))
    |> first_results);

(*The number 2 asks for elim-resolution, and 3 for matching.*)
fun resolution rule =
  (["theorem", "theorem", "number"], fn {ctxt, ths, ns, ...}: arguments =>
    let
      val (state, other) = (nth ths 0, nth ths 1);
      val flags = {match = hd ns = 3, elim = hd ns = 2};
      fun resolve pair = subgoals (#2 pair) |> Seq.maps (fn i => rule (SOME ctxt) flags i pair);
    in
      [(other, state), (schematic other, state), (schematic other, schematic state)]
      |> maps (#1 o Seq.chop 2 o resolve)
    end);

fun bicompose incremented ctxt {match, elim} i (rule, state) =
  Seq.of_list ((if elim then 1 else 0) upto Thm.nprems_of rule) |> Seq.maps (fn count =>
    Thm.bicompose ctxt {flatten = incremented, match = match, incremented = incremented}
      (elim, if incremented then Thm.incr_indexes (next_index state []) rule else rule, count) i state);

fun biresolution ctxt {match, elim} i (rule, state) = Thm.biresolution ctxt match [(elim, rule)] i state;

(*Only unification leaves flex-flex pairs.*)
fun flexflex_rule ctxt flags i = biresolution ctxt flags i #> Seq.maps (Thm.flexflex_rule ctxt);

fun matching match =
  (["term", "theorem"], fn {cts, ths, ...}: arguments =>
    let
      val th = schematic (hd ths);
      val patterns = Thm.cprop_of th :: map_filter (fn part => try part (Thm.cprop_of th)) [Thm.dest_arg, Thm.dest_arg1];
    in patterns |> maps (fn pattern => [Thm.instantiate (match (pattern, hd cts)) th] handle Pattern.MATCH => []) end);

(*Each variable in turn is replaced by unification: ?x == z becomes a premise, and is resolved with reflexivity.*)
val by_unification =
  (["theorem"], fn {ctxt, ths, ...}: arguments =>
    let
      val th = schematic (hd ths);
      fun replace (xi, T) =
        reflexive_thm RS Thm.implies_intr (Thm.cterm_of ctxt (Logic.mk_equals (Var (xi, T), Free ("z", T)))) th;
    in map replace (take 6 (Term.add_vars (Thm.prop_of th) [])) end);

val own =
 [("beta_conversion_full", on_term (Thm.beta_conversion true)),
  ("eta_conversion", on_term Thm.eta_conversion),
  ("eta_long_conversion", on_term Thm.eta_long_conversion),
  ("trivial", (["formula"], fn {cts, ...} => [Thm.trivial (hd cts)])),
  ("weaken", on_formula Thm.weaken),
  ("lift_rule", on_formula (fn goal => Thm.lift_rule goal o schematic)),
  ("incr_indexes", on_number (fn i => Thm.incr_indexes i o schematic)),
  ("adjust_maxidx_thm", on_number (fn i => Thm.adjust_maxidx_thm (i - 1))),
  ("varifyT_global", on_theorem Thm.varifyT_global),
  ("legacy_freezeT", on_theorem (Thm.legacy_freezeT o Thm.varifyT_global)),
  ("unconstrainT", on_theorem (Thm.unconstrainT o Thm.varifyT_global)),
  ("close_derivation", on_theorem (Thm.trim_context o Thm.close_derivation Position.none o Thm.norm_proof)),
  ("future", (["formula", "theorem"], fn {cts, ths, ...} =>
    [hd cts, Thm.cprop_of (hd ths)]
    |> map_filter (try (tap (Thm.consolidate o single) o Thm.future (Future.value (hd ths)))))),
  ("rename_boundvars", (["term", "term", "theorem"], fn {cts, ths, ...} =>
    [Thm.rename_boundvars (Thm.term_of (nth cts 0)) (Thm.term_of (nth cts 1)) (hd ths)])),
  ("match", matching Thm.match),
  ("first_order_match", matching Thm.first_order_match),
  ("assumption", tactic (fn ctxt => fn n => fn i => Thm.assumption ctxt i o (n > 1 ? schematic))),
  ("eq_assumption", tactic (fn _ => fn _ => applicable o Thm.eq_assumption)),
  ("rotate_rule", tactic (fn _ => fn n => applicable o Thm.rotate_rule (if n = 0 then ~1 else n))),
  ("permute_prems", tactic (fn _ => fn n => fn i => applicable (Thm.permute_prems (i - 1) (if n = 0 then ~1 else n)))),
  ("bicompose", resolution (bicompose false)),
  ("bicompose_incremented", resolution (bicompose true)),
  ("biresolution", resolution biresolution),
  ("RS", by_unification),
  ("flexflex_rule", resolution flexflex_rule)];

end;
