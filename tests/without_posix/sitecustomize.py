"""With this folder on PYTHONPATH, every Python process, workers included, lacks the calls that Windows lacks.

What `multiprocessing` and psutil need on Linux for their own part stays.
"""

import os
import select
import signal
import sys

import psutil  # noqa: F401 (on Linux it calls os.sysconf when it is imported)

_REMOVED = {
    os: "fork forkpty register_at_fork killpg setpgid setpgrp getpgid setsid sched_getaffinity sched_setaffinity "
    "sysconf getloadavg nice wait wait3 wait4 waitid mkfifo pipe2",
    select: "poll epoll",
    signal: "pthread_sigmask pthread_kill sigwait alarm setitimer pause SIGKILL SIGALRM SIGHUP SIGSTOP SIGCHLD SIGPIPE",
}
for module, names in _REMOVED.items():
    for name in names.split():
        vars(module).pop(name, None)
sys.modules["resource"] = None
