"""Long computations, in other processes, so that they hold up nobody else and can be stopped.

A job is stopped by ending its process, which is the only way to interrupt HiGHS. The standard library's
pool cannot do that without breaking every other job.
"""

import importlib
import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from typing import Any, TypeVar

from vcmcc.errors import InputError

_T = TypeVar("_T")
_KEPT_IDLE = 2
_POLL_SECONDS = 0.1

PROMPT = threading.Semaphore(3)
"""Turns for jobs that take a second or two. They never wait behind those of `SLOW`."""
SLOW = threading.Semaphore(3)
"""Turns for jobs that may run until a time limit."""

stop_if_abandoned: ContextVar[Callable[[], object]] = ContextVar("stop_if_abandoned", default=lambda: None)
"""Called while a job is waited for. It raises once nobody wants the answer, and the job then ends."""


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=[theirs], daemon=True)
        self.process.start()
        theirs.close()
        _alive.add(self)

    def end(self) -> None:
        _alive.discard(self)
        self.process.kill()
        self.process.join()
        self.pipe.close()


_alive: set[_Worker] = set()
_idle: list[_Worker] = []
_lock = threading.RLock()
_serving = threading.Event()


def run(turns: threading.Semaphore, job: Callable[[], _T]) -> _T:
    """Call a function that can be pickled, in a worker, and wait for it."""
    if multiprocessing.parent_process():
        return job()
    check = stop_if_abandoned.get()
    while not turns.acquire(timeout=_POLL_SECONDS):
        check()
    try:
        check()
        answer: _T | Exception = _ask(job, check)
    finally:
        turns.release()
    if isinstance(answer, Exception):
        raise answer
    return answer


def start() -> None:
    """Keep some workers ready, as one takes a second to load its libraries."""
    _serving.set()
    _top_up()


def stop() -> None:
    """End the workers, without waiting for what they are doing."""
    _serving.clear()
    for worker in list(_alive):
        worker.process.kill()


def _ask(job: Callable[[], object], check: Callable[[], object]) -> Any:
    with _lock:
        worker = _idle.pop() if _idle else _Worker()
    reusable = False
    try:
        worker.pipe.send(job)
        while not worker.pipe.poll(_POLL_SECONDS):
            check()
        answer = worker.pipe.recv()
        reusable = True
    except (EOFError, OSError):
        return InputError(
            "The computation stopped unexpectedly. Try again; the server's terminal may say why."
        )
    finally:
        with _lock:
            if reusable and len(_idle) < _KEPT_IDLE:
                _idle.append(worker)
            else:
                worker.end()
                _top_up()
    return answer


def _top_up() -> None:
    with _lock:
        while _serving.is_set() and len(_alive) < _KEPT_IDLE:
            _idle.insert(0, _Worker())


def _serve(pipe: Any) -> None:
    """Do jobs. A worker yields to the server, leaves Ctrl+C to it, and ends when it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(10)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    for module in ("vcmcc.ui.api", "vcmcc.fast", "scipy.optimize"):
        importlib.import_module(module)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(_answer(pipe.recv()))


def _answer(job: Callable[[], object]) -> object:
    try:
        return job()
    except InputError as error:
        return error
    except Exception:
        return RuntimeError(f"In a worker:\n{traceback.format_exc()}")


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
