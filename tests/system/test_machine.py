"""Limits of cgroups, on folders that are laid out as Linux lays them out."""

import os

import pytest

from dbsat.system import machine
from dbsat.system.cluster import _share_of_cores

JOB = "slurm/uid_7/job_1"
UNLIMITED_V1 = 9223372036854771712


@pytest.fixture(autouse=True)
def sixty_four_cores(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(os, "cpu_count", lambda: 64)


def limits(folder, groups, mounts, files):
    """Each mount is a root, a place, a kind and options."""
    (folder / "cgroup").write_text("\n".join(groups))
    lines = [
        f"30 20 0:30 {root} {folder}/{place} rw shared:9 - {kind} none {more}" for root, place, kind, more in mounts
    ]
    (folder / "mountinfo").write_text("\n".join(["22 1 8:1 / / rw - ext4 /dev/sda1 rw", *lines]))
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(f"{content}\n")
    return machine.cores(folder), machine.memory(folder)


def test_version_2_takes_the_least_limit_on_the_way_up(tmp_path):
    files = {
        f"c g/{JOB}/step_0/memory.max": "max",
        f"c g/{JOB}/step_0/cpu.max": "max 100000",
        f"c g/{JOB}/memory.max": 5000,
        f"c g/{JOB}/cpu.max": "250000 100000",
        "c g/slurm/memory.max": 9000,
        "c g/slurm/uid_7/job_2/memory.max": 1,
    }
    layout = [f"0::/{JOB}/step_0"], [("/", r"c\040g", "cgroup2", "rw")]
    assert limits(tmp_path, *layout, files) == (3, 5000)
    assert limits(tmp_path, *layout, {"c g/slurm/memory.high": 4000}) == (3, 4000)


def test_version_1_has_a_hierarchy_for_each_controller(tmp_path):
    groups = [f"4:memory:/{JOB}/step_0", "3:cpuset:/other", "2:cpu,cpuacct:/batch/a:b", "0::/"]
    mounts = [("/", name, "cgroup", f"rw,{name}") for name in ("memory", "cpuset", "cpu,cpuacct")]
    files = {
        f"memory/{JOB}/step_0/memory.limit_in_bytes": UNLIMITED_V1,
        f"memory/{JOB}/memory.limit_in_bytes": 7000,
        "cpu,cpuacct/batch/a:b/cpu.cfs_quota_us": -1,
        "cpu,cpuacct/batch/a:b/cpu.cfs_period_us": 100000,
        "cpu,cpuacct/batch/cpu.cfs_quota_us": 20000,
        "cpu,cpuacct/batch/cpu.cfs_period_us": 100000,
    }
    assert limits(tmp_path, groups, [*mounts, ("/", "unified", "cgroup2", "rw")], files) == (1, 7000)


def test_a_container_sees_its_own_group_as_the_root(tmp_path):
    files = {"memory/memory.limit_in_bytes": 8000, "memory/inner/memory.limit_in_bytes": 6000}
    mounts = [("/docker/abc", "memory", "cgroup", "rw,memory")]
    assert limits(tmp_path, ["4:memory:/docker/abc/inner"], mounts, files) == (64, 6000)


def test_without_readable_cgroups_the_machine_is_the_limit(tmp_path):
    import psutil

    whole = 64, psutil.virtual_memory().total
    assert (machine.cores(tmp_path), machine.memory(tmp_path)) == whole
    assert limits(tmp_path, ["nonsense"], [], {}) == whole
    assert (
        limits(tmp_path, ["0::/"], [("/", "v2", "cgroup2", "rw")], {"v2/cpu.max": "1 0", "v2/memory.max": ""}) == whole
    )


def test_tasks_on_a_cluster_share_the_cores_of_their_node(monkeypatch):
    threads_at = {"tcp://a:1": 2, "tcp://a:2": 6, "tcp://b:1": 1}
    monkeypatch.setattr(machine, "cores", lambda: 64)
    assert [_share_of_cores(address, threads, threads_at) for address, threads in threads_at.items()] == [8, 8, 64]
    monkeypatch.setattr(machine, "cores", lambda: 4)  # a job that was given four cores of the node
    assert _share_of_cores("tcp://a:1", 2, threads_at) == 2
