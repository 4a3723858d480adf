(* The model's types and constants in HOL4, and back. A symbol is known by the kernel's own test of identity. *)

structure HenkinSymbols =
struct
  (* The theory segment of all that an audit makes. *)
  val segment = "henkin"

  val givenTypes = [("bool", "bool"), ("->", "fun"), ("ind", "ind")]
  val givenConstants =
    ("Type_Definition", ("bool", "TYPE_DEFINITION"))
    :: List.map (fn name => (name, ("min", name))) ["=", "==>", "@"]
    @ List.map (fn name => (name, ("bool", name))) ["T", "F", "~", "/\\", "\\/", "!", "?"]

  fun find key pairs = Option.map #2 (List.find (fn (k, _) => k = key) pairs)
  fun nameIn pairs item = Option.map #1 (List.find (fn (_, i) => i = item) pairs)

  (* For each name in the kernel, the symbols that have had it, newest first: the model's name, and the general instance. *)
  fun empty () = Redblackmap.mkDict String.compare
  val types : (string, (string * Type.hol_type) list) Redblackmap.dict ref = ref (empty ())
  val constants : (string, (string * Term.term) list) Redblackmap.dict ref = ref (empty ())

  fun called table label = Option.getOpt (Redblackmap.peek (!table, label), [])
  fun keep table label entry = table := Redblackmap.insert (!table, label, entry :: called table label)
  fun kept table name = find name (called table (Henkin.label name) @ called table name)

  fun reset () = (Term.del_segment segment; Type.del_segment segment; types := empty (); constants := empty ())

  fun typeName name = {Thy = segment, Tyop = Henkin.label name}
  fun constantName name = {Thy = segment, Name = Henkin.label name}

  (* To be called when the kernel has made the symbol. *)
  fun madeType name =
    let
      val {Thy, Tyop} = typeName name
      val args = List.tabulate (valOf (Type.op_arity (typeName name)), fn i => Type.mk_vartype ("'a" ^ Int.toString i))
    in keep types Tyop (name, Type.mk_thy_type {Thy = Thy, Tyop = Tyop, Args = args}) end
  fun madeConstant (name, label) = keep constants label (name, Term.prim_mk_const {Thy = segment, Name = label})

  fun instance general args =
    Type.type_subst (ListPair.map Lib.|-> (#Args (Type.dest_thy_type general), args)) general

  (* A symbol that is gone can still be had as a user has it: by instantiating what was kept of it. *)
  fun makeType (Henkin.Tyvar name) = Type.mk_vartype ("'" ^ name)
    | makeType (Henkin.Tyapp (name, args)) =
        case (find name givenTypes, kept types name) of
          (SOME tyop, _) => Type.mk_thy_type {Thy = "min", Tyop = tyop, Args = args}
        | (_, NONE) => Type.mk_thy_type {Thy = segment, Tyop = name, Args = args}
        | (_, SOME general) =>
            if Type.uptodate_type general then Type.mk_thy_type {Thy = segment, Tyop = Henkin.label name, Args = args}
            else if List.length args = List.length (#Args (Type.dest_thy_type general)) then instance general args
            else raise Henkin.Refused "a type that is gone has no constructor"

  fun makeConstant (name, ty) =
    case (find name givenConstants, kept constants name) of
      (SOME (thy, label), _) => Term.mk_thy_const {Thy = thy, Name = label, Ty = ty}
    | (_, NONE) => Term.mk_thy_const {Thy = segment, Name = name, Ty = ty}
    | (_, SOME general) =>
        if Term.uptodate_term general then Term.mk_thy_const {Thy = segment, Name = #Name (Term.dest_thy_const general), Ty = ty}
        else Term.inst (Type.match_type (Term.type_of general) ty) general

  fun makeTerm (Henkin.Var v) = Term.mk_var v
    | makeTerm (Henkin.Const c) = makeConstant c
    | makeTerm (Henkin.App parts) = Term.mk_comb parts
    | makeTerm (Henkin.Abs parts) = Term.mk_abs parts

  fun modelName table label isIt = Option.map #1 (List.find (isIt o #2) (called table label))

  fun viewType ty =
    if Type.is_vartype ty then Henkin.Tyvar (String.extract (Type.dest_vartype ty, 1, NONE))
    else
      let
        val {Thy, Tyop, Args} = Type.dest_thy_type ty
        val name =
          if Thy = segment then modelName types Tyop (fn general => instance general Args = ty) else nameIn givenTypes Tyop
      in Henkin.Tyapp (Option.getOpt (name, Thy ^ "$" ^ Tyop), Args) end

  (* This makes new terms, and leaves the theorem's own as lazy as they are. *)
  fun viewTerm term =
    case Term.dest_term term of
      Term.VAR v => Henkin.Var v
    | Term.COMB parts => Henkin.App parts
    | Term.LAMB parts => Henkin.Abs parts
    | Term.CONST {Thy, Name, Ty} =>
        let val name = if Thy = segment then modelName constants Name (Term.same_const term) else nameIn givenConstants (Thy, Name)
        in Henkin.Const (Option.getOpt (name, Thy ^ "$" ^ Name), Ty) end
end
