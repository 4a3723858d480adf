(* The route by which a theory file's theorems come back, for builds whose disk_thm takes the theorem's name. *)

val () = HenkinRules.addAssertion ("disk_thm", fn (tag, p) =>
  Thm.disk_thm (HenkinSymbols.segment, Thm.SavedName tag) ((((HenkinSymbols.segment, 0), []), [tag]), [p]))
