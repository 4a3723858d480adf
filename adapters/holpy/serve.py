"""The adapter for holpy, whose folder is the argument. Each step is a line of a proof, which holpy's checker checks."""

import subprocess
import sys
from pathlib import Path

sys.dont_write_bytecode = True
HOME = sys.argv[1]
sys.path[:0] = [str(Path(__file__).parent.parent / "lib"), HOME]

import protocol
from kernel import extension, theory
from kernel.proof import Proof, ProofItem
from kernel.term import Abs, Comb, Const, Inst, Lambda, SVar, Var
from kernel.thm import Thm
from kernel.type import STVar, TConst, TVar, Type, TyInst

# A plain name is a schematic variable, since only those can be instantiated in full. This marks the ordinary ones.
MARK = "$"

ON_A_TERM = {
    "ASSUME": "assume",
    "REFL": "reflexive",
    "BETA_CONV": "beta_conv",
    "DISCH": "implies_intr",
    "ABS": "abstraction",
    "GEN": "forall_intr",
    "SPEC": "forall_elim",
}
ON_THEOREMS = {
    "MP": "implies_elim",
    "SYM": "symmetric",
    "TRANS": "transitive",
    "MK_COMB": "combination",
    "IMP_ANTISYM": "equal_intr",
    "EQ_MP": "equal_elim",
}


def swapping(pairs):
    """The two names of each pair change places."""
    table = {**pairs, **{theirs: ours for ours, theirs in pairs.items()}}
    return lambda name: table.get(name, name)


type_name = swapping({"->": "fun"})
constant_name = swapping({"=": "equals", "==>": "implies", "!": "all"})


def build():
    """holpy has no version number, so the commit is all that there is to say."""
    if (Path(HOME) / ".git").exists():
        try:
            commit = subprocess.run(["git", "-C", HOME, "rev-parse", "--short=8", "HEAD"], capture_output=True, text=True)
            if commit.returncode == 0:
                return f"holpy {commit.stdout.strip()}"
        except OSError:
            pass
    return "holpy, of no known commit"


def stated_type(T):
    """A theory states its constants and theorems with ordinary variables, and makes them schematic for each use."""
    if T.is_tconst():
        return TConst(T.name, *[stated_type(arg) for arg in T.args])
    return TVar(T.name if T.is_stvar() else MARK + T.name)


def stated(t):
    if t.is_comb():
        return Comb(stated(t.fun), stated(t.arg))
    if t.is_abs():
        return Abs(t.var_name, stated_type(t.var_T), stated(t.body))
    return t if t.is_bound() else (Const if t.is_const() else Var)(t.name, stated_type(t.T))


def named(term):
    """The term with a name for each bound variable, which no other variable in its reach has."""
    taken, seen = set(), set()

    def gather(t):
        if id(t) not in seen:
            seen.add(id(t))
            if t.is_comb():
                gather(t.fun)
                gather(t.arg)
            elif t.is_abs():
                gather(t.body)
            elif t.is_svar():
                taken.add(t.name)

    def view(t, binders, known):
        if id(t) in known:
            return known[id(t)]
        if t.is_comb():
            result = ("app", view(t.fun, binders, known), view(t.arg, binders, known))
        elif t.is_abs():
            name = t.var_name
            while name in taken or name.startswith(MARK):
                name = f"{name.lstrip(MARK)}_{len(binders)}"
            taken.add(name)
            binders.append(("var", name, t.var_T))
            body = view(t.body, binders, {})
            taken.remove(name)
            result = ("abs", binders.pop(), body)
        elif t.is_bound():
            result = binders[-1 - t.n]
        elif t.is_const():
            result = ("const", constant_name(t.name), t.T)
        else:
            result = ("var", t.name if t.is_svar() else MARK + t.name, t.T)
        known[id(t)] = result
        return result

    gather(term)
    return view(term, [], {})


def by_matching(tyinst, theorem):
    """substitution infers types from its terms. So a variable of the conclusion tells of them, where there is one."""
    inst, untold = Inst(), dict(tyinst)
    for x in theorem.prop.get_svars():
        told = [untold.pop(a.name) for a in x.T.get_stvars() if a.name in untold]
        if told:
            inst[x.name] = x.subst_type(tyinst)
    inst.tyinst = TyInst(untold)
    return inst


