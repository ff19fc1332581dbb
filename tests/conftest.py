import json
import os
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def cli(tmp_path):
    """Run dbsat as a user would, in an empty folder, and insist on the exit code."""

    def run(line, *more, code=0, stdin=b"", env=None):
        command = [sys.executable, "-m", "dbsat", *line.split(), *map(str, more)]
        done = subprocess.run(
            command, cwd=tmp_path, input=stdin, capture_output=True, env={**os.environ, **(env or {})}
        )
        done.out, done.err = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
        done.json = lambda: json.loads(done.out)
        assert "Traceback" not in done.err, done.err
        assert done.returncode == code, done.err
        if code == 2:
            assert done.err.startswith("error: ") and done.err.count("\n") == 1, done.err
        return done

    return run
