(* Where extensions go, and how they are taken back. The theory that the session started in is never changed.
   A first extension opens a child of it. To go back is to open a theory, and to delete its later extensions. *)

structure HenkinTheories =
struct
  val base = get_current_theory_name ()

  (* A theory, and the levels of its extensions, the latest first. *)
  type position = string * int list

  val start : position = (base, [])
  val here = ref start

  (* The children in use, each as it is now, and the empty ones. *)
  val used : position list ref = ref []
  val spare : string list ref = ref []
  val (made, resets) = (ref 0, ref 0)

  fun enter theory = if get_current_theory_name () = theory then () else open_theory theory

  fun record (position as (theory, _)) =
    (here := position; used := position :: List.filter (fn (other, _) => other <> theory) (!used))

  fun deleteFrom level =
    ignore (delete_to_level {do_warn = false, caller = "henkin", target = "henkin", level = level})

  fun openChild () =
    case !spare of
      theory :: rest => (spare := rest; open_theory theory; theory)
    | [] => (made := !made + 1; new_theory ("henkin'" ^ Int.toString (!made)); get_current_theory_name ())

  fun extend principle =
    let
      val (theory, levels) = if !here = start then (openChild (), []) else !here
      val result = principle () handle e => (if List.null levels then (spare := theory :: !spare; enter base) else (); raise e)
    in record (theory, #current_level (get_theory theory) :: levels); result end

  fun checkout (position as (theory, levels)) =
    case (levels, List.find (fn (other, _) => other = theory) (!used)) of
      (last :: _, SOME (_, now)) =>
        if List.exists (fn level => level = last) now
        then (enter theory; deleteFrom (last + 1); record position)
        else raise Henkin.Refused "that extension has been deleted"
    | _ => (enter base; here := start)

  (* A theory remembers each deletion, and the hierarchy each deleted theory. So children are used again, but not for ever. *)
  fun reset () =
    (List.app (fn (theory, _) => (enter theory; deleteFrom 1; spare := theory :: !spare)) (!used);
     used := [];
     checkout start;
     resets := !resets + 1;
     if !resets mod 1000 = 0 then (List.app delete_theory (!spare); spare := []) else ())
end;