class Holpy(protocol.Kernel):
    # The reasons for the declarations are in docs/kernels/holpy.md.
    profile = {
        "name": "holpy",
        "build": build(),
        "calculus": "natural-deduction",
        "rules": [*ON_A_TERM, *ON_THEOREMS, "INST", "INST_TYPE", "AXIOM", "DECLARE_TYPE", "DECLARE_CONSTANT"],
        "symbols": [],
        "routes": {"INST_TYPE": ["subst_type", "substitution"]},
        "marks": {"variables": MARK, "typeVariables": MARK},
        "uncarriedNames": {},
        "stricter": ["one-type-a-name"],
        "tolerated": ["INST:inst-types", "type-fresh"],
        "unbroken": [
            "inst-variables",
            "inst-distinct",
            "inst-type-variables",
            "inst-type-distinct",
            "INST:one-type-a-name",
            "substitution:one-type-a-name",
            "INST_TYPE:replaced-unmarked",
            "AXIOM:arguments-unmarked",
        ],
    }

    def reset(self):
        theory.thy = theory.EmptyTheory()

    def make(self, view):
        kind, first, *rest = view
        if kind == "tyvar":
            return TVar(first[len(MARK) :]) if first.startswith(MARK) else STVar(first)
        if kind == "var":
            return Var(first[len(MARK) :], *rest) if first.startswith(MARK) else SVar(first, *rest)
        if kind == "app":
            return Comb(first, *rest)
        if kind == "abs":
            return Lambda(first, *rest)
        # The checker leaves it to the parser to hold symbols against the theory.
        if kind == "tyapp":
            T = TConst(type_name(first), *rest[0])
            theory.thy.check_type(T)
            return T
        c = Const(constant_name(first), *rest)
        theory.thy.check_term(c)
        return c

    def checked(self, rule, args, premises=()):
        """The premises are lines that the checker has passed already, so they stand as gaps."""
        proof = Proof()
        proof.items = [ProofItem(i, "sorry", th=premise) for i, premise in enumerate(premises)]
        proof.add_item(len(premises), rule, args=args, prevs=range(len(premises)))
        return [theory.check_proof(proof)]

    def apply(self, step):
        rule = step.rule
        if rule in ON_A_TERM:
            return self.checked(ON_A_TERM[rule], step.subject(), step.premises)
        if rule in ON_THEOREMS:
            return self.checked(ON_THEOREMS[rule], None, step.premises)
        if rule == "INST_TYPE":
            tyinst = TyInst({a.name: T for a, T in step.pairs("types")})
            if step.route == "substitution":
                return self.checked("substitution", by_matching(tyinst, *step.premises), step.premises)
            return self.checked("subst_type", tyinst, step.premises)
        if rule == "INST":
            inst = Inst()
            for x, t in step.pairs("terms"):
                (inst if x.is_svar() else inst.var_inst)[x.name] = t
            return self.checked("substitution", inst, step.premises)
        if rule == "AXIOM":
            name = f"axiom_{step.id}"
            theory.thy.checked_extend([extension.Theorem(name, Thm(stated(step.subject())))])
            return self.checked("theorem", name)
        if rule == "DECLARE_TYPE":
            theory.thy.checked_extend([extension.TConst(type_name(step["name"]), step["arity"])])
        else:
            T = stated_type(step.node(step["type"]))
            theory.thy.checked_extend([extension.Constant(constant_name(step["name"]), T)])
        return []

    def sequent(self, theorem):
        return [named(hyp) for hyp in theorem.hyps], named(theorem.prop)

    def view(self, part):
        if not isinstance(part, Type):
            return part
        if part.is_tconst():
            return ("tyapp", type_name(part.name), part.args)
        return ("tyvar", part.name if part.is_stvar() else MARK + part.name)

    def refusal(self, error):
        # The checker lets exceptions of many classes through, and with any of them a proof is not accepted.
        if isinstance(error, (RecursionError, MemoryError)):
            return None
        return f"{type(error).__name__}: {getattr(error, 'str', error)}"


protocol.serve(Holpy())
