"""What a run returns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal


@dataclass(frozen=True)
class LpColumn:
    """A column of the master LP; `items` counts the copies of each class by its name."""

    bin_type: str
    items: dict[str, int]
    cost: float
    value: float
    reduced_cost: float


@dataclass(frozen=True)
class Relaxation:
    """The root's LP as the run left it. Pricing stops once the rounded bound cannot move."""

    value: float
    duals: dict[str, float]
    columns: list[LpColumn]


@dataclass(frozen=True)
class Result:
    """`objective` and `bound` have a value for each stage; `bins` is in the JSON form."""

    status: Literal["optimal", "feasible", "infeasible", "unknown", "error"]
    objective: list[int | Decimal]
    bound: list[int | Decimal]
    nodes: int
    seconds: float
    message: str
    bins: list[dict[str, Any]] = field(repr=False)
    root: Relaxation | None = field(repr=False)
    svg: Callable[[], str] = field(repr=False, compare=False)

    def _repr_svg_(self) -> str | None:
        """Notebooks call this to show the packing."""
        return self.svg() if self.objective else None
