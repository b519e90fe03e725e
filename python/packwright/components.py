"""Base classes for components. Put an object of a subclass into `solve`'s `use`."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar

import jpype

from packwright.jvm import Callbacks, Java, api, java_list
from packwright.model import Column, Node, Pricing, Problem


class Component(ABC):
    @property
    def id(self) -> str:
        """Its name in logs and messages: `python-my-rule` for a class `MyRule`."""
        words = re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z0-9]+", type(self).__name__)
        return "-".join(["python", *words]).lower()

    @abstractmethod
    def to_java(self, callbacks: Callbacks) -> Java:
        """The object that the engine calls."""

    def _descriptor(self) -> Java:
        return api("component.Descriptor").of(self.id, type(self).__doc__ or "Written in Python.")


def _requirements(names: Iterable[str]) -> list[Java]:
    return [api("model." + name).class_ for name in names]


class Heuristic(Component):
    """Builds a packing from scratch. The engine checks it, and keeps it if it is the best."""

    @abstractmethod
    def pack(self, problem: Problem) -> Iterable[Column] | None:
        """A column for every bin, or None to give up."""

    def to_java(self, callbacks: Callbacks) -> Java:
        def start(context: Java) -> Java:
            def construct(problem: Java) -> None:
                bins = self.pack(Problem(problem))
                if bins is not None:
                    context.offer(api("model.Packing").of(java_list(b.to_java() for b in bins)))

            consumer = jpype.JClass("java.util.function.Consumer")
            return heuristic.constructing(callbacks.implement(consumer, accept=construct))

        heuristic = api("solve.Heuristic")
        descriptor = self._descriptor()
        return callbacks.implement(heuristic, descriptor=lambda: descriptor, start=start)


class Pricer(Component):
    """Proposes columns. Those that do not improve are dropped."""

    exact: ClassVar[bool] = False
    """Promises a column of the least reduced cost in every round. Bounds and proofs rest on it.

    Otherwise the columns that a node does not admit are dropped too, and an exact pricer has to
    follow in the pipeline.
    """

    honours: ClassVar[tuple[str, ...]] = ()
    """The branching decisions and cuts under which it stays exact, such as "Conflict"."""

    @abstractmethod
    def price(self, pricing: Pricing) -> Iterable[Column]:
        """Columns of low reduced cost, for the open bin types."""

    def _answer(self, pricing: Java) -> Java:
        columns = [column.to_java() for column in self.price(Pricing(pricing))]
        if not self.exact:
            columns = [column for column in columns if pricing.problem().admits(column)]
        columns = [c for c in columns if c.size() and pricing.reducedCost(c) < pricing.threshold()]
        columns.sort(key=pricing.reducedCost)
        if not self.exact:
            return api("solve.PricingResult").heuristic(java_list(columns))
        least = pricing.reducedCost(columns[0]) if columns else pricing.threshold()
        return api("solve.PricingResult").exact(java_list(columns), least)

    def to_java(self, callbacks: Callbacks) -> Java:
        honoured = self.honours if self.exact else ("Conflict", "Merge", "Restriction", "Term")
        descriptor = self._descriptor().honouring(_requirements(honoured))
        worker = callbacks.implement(api("solve.Pricer$Worker"), price=self._answer)
        return callbacks.implement(
            api("solve.Pricer"), descriptor=lambda: descriptor, start=lambda _: worker
        )


class BranchingRule(Component):
    """Splits a fractional node. Every packing must lie in a child, and the LP solution in none."""

    imposes: ClassVar[tuple[str, ...]] = ("Merge", "Conflict")
    """The decisions in its children, which the pipeline's pricers have to honour."""

    @abstractmethod
    def candidates(self, node: Node) -> Iterable[Java]:
        """Results of `together_or_apart`, or any Java `Branching`s; the best first."""

    def to_java(self, callbacks: Callbacks) -> Java:
        descriptor = self._descriptor().imposing(_requirements(self.imposes))
        worker = callbacks.implement(
            api("solve.BranchingRule$Worker"),
            candidates=lambda node: java_list(self.candidates(Node(node))),
        )
        return callbacks.implement(
            api("solve.BranchingRule"), descriptor=lambda: descriptor, start=lambda _: worker
        )


def together_or_apart(first: int, second: int) -> Java:
    """Ryan and Foster's branching: copies of the two item classes share a bin, or none do."""
    together, apart = api("model.Merge")(first, second), api("model.Conflict")(first, second)
    return api("solve.Branching").of(f"{first}+{second}", together, apart)
