import multiprocessing
import os
import threading
import time
from contextvars import copy_context
from functools import partial

import pytest

import vcmcc
from vcmcc import formats
from vcmcc.ui import workers


def test_a_job_runs_elsewhere_and_its_errors_come_back():
    assert workers.run(workers.PROMPT, os.getpid) != os.getpid()
    with pytest.raises(vcmcc.InputError, match="e7") as caught:
        workers.run(workers.PROMPT, partial(formats.read, "e1: a b\nP1: 1 of e7"))
    assert caught.value.line == 2
    with pytest.raises(vcmcc.InputError, match="stopped unexpectedly"):
        workers.run(workers.PROMPT, partial(os._exit, 1))


def test_an_abandoned_job_is_ended_and_gives_its_turn_back():
    turns, asked = threading.Semaphore(1), iter(range(3))
    busy = workers.run(turns, os.getpid)

    def abandon():
        workers.stop_if_abandoned.set(lambda: next(asked))
        workers.run(turns, partial(time.sleep, 3600))

    with pytest.raises(StopIteration):
        copy_context().run(abandon)
    assert busy not in [child.pid for child in multiprocessing.active_children()]
    assert turns.acquire(blocking=False)
