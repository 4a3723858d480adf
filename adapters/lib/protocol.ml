(* Henkin's protocol in OCaml. An adapter describes its kernel in a record, and calls serve or serve_by_forking.
   It takes whole derivations and gives shared replies. It checks nothing: that is for the kernel to do.
   It needs the library unix, and keeps to the syntax that Camlp5 reads too. *)
module Henkin = struct
  type json =
      Text of string | Number of int | Flag of bool | Items of json list | Fields of (string * json) list
    (* A node of an application or an abstraction: whether it is the former, its number, and those of its parts. *)
    | Pair of bool * int * int * int

  type 'ty type_view = Tyvar of string | Tyapp of string * 'ty list
  type ('ty, 'term) term_view = Var of string * 'ty | Const of string * 'ty | App of 'term * 'term | Abs of 'term * 'term

  (* A request for one step. The functions give a field, and what a number in a field stands for.
     The route is the rule's own name if the step has none, and premises count from 0. *)
  type ('ty, 'term, 'thm) step = {
    id : int; rule : string; route : string; field : string -> json;
    premise : int -> 'thm; ty : json -> 'ty; term : json -> 'term; thm : json -> 'thm }

  type ('ty, 'term, 'thm) kernel = {
    make_type : 'ty type_view -> 'ty;
    make_term : ('ty, 'term) term_view -> 'term;
    apply : ('ty, 'term, 'thm) step -> 'thm list;
    sequent : 'thm -> 'term list * 'term;
    view_type : 'ty -> 'ty type_view;
    view_term : 'term -> ('ty, 'term) term_view;
    (* The words of an exception by which the kernel refuses. Any other is a crash. *)
    refusal : exn -> string option }

  (* For a refusal that is the adapter's to put into words. *)
  exception Refused of string

  (* Reads the JSON that Henkin writes, which has no spaces between tokens. Strings stay in UTF-8. *)
  let parse line =
    let at = ref 0 in
    let rec digits n =
      match line.[!at] with
        '0' .. '9' as c -> incr at; digits (10 * n + Char.code c - 48)
      | _ -> n in
    let utf8 code =
      let tail shift = 128 + (code lsr shift) land 63 in
      if code < 128 then [code] else if code < 2048 then [192 + code lsr 6; tail 0] else [224 + code lsr 12; tail 6; tail 0] in
    let rec characters buffer =
      let c = line.[!at] in
      incr at;
      if c = '"' then Buffer.contents buffer
      else begin
        if c <> '\\' then Buffer.add_char buffer c
        else begin
          incr at;
          match line.[!at - 1] with
            'u' ->
              List.iter (fun byte -> Buffer.add_char buffer (Char.chr byte)) (utf8 (int_of_string ("0x" ^ String.sub line !at 4)));
              at := !at + 4
          | c -> Buffer.add_char buffer (try "\n\t\r\b\012".[String.index "ntrbf" c] with Not_found -> c)
        end;
        characters buffer
      end in
    let rec plain i = match line.[i] with '"' -> i | '\\' -> -1 | _ -> plain (i + 1) in
    let quoted () =
      let first = !at + 1 in
      let last = plain first in
      if last < 0 then (at := first; characters (Buffer.create 16))
      else (at := last + 1; String.sub line first (last - first)) in
    let rec items (closing : char) item found =
      if line.[!at] = closing then (incr at; List.rev found)
      else begin
        if line.[!at] = ',' then incr at;
        let next = item () in
        items closing item (next :: found)
      end in
    let number_after skip = at := !at + skip; digits 0 in
    let rec value () =
      match line.[!at] with
        '"' -> Text (quoted ())
      | '[' -> incr at; Items (items ']' value [])
      | '{' when line.[!at + 2] = 'i' && line.[!at + 3] = 'd' && line.[!at + 4] = '"' ->
          (* Most of a large request is {"id":1,"kind":"app","fn":2,"arg":3}, and the like for abstractions. *)
          let id = number_after 6 in
          if not (line.[!at + 2] = 'k' && line.[!at + 9] = 'a') then Fields (items '}' member [("id", Number id)])
          else begin
            let is_application = line.[!at + 10] = 'p' in
            let left = number_after (if is_application then 19 else 25) in
            let right = number_after (if is_application then 7 else 8) in
            incr at;
            Pair (is_application, id, left, right)
          end
      | '{' -> incr at; Fields (items '}' member [])
      | '0' .. '9' -> Number (digits 0)
      | 't' -> at := !at + 4; Flag true
      | 'f' -> at := !at + 5; Flag false
      | _ -> invalid_arg "JSON"
    and member () = let key = quoted () in incr at; (key, value ()) in
    value ()

  let field key json =
    let rec find = function [] -> invalid_arg key | (k, v) :: rest -> if (k : string) = key then v else find rest in
    match json with Fields fields -> find fields | _ -> invalid_arg key
  let text = function Text t -> t | _ -> invalid_arg "not a string"
  let number = function Number n -> n | _ -> invalid_arg "not a number"
  let list f = function Items items -> List.map f items | _ -> invalid_arg "not a list"
  let pair f g = function Items [a; b] -> (f a, g b) | _ -> invalid_arg "not a pair"
  let texts names = Items (List.map (fun name -> Text name) names)

  let quote words =
    let buffer = Buffer.create 16 in
    Buffer.add_char buffer '"';
    String.iter (fun c ->
        if c < ' ' || c = '"' || c = '\\' then Printf.bprintf buffer "\\u%04x" (Char.code c)
        else Buffer.add_char buffer c) words;
    Buffer.add_char buffer '"';
    Buffer.contents buffer

  let rec show = function
      Text t -> quote t
    | Number n -> string_of_int n
    | Flag flag -> string_of_bool flag
    | Items items -> "[" ^ String.concat "," (List.map show items) ^ "]"
    | Fields fields -> "{" ^ String.concat "," (List.map (fun (key, item) -> quote key ^ ":" ^ show item) fields) ^ "}"
    | Pair _ -> invalid_arg "only a request has such a node"

  (* Replies keep the real standard output. Whatever the prover prints from here on goes to standard error. *)
  let replies = flush stdout; Unix.out_channel_of_descr (Unix.dup Unix.stdout)
  let () = Unix.dup2 Unix.stderr Unix.stdout
  let emit = output_string replies
  let end_line last = emit last; emit "\n"; flush replies

  (* Values by their numbers. One that is missing was refused, and so is whatever needs it. *)
  let put table id value =
    if id >= Array.length !table then table := Array.append !table (Array.make (id + 64) None);
    (!table).(id) <- Some value
  let get table id =
    match if id < Array.length !table then (!table).(id) else None with
      Some value -> value
    | None -> raise (Refused "an earlier step or node was refused")

  (* Remembers the numbers of recent values by their addresses, so that what is shared is mostly walked once. *)
  let by_address slots number_with =
    let seen = Array.make slots [] in
    let rec number_of value =
      let slot = Hashtbl.hash_param 4 8 value mod slots in
      try List.assq value seen.(slot) with Not_found ->
        let id = number_with number_of value in
        seen.(slot) <- (value, id) :: (match seen.(slot) with a :: b :: c :: _ -> [a; b; c] | few -> few);
        id in
    number_of

  (* Gives the way to number a term of a result, which writes each node the first time that it comes.
     A reply is read off the kernel's own result, and owes nothing to what the request said. *)
  let numbering kernel has_written =
    let leaves = Hashtbl.create 64 and pairs = Hashtbl.create 64 and count = ref 0 in
    let opening kind =
      incr count;
      emit (if !has_written then ",{\"id\":" else "{\"id\":"); emit (string_of_int !count); emit kind;
      has_written := true in
    let leaf kind name parts =
      let key = (name, parts, kind) in
      try Hashtbl.find leaves key with Not_found ->
        let numbers = String.concat "," (List.map string_of_int parts) in
        opening ",\"kind\":\""; emit kind; emit "\",\"name\":"; emit (quote name);
        emit (match kind with "tyvar" -> "}" | "tyapp" -> ",\"args\":[" ^ numbers ^ "]}" | _ -> ",\"type\":" ^ numbers ^ "}");
        Hashtbl.add leaves key !count; !count in
    let joined is_application left right =
      let key = ((left lsl 31) + right) * 2 + (if is_application then 1 else 0) in
      try Hashtbl.find pairs key with Not_found ->
        opening (if is_application then ",\"kind\":\"app\",\"fn\":" else ",\"kind\":\"abs\",\"variable\":");
        emit (string_of_int left); emit (if is_application then ",\"arg\":" else ",\"body\":");
        emit (string_of_int right); emit "}"; Hashtbl.add pairs key !count; !count in
    let of_type = by_address 31 (fun of_type ty ->
        match kernel.view_type ty with
          Tyvar name -> leaf "tyvar" name []
        | Tyapp (name, args) -> leaf "tyapp" name (List.map of_type args)) in
    by_address 251 (fun of_term term ->
        match kernel.view_term term with
          Var (name, ty) -> leaf "var" name [of_type ty]
        | Const (name, ty) -> leaf "const" name [of_type ty]
        | App (f, x) -> let left = of_term f in joined true left (of_term x)
        | Abs (x, body) -> let left = of_term x in joined false left (of_term body))

  (* Answers the steps of one derivation. Each node is made once, by the kernel's own functions. *)
  let answer kernel steps =
    let types = ref [| |] and terms = ref [| |] and theorems = ref [| |] and has_written = ref false in
    let ty json = get types (number json) and term json = get terms (number json) and thm json = get theorems (number json) in
    let number_of = numbering kernel has_written in
    let build = function
        Pair (is_application, id, left, right) ->
          let left = get terms left and right = get terms right in
          put terms id (kernel.make_term (if is_application then App (left, right) else Abs (left, right)))
      | node ->
          let id = number (field "id" node) and name = text (field "name" node) in
          match text (field "kind" node) with
            "tyvar" -> put types id (kernel.make_type (Tyvar name))
          | "tyapp" -> put types id (kernel.make_type (Tyapp (name, list ty (field "args" node))))
          | "var" -> put terms id (kernel.make_term (Var (name, ty (field "type" node))))
          | _ -> put terms id (kernel.make_term (Const (name, ty (field "type" node)))) in
    let each f = function Items items -> List.iter f items | _ -> invalid_arg "not a list" in
    let take id step =
      let rule = text (field "rule" step) in
      each build (field "nodes" step);
      kernel.apply {
        id = id; rule = rule; route = (try text (field "route" step) with Invalid_argument _ -> rule);
        field = (fun key -> field key step); premise = (fun i -> get theorems (List.nth (list number (field "premises" step)) i));
        ty = ty; term = term; thm = thm } in
    let shown theorem =
      let (hyps, concl) = kernel.sequent theorem and written t = string_of_int (number_of t) in
      let hyps = String.concat "," (List.map written hyps) in
      "{\"hyps\":[" ^ hyps ^ "],\"concl\":" ^ written concl ^ "}" in
    let crashed error = "\"crashed\":" ^ quote (Printexc.to_string error) in
    (* What fails while a result is read is no refusal. *)
    let given id results =
      List.iteri (fun i theorem -> put theorems (id + i) theorem) results;
      emit "\"nodes\":["; has_written := false;
      "]," ^ (try "\"theorems\":[" ^ String.concat "," (List.map shown results) ^ "]" with error -> crashed error) in
    let refused error =
      match (match error with Refused words -> Some words | _ -> kernel.refusal error) with
        Some words -> "\"refused\":" ^ quote words
      | None -> crashed error in
    each (fun step ->
        let id = number (field "id" step) in
        emit "{\"id\":"; emit (string_of_int id); emit ",";
        emit (try given id (take id step) with error -> refused error);
        end_line "}") steps

  (* A kernel that loops may also eat memory. *)
  let heap_limit_words = 1 lsl 26

  (* Lines that are no request are passed over: they were meant for the toplevel. *)
  let listen profile derivation =
    let hello = "{\"command\":\"hello\"" in
    let begins prefix line = String.length line >= String.length prefix && String.sub line 0 (String.length prefix) = prefix in
    ignore (Gc.create_alarm (fun () -> if (Gc.quick_stat ()).Gc.heap_words > heap_limit_words then raise Out_of_memory));
    while true do
      let line = try input_line stdin with End_of_file -> exit 0 in
      if begins hello line then end_line (show (Fields (("protocol", Number 1) :: ("accepts", texts ["derivations"]) :: profile)))
      else if begins "{" line then derivation line
    done

  (* For an adapter that is typed into a toplevel: whatever that has printed up to here is passed over. *)
  let announce () = end_line "\nhenkin-ready"

  (* For a kernel that can start afresh: derivation is to do so, and to give its argument to answer. *)
  let serve profile derivation = listen profile (fun line -> derivation (field "steps" (parse line)))

  (* For one that cannot: each derivation is answered by a copy of the process. If that dies, so does this one. *)
  let serve_by_forking profile kernel =
    Gc.compact ();
    listen profile (fun line ->
        match Unix.fork () with
          0 -> answer kernel (field "steps" (parse line)); exit 0
        | copy ->
            match snd (Unix.waitpid [] copy) with
              Unix.WEXITED 0 -> ()
            | Unix.WEXITED code -> exit code
            | Unix.WSIGNALED signal | Unix.WSTOPPED signal -> Unix.kill (Unix.getpid ()) signal; exit 2)
end;;
