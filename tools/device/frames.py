"""Print the most Python frames alive at once for each line, on its second run. CPython only."""

import sys

from answer import answer, serve


def deepest(line: str) -> int:
    """The greatest depth of calls, not counting this folder's."""
    answer(line)
    depth = most = -1

    def count(frame: object, event: str, argument: object) -> None:
        nonlocal depth, most
        depth += (event == "call") - (event == "return")
        most = max(most, depth)

    sys.setprofile(count)
    answer(line)
    sys.setprofile(None)
    return most


serve(deepest)
