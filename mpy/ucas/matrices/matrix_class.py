"""Python's `Matrix`. It leans on the core alone, so it outlives `unload`."""

from .._types import Any
from ..api.commands import MAPPED
from ..api.guard import guarded
from ..api.surface import Expr, call
from ..catalogue.lookup import SIGNATURE, entry

BORROWED = (
    "__add__ __radd__ __sub__ __rsub__ __mul__ __rmul__ __truediv__ __rtruediv__ __pow__ "
    "__neg__ __pos__ _repr_latex_ subs"
)
GIVE_MATRICES = " operator * exp inv rref transpose cross jacobian curl "


def _tree_of(value: Any) -> Any:
    return list(map(_tree_of, value)) if type(value) is list else value._tree


class Matrix:
    """An immutable matrix, made from a list of rows; or a vector, from a list of entries."""

    def __init__(self, rows: Any) -> None:
        first = rows = guarded(call, "Matrix", (rows,))
        while type(first) is list:
            first = first[0]
        self._facts = getattr(first, "_facts", ())  # The assumptions, which every entry carries.
        self._tree = _tree_of(rows)

    def tolist(self) -> list:
        """Return the rows, or the entries of a vector, as new lists."""
        return guarded(call, "Matrix", (self,))

    def __getitem__(self, index: Any) -> Any:
        """Return m[row, column] or m[row], counted from 0. Either may be a slice."""
        if type(index) is not tuple:
            return self.tolist()[index]
        rows, column = self[index[0]], index[1]
        return [row[column] for row in rows] if type(rows[0]) is list else rows[column]

    def __len__(self) -> int:
        return len(self._tree)

    def __eq__(self, other: Any) -> bool:
        return self.tolist() == (other.tolist() if isinstance(other, Matrix) else other)

    def __repr__(self) -> str:
        return "Matrix(%s)" % self.tolist()

    def _keeps(self, name: str) -> bool:
        """Tell whether a list that this function makes of a Matrix is to be a Matrix too."""
        return " %s " % name in GIVE_MATRICES or name != "N" and entry(name)[SIGNATURE][0] == MAPPED


for _method in BORROWED.split():
    setattr(Matrix, _method, getattr(Expr, _method))
