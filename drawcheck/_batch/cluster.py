"""Workers on other machines, through a Dask scheduler. A file's bytes travel with its task."""

import logging
import warnings
from functools import cache
from typing import Any

from drawcheck._batch.fingerprint import shared_fingerprint
from drawcheck._batch.pool import Pool, Task
from drawcheck._loading import Mishap
from drawcheck.model import DrawcheckError, Text, UsageError

_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 60
#: One task runs while the next is on its way.
_TASKS_PER_THREAD = 2

_NO_DASK = Text(
    '--scheduler needs Dask: pip install "drawcheck[cluster]"',
    'для --scheduler нужен Dask: pip install "drawcheck[cluster]"',
)
_FAILED = Text("the cluster at {address} cannot be used: {error}", "кластер {address} недоступен: {error}")
_OTHER_VERSION = Text(
    "a worker of the cluster has other versions of drawcheck, its rule packs or its libraries; install the same on all",
    "на узле кластера другие версии drawcheck, пакетов правил или библиотек; установите везде одинаковые",
)
_WORKERS_LOST = Text(
    "every worker of the cluster that took this file was lost", "все узлы кластера, получавшие этот файл, отключились"
)


class Cluster:
    def __init__(self, address: str, capacity: int | None = None) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise UsageError(_NO_DASK) from error
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        warnings.filterwarnings("ignore", "Sending large graph")
        self._address = address
        try:
            self._client = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
            self._client.wait_for_workers(1, _SECONDS_WITHOUT_WORKERS)
            self.capacity = capacity or _TASKS_PER_THREAD * sum(self._client.nthreads().values())
        except Exception as error:
            raise self._failure(error) from error

    def run(self, task: Task) -> Any:
        from distributed import KilledWorker

        try:
            return self._result(self._client.submit(_run_here, task, shared_fingerprint(), pure=False))
        except KilledWorker as error:
            raise Mishap(_WORKERS_LOST) from error
        except DrawcheckError:
            raise
        except Exception as error:
            raise self._failure(error) from error

    def close(self) -> None:
        self._client.close()

    def _result(self, future: Any) -> Any:
        """Dask gives a lost worker's task to another, and would wait for ever if there is none."""
        while True:
            try:
                return future.result(_SECONDS_WITHOUT_WORKERS)
            except TimeoutError:
                self._client.wait_for_workers(1, _SECONDS_WITHOUT_WORKERS)

    def _failure(self, error: BaseException) -> UsageError:
        return UsageError(_FAILED.format(address=self._address, error=str(error) or type(error).__name__))


def _run_here(task: Task, expected: bytes) -> Any:
    """On a Dask worker. The task still gets a process of its own, and with it its limits."""
    if shared_fingerprint() != expected:
        raise UsageError(_OTHER_VERSION)
    return _pool().run(task)


@cache
def _pool() -> Pool:
    return Pool()
