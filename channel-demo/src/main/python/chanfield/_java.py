"""Starts the JVM, and turns Java's exceptions and messages into Python's."""

import gc
import os
import re
import shutil
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeAlias

import jpype
import jpype.config
import jpype.nio
import numpy as np
from numpy.typing import NDArray

# JPype's proxies have no static types.
Java: TypeAlias = Any

_JARS = Path(__file__).resolve().parent / "jars"
_OLDEST = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_ADVICE = f"install JDK {_OLDEST} or later, or set JAVA_HOME"

_starting = threading.Lock()
_started = False
_forked = False


class ModelWarning(UserWarning):
    """A warning or a note that the command would print."""


@contextmanager
def java() -> Iterator[None]:
    """Surround every call into Java."""
    if _forked:
        raise RuntimeError(
            "this process was forked after Java had started, and Java would hang in it; start workers with 'spawn', "
            "as in multiprocessing.get_context('spawn') or DataLoader(..., multiprocessing_context='spawn')"
        )
    if not _started:
        _start()
    try:
        yield
    except jpype.JException as error:
        raise _translated(error) from None


def java_class(name: str) -> Java:
    """Return a class by its name below io.chanfield."""
    return jpype.JClass("io.chanfield." + name)


def java_list(items: list[Java]) -> Java:
    return jpype.JClass("java.util.ArrayList")(items)


def doubles(values: NDArray[np.float64]) -> Java:
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values, np.float64).ravel())


def buffer(array: NDArray[Any]) -> Java:
    """Return the memory of a contiguous array, for Java to fill."""
    native = jpype.JClass("java.nio.ByteOrder").nativeOrder()
    return jpype.nio.convertToDirectBuffer(array.reshape(-1).view(np.uint8)).order(native)


def leave_thread() -> None:
    jpype.JClass("java.lang.Thread").detach()


def say(messages: Iterable[str]) -> None:
    """Warn at the line that called the package."""
    for message in messages:
        warnings.warn(str(message).removeprefix("warning: "), ModelWarning, stacklevel=3)


def _translated(error: Java) -> Exception:
    kinds = {
        "java.lang.IllegalArgumentException": ValueError,
        "java.lang.UnsupportedOperationException": ValueError,
        "java.io.IOException": OSError,
        "java.io.UncheckedIOException": OSError,
    }
    for name, kind in kinds.items():
        if isinstance(error, jpype.JClass(name)):
            return kind(str(error.getMessage()))
    if isinstance(error, jpype.JClass("java.lang.OutOfMemoryError")):
        return MemoryError("Java is out of memory; give it more, as in CHANFIELD_OPTS=-Xmx4g")
    return RuntimeError(str(error.stacktrace()))


def _start() -> None:
    global _started
    with _starting:
        if _started:
            return
        if jpype.isJVMStarted():
            _require_new(str(jpype.JClass("java.lang.System").getProperty("java.version")), "the running JVM")
            for jar in _JARS.glob("*.jar"):
                jpype.addClassPath(jar)
        else:
            # Debian's JPype does not find its own jar.
            own = [str(jar) for jar in Path("/usr/share/java").glob("org.jpype.jar")]
            packaged = Path(jpype.__file__).parent.with_name("org.jpype.jar").exists()
            jpype.startJVM(
                _library(),
                f"--module-path={_JARS}",
                "--add-modules=ALL-MODULE-PATH",
                "-Djava.awt.headless=true",
                # JPype asks for full collections, and a heap that shrank after each would slow the next batch.
                "-XX:MaxHeapFreeRatio=100",
                *os.environ.get("CHANFIELD_OPTS", "").split(),
                classpath=[*([] if packaged else own), *filter(None, jpype.getClassPath().split(os.pathsep))],
                interrupt=False,
            )
        _started = True


def _library() -> str:
    """Find the JVM of JAVA_HOME or else of the PATH, as the command does."""
    program = shutil.which("java")
    home = os.environ.get("JAVA_HOME") or (program and Path(program).resolve().parents[1])
    if not home:
        raise RuntimeError(f"chanfield cannot find Java; {_ADVICE}")
    release = Path(home, "release")
    if release.is_file() and (version := re.search(r'JAVA_VERSION="(.*)"', release.read_text())):
        _require_new(version[1], str(home))
    for library in _LIBRARIES:
        if Path(home, library).is_file():
            return str(Path(home, library))
    raise RuntimeError(f"chanfield finds no JVM in {home}; {_ADVICE}")


def _require_new(version: str, where: str) -> None:
    if int(re.split(r"\D", version)[0]) < _OLDEST:
        raise RuntimeError(f"{where} has Java {version}, which is too old for chanfield; {_ADVICE}")


def _after_fork() -> None:
    """Keep a child away from the JVM, whose threads it lacks. JPype itself would call it on collections and at exit."""
    global _forked
    if jpype.isJVMStarted():
        _forked = True
        gc.callbacks[:] = [each for each in gc.callbacks if getattr(each, "__module__", "") != "_jpype"]
        jpype.config.onexit = False


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
