"""A table in which every pair of features that can occur together does."""

import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from rules import ACTIONS, ALL, DEPTHS, FUNCS, PLACES, Fragment, fragment_table

FACTORS: dict[str, tuple[str, ...]] = {
    "func": tuple(FUNCS),
    "action": ACTIONS,
    "place": PLACES,
    "side": ("front", "back"),
    "primitive": ("polygon", "line", "point"),
    "mask": ("all", "none", "low", "high", "scattered", "beyond"),
    "write mask": ("all", "none", "low", "high", "scattered"),
    "ref": ("zero", "inside", "top", "above", "negative"),
    "depth": ("pass", "fail", "off", "none"),
    "calls": ("both", "separate"),
}
Choice = dict[str, str]
Pair = tuple[tuple[str, str], tuple[str, str]]


def pick(dice: random.Random, values: tuple[str, ...]) -> str:
    # Of the generator's methods, only random() is promised to stay the same in every Python.
    return values[int(dice.random() * len(values))]


def fragments(choice: Choice, bits: int) -> list[Fragment]:
    """Returns the choice with a range of stored values. The other two places get actions that differ from its own."""
    top = 2**bits - 1
    masks = {"all": ALL, "none": 0, "low": top >> bits // 2, "high": top ^ top >> bits // 2, "scattered": 0xA5A5 & top, "beyond": ALL ^ top | 0x6666 & top}
    ref = {"zero": 0, "inside": 0x6969 & top, "top": top, "above": top + 0x2B, "negative": -3}[choice["ref"]]
    others = [action for action in ("INVERT", "INCR", "ZERO") if action != choice["action"]]
    actions = {place: choice["action"] if place == choice["place"] else others.pop(0) for place in PLACES}
    base = Fragment("", bits, 0, choice["func"], ref, masks[choice["mask"]], actions["sfail"], actions["dpfail"], actions["dppass"],
                    masks[choice["write mask"]], choice["depth"], choice["side"], choice["primitive"], choice["calls"])
    return [replace(base, stored=stored) for stored in sorted({0, base.clamped_ref, 0x9696 & top, top})]


def pairs(choice: Choice, bits: int) -> set[tuple[Pair, bool]]:
    """A pair counts once for occurring, and once more if some stored value makes the chosen action run."""
    runs = any(fragment.outcome == choice["place"] for fragment in fragments(choice, bits))
    return {(pair, ran) for pair in combinations(choice.items(), 2) for ran in {False, runs}}


def cover(bits: int) -> Iterator[Fragment]:
    dice = random.Random(bits)
    choices = [{name: pick(dice, values) for name, values in FACTORS.items()} for _ in range(6000)]
    pool = [(choice, pairs(choice, bits)) for choice in choices if choice["primitive"] == "polygon" or choice["side"] == "front"]
    wanted = set().union(*(covered for _, covered in pool))
    while wanted:
        choice, covered = max(pool, key=lambda candidate: len(candidate[1] & wanted))
        wanted -= covered
        yield from fragments(choice, bits)


def table() -> str:
    rows = [fragment for bits in DEPTHS for fragment in cover(bits)]
    return fragment_table(rows, "bits primitive facing calls func ref mask sfail dpfail dppass write_mask depth")
