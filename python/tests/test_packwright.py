"""Runs against the installed package, in a folder outside the checkout; see PythonTest."""

import io
import itertools
import os
import random
import re
import signal
import time
import unittest
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import redirect_stdout
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import packwright as pw

HOME = Path(os.environ["PACKWRIGHT_HOME"])
BARE: dict[str, Any] = dict.fromkeys(["heuristic", "bound", "stabilizer", "cuts", "reduction"], [])


def order(sizes: Iterable[object], capacity: object) -> dict[str, Any]:
    items = [{"id": f"i{k}", "size": size} for k, size in enumerate(sizes)]
    return {"bins": [{"id": "bin", "capacity": capacity}], "items": items}


def fewest_bins(sizes: list[int], loads: list[int], capacity: int) -> int:
    if not sizes:
        return len(loads)
    places = [k for k, load in enumerate(loads) if load + sizes[0] <= capacity]
    choices = [loads[:k] + [loads[k] + sizes[0]] + loads[k + 1 :] for k in places]
    return min(fewest_bins(sizes[1:], each, capacity) for each in choices + [loads + sizes[:1]])


class EveryColumn(pw.Pricer):
    exact = True
    honours = ("Conflict", "Merge")

    def price(self, pricing: pw.Pricing) -> Iterator[pw.Column]:
        present = [i for i, item in enumerate(pricing.problem.items) for _ in range(item.count)]
        for size in (1, 2, 3):
            columns = (pw.Column(Counter(c)) for c in set(itertools.combinations(present, size)))
            yield from filter(pricing.problem.admits, columns)


class FractionalPairs(pw.BranchingRule):
    calls = 0

    def candidates(self, node: pw.Node) -> Iterator[Any]:
        self.calls += 1
        for column, value in node.solution:
            if 1e-6 < value % 1 < 1 - 1e-6:
                copies = Counter(column.counts).elements()
                yield from (pw.together_or_apart(*p) for p in itertools.combinations(copies, 2))


class PackwrightTest(unittest.TestCase):
    def test_the_tutorial_prints_what_it_says(self) -> None:
        page = (HOME / "docs/tutorials/python.md").read_text(encoding="utf-8")
        code = "\n".join(re.findall(r"(?s)```python\n(.*?)```", page))
        with redirect_stdout(io.StringIO()) as printed:
            exec(code, {})
        expected = re.findall(r"print\(.*\)  # (.*)", code)
        self.assertEqual(5, len(expected))
        lines = printed.getvalue().splitlines()
        self.assertEqual(expected, [line for line in lines if line in expected], lines)

    def test_a_python_pricer_and_rule_prove_what_enumeration_finds(self) -> None:
        rule = FractionalPairs()
        for seed in range(12):
            sizes = random.Random(seed).sample(range(26, 60), 7)
            result = pw.solve(
                order(sizes, 100), use=BARE | {"pricer": EveryColumn(), "branching": rule}
            )
            expected = ("optimal", [fewest_bins(sizes, [], 100)])
            self.assertEqual(expected, (result.status, result.objective), result)
        self.assertGreater(rule.calls, 0)

    def test_a_python_heuristic_gives_the_packing(self) -> None:
        class Alone(pw.Heuristic):
            def pack(self, problem: pw.Problem) -> list[pw.Column]:
                return [pw.Column({i: 1}) for i in range(len(problem.items))]

        result = pw.solve(order([1, 2, 3], 9), pipeline="heuristics", use={"heuristic": Alone()})
        self.assertEqual(("feasible", [3], [1]), (result.status, result.objective, result.bound))

    def test_an_exception_in_a_component_reaches_the_caller(self) -> None:
        class Faulty(pw.Pricer):
            def price(self, pricing: pw.Pricing) -> list[pw.Column]:
                raise KeyError("mine")

        with self.assertRaisesRegex(KeyError, "mine"):
            pw.solve(order([5, 6, 7], 12), use=BARE | {"pricer": [Faulty(), "knapsack-table"]})

    def test_ctrl_c_ends_the_run_and_not_the_process(self) -> None:
        class Interrupting(pw.Pricer):
            def price(self, pricing: pw.Pricing) -> list[pw.Column]:
                os.kill(os.getpid(), signal.SIGINT)
                time.sleep(0.5)
                return []

        with self.assertRaises(KeyboardInterrupt):
            pw.solve(
                order([5, 6, 7], 12), use=BARE | {"pricer": [Interrupting(), "knapsack-table"]}
            )
        self.assertEqual([2], pw.solve(order([5, 6, 7], 12)).objective)

    def test_a_file_is_read_with_options_and_drawn(self) -> None:
        result = pw.solve(HOME / "examples/cut-list.csv", options={"capacity": 6000})
        self.assertEqual("optimal", result.status)
        picture = ElementTree.fromstring(result._repr_svg_() or "")
        self.assertTrue(picture.findall(".//{http://www.w3.org/2000/svg}rect"))

    def test_decimals_stay_exact(self) -> None:
        instance = order([0.1, 0.2], Decimal("0.3"))
        instance["bins"][0]["cost"] = 1.1
        self.assertEqual([Decimal("1.1")], pw.solve(instance).objective)

    def test_bad_input_names_its_cause(self) -> None:
        good = order([5, 6, 7], 12)
        cases: list[tuple[str, Any, dict[str, Any]]] = [
            ("nan", order([float("nan")], 9), {}),
            ("size", order([-1], 9), {}),
            ("absent.json", "absent.json", {}),
            ("textbook", good, {"pipeline": "nope"}),
            ("nope", good, {"use": {"lp": "nope"}}),
            ("nope", good, {"settings": {"knapsack-table": {"nope": 1}}}),
            ("time limit", good, {"time_limit": -1}),
        ]
        for cause, instance, arguments in cases:
            with self.subTest(cause), self.assertRaisesRegex(pw.InputError, cause):
                pw.solve(instance, **arguments)
