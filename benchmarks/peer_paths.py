"""The peers' side of the benchmark. It runs in their environment, and uses nothing of sivc.

Usage: peer_paths.py adelie|skglm|lasso DATA.npz RESULT.npz
"""

import sys
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

RATIOS = np.geomspace(1 / 3, 6, 20)
SHARES = np.geomspace(1, 0.05, 20)
# The paths and the places on them where objectives are compared.
SHARED = [(path, place) for path in (4, 10, 16) for place in (5, 12, 19)]


def explicit_design(x: np.ndarray, u: np.ndarray, beta: np.ndarray) -> tuple[np.ndarray, ...]:
    """The unpenalized columns, the features, then three orthonormal columns per feature."""
    t = u @ beta
    v = np.abs(t) / np.linalg.norm(u, axis=1).max()
    basis = np.column_stack([-2 * np.sign(t) * v * (1 - v), v**2 * (t < 0), v**2 * (t >= 0)])
    free = np.hstack([u, basis[:, 1:]])
    free = np.linalg.qr(free - free.mean(axis=0))[0] * np.sqrt(len(t))
    blocks = x.T[:, None, :] * basis.T
    blocks -= blocks.mean(axis=2, keepdims=True)
    roots = np.linalg.cholesky(blocks @ blocks.transpose(0, 2, 1) / len(t))
    blocks = np.linalg.inv(roots) @ blocks
    columns = np.vstack([free.T, ((x - x.mean(axis=0)) / x.std(axis=0)).T, *blocks])
    return columns.T, np.repeat([6, 1, 3], [1, x.shape[1], x.shape[1]])


def adelie_paths(
    design: np.ndarray, sizes: np.ndarray, y: np.ndarray, outcome: str, tops: np.ndarray
) -> Iterator[tuple[np.ndarray, Any, np.ndarray]]:
    import adelie

    if outcome == "cox":
        family = adelie.glm.cox(np.zeros(len(y)), y[:, 0].copy(), y[:, 1].copy())
    else:
        family = (adelie.glm.gaussian if outcome == "gaussian" else adelie.glm.binomial)(y)
    for ratio in RATIOS:
        state = adelie.grpnet(
            design,
            family,
            groups=np.cumsum(sizes) - sizes,
            penalty=factors(sizes, ratio),
            intercept=outcome != "cox",
            min_ratio=SHARES[-1],
            lmda_path_size=len(SHARES),
            early_exit=False,
            progress_bar=False,
        )
        yield state.lmdas, state.betas, state.intercepts


def skglm_paths(
    design: np.ndarray, sizes: np.ndarray, y: np.ndarray, outcome: str, tops: np.ndarray
) -> Iterator[tuple[np.ndarray, Any, np.ndarray]]:
    from skglm import datafits, penalties, solvers

    groups = np.cumsum([0, *sizes], dtype=np.int32), np.arange(sizes.sum(), dtype=np.int32)
    if outcome == "gaussian":
        datafit, solver = datafits.QuadraticGroup(*groups), solvers.GroupBCD(fit_intercept=True)
    else:
        datafit, y = datafits.LogisticGroup(*groups), 2 * y - 1
        solver = solvers.GroupProxNewton(fit_intercept=True)
    for ratio, top in zip(RATIOS, tops, strict=False):
        w, path = np.zeros(design.shape[1] + 1), []
        for level in top * SHARES:
            penalty = penalties.WeightedGroupL2(level, factors(sizes, ratio), *groups)
            w = solver.solve(design, y, datafit, penalty, w.copy(), design @ w[:-1] + w[-1])[0]
            path.append(w)
        yield top * SHARES, np.array(path)[:, :-1], np.array(path)[:, -1]


def factors(sizes: np.ndarray, ratio: float) -> np.ndarray:
    return np.select([sizes == 1, sizes == 3], [1.0, ratio], 0.0)


def lasso_path(data: dict[str, Any]) -> dict[str, Any]:
    """One Cox lasso path of constant effects, with the last few columns unpenalized."""
    import adelie

    X = np.asfortranarray(np.load(str(data["X"])))
    penalty = np.ones(X.shape[1])
    penalty[-int(data["clinical"]) :] = 0
    seconds = []
    for _ in range(2):
        start = time.process_time()
        family = adelie.glm.cox(np.zeros(len(X)), data["time"], data["event"])
        state = adelie.grpnet(
            X,
            family,
            penalty=penalty,
            intercept=False,
            min_ratio=SHARES[-1],
            lmda_path_size=30,
            early_exit=False,
            progress_bar=False,
        )
        seconds.append(time.process_time() - start)
    if state.error or len(state.lmdas) < 30:
        raise RuntimeError(f"adelie did not finish its path: {state.error}")
    return {"seconds": min(seconds)}


def grid(peer: str, data: dict[str, Any]) -> dict[str, Any]:
    outcome, repeats = str(data["outcome"]), data["repeats"]
    solve = adelie_paths if peer == "adelie" else skglm_paths
    # skglm has no path of its own, so it takes adelie's first levels.
    tops = data.get("tops", np.empty(0))
    design, sizes = explicit_design(data["x"], data["u"], data["beta"])
    next(solve(design, sizes, data["y"], outcome, tops))  # loads and compiles
    seconds = []
    for _ in range(int(repeats)):
        start = time.process_time()
        design, sizes = explicit_design(data["x"], data["u"], data["beta"])
        paths = list(solve(design, sizes, data["y"], outcome, tops))
        seconds.append(time.process_time() - start)

    levels, etas, penalties = [], [], []
    for path, place in SHARED:
        level, effects, intercept = (part[place] for part in paths[path])
        effects = effects.toarray().ravel() if peer == "adelie" else effects
        norms = np.sqrt(np.add.reduceat(effects**2, np.cumsum(sizes) - sizes))
        levels.append([level, level * RATIOS[path]])
        etas.append(design @ effects + intercept)
        penalties.append(level * factors(sizes, RATIOS[path]) @ norms)
    tops = np.array([path[0][0] for path in paths])
    found = {"levels": levels, "etas": etas, "penalties": penalties, "tops": tops}
    return found | {"seconds": min(seconds)}


if __name__ == "__main__":
    task, source, target = sys.argv[1:]
    given = dict(np.load(source))
    np.savez(target, **(lasso_path(given) if task == "lasso" else grid(task, given)))
