"""One fragment, and what the clauses say becomes of it."""

import csv
import io
import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

DEPTHS = (8, 4, 16, 1)
ALL = 0xFFFFFFFF
PLACES = ("sfail", "dpfail", "dppass")
ACTIONS = ("KEEP", "ZERO", "REPLACE", "INCR", "DECR", "INVERT", "INCR_WRAP", "DECR_WRAP")
FUNCS: dict[str, Callable[[int, int], bool]] = {
    "NEVER": lambda ref, stored: False,
    "LESS": operator.lt,
    "LEQUAL": operator.le,
    "GREATER": operator.gt,
    "GEQUAL": operator.ge,
    "EQUAL": operator.eq,
    "NOTEQUAL": operator.ne,
    "ALWAYS": lambda ref, stored: True,
}


@dataclass(frozen=True)
class Fragment:
    clause: str
    bits: int
    stored: int
    func: str = "ALWAYS"
    ref: int = 0
    mask: int = ALL
    sfail: str = "KEEP"
    dpfail: str = "KEEP"
    dppass: str = "KEEP"
    write_mask: int = ALL
    depth: str = "off"
    facing: str = "front"
    primitive: str = "polygon"
    calls: str = "both"

    @property
    def clamped_ref(self) -> int:
        return sorted((0, self.ref, 2**self.bits - 1))[1]

    @property
    def passes(self) -> bool:
        return FUNCS[self.func](self.clamped_ref & self.mask, self.stored & self.mask)

    @property
    def outcome(self) -> str:
        return "sfail" if not self.passes else "dpfail" if self.depth == "fail" else "dppass"

    @property
    def result(self) -> int:
        size, old = 2**self.bits, self.stored
        new = {
            "KEEP": old,
            "ZERO": 0,
            "REPLACE": self.clamped_ref,
            "INCR": old + (old < size - 1),
            "DECR": old - (old > 0),
            "INVERT": size - 1 - old,
            "INCR_WRAP": (old + 1) % size,
            "DECR_WRAP": (old - 1) % size,
        }[getattr(self, self.outcome)]
        return sum((new if self.write_mask >> bit & 1 else old) & 1 << bit for bit in range(self.bits))


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *dict.fromkeys(map(tuple, rows))])
    return text.getvalue()


def fragment_table(fragments: Iterable[Fragment], columns: str) -> str:
    def cell(fragment: Fragment, column: str) -> object:
        value = getattr(fragment, column)
        return f"0x{value:02X}" if column.endswith("mask") else str(value).lower() if column == "passes" else value

    header = [*columns.split(), "stored", "passes", "result"]
    return as_csv(header, ([cell(fragment, column) for column in header] for fragment in fragments))
