"""The answer to whatever the small bundle lacks."""

from ucas._types import Any
from ucas.arith.errors import Unsupported


def missing() -> Any:
    """Refuse the question."""
    raise Unsupported("this is in the full bundle only")
