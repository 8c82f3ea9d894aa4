"""The executor of a Dask cluster on this machine."""

import threading

import pytest

from swapreach.solvers.budget import Budget
from swapreach.solvers.table import certified_table
from swapreach.solvers.table.attacks import Attacker
from tests.clusters import local_cluster
from tests.solvers.small import tricky
from tests.solvers.table.judging import check_partial, check_whole, leave_all_to

dask = pytest.importorskip("dask")
distributed = pytest.importorskip("distributed")


@pytest.fixture
def client(tmp_path, monkeypatch):
    leave_all_to(monkeypatch, ("guided", 2), ("fetch", 1), ("exact", 1000), ("fetch", 1))
    # Or else closing a cluster without a scheduler takes half a minute.
    monkeypatch.setitem(dask.config.get("distributed.comm.timeouts"), "connect", "2s")
    cluster = local_cluster(tmp_path, threads_per_worker=2, allowed_failures=0)
    with cluster, distributed.Client(cluster) as client:
        yield client


def test_it_gives_the_same_table(client):
    check_whole(tricky(), certified_table(tricky(), budget=Budget.of(120), jobs=client.get_executor()))


@pytest.mark.parametrize("lost", ["client", "scheduler", "worker"])
@pytest.mark.slow
def test_a_loss_is_a_limit(client, monkeypatch, lost):
    cluster, started, over = client.cluster, threading.Event(), threading.Event()

    def run(*_):
        started.set()
        over.wait(60)
        return ()

    def lose(message):
        if started.is_set() and not over.is_set():
            if lost == "client":
                client.close()
            elif lost == "scheduler":
                cluster.sync(cluster.scheduler.close)
            else:
                address = cluster.workers[0].address
                cluster.sync(cluster.scheduler.remove_worker, address, stimulus_id="test")
            over.set()

    monkeypatch.setattr(Attacker, "run", run)
    found = certified_table(tricky(), budget=Budget.of(50, progress=lose), jobs=client.get_executor())
    assert found.limit.startswith("the workers were lost: ")
    check_partial(tricky(), found, found.limit)
