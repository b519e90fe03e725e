"""Solves packing problems exactly, in a Java VM that stays warm between calls."""

from packwright.components import BranchingRule, Heuristic, Pricer, together_or_apart
from packwright.jvm import InputError, start
from packwright.model import BinType, Column, Item, Node, Pricing, Problem
from packwright.results import LpColumn, Relaxation, Result
from packwright.solving import solve

__all__ = [
    "BinType",
    "BranchingRule",
    "Column",
    "Heuristic",
    "InputError",
    "Item",
    "LpColumn",
    "Node",
    "Pricer",
    "Pricing",
    "Problem",
    "Relaxation",
    "Result",
    "solve",
    "start",
    "together_or_apart",
]
