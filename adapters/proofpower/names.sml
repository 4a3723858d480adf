(* The model's names for symbols, and ProofPower's. Its characters are bytes, so UTF-8 passes through as it is. *)

structure HenkinNames =
struct
  (* No UTF-8 has this byte. It goes before a name that the database or a literal has taken. *)
  val escape = "\255"

  fun translation pairs isTaken =
    let
      fun find select name = List.find (fn pair => select pair = name) pairs
      fun inward name =
        case find (fn (ours, _) => ours) name of
          SOME (_, theirs) => theirs
        | NONE => if isTaken name then escape ^ name else name
      fun outward name =
        case find (fn (_, theirs) => theirs) name of
          SOME (ours, _) => ours
        | NONE => if String.isPrefix escape name then String.extract (name, 1, NONE) else name
    in {inward = inward, outward = outward} end

  val inherited = List.map (#contents o get_theory_info) (get_ancestors "-")

  fun among names =
    let val known = List.foldl (fn (name, dict) => e_enter name () dict) initial_e_dict names
    in fn name => not (is_Nil (e_lookup name known)) end

  val isOldType = among (List.concat (List.map (List.map #1 o oe_flatten o #ty_env) inherited))
  val isOldConstant = among (List.concat (List.map (List.map #1 o oe_flatten o #con_env) inherited))

  fun isLiteral name = is_all_decimal name orelse String.isPrefix "\"" name orelse String.isPrefix "`" name

  val types = translation [("bool", "BOOL"), ("->", "\173"), ("ind", "IND")] isOldType

  val constants =
    translation
      [("=", "="), ("T", "T"), ("F", "F"), ("~", "\179"), ("/\\", "\177"), ("\\/", "\178"), ("==>", "\180"),
       ("!", "\181"), ("?", "\182"), ("?!", "\182\1371"), ("@", "\197"), ("if", "Cond"),
       ("One_One", "OneOne"), ("Onto", "Onto"), ("Type_Definition", "TypeDefn")]
      (fn name => isOldConstant name orelse isLiteral name)

  val typeVariables = {inward = fn name => "'" ^ name, outward = fn name => String.extract (name, 1, NONE)}
end;
