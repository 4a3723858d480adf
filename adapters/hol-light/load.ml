(* Usage: ocaml load.ml protocol.ml pa_j.cmo system.ml lib.ml fusion.ml serve.ml
   Plain OCaml: HOL Light's profile, and the loading of its kernel. *)
#directory "+compiler-libs";;
#load "unix.cma";;
if not (Toploop.use_silently Format.err_formatter Sys.argv.(1)) then exit 2;;

let profile = Henkin.[
  "name", Text "hol-light";
  "rules", texts ["REFL"; "TRANS"; "MK_COMB"; "ABS"; "BETA"; "ASSUME"; "EQ_MP"; "DEDUCT_ANTISYM_RULE"; "INST";
                  "INST_TYPE"; "AXIOM"; "DECLARE_TYPE"; "DECLARE_CONSTANT"; "DEFINE_CONSTANT"; "DEFINE_TYPE"];
  (* mk_const takes a substitution, and a type definition works out its own parameters. *)
  "unbroken", texts ["constant-instance"; "typedef-parameters-distinct"; "typedef-type-variables"];
  "typeParameters", Text "sorted";
  (* The first of two pairs for one variable counts, and a pair for a type that is no variable is ignored. *)
  "tolerated", texts ["inst-distinct"; "inst-type-distinct"; "inst-type-variables"];
  "distinctHypotheses", Flag true;
  "uncarriedNames", Fields []];;

Gc.set { (Gc.get ()) with Gc.minor_heap_size = 1 lsl 20; Gc.space_overhead = 200 };;

let needs (_ : string) = ();;

(* The kernel's tables cannot be emptied. So its source and serve.ml become the body of a function, and each call of
   that answers the steps of a derivation with a kernel as good as new. *)
let derivation : (Henkin.json -> unit) ref = ref ignore;;
let template = Parse.implementation (Lexing.from_string "derivation := fun steps -> let module K = struct end in ()");;

let () =
  Topdirs.dir_directory "+camlp5";
  Topdirs.dir_load Format.err_formatter "camlp5o.cma";
  Topdirs.dir_load Format.err_formatter Sys.argv.(2);
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  let loading file work =
    if not (try work () with error -> (try Location.report_exception Format.err_formatter error with _ -> ()); false)
    then (Format.eprintf "could not load %s@." file; exit 2) in
  let run phrase = Toploop.execute_phrase false Format.err_formatter phrase in
  List.iter (fun i -> loading Sys.argv.(i) (fun () -> Toploop.use_silently Format.err_formatter Sys.argv.(i))) [3; 4];
  let body = ref [] in
  List.iter (fun i ->
      let file = Sys.argv.(i) in
      loading file (fun () ->
          let source = Lexing.from_channel (open_in_bin file) in
          Location.input_name := file;
          Location.init source file;
          List.for_all (function
              | Parsetree.Ptop_def items -> body := !body @ items; true
              | directive -> run directive) (!Toploop.parse_use_file source))) [5; 6];
  let filling = { Ast_mapper.default_mapper with module_expr = (fun _ _ -> Ast_helper.Mod.structure !body) } in
  loading Sys.argv.(5) (fun () -> run (Parsetree.Ptop_def (filling.structure filling template)) && (!derivation (Henkin.Items []); true));
  Henkin.serve profile !derivation;;
