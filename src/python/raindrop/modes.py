# Tangled from noweb/python/questions.nw: edit there.
"""Trapped modes, and their shapes."""
from __future__ import annotations

import ctypes as c
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .arguments import Complexes, Reals, reals, whole
from .library import Owned, Progress
from .problem import Problem
from .surface import File, Surface

RD_MODE = np.dtype([("branch", np.intc), ("kappa", float), ("omega", float),
                    ("velocity", float), ("decay", float)], align=True)


def wavenumbers(surface: Surface, kappa: ArrayLike) -> Reals:
    if isinstance(kappa, str) and kappa in ("edge", "zone"):
        edge = np.pi / surface.period
        return np.array(edge) if kappa == "edge" else edge * np.arange(1.0, 51.0) / 50
    return reals("kappa", kappa)


class Modes(NamedTuple):
    """An entry for each trapped mode, by wavenumber and then by branch.

    `group_velocity` is over the speed of sound, `decay` is the rate at which the mode
    fades with height, and `ring` is the seconds that it takes to fall by 60 dB.

    >>> modes = dispersion(Surface(), kappa=[1, 2, 3], tol=1e-6)
    >>> print(modes.omega[modes.branch == 1].round(2))
    [0.99 1.93 2.54]
    """

    branch: NDArray[np.intc]
    kappa: Reals
    omega: Reals
    group_velocity: Reals
    hz: Reals
    decay: Reals
    ring: Reals


def dispersion(
        surface: Surface, *, kappa: ArrayLike = "zone",
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Modes:
    """Every trapped mode at each wavenumber; or at the "edge"; or across the "zone".

    >>> print(dispersion(Surface(), kappa="edge").omega)
    [2.55148074]
    """
    problem = Problem(surface, speed, tol, threads, progress)
    k, count, rows, damping = wavenumbers(surface, kappa), c.c_int(), Owned(), Owned()
    if k.size:
        problem.solve("dispersion", k.size, k, *map(c.byref, (count, rows, damping)))
    m = rows.array(count.value, RD_MODE)
    with np.errstate(divide="ignore"):
        ring = np.log(1000) / (problem.speed * damping.array(count.value, float))
    return Modes(m["branch"], m["kappa"], m["omega"], m["velocity"],
                 m["omega"] * problem.speed / (2 * np.pi), m["decay"], ring)


class Mode(NamedTuple):
    """A mode's frequency, and its field, which is 1 at the corner where it is largest.

    >>> omega, u = mode(Surface(), targets=(0.5, -0.5))
    >>> print(omega.round(4), abs(u).round(4))
    2.5515 1.0
    """

    omega: Reals
    u: Complexes


def mode(
        surface: Surface, *, targets: ArrayLike | File, kappa: ArrayLike = "edge",
        branch: int = 1, upright: bool = False,
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Mode:
    """The shape of one branch, with the axes of `kappa` and then of the targets.

    >>> mode(Surface(), kappa=[2, 3], targets=[(0, 0), (0, 1), (0, 2)], tol=1e-4).u.shape
    (2, 3)
    """
    problem = Problem(surface, speed, tol, threads, progress, upright)
    k, x = wavenumbers(surface, kappa), problem.points("targets", targets)
    at = x.reshape(-1, 2) if x.size else np.zeros((1, 2))  # the library wants a target
    omega, u = np.zeros(k.size), np.zeros((k.size, len(at)), np.complex128)
    for i, one in enumerate(k.flat):
        if progress:
            problem.progress = lambda done: progress and progress((i + done) / k.size)
        problem.solve("mode", one, whole("branch", branch), len(at), at, omega[i:], u[i])
    u = u[:, :x.size // 2]
    return Mode(omega.reshape(k.shape)[()], u.reshape(k.shape + x.shape[:-1])[()])
