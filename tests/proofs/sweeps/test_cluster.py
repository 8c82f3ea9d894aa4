import pytest

from swapreach.model import LimitReached
from swapreach_proofs.sweeps import cluster, runner
from swapreach_proofs.sweeps.plan import Plan
from tests.clusters import local_cluster
from tests.proofs.helpers import figures, swept

PLAN = Plan("exhaustive", 3, "path")


@pytest.mark.parametrize(
    ("lost", "cause"), [("scheduler", "does not answer"), ("workers", "no workers left")]
)
@pytest.mark.slow
def test_a_lost_cluster_is_a_limit_and_the_sweep_resumes(tmp_path, monkeypatch, lost, cause):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 3)
    local = local_cluster(tmp_path)

    def lose(state):
        if any(count.runs for count in state.counts.values()):
            local.close() if lost == "scheduler" else local.sync(local.workers[0].close)

    with (
        local,
        pytest.raises(LimitReached, match=cause),
        cluster.dask_workers(local.scheduler_address) as pool,
    ):
        runner.sweep(PLAN, *pool, tmp_path / "state", progress=lose)
    with runner.local_workers(1) as pool:
        assert figures(runner.sweep(PLAN, *pool, tmp_path / "state")) == figures(swept(PLAN))
