"""Long computations, in other processes so that one visitor's does not hold up the rest."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from typing import ParamSpec, TypeVar

from vcmcc.errors import InputError

_P = ParamSpec("_P")
_T = TypeVar("_T")
_WORKERS = 2


def run(function: Callable[_P, _T], *args: _P.args, **kwargs: _P.kwargs) -> _T:
    """Call a top-level function in a worker and wait for it. Short calls let visitors take turns."""
    try:
        return _pool().submit(function, *args, **kwargs).result()
    except BrokenProcessPool:
        _pool.cache_clear()
        raise InputError(
            "The computation stopped unexpectedly. Try again; the server's terminal may say why."
        ) from None


def stop() -> None:
    """End the workers, if any were started, without waiting for what they are doing."""
    if _pool.cache_info().currsize:
        for worker in multiprocessing.active_children():
            worker.terminate()
        _pool().shutdown(cancel_futures=True)
        _pool.cache_clear()


@cache
def _pool() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(_WORKERS, multiprocessing.get_context("spawn"), _settle_in)


def _settle_in() -> None:
    """Yield to the server, leave Ctrl+C to it, and end when it ends."""
    if hasattr(os, "nice"):
        os.nice(10)
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(0)

    threading.Thread(target=follow_parent, daemon=True).start()
