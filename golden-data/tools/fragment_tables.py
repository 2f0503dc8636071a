"""The tables that go with single rules.

A driver may compile code for each mix of func, masks and actions, while refs and stored
values are free. So each table has few of the first and many of the second.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from rules import ALL, DEPTHS, FUNCS, PLACES, Fragment, fragment_table

INT_MAX, INT_MIN = 2**31 - 1, -(2**31)


def edges(bits: int) -> list[int]:
    top = 2**bits - 1
    return sorted({value for value in (0, 1, top // 2, top // 2 + 1, top - 1, top) if 0 <= value <= top})


def comparisons() -> Iterator[Fragment]:
    for func, bits in product(FUNCS, DEPTHS):
        for index, (ref, stored) in enumerate(product(edges(bits), repeat=2)):
            yield Fragment(f"func.{func.lower()}", bits, stored, func, ref, facing=("front", "back")[index % 5 % 2])


def refs() -> Iterator[Fragment]:
    for bits in DEPTHS:
        top = 2**bits - 1
        highs = (top + 1, top + 45, 2 * top + 2, 0x10000, 0x1000001, INT_MAX)
        lows = (-1, -2, -top, -top - 1, -0x10000 + 1, INT_MIN)
        for clause, values in (("ref.clamp-high", highs), ("ref.clamp-low", lows), ("ref.range-follows-bits", (15, 16, 255, 256, 65535))):
            for func, ref, facing in product(("EQUAL", "GREATER"), values, ("front", "back")):
                for stored in sorted({0, ref & top, top}):
                    yield Fragment(clause, bits, stored, func, ref, facing=facing)
        for ref, stored in product((top + 1, top + 2, INT_MAX - 3, -1, -3), sorted({0, 1, 3 & top, top})):
            yield Fragment("ref.clamp-then-mask", bits, stored, "EQUAL", ref, 3)


def masks() -> Iterator[Fragment]:
    for bits in DEPTHS:
        top = 2**bits - 1
        for func, mask in (("EQUAL", 0x5555 & top), ("EQUAL", 0xAAAA & top), ("LESS", 0x0F0F & top >> 1), ("NOTEQUAL", 0)):
            for bit in range(bits):
                yield Fragment("mask.applies-to-ref", bits, 0x3333 & mask, func, 0x3333 & mask ^ 1 << bit, mask)
                yield Fragment("mask.applies-to-stored", bits, 0x3333 & mask ^ 1 << bit, func, 0x3333 & mask, mask)
        for mask, ref, stored in product((ALL ^ top, 0x80000001, 0x7FFFFFFF), (0, top), sorted({0, 1, top - 1, top})):
            yield Fragment("mask.high-bits", bits, stored, "EQUAL", ref, mask)
        for write_mask, stored in product((ALL ^ top, top + 2), (0, top)):
            yield Fragment("mask.high-bits", bits, stored, dppass="INVERT", write_mask=write_mask)
        for action, stored in product(("ZERO", "REPLACE", "INCR", "INVERT"), edges(bits)):
            yield Fragment("mask.compare-only", bits, stored, "ALWAYS", 0xC6C6 & top, 1 if bits > 1 else 0, dppass=action)


def actions() -> Iterator[Fragment]:
    for bits in DEPTHS:
        top = 2**bits - 1
        every = sorted({*edges(bits), *(2**bit - 1 for bit in range(bits)), *(2**bit for bit in range(bits))})
        cases = [(f"op.{action.lower().replace('_', '-')}", action, every, [0x5A5A & top]) for action in ("KEEP", "ZERO", "INVERT", "INCR_WRAP", "DECR_WRAP")]
        cases += [
            ("op.replace", "REPLACE", [0, top], edges(bits)),
            ("op.replace-clamped", "REPLACE", [top // 2], [top + 1, top + 45, 0x10000, INT_MAX, -1, INT_MIN]),
            ("op.incr", "INCR", every[:-1], [0]),
            ("op.decr", "DECR", every[1:], [0]),
            ("op.incr-clamps", "INCR", [top], [0]),
            ("op.decr-clamps", "DECR", [0], [0]),
            ("op.unsigned", "INCR", edges(bits), [0]),
            ("op.unsigned", "DECR", edges(bits), [0]),
        ]
        # dpfail needs a depth buffer, which these clauses do not; outcomes.csv has it.
        for (clause, action, values, ref_values), place in product(cases, ("dppass", "sfail")):
            for stored, ref, facing in product(values, ref_values, ("front", "back")):
                func = "NEVER" if place == "sfail" else "ALWAYS"
                yield replace(Fragment(clause, bits, stored, func, ref, facing=facing), **{place: action})


def outcomes() -> Iterator[Fragment]:
    for bits, (sfail, dpfail, dppass) in product(DEPTHS, (("INVERT", "INCR", "DECR"), ("ZERO", "DECR", "REPLACE"))):
        for depth, stored, facing in product(("pass", "fail", "off", "none"), edges(bits), ("front", "back")):
            fragment = Fragment("", bits, stored, "LEQUAL", 2**bits // 2, ALL, sfail, dpfail, dppass, ALL, depth, facing)
            clause = {"off": "depth-disabled", "none": "no-depth-buffer"}.get(depth, fragment.outcome)
            yield replace(fragment, clause=f"outcome.{clause}")
    # One action alone, under the funcs that tempt a driver to skip the stage.
    for bits, func, place, depth in product(DEPTHS, ("ALWAYS", "NEVER"), PLACES, ("pass", "fail")):
        fragment = replace(Fragment("", bits, 0, func, depth=depth), **{place: "INVERT"})
        yield replace(fragment, clause=f"outcome.{fragment.outcome}")


def write_masks() -> Iterator[Fragment]:
    for bits in DEPTHS:
        top = 2**bits - 1
        pairs = (("ZERO", 0x5555), ("REPLACE", 0xAAAA), ("INVERT", 0x0F0F), ("INCR", 0x0707), ("INCR", 0xFFFC), ("DECR", 0x0707), ("DECR", 0xFFFC))
        for (action, write_mask), stored in product(pairs, sorted({*edges(bits), 4 & top, 7 & top, 8 & top})):
            yield Fragment("write-mask.protects", bits, stored, ref=0x3C3C & top, dppass=action, write_mask=write_mask & top)
        for stored in edges(bits):
            yield Fragment("write-mask.protects", bits, stored, "NEVER", sfail="INVERT", write_mask=ALL ^ top | 2)


def tables() -> dict[str, str]:
    three = " ".join(PLACES)
    return {
        "comparisons.csv": fragment_table(comparisons(), "clause bits facing func ref"),
        "refs.csv": fragment_table(refs(), "clause bits facing func ref mask"),
        "masks.csv": fragment_table(masks(), "clause bits func ref mask dppass write_mask"),
        "actions.csv": fragment_table(actions(), f"clause bits facing func ref {three}"),
        "outcomes.csv": fragment_table(outcomes(), f"clause bits facing func ref {three} depth"),
        "write-masks.csv": fragment_table(write_masks(), "clause bits func ref sfail dppass write_mask"),
    }
