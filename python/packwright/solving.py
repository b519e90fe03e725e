"""One run, from Python's values to a `Result`."""

import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from packwright.components import Component
from packwright.jvm import Callbacks, InputError, Java, api, input_errors, start, to_java, to_python
from packwright.model import Column, Problem
from packwright.results import LpColumn, Relaxation, Result

Choice = str | Component


def solve(
    instance: Mapping[str, Any] | str | os.PathLike[str],
    *,
    options: Mapping[str, object] | None = None,
    pipeline: str | Mapping[str, Any] = "default",
    use: Mapping[str, Choice | Sequence[Choice]] | None = None,
    settings: Mapping[str, Mapping[str, object]] | None = None,
    time_limit: float = math.inf,
    node_limit: int = 2**63 - 1,
    gap: float = 0,
    threads: int = 1,
    seed: int = 0,
    root: bool = False,
) -> Result:
    """Finds the best packing.

    Args:
        instance: the JSON form as a dict, or a file of one instance in any known layout.
        options: how to read the file, such as `{"capacity": 6000}`.
        pipeline: a preset's id, or a pipeline's JSON form.
        use: exactly these components of a kind, as ids or Python objects; `[]` for none.
        settings: parameter values by component id.
        root: whether to keep the root's LP. Every event then passes through Python.

    Raises:
        InputError: with the cause. An exception of a Python component is raised as it is.
    """
    packwright = start()
    callbacks = Callbacks()
    watcher = _RootWatcher()
    with input_errors():
        request = api("run.Request").of(_instance(instance, options or {}))
        request = _composed(request, _pipeline(pipeline), use or {}, settings or {}, callbacks)
        request = request.withTimeLimit(time_limit).withNodeLimit(node_limit).withGap(gap)
        request = request.withThreads(threads).withSeed(seed)
        if root:
            request = request.withListener(
                callbacks.implement(api("run.Listener"), on=watcher.on, watchesTree=lambda: True)
            )
        result = packwright.engine().solve(request)
    if callbacks.failures:
        raise callbacks.failures[0]
    return Result(
        status=result.status().id(),
        objective=to_python(result.objective()),
        bound=to_python(result.bound()),
        nodes=int(result.nodes()),
        seconds=float(result.seconds()),
        message=result.message(),
        bins=to_python(result.bins()),
        root=watcher.relaxation,
        svg=lambda: str(packwright.svg(request.instance(), result)),
    )


def _instance(
    source: Mapping[str, Any] | str | os.PathLike[str], options: Mapping[str, object]
) -> Java:
    if isinstance(source, Mapping):
        if options:
            raise InputError("options are for files; put these values into the dict")
        data = {"problem": "bin-packing", **source}
        return api("data.Instance")(str(data.get("name", "instance")), to_java(data))
    instances = start().reader().read(Path(source), {k: str(v) for k, v in options.items()})
    if len(instances) != 1:
        raise InputError(f"{source} holds {len(instances)} instances, and solve takes one")
    return instances[0]


def _pipeline(chosen: str | Mapping[str, Any]) -> Java:
    if not isinstance(chosen, str):
        return api("component.Pipeline").from_(to_java(chosen))
    presets = {p.descriptor().id(): p for p in start().catalog().all(api("component.Preset"))}
    if chosen in presets:
        return presets[chosen].pipeline()
    if chosen == "default":
        return api("component.Pipeline").DEFAULT
    raise InputError(f'there is no preset "{chosen}"; the presets are {", ".join(presets)}')


def _composed(
    request: Java,
    pipeline: Java,
    use: Mapping[str, Choice | Sequence[Choice]],
    settings: Mapping[str, Mapping[str, object]],
    callbacks: Callbacks,
) -> Java:
    for kind, chosen in use.items():
        choices = [chosen] if isinstance(chosen, (str, Component)) else chosen
        ids = [choice if isinstance(choice, str) else choice.id for choice in choices]
        pipeline = pipeline.use(api("component.Kind").of(kind), ids)
        for choice in choices:
            if isinstance(choice, Component):
                request = request.withComponent(choice.to_java(callbacks))
    for component, values in settings.items():
        for name, value in values.items():
            pipeline = pipeline.set(component, name, to_java(value))
    return request.withPipeline(pipeline)


class _RootWatcher:
    """Keeps the LP of the first node that ends with one."""

    def __init__(self) -> None:
        self.relaxation: Relaxation | None = None
        self._problem = Problem(None)

    def on(self, event: Java) -> None:
        if isinstance(event, api("run.Event$StageStarted")):
            self._problem = Problem(event.problem())
        elif self.relaxation is None and isinstance(event, api("run.Event$NodeFinished")):
            detail = event.detail().get()
            if detail.isPresent():
                self.relaxation = self._read(float(event.lpValue()), detail.get())

    def _read(self, value: float, detail: Java) -> Relaxation:
        names = {int(row.item()): row.name() for row in detail.items()}
        columns = []
        for held in detail.columns():
            column = Column.from_java(held.column())
            columns.append(
                LpColumn(
                    bin_type=self._problem.bin_types[column.bin_type].name,
                    items={names[item]: count for item, count in column.counts.items()},
                    cost=float(held.cost()),
                    value=float(held.value()),
                    reduced_cost=float(held.reducedCost()),
                )
            )
        return Relaxation(value, {row.name(): float(row.dual()) for row in detail.items()}, columns)
