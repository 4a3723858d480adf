(* Usage: ocaml load.ml pa_j.cmo system.ml lib.ml fusion.ml serve.ml
   Plain OCaml: the parts of the adapter that need no HOL Light, then the loading of those that do. *)
#directory "+compiler-libs";;
#load "unix.cma";;

(* Replies keep the real standard output. Whatever HOL Light prints goes to standard error. *)
let replies = Unix.out_channel_of_descr (Unix.dup Unix.stdout);;
Unix.dup2 Unix.stderr Unix.stdout;;

type json = Jword of string | Jstring of string | Jlist of json list | Jobject of (string * json) list;;

(* Reads the JSON that Henkin writes: no spaces between tokens, and no escape but those of a quote and a backslash. *)
let json_of_string text =
  let at = ref 0 in
  let next () = incr at; text.[!at - 1] in
  let rec characters buffer =
    match next () with
    | '"' -> Buffer.contents buffer
    | c -> Buffer.add_char buffer (if c = '\\' then next () else c); characters buffer in
  let quoted () = characters (Buffer.create 16) in
  let rec items : 'a. char -> (unit -> 'a) -> 'a list = fun closing item ->
    if text.[!at] = closing then (incr at; [])
    else let first = item () in
      if text.[!at] = ',' then incr at;
      first :: items closing item in
  let rec value () =
    match next () with
    | '"' -> Jstring (quoted ())
    | '[' -> Jlist (items ']' value)
    | '{' -> Jobject (items '}' (fun () -> incr at; let key = quoted () in incr at; (key, value ())))
    | _ ->
      let first = !at - 1 in
      while not (String.contains ",]}" text.[!at]) do incr at done;
      Jword (String.sub text first (!at - first)) in
  value ();;

let emit = output_string replies;;

let emit_string text =
  output_char replies '"';
  String.iter (fun c ->
      if c < ' ' || c = '"' || c = '\\' then Printf.fprintf replies "\\u%04x" (Char.code c)
      else output_char replies c) text;
  output_char replies '"';;

let emit_list emit_item items =
  emit "[";
  List.iteri (fun i item -> if i > 0 then emit ","; emit_item item) items;
  emit "]";;

let end_reply () = emit "}\n"; flush replies;;

let field key = function Jobject fields -> List.assoc key fields | _ -> invalid_arg key;;
let as_string = function Jstring text -> text | _ -> invalid_arg "string";;
let as_int = function Jword digits -> int_of_string digits | _ -> invalid_arg "number";;
let as_list = function Jlist items -> items | _ -> invalid_arg "list";;

(* The kernel's tables of symbols cannot be emptied. So a copy of this process does the work, and when it returns
   a fresh copy takes over. *)
let rec fork_again work =
  match Unix.fork () with
  | 0 -> Unix._exit (try work (); 0 with End_of_file -> 1)
  | child ->
    match snd (Unix.waitpid [] child) with
    | Unix.WEXITED 0 -> fork_again work
    | Unix.WEXITED code -> exit code
    | _ -> prerr_endline "the kernel was ended by a signal"; exit 2;;

(* A copy pays for each page that it writes to, so it gets a small nursery and little to collect. *)
let in_fresh_copies work =
  Gc.set { (Gc.get ()) with Gc.minor_heap_size = 8192 };
  Gc.compact ();
  Gc.set { (Gc.get ()) with Gc.space_overhead = 1000 };
  fork_again work;;

(* A kernel that loops may also eat memory. *)
let heap_limit_words = 1 lsl 28;;
ignore (Gc.create_alarm (fun () -> if (Gc.quick_stat ()).Gc.heap_words > heap_limit_words then raise Out_of_memory));;

let needs (_ : string) = ();;

let () =
  Topdirs.dir_directory "+camlp5";
  Topdirs.dir_load Format.err_formatter "camlp5o.cma";
  Topdirs.dir_load Format.err_formatter Sys.argv.(1);
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  for i = 2 to Array.length Sys.argv - 1 do
    if not (Toploop.use_silently Format.err_formatter Sys.argv.(i)) then begin
      Format.eprintf "could not load %s@." Sys.argv.(i);
      exit 2
    end
  done;;
