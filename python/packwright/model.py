"""What components see. Item classes and bin types go by their index; `java` has all the rest."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from packwright.jvm import Java, api


@dataclass(frozen=True)
class Item:
    """A class of interchangeable items: `count` copies are left, `required` of them must go in."""

    name: str
    size: tuple[int, ...]
    count: int
    required: int


@dataclass(frozen=True)
class BinType:
    """Capacities and sizes are the solver's integers: scaled, and with the kerf added."""

    name: str
    capacity: tuple[int, ...]


@dataclass(frozen=True)
class Column:
    """One filled bin: the number of copies of each item class in it."""

    counts: Mapping[int, int]
    bin_type: int = 0

    @staticmethod
    def from_java(java: Java) -> "Column":
        counts = {int(java.item(k)): int(java.count(k)) for k in range(java.size())}
        return Column(counts, int(java.binType()))

    def to_java(self) -> Java:
        items, counts = list(self.counts), list(self.counts.values())
        return api("model.Column").ofEntries(self.bin_type, items, counts, len(items))


@dataclass(frozen=True)
class Problem:
    """What is left to pack, at the root or at a node of the tree."""

    java: Java

    @cached_property
    def items(self) -> list[Item]:
        return [
            Item(item.name(), tuple(map(int, item.size())), int(item.count()), int(item.required()))
            for item in self.java.items()
        ]

    @cached_property
    def bin_types(self) -> list[BinType]:
        return [BinType(b.name(), tuple(map(int, b.capacity()))) for b in self.java.binTypes()]

    def admits(self, column: Column) -> bool:
        """Whether the column fits its bin, holds no more than is wanted, and obeys all rules."""
        return bool(self.java.admits(column.to_java()))


@dataclass(frozen=True)
class Pricing:
    """One round's duals, scaled to integers so that pricing is exact."""

    java: Java

    @cached_property
    def problem(self) -> Problem:
        return Problem(self.java.problem())

    @property
    def open_bin_types(self) -> list[int]:
        return list(map(int, self.java.openBinTypes()))

    def values(self, bin_type: int = 0) -> list[int]:
        """What one copy of each item class earns in a bin of the type."""
        return list(map(int, self.java.values(bin_type)))

    def reduced_cost(self, column: Column) -> int:
        return int(self.java.reducedCost(column.to_java()))


@dataclass(frozen=True)
class Node:
    """A node of the search tree, with its LP solved."""

    java: Java

    @cached_property
    def problem(self) -> Problem:
        return Problem(self.java.problem())

    @cached_property
    def solution(self) -> list[tuple[Column, float]]:
        """The columns with a positive value."""
        return [(Column.from_java(s.column()), float(s.value())) for s in self.java.solution()]

    def dual(self, item: int) -> float:
        return float(self.java.dual(item))
