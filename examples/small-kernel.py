"""The least that a kernel needs for the protocol library in Python. It has three rules, and its terms are their own views.

henkin audit --kernel 'exec:python3 -B examples/small-kernel.py'
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "adapters" / "lib"))
import protocol

BOOL = ("tyapp", "bool", ())


def need(holds):
    if not holds:
        raise ValueError("a side condition is broken")


def arrow(domain, result):
    return ("tyapp", "->", (domain, result))


def is_arrow(type):
    return type[:2] == ("tyapp", "->")


def type_of(term):
    if term[0] == "app":
        return type_of(term[1])[2][1]
    return arrow(term[1][2], type_of(term[2])) if term[0] == "abs" else term[2]


def equality(type):
    return ("const", "=", arrow(type, arrow(type, BOOL)))


def equation(left, right):
    return ("app", ("app", equality(type_of(left)), left), right)


class Small(protocol.Kernel):
    profile = {"name": "small", "rules": ["REFL", "ASSUME", "SYM"], "uncarriedNames": {}}

    def reset(self):
        pass

    def make(self, view):
        kind, first, *rest = view
        if kind == "tyapp":
            need({"bool": 0, "->": 2}.get(first) == len(rest[0]))
        if kind == "const":
            need(is_arrow(rest[0]) and view == equality(rest[0][2][0]))
        if kind == "app":
            need(is_arrow(type_of(first)) and type_of(first)[2][0] == type_of(rest[0]))
        if kind == "abs":
            need(first[0] == "var")
        return view

    def apply(self, step):
        if step.rule == "SYM":
            hyps, concl = step.premises[0]
            need(concl[0] == "app" and concl[1][0] == "app" and concl[1][1][0] == "const")
            return [(hyps, equation(concl[2], concl[1][2]))]
        term = step.subject()
        if step.rule == "REFL":
            return [([], equation(term, term))]
        need(type_of(term) == BOOL)
        return [([term], term)]

    def sequent(self, theorem):
        return theorem

    def view(self, part):
        return part

    def refusal(self, error):
        return str(error) if isinstance(error, ValueError) else None


protocol.serve(Small())
