(* Loads the adapter into a HOL4 that has the constants of the theory bool, with the parts that this build can use. *)

local
  val folder = OS.Path.dir (valOf (PolyML.getUseFileName ()))
  fun structureNamed name = #lookupStruct PolyML.globalNameSpace name
  fun thmHas name = isSome (Option.mapPartial (fn thm => #lookupVal (PolyML.NameSpace.Structures.contents thm) name) (structureNamed "Thm"))
  fun load (isWanted, file) = if isWanted then PolyML.use (OS.Path.concat (folder, file)) else ()
in
  val () = if thmHas "REFL" then () else raise Fail "this toplevel has not loaded HOL4's kernel"
  val () = List.app load
    [(true, "symbols.sml"),
     (true, "rules.sml"),
     (isSome (structureNamed "Context"), "context.sml"),
     (thmHas "SavedAnon", "disk.sml"),
     (true, "serve.sml")]
end
