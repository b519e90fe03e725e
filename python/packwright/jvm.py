"""The one Java VM of this process, and the passage of values to and from it."""

import math
import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import cache
from numbers import Real
from pathlib import Path
from typing import Any, TypeAlias

import jpype

from packwright import installation

Java: TypeAlias = Any
"""An object of the Java API, with the methods that the Javadoc lists."""

OPTIONS = ("--enable-native-access=ALL-UNNAMED", "-XX:+UseSerialGC", "-Xss16m")
DEBIAN_JPYPE_JAR = Path("/usr/share/java/org.jpype.jar")

_lock = threading.Lock()
_packwright: Java = None


class InputError(ValueError):
    """An instance, a pipeline or a limit that Packwright refuses; the message names the cause."""


def start(home: str | os.PathLike[str] | None = None, *jvm_options: str) -> Java:
    """Starts Packwright unless it is running, and returns the Java class `Packwright`'s object.

    `solve` calls this. Call it first to name the installation or to give options such as -Xmx8g.
    """
    global _packwright
    with _lock:
        if _packwright is None:
            folder = installation.find_home(home)
            if not jpype.isJVMStarted():
                _start_jvm(folder, jvm_options)
            _packwright = jpype.JClass("org.packwright.launcher.Packwright").start(folder)
        return _packwright


def _start_jvm(home: Path, options: Iterable[str]) -> None:
    jars = installation.class_path(home)
    # Debian keeps JPype's own jar apart from its Python files, where JPype does not look.
    if jpype.__file__.startswith("/usr/lib/python3/") and DEBIAN_JPYPE_JAR.exists():
        jars.append(str(DEBIAN_JPYPE_JAR))
    jvm = str(installation.find_jvm(home))
    # With `interrupt`, Ctrl-C would end the process, a notebook's too, and not just the run.
    jpype.startJVM(jvm, *OPTIONS, *options, classpath=jars, convertStrings=True, interrupt=False)


@cache
def api(name: str) -> Java:
    """A class of the Java API, such as `model.Column`."""
    return jpype.JClass("org.packwright.api." + name)


@contextmanager
def input_errors() -> Iterator[None]:
    try:
        yield
    except api("data.InputException") as fault:
        raise InputError(fault.getMessage()) from None


def java_list(values: Iterable[Java]) -> Java:
    return jpype.JClass("java.util.ArrayList")(list(values))


def to_java(value: object) -> Java:
    """A JSON-like value, NumPy's too, as Packwright's `Fields` hold it."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (str, bool)):
        return value
    if isinstance(value, (int, float, Decimal)) and math.isfinite(value):
        return jpype.JClass("java.math.BigDecimal")(str(value))
    if isinstance(value, Mapping):
        fields = jpype.JClass("java.util.LinkedHashMap")()
        for key, entry in value.items():
            if entry is not None:
                fields.put(str(key), to_java(entry))
        return api("data.Fields").from_(fields, 0)
    if isinstance(value, (list, tuple)):
        return java_list(map(to_java, value))
    kind = "a finite decimal number" if isinstance(value, (Real, Decimal)) else "a JSON value"
    raise InputError(f"{value!r} is not {kind}")


def to_python(value: Java) -> Any:
    """The reverse of `to_java`. Numbers stay exact: they become `int` or `Decimal`."""
    if isinstance(value, api("data.Fields")):
        return {key: to_python(value.get(key)) for key in value.keys()}
    if isinstance(value, jpype.JClass("java.util.List")):
        return [to_python(entry) for entry in value]
    if isinstance(value, jpype.JClass("java.math.BigDecimal")):
        number = Decimal(value.toPlainString())
        return int(number) if number == int(number) else number
    return bool(value) if isinstance(value, jpype.JClass("java.lang.Boolean")) else value


def _is_same(first: Java, second: Java) -> Java:
    objects = jpype.JClass("java.util.IdentityHashMap")()
    objects.put(first, "")
    return objects.containsKey(second)


class Callbacks:
    """Implements Java interfaces for one run, and keeps the exceptions of their methods."""

    def __init__(self) -> None:
        self.failures: list[BaseException] = []

    def implement(self, interface: Java, **methods: Callable[..., Java]) -> Java:
        """Unlike JPype's own proxies, this one keeps the interface's default methods."""
        handler_type = jpype.JClass("java.lang.reflect.InvocationHandler")
        identity = jpype.JClass("java.lang.System").identityHashCode

        def invoke(proxy: Java, method: Java, arguments: Java) -> Java:
            name = method.getName()
            if name in methods:
                return self._call(methods[name], arguments or ())
            if name == "hashCode":
                return jpype.JInt(identity(proxy))
            if name == "equals":
                return _is_same(proxy, arguments[0])
            if name == "toString":
                return "a Python " + str(interface.class_.getSimpleName())
            return handler_type.invokeDefault(proxy, method, arguments)

        return jpype.JClass("java.lang.reflect.Proxy").newProxyInstance(
            api("run.Engine").class_.getClassLoader(),
            [interface.class_],
            jpype.JProxy(handler_type, dict={"invoke": invoke}),
        )

    def _call(self, method: Callable[..., Java], arguments: Iterable[Java]) -> Java:
        try:
            return method(*arguments)
        except BaseException as failure:
            self.failures.append(failure)
            raise jpype.JClass("java.lang.IllegalStateException")(repr(failure)) from None
