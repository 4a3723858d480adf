(* COMPUTE, for builds that have Thm.compute. The kernel takes its symbols and their characteristic equations as arguments,
   so they are declared and asserted here, and no theory of numbers need be loaded. *)

structure HenkinCompute =
struct
  local
    open HenkinJson
    val op --> = Type.-->
    infixr 3 -->
    infix 2 ==

    (* Not that of an audit's own symbols, which a reset deletes. *)
    val segment = "henkin_compute"

    fun newType name =
      (Type.prim_new_type {Thy = segment, Tyop = name} 0;
       HenkinSymbols.giveType (segment, name);
       Type.mk_thy_type {Thy = segment, Tyop = name, Args = []})
    fun newConstants ty names =
      List.app (fn name => (ignore (Term.prim_new_const {Thy = segment, Name = name} ty); HenkinSymbols.giveConstant (segment, name))) names

    val (cv, nat, bool, alpha, beta) = (newType "cv", newType "cv_nat", Type.bool, Type.alpha, Type.beta)
    fun ofArity 0 = cv | ofArity count = cv --> ofArity (count - 1)

    val () = List.app (fn (ty, names) => newConstants ty names)
      [(bool, ["cv_truth", "cv_false"]),
       (bool --> alpha --> alpha --> alpha, ["cv_cond"]),
       ((alpha --> beta) --> alpha --> beta, ["cv_let"]),
       (nat, ["nat_zero", "nat_alt_zero"]),
       (nat --> nat, ["nat_suc", "nat_numeral", "nat_bit1", "nat_bit2"]),
       (nat --> nat --> nat, ["nat_add", "nat_sub", "nat_mul", "nat_div", "nat_mod"]),
       (nat --> nat --> bool, ["nat_lt"]),
       (nat --> cv, ["cv_num"]),
       (ofArity 0, ["fn0"]),
       (ofArity 1, ["cv_fst", "cv_snd", "cv_ispair", "fn1", "fn1b"]),
       (ofArity 2, ["cv_pair", "cv_eq", "cv_lt", "cv_add", "cv_sub", "cv_mul", "cv_div", "cv_mod", "fn2", "fn2b"]),
       (ofArity 3, ["cv_if", "fn3"]),
       (ofArity 9, ["fn9"]),
       (alpha --> beta, ["fnp", "fnq"])]

    fun word name = Term.prim_mk_const {Thy = segment, Name = name}
    fun at ty term = Term.inst [Lib.|-> (alpha, ty)] term
    fun call name args = Term.list_mk_comb (word name, args)
    fun left == right = Term.list_mk_comb (at (Term.type_of left) Term.equality, [left, right])
    fun cond test yes no = Term.list_mk_comb (at (Term.type_of yes) (word "cv_cond"), [test, yes, no])
    fun unary name x = call name [x]
    fun binary name x y = call name [x, y]

    val (T, F, zero) = (word "cv_truth", word "cv_false", word "nat_zero")
    val (suc, num, pair, lt) = (unary "nat_suc", unary "cv_num", binary "cv_pair", binary "nat_lt")
    val (add, sub, mul) = (binary "nat_add", binary "nat_sub", binary "nat_mul")
    val (quotient, remainder) = (binary "nat_div", binary "nat_mod")
    fun var ty name = Term.mk_var (name, ty)
    val (m, n, p, q, r, s) = (var nat "m", var nat "n", var cv "p", var cv "q", var cv "r", var cv "s")
    val (a, b, x, f) = (var alpha "a", var alpha "b", var alpha "x", var (alpha --> beta) "f")

    fun byCases name (both, left, right) =
      [(name ^ "1", call name [num m, num n] == num both),
       (name ^ "2", call name [num m, pair p q] == num left),
       (name ^ "3", call name [pair p q, num n] == num right),
       (name ^ "4", call name [pair p q, pair r s] == num zero)]

    val laws = List.map (fn (name, law) => (name, Thm.mk_thm ([], law)))
      ([("alt_zero", word "nat_alt_zero" == zero),
        ("cond_T", cond T a b == a),
        ("cond_F", cond F a b == b),
        ("numeral", call "nat_numeral" [n] == n),
        ("bit1", call "nat_bit1" [n] == add n (add n (suc zero))),
        ("bit2", call "nat_bit2" [n] == add n (add n (suc (suc zero)))),
        ("add1", add zero n == n),
        ("add2", add (suc m) n == suc (add m n)),
        ("sub1", sub zero m == zero),
        ("sub2", sub (suc m) n == cond (lt m n) zero (suc (sub m n))),
        ("mul1", mul zero n == zero),
        ("mul2", mul (suc m) n == add (mul m n) n),
        ("div", quotient m n == cond (n == zero) zero (cond (lt m n) zero (suc (quotient (sub m n) n)))),
        ("mod", remainder m n == cond (n == zero) m (cond (lt m n) m (remainder (sub m n) n))),
        ("lt1", lt m zero == F),
        ("lt2", lt m (suc n) == cond (m == n) T (lt m n)),
        ("suc1", (suc m == zero) == F),
        ("suc2", (suc m == suc n) == (m == n)),
        ("cval1", (pair p q == pair r s) == cond (p == r) (q == s) F),
        ("cval2", (pair p q == num n) == F),
        ("cval3", (num m == num n) == (m == n))]
       @ byCases "cv_add" (add m n, m, n)
       @ byCases "cv_sub" (sub m n, m, zero)
       @ byCases "cv_mul" (mul m n, zero, zero)
       @ byCases "cv_div" (quotient m n, zero, zero)
       @ byCases "cv_mod" (remainder m n, m, zero)
       @ byCases "cv_lt" (cond (lt m n) (suc zero) zero, zero, zero)
       @ [("cv_if1", call "cv_if" [num (suc m), p, q] == p),
          ("cv_if2", call "cv_if" [num zero, p, q] == q),
          ("cv_if3", call "cv_if" [pair r s, p, q] == q),
          ("cv_fst1", call "cv_fst" [pair p q] == p),
          ("cv_fst2", call "cv_fst" [num m] == num zero),
          ("cv_snd1", call "cv_snd" [pair p q] == q),
          ("cv_snd2", call "cv_snd" [num m] == num zero),
          ("cv_ispair1", call "cv_ispair" [pair p q] == num (suc zero)),
          ("cv_ispair2", call "cv_ispair" [num m] == num zero),
          ("cv_eq", call "cv_eq" [p, q] == num (cond (p == q) (suc zero) zero)),
          ("let", call "cv_let" [f, x] == Term.mk_comb (f, x))])

    fun roles prefix = List.map (fn role => (role, word (prefix ^ role)))
    val symbols =
      roles "cv_" ["truth", "false", "cond", "let"]
      @ roles "nat_" ["alt_zero", "zero", "suc", "bit1", "bit2", "numeral", "add", "sub", "mul", "div", "mod", "lt"]
      @ roles "" ["cv_pair", "cv_num", "cv_fst", "cv_snd", "cv_ispair", "cv_if", "cv_eq", "cv_lt"]
      @ roles "" ["cv_add", "cv_sub", "cv_mul", "cv_div", "cv_mod"]

    fun computeBy given = Thm.compute {cval_terms = symbols, cval_type = cv, num_type = nat, char_eqns = given}

    (* Made once, as HOL4's own library does. *)
    val usual = Susp.delay (fn () => computeBy laws)
  in
    fun compute (step : HenkinRules.step) =
      let
        fun theorem json = Thm.mk_thm (list (#term step) (field "hyps" json), #term step (field "concl" json))
        val changed = list (fn law => (text (field "name" law), theorem law)) (#field step "laws")
        val omitted = list text (#field step "omitted")
        fun given (name, law) =
          if Lib.mem name omitted then NONE else SOME (name, Option.getOpt (HenkinSymbols.find name changed, law))
        val evaluator =
          if List.null changed andalso List.null omitted then Susp.force usual else computeBy (List.mapPartial given laws)
      in [evaluator (list theorem (#field step "equations")) (#subject step ())] end
  end
end

val () = HenkinRules.add ("COMPUTE", HenkinCompute.compute)
