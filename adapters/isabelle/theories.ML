(* Extensions of a theory. Each gives its theorems and the new theory. *)

structure Henkin_Theories =
struct

open Henkin_Terms;

(*Names are given in full, so that the kernel itself sees when one of Pure's is taken again.*)
val start = Sign.root_path (Theory.begin_theory ("Henkin", Position.none) [Theory.get_pure ()]);

fun fact_binding () = Binding.name ("fact" ^ serial_string ());

fun declare_type (name, arity) = Sign.add_types_global [(Binding.qualified_name (type_name name), arity, NoSyn)];
fun declare_const (name, T) = Sign.declare_const_global ((Binding.qualified_name (const_name name), T), NoSyn);

fun add_axiom prop = Thm.add_axiom_global (fact_binding (), prop) #>> #2;
fun add_oracle ct = Thm.add_oracle (fact_binding (), I) #>> (fn (_, oracle) => oracle ct);

fun add_def {overloaded} equation = Thm.add_def_global false overloaded (fact_binding (), Logic.mk_equals equation) #>> #2;

fun define_const (name, t) = declare_const (name, fastype_of t) #-> (fn c => add_def {overloaded = false} (c, t));

(*Pure has no type definitions. This asserts one, and declares the dependencies that HOL's typedef does.*)
fun define_subtype {name, abs, rep, parameters} P thy =
  let
    val (host, new) = (domain_type (fastype_of P), Type (type_name name, map type_variable parameters));
    val ((Abs', Rep'), thy') = thy
      |> not (Sign.declared_tyname thy (type_name name)) ? declare_type (name, length parameters)
      |> declare_const (abs, host --> new) ||>> declare_const (rep, new --> host);

    val (const_dep, new_dep) = (Theory.const_dep thy', Theory.type_dep (dest_Type new));
    val deps =
      fold_aterms (fn Const c => insert (op =) (const_dep c) | _ => I) P [] @
      (fold_types o fold_subtypes) (fn Type T => insert (op =) (Theory.type_dep T) | _ => I) P [];

    val (a, r, inhabited) = (Free ("a", new), Free ("r", host), P $ Free ("w", host));
    fun assert equation =
      add_axiom (Logic.mk_implies (inhabited, Logic.mk_equals equation))
      #>> (fn th => Thm.implies_elim th (Thm.assume (Thm.cprem_of th 1)));
  in
    thy'
    |> Theory.add_deps_global "" new_dep deps
    |> fold (fn c => Theory.add_deps_global "" (const_dep (dest_Const c)) [new_dep]) [Rep', Abs']
    |> fold_map assert [(Abs' $ (Rep' $ a), a), (P $ r, Logic.mk_equals (Rep' $ (Abs' $ r), r))]
  end;

(*As with imports, a theory that the other extends adds nothing.*)
fun merge other thy =
  if Context.subthy (thy, other) then other
  else if Context.subthy (other, thy) then thy
  else Context.join_thys [thy, other];

end;
