(* Makes a bare heap of Pure fit to serve: with all of Standard ML, with options, and with no messages. *)

datatype ref = datatype Unsynchronized.ref;
val valOf = Option.valOf;

val () =
  List.app (fn channel => channel := ignore)
    [Private_Output.writeln_fn, Private_Output.tracing_fn, Private_Output.warning_fn, Private_Output.legacy_fn];
val () = Multithreading.max_threads_update 1;

(*A heap has no options. Isabelle/Scala would pass them in, and without it they are read where they are declared.*)
local
  fun declare ("public" :: words) = declare words
    | declare ("option" :: name :: ":" :: typ :: "=" :: value :: _) =
        Options.declare {pos = Position.none, name = name, typ = typ, value = perhaps (try (unprefix "\"" o unsuffix "\"")) value}
    | declare _ = I;
  fun declared () =
    fold (declare o String.tokens Char.isSpace) (File.read_lines (Path.explode "~~/etc/options")) Options.empty;
in
  val () = if can Options.default () then () else Options.set_default (declared ());
end;
