(* The route by which a theory file's theorems come back, for builds whose disk_thm takes the theorem's name. *)

val () = HenkinRules.addRoute ("AXIOM", "disk_thm", fn s =>
  [Thm.disk_thm (HenkinSymbols.segment, Thm.SavedAnon (#id s))
     ((((HenkinSymbols.segment, #id s), []), [Int.toString (#id s)]), [#subject s ()])])
