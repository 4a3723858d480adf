(* RESTORE, for builds that have Context. *)

local
  val snapshots : (int * Context.t) list ref = ref []
  fun take id = snapshots := (id, Context.snapshot ()) :: (if id = 0 then [] else !snapshots)
  fun after step = #2 (valOf (List.find (fn (id, _) => id <= step) (!snapshots)))
in
  val () = HenkinRules.afterStep := take
  val () = HenkinRules.add ("RESTORE", fn s => (Context.restore (after (HenkinJson.number (#field s "step"))); []))
end
