"""Python's `Matrix`. It leans on the core alone, so it outlives `unload`."""

from .._types import Any
from ..api.commands import MAPPED
from ..api.guard import guarded
from ..api.surface import Expr, from_tree
from ..catalogue.lookup import SIGNATURE, entry

BORROWED = (
    "__add__ __radd__ __sub__ __rsub__ __mul__ __rmul__ __truediv__ __rtruediv__ __pow__ __rpow__ "
    "__neg__ __pos__ _repr_latex_ subs"
)
GIVE_MATRICES = " operator * exp inv rref transpose cross jacobian curl "


class Matrix:
    """An immutable matrix, made from a list of rows; or a vector, from a list of entries."""

    def __init__(self, rows: Any) -> None:
        from ..api.python_calls import call_with_values

        self._tree = guarded(call_with_values, "Matrix", (rows,), ())

    def tolist(self) -> list:
        """Return the rows, or the entries of a vector, as new lists."""
        return from_tree(self._tree)

    def __getitem__(self, index: Any) -> Any:
        """Return m[row, column] or m[row], counted from 0. Either may be a slice."""
        if type(index) is not tuple:
            return from_tree(self._tree[index])
        rows, column = self[index[0]], index[1]
        return [row[column] for row in rows] if type(rows[0]) is list else rows[column]

    def __len__(self) -> int:
        return len(self._tree)

    def __eq__(self, other: Any) -> bool:
        return self.tolist() == (other.tolist() if isinstance(other, Matrix) else other)

    def __repr__(self) -> str:
        return "Matrix(%s)" % self.tolist()

    def _kept(self, name: str, result: list) -> Any:
        """Return a list that a function made of this matrix: as a Matrix, if it is one."""
        if " %s " % name in GIVE_MATRICES or entry(name)[SIGNATURE][0] == MAPPED:
            return "value", Matrix(Expr(result))
        return result


for _method in BORROWED.split():
    setattr(Matrix, _method, getattr(Expr, _method))
