"""Calls a function in another Python process, which imports nothing of the caller's script.

multiprocessing would run a script with no `__main__` guard again, wherever it has to spawn.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import IO, Any, TypeVar, cast

from msrs.project import PACKAGE

Tell = Callable[[Any], None]
T = TypeVar("T")


@contextmanager
def elsewhere(call: Callable[[Tell], T], tell: Tell) -> Iterator[Future[T]]:
    """Yields the result to come of call(tell). The process ends with the block, however that ends.

    If this process is killed, the other ends when it next has something to tell.
    """
    paths = [each for each in sys.path if each and isinstance(each, str)]  # as imports take them

    def result(process: subprocess.Popen[bytes]) -> T:
        with process, cast(IO[bytes], process.stdin) as request:
            pickle.dump(call, request)
            request.close()
            while True:
                is_result, message = pickle.load(cast(IO[bytes], process.stdout))
                if is_result:
                    return cast(T, message)
                tell(message)

    with ThreadPoolExecutor(1) as listener:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join([*paths, str(PACKAGE.parent)])},
        )
        try:
            yield listener.submit(result, process)
        finally:
            process.kill()


def _send(message: object, is_result: bool = False) -> None:
    pickle.dump((is_result, message), sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    _send(pickle.load(sys.stdin.buffer)(_send), is_result=True)
