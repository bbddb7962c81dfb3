"""Times every callback of the event loop."""

import asyncio
import gc
import threading
import time
from typing import Any, Final

_WORTH_NOTING: Final = 0.002  # s


class Stopwatch:
    """Keeps the slow callbacks. Python's garbage collector stops whichever is running, so it is timed apart."""

    def __init__(self) -> None:
        self._slow: list[dict[str, Any]] = []
        self._longest_collection = 0.0
        self._collection_began = 0.0, 0.0
        self._collecting = 0.0  # seconds, in any thread
        self._collecting_here = 0.0  # processor seconds of the loop's thread

    def start(self) -> None:
        """Wrap the method through which the loop runs everything."""
        run = asyncio.Handle._run  # noqa: SLF001

        def timed(handle: asyncio.Handle) -> None:
            job, began = handle._callback, self._clocks()  # type: ignore[attr-defined]  # noqa: SLF001
            run(handle)
            ended = self._clocks()
            if (seconds := ended[0] - began[0]) > _WORTH_NOTING:
                processor = ended[1] - began[1]
                others = ended[2] - began[2] - processor
                self._slow.append({"name": _name(job), "seconds": seconds, "processor": processor, "others": others})

        asyncio.Handle._run = timed  # type: ignore[method-assign, assignment]  # noqa: SLF001
        gc.callbacks.append(self._note_collection)

    def take(self) -> dict[str, Any]:
        """Return the slow callbacks and the longest collection since the last call."""
        taken = {"callbacks": self._slow, "longest_collection": self._longest_collection}
        self._slow, self._longest_collection = [], 0.0
        return taken

    def _clocks(self) -> tuple[float, float, float]:
        """Return the clock, and the processor time of this thread and of all, each less garbage collection."""
        own = time.thread_time() - self._collecting_here
        return time.perf_counter() - self._collecting, own, time.process_time() - self._collecting

    def _note_collection(self, phase: str, _: dict[str, int]) -> None:
        if phase == "start":
            self._collection_began = time.perf_counter(), time.thread_time()
            return
        seconds = time.perf_counter() - self._collection_began[0]
        self._collecting += seconds
        self._longest_collection = max(self._longest_collection, seconds)
        if threading.current_thread() is threading.main_thread():
            self._collecting_here += time.thread_time() - self._collection_began[1]


def _name(job: Any) -> str:
    if isinstance(task := getattr(job, "__self__", None), asyncio.Task):
        return task.get_name()
    return str(getattr(job, "__qualname__", job))
