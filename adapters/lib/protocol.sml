(* Henkin's protocol in Standard ML. An adapter applies HenkinServer to its kernel, and calls serve.
   It takes whole derivations and gives shared replies. It checks nothing: that is for the kernel to do. *)

structure HenkinJson =
struct
  datatype json = Text of string | Number of int | Flag of bool | Items of json list | Fields of (string * json) list

  exception Malformed of string

  fun texts names = Items (List.map Text names)

  fun utf8 code =
    let fun tail shift = 128 + code div shift mod 64
    in String.implode (List.map Char.chr
         (if code < 128 then [code]
          else if code < 2048 then [192 + code div 64, tail 1]
          else [224 + code div 4096, tail 64, tail 1]))
    end

  (* As much of JSON as a request has: no fractions, and no null. Strings stay in UTF-8. *)
  fun parse line =
    let
      val at = ref 0
      fun peek () = String.sub (line, !at)
      fun next () = peek () before at := !at + 1
      fun blank () = if Char.isSpace (peek ()) then (at := !at + 1; blank ()) else ()
      fun span test =
        let
          val from = !at
          fun go () = if test (peek ()) then (at := !at + 1; go ()) else ()
        in go (); String.substring (line, from, !at - from) end
      fun escape () =
        case next () of
          #"u" => utf8 (valOf (StringCvt.scanString (Int.scan StringCvt.HEX) (String.substring (line, !at, 4))))
                  before at := !at + 4
        | #"n" => "\n" | #"t" => "\t" | #"r" => "\r" | #"b" => "\b" | #"f" => "\f"
        | c => String.str c
      fun text pieces =
        let val piece = span (fn c => c <> #"\"" andalso c <> #"\\")
        in
          if next () = #"\\" then text (escape () :: piece :: pieces)
          else if List.null pieces then piece
          else String.concat (List.rev (piece :: pieces))
        end
      fun number n =
        if Char.isDigit (peek ()) then number (10 * n + Char.ord (next ()) - Char.ord #"0") else n
      fun sequence closing item =
        let
          fun go items = (blank (); if next () = closing then List.rev items else go (item () :: items))
        in at := !at + 1; blank (); if peek () = closing then (at := !at + 1; []) else go [item ()] end
      fun value () =
        (blank ();
         case peek () of
           #"{" => Fields (sequence #"}" member)
         | #"[" => Items (sequence #"]" value)
         | #"\"" => (at := !at + 1; Text (text []))
         | c => if Char.isDigit c then Number (number 0) else Flag (span Char.isAlpha = "true"))
      and member () =
        let val key = (blank (); at := !at + 1; text [])
        in blank (); at := !at + 1; (key, value ()) end
    in value () end

  fun quote text =
    let
      fun escape #"\"" = "\\\""
        | escape #"\\" = "\\\\"
        | escape c =
            if Char.ord c < 32 then "\\u" ^ StringCvt.padLeft #"0" 4 (Int.fmt StringCvt.HEX (Char.ord c))
            else String.str c
    in "\"" ^ String.translate escape text ^ "\"" end

  fun write put json =
    let
      fun each _ [] = ()
        | each f (first :: rest) = (f first; List.app (fn item => (put ","; f item)) rest)
      fun go (Text text) = put (quote text)
        | go (Number n) = put (Int.toString n)
        | go (Flag flag) = put (Bool.toString flag)
        | go (Items items) = (put "["; each go items; put "]")
        | go (Fields fields) = (put "{"; each (fn (key, item) => (put "\""; put key; put "\":"; go item)) fields; put "}")
    in go json end

  fun optional key (Fields fields) = Option.map #2 (List.find (fn (k, _) => k = key) fields)
    | optional _ _ = NONE
  fun field key json = case optional key json of SOME found => found | NONE => raise Malformed ("no field " ^ key)
  fun text (Text t) = t | text _ = raise Malformed "not a string"
  fun number (Number n) = n | number _ = raise Malformed "not a number"
  fun list f (Items items) = List.map f items | list _ _ = raise Malformed "not a list"
  fun pair f g (Items [a, b]) = (f a, g b) | pair _ _ _ = raise Malformed "not a pair"
end

structure Henkin =
struct
  datatype 'ty type_view = Tyvar of string | Tyapp of string * 'ty list
  datatype ('ty, 'term) term_view =
    Var of string * 'ty | Const of string * 'ty | App of 'term * 'term | Abs of 'term * 'term

  (* A request for one step. The three functions give what a number in one of its fields stands for.
     The route is the rule's own name if the step has none, and subject gives the field "term", from its source if it has one. *)
  type ('ty, 'term, 'thm) step =
    { id : int, rule : string, route : string, field : string -> HenkinJson.json, premises : 'thm list,
      ty : HenkinJson.json -> 'ty, term : HenkinJson.json -> 'term, subject : unit -> 'term }

  (* For a refusal that is the adapter's to put into words. A condition is one of the model's names. *)
  exception Refused of string
  exception RefusedBy of { condition : string, message : string }

  (* The name that a kernel which redefines symbols is to give to c, c#2 and so on. *)
  fun label name =
    let val (front, digits) = Substring.splitr Char.isDigit (Substring.full name)
    in
      if not (Substring.isEmpty digits) andalso Substring.size front > 1 andalso Substring.isSuffix "#" front
      then Substring.string (Substring.trimr 1 front)
      else name
    end
end

signature HENKIN_KERNEL =
sig
  type ty
  type term
  type thm

  (* What results are read from. In most kernels these are ty and term again. *)
  type shown_type
  type shown_term

  val profile : (string * HenkinJson.json) list
  val reset : unit -> unit

  val make_type : ty Henkin.type_view -> ty
  val make_term : (ty, term) Henkin.term_view -> term
  val apply : (ty, term, thm) Henkin.step -> thm list

  (* The kernel's own object for a part of a conclusion: down by #"f" to a function, and by #"a" to its argument. *)
  val part : thm -> char list -> term

  val sequent : thm -> shown_term list * shown_term
  val view_type : shown_type -> shown_type Henkin.type_view
  val view_term : shown_term -> (shown_type, shown_term) Henkin.term_view

  (* The words of an exception by which the kernel refuses. Any other is a crash. *)
  val refusal : exn -> string option
end

functor HenkinServer (Kernel : HENKIN_KERNEL) :
sig
  val serve : unit -> unit

  (* For a kernel that tracks the axioms that a theorem rests on. *)
  val serveWithAxioms : (Kernel.thm -> Kernel.shown_term list) -> unit

  (* For a kernel whose theorems have more to them than the sequent: what is wrong with that, if anything. *)
  val serveWithFlaws : (Kernel.thm -> string option) -> unit
end =
struct
  open HenkinJson

  (* Arrays by number, which grow. *)
  fun table () = ref (Array.array (64, NONE))
  fun put items n item =
    (if n < Array.length (!items) then ()
     else let val larger = Array.array (2 * n, NONE) in Array.copy {src = !items, dst = larger, di = 0}; items := larger end;
     Array.update (!items, n, SOME item))
  fun get items json =
    case if number json < Array.length (!items) then Array.sub (!items, number json) else NONE of
      SOME item => item
    | NONE => raise Henkin.Refused "an earlier step was refused"

  (* Gives the way to number the parts of a result, and the way to take the nodes that are new since the last time. *)
  fun numbering () =
    let
      val buckets = ref (Array.array (251, []))
      val (count, fresh) = (ref 0, ref [])
      fun slot (_, name, parts) =
        let fun mix (n, h) = (h * 31 + n) mod 1000003
        in List.foldl mix (CharVector.foldl (fn (c, h) => mix (Char.ord c, h)) 0 name) parts mod Array.length (!buckets) end
      fun enter (entry as (key, _)) = Array.update (!buckets, slot key, entry :: Array.sub (!buckets, slot key))
      fun grow () =
        let val old = !buckets
        in buckets := Array.array (4 * Array.length old + 1, []); Array.app (List.app enter) old end
      fun fieldsOf ("tyvar", name, _) = [("name", Text name)]
        | fieldsOf ("tyapp", name, args) = [("name", Text name), ("args", Items (List.map Number args))]
        | fieldsOf ("app", _, [f, x]) = [("fn", Number f), ("arg", Number x)]
        | fieldsOf ("abs", _, [x, body]) = [("variable", Number x), ("body", Number body)]
        | fieldsOf (_, name, types) = [("name", Text name), ("type", Number (List.hd types))]
      fun node (key as (kind, _, _)) =
        case List.find (fn (other, _) => other = key) (Array.sub (!buckets, slot key)) of
          SOME (_, id) => id
        | NONE =>
            (count := !count + 1;
             if !count > 2 * Array.length (!buckets) then grow () else ();
             enter (key, !count);
             fresh := Fields (("id", Number (!count)) :: ("kind", Text kind) :: fieldsOf key) :: !fresh;
             !count)
      fun ofType ty =
        case Kernel.view_type ty of
          Henkin.Tyvar name => node ("tyvar", name, [])
        | Henkin.Tyapp (name, args) => node ("tyapp", name, List.map ofType args)
      fun ofTerm term =
        case Kernel.view_term term of
          Henkin.Var (name, ty) => node ("var", name, [ofType ty])
        | Henkin.Const (name, ty) => node ("const", name, [ofType ty])
        | Henkin.App (f, x) => node ("app", "", [ofTerm f, ofTerm x])
        | Henkin.Abs (x, body) => node ("abs", "", [ofTerm x, ofTerm body])
    in (ofTerm, fn () => List.rev (!fresh) before fresh := []) end

  fun send fields =
    (write (fn piece => TextIO.output (TextIO.stdOut, piece)) (Fields fields);
     TextIO.output (TextIO.stdOut, "\n");
     TextIO.flushOut TextIO.stdOut)

  fun derivation (axiomsOf, flawOf) steps =
    let
      val types : Kernel.ty option array ref = table ()
      val terms : Kernel.term option array ref = table ()
      val theorems : Kernel.thm option array ref = table ()
      val (numberOf, newNodes) = numbering ()

      fun build node =
        let
          fun at key = field key node
          fun leaf view = view (text (at "name"), get types (at "type"))
          val (putType, putTerm) = (put types (number (at "id")) o Kernel.make_type, put terms (number (at "id")) o Kernel.make_term)
        in
          case text (at "kind") of
            "tyvar" => putType (Henkin.Tyvar (text (at "name")))
          | "tyapp" => putType (Henkin.Tyapp (text (at "name"), list (get types) (at "args")))
          | "var" => putTerm (leaf Henkin.Var)
          | "const" => putTerm (leaf Henkin.Const)
          | "app" => putTerm (Henkin.App (get terms (at "fn"), get terms (at "arg")))
          | _ => putTerm (Henkin.Abs (get terms (at "variable"), get terms (at "body")))
        end

      fun subject step () =
        case optional "source" step of
          SOME source => Kernel.part (get theorems (field "theorem" source)) (String.explode (text (field "path" source)))
        | NONE => get terms (field "term" step)

      fun take id step =
        let val rule = text (field "rule" step)
        in
          ignore (list build (field "nodes" step));
          Kernel.apply
            { id = id, rule = rule, route = Option.getOpt (Option.map text (optional "route" step), rule),
              field = fn key => field key step,
              premises = Option.getOpt (Option.map (list (get theorems)) (optional "premises" step), []),
              ty = get types, term = get terms, subject = subject step }
        end

      fun shown theorem =
        let
          val (hyps, concl) = Kernel.sequent theorem
          fun numbers terms = Items (List.map (Number o numberOf) terms)
        in
          Fields ([("hyps", numbers hyps), ("concl", Number (numberOf concl))]
                  @ (case axiomsOf of SOME axioms => [("axioms", numbers (axioms theorem))] | NONE => [])
                  @ (case flawOf theorem of SOME flaw => [("flaw", Text flaw)] | NONE => []))
        end

      fun crashed e = [("crashed", Text (General.exnMessage e))]

      fun refused (Henkin.Refused words) = [("refused", Text words)]
        | refused (Henkin.RefusedBy {condition, message}) = [("refused", Text message), ("condition", Text condition)]
        | refused e = case Kernel.refusal e of SOME words => [("refused", Text words)] | NONE => crashed e

      (* What fails while a result is read is no refusal. *)
      fun given id results =
        let val all = Items (List.map shown results)
        in
          ignore (List.foldl (fn (theorem, n) => (put theorems n theorem; n + 1)) id results);
          [("nodes", Items (newNodes ())), ("theorems", all)]
        end
        handle e => crashed e

      fun answer step =
        let val id = number (field "id" step)
        in send (("id", Number id) :: (given id (take id step) handle e => refused e)) end
    in Kernel.reset (); ignore (list answer steps) end

  fun start extras =
    let
      fun loop () =
        case TextIO.inputLine TextIO.stdIn of
          NONE => OS.Process.exit OS.Process.success
        | SOME line => (if CharVector.all Char.isSpace line then () else respond (parse line); loop ())
      and respond request =
        case text (field "command" request) of
          "hello" => send (("protocol", Number 1) :: ("accepts", texts ["derivations"]) :: Kernel.profile)
        | _ => derivation extras (field "steps" request)
    in
      (* Whatever a toplevel has printed up to here is passed over. *)
      TextIO.print "\nhenkin-ready\n";
      loop ()
    end

  fun serve () = start (NONE, fn _ => NONE)
  fun serveWithAxioms axiomsOf = start (SOME axiomsOf, fn _ => NONE)
  fun serveWithFlaws flawOf = start (NONE, flawOf)
end
