#!/usr/bin/env python3
"""Works the golden tables out from the clauses, and writes them into the folder above.

It shares nothing with the reference engine, so that the tables are a second opinion.
With --check it writes nothing, and exits 1 if a table differs from what it would write.
"""

import sys
from pathlib import Path

import call_tables
import fragment_tables
import interactions

HEADER = "# Worked out from the clauses by tools/work_out.py (model-labelled). No engine printed these values.\n"


def main() -> int:
    folder = Path(__file__).resolve().parent.parent
    tables = {**fragment_tables.tables(), **call_tables.tables(), "interactions.csv": interactions.table()}
    if "--check" in sys.argv:
        stale = [name for name, text in tables.items() if (folder / name).read_text() != HEADER + text]
        for name in stale:
            print(f"{name} is not what tools/work_out.py works out; run it again", file=sys.stderr)
        return 1 if stale else 0
    for name, text in tables.items():
        (folder / name).write_text(HEADER + text)
    return 0


if __name__ == "__main__":
    sys.exit(main())
