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
fun on_numbers rule =
  (["number", "number", "theorem"], fn {ns, ths, ...}: arguments => [rule (nth ns 0) (nth ns 1) (hd ths)]);

(*There may be no end to the unifiers.*)
fun first_results results = #1 (Seq.chop 4 results);

fun assumption prepare =
  (["number", "theorem"], fn {ctxt, ns, ths, ...}: arguments =>
    first_results (Thm.assumption (SOME ctxt) (hd ns) (prepare (hd ths))));

(*The numbers are the subgoal, and two flags as bits. Each rule also comes with the state's variables as schematic ones.*)
fun resolution rule =
  (["theorem", "theorem", "number", "number"], fn {ctxt, ns, ths, ...}: arguments =>
    let
      val (state, other, i, bits) = (nth ths 0, nth ths 1, nth ns 0, nth ns 1);
      val resolve = rule (SOME ctxt) {match = bits mod 2 = 1, elim = bits >= 2} i;
    in
      [(other, state), (schematic other, state), (schematic other, schematic state)]
      |> maps (first_results o resolve)
    end);

fun bicompose incremented ctxt {match, elim} i (rule, state) =
  Seq.of_list ((if elim then 1 else 0) upto Thm.nprems_of rule) |> Seq.maps (fn subgoals =>
    Thm.bicompose ctxt {flatten = incremented, match = match, incremented = incremented}
      (elim, if incremented then Thm.incr_indexes (next_index state []) rule else rule, subgoals) i state);

fun biresolution ctxt {match, elim} i (rule, state) = Thm.biresolution ctxt match [(elim, rule)] i state;

(*Only unification leaves flex-flex pairs.*)
fun flexflex_rule ctxt flags i = biresolution ctxt flags i #> Seq.maps (Thm.flexflex_rule ctxt);

fun matching match =
  (["term", "theorem"], fn {cts, ths, ...}: arguments =>
    let val th = schematic (hd ths)
    in [Thm.instantiate (match (Thm.dest_arg (Thm.cprop_of th), hd cts)) th] end);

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
  ("assumption", assumption schematic),
  ("eq_assumption", on_number Thm.eq_assumption),
  ("rotate_rule", on_numbers Thm.rotate_rule),
  (*Its handler for a position past the last premise covers only one of the two calls that raise it.*)
  ("permute_prems", on_numbers (fn j => fn k => fn th =>
    Thm.permute_prems j k th handle General.Subscript => error "permute_prems: j")),
  ("bicompose", resolution (bicompose false)),
  ("bicompose_incremented", resolution (bicompose true)),
  ("biresolution", resolution biresolution),
  ("flexflex_rule", resolution flexflex_rule)];

end;
