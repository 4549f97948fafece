"""The `assuming` block. It is apart from the rest, since `from ucas import *` loads it."""

from .._types import Any
from ..expr.signs import in_force


class assuming:
    """Within `with assuming(a > 0, "n integer"):`, every call and line takes these to hold."""

    def __init__(self, *conditions: Any) -> None:
        self._conditions = conditions

    def __enter__(self) -> None:
        from .from_python import enter_block

        enter_block(self._conditions)

    def __exit__(self, *error: Any) -> None:
        in_force.pop()
