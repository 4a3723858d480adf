"""Henkin's protocol in Python. An adapter subclasses Kernel, and calls serve.

It takes whole derivations and gives shared replies. It checks nothing: that is for the kernel to do.

A type is seen as ("tyvar", name) or ("tyapp", name, args). A term is seen as ("var", name, type),
("const", name, type), ("app", fn, arg) or ("abs", variable, body).
"""

import json
import re
import sys
import threading
from abc import ABC, abstractmethod


class Refused(Exception):
    """A refusal that is the adapter's to put into words. A condition is one of the model's names."""

    def __init__(self, message, condition=None):
        super().__init__(message)
        self.condition = condition


def label(name):
    """The name that a kernel which redefines symbols is to give to c, c#2 and so on."""
    return re.sub(r"(?s)(?<=.)#[0-9]+\Z", "", name)


class Kernel(ABC):
    profile: dict

    @abstractmethod
    def reset(self):
        """Forgets all extensions of the theory."""

    @abstractmethod
    def make(self, view):
        """The type or term that is seen so."""

    @abstractmethod
    def apply(self, step):
        """The list of theorems that a Step gives."""

    @abstractmethod
    def sequent(self, theorem):
        """Its hypotheses and its conclusion, as things that view takes."""

    @abstractmethod
    def view(self, part):
        """How a type or term of a result is seen."""

    @abstractmethod
    def refusal(self, error):
        """The words of an exception by which the kernel refuses. None makes it a crash."""

    def axioms(self, theorem):
        """For a kernel that tracks them: the axioms that a theorem rests on."""
        return None

    def flaw(self, theorem):
        """For a kernel whose theorems have more to them than the sequent: what is wrong with that, if anything."""
        return None

    def part(self, theorem, path):
        """For takesSources: its own object for a part of a conclusion, down by f to a function and by a to an argument."""
        raise NotImplementedError("this kernel takes no sources")


class _Table(dict):
    def __missing__(self, _):
        raise Refused("an earlier step was refused")


class Step:
    """A request for one step. step["name"] is a field as it came, and step.node(n) what a number in one stands for."""

    def __init__(self, kernel, fields, nodes, theorems):
        self._kernel, self._fields, self._theorems = kernel, fields, theorems
        self.id, self.rule = fields["id"], fields["rule"]
        self.route = fields.get("route", self.rule)
        self.node = nodes.__getitem__
        self.premises = [theorems[number] for number in fields.get("premises", [])]

    def __getitem__(self, key):
        return self._fields[key]

    def subject(self):
        """The field "term", from its source if it has one."""
        source = self._fields.get("source")
        if source:
            return self._kernel.part(self._theorems[source["theorem"]], source["path"])
        return self.node(self["term"])

    def pairs(self, key):
        return [(self.node(old), self.node(new)) for old, new in self[key]]


_FIELDS = {
    "tyvar": ("name",),
    "tyapp": ("name", "args"),
    "var": ("name", "type"),
    "const": ("name", "type"),
    "app": ("fn", "arg"),
    "abs": ("variable", "body"),
}


def _with_parts(change, kind, values):
    """A view, with each of its parts changed."""
    view = [kind]
    for field, value in zip(_FIELDS[kind], values):
        view.append(value if field == "name" else tuple(map(change, value)) if field == "args" else change(value))
    return tuple(view)


class _Derivation:
    def __init__(self, kernel):
        kernel.reset()
        self.kernel, self.nodes, self.theorems = kernel, _Table(), _Table()
        self.numbers, self.fresh = {}, []
        # Each object is kept with its number, so that no other can get its address.
        self.seen = {}

    def take(self, fields):
        # Where a constructor refuses, the other nodes are built all the same, since later steps may share them.
        errors = []
        for node in fields["nodes"]:
            values = [node[field] for field in _FIELDS[node["kind"]]]
            try:
                self.nodes[node["id"]] = self.kernel.make(_with_parts(self.nodes.__getitem__, node["kind"], values))
            except Exception as error:
                errors.append(error)
        if errors:
            raise errors[0]
        return self.kernel.apply(Step(self.kernel, fields, self.nodes, self.theorems))

    def number(self, part):
        if id(part) not in self.seen:
            kind, *values = self.kernel.view(part)
            key = _with_parts(self.number, kind, values)
            if key not in self.numbers:
                self.numbers[key] = len(self.numbers) + 1
                self.fresh.append({"id": self.numbers[key], "kind": kind, **dict(zip(_FIELDS[kind], key[1:]))})
            self.seen[id(part)] = (self.numbers[key], part)
        return self.seen[id(part)][0]

    def given(self, first, results):
        self.seen, self.fresh, shown = {}, [], []
        for number, theorem in enumerate(results, first):
            self.theorems[number] = theorem
            hyps, concl = self.kernel.sequent(theorem)
            shown.append({"hyps": [self.number(hyp) for hyp in hyps], "concl": self.number(concl)})
            axioms, flaw = self.kernel.axioms(theorem), self.kernel.flaw(theorem)
            if axioms is not None:
                shown[-1]["axioms"] = [self.number(axiom) for axiom in axioms]
            if flaw is not None:
                shown[-1]["flaw"] = flaw
        return {"nodes": self.fresh, "theorems": shown}

    def answer(self, fields):
        try:
            results = self.take(fields)
        except Refused as error:
            return {"refused": str(error), **({"condition": error.condition} if error.condition else {})}
        except Exception as error:
            words = self.kernel.refusal(error)
            return {"crashed": repr(error)} if words is None else {"refused": words}
        # What fails while a result is read is no refusal.
        try:
            return self.given(fields["id"], results)
        except Exception as error:
            return {"crashed": repr(error)}


def _loop(kernel, out):
    def send(reply):
        print(json.dumps(reply, separators=(",", ":")), file=out, flush=True)

    for line in filter(bytes.strip, sys.stdin.buffer):
        request = json.loads(line)
        if request["command"] == "hello":
            send({"protocol": 1, "accepts": ["derivations"], **kernel.profile})
        else:
            derivation = _Derivation(kernel)
            for fields in request["steps"]:
                send({"id": fields["id"], **derivation.answer(fields)})


def serve(kernel):
    """Answers until the input ends, on a stack that has room for deep terms. What the kernel prints goes to standard error."""
    out, sys.stdout = sys.stdout, sys.stderr
    sys.setrecursionlimit(100_000)
    threading.stack_size(256 << 20)
    server = threading.Thread(target=_loop, args=(kernel, out))
    server.start()
    server.join()
