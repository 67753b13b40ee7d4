# Tangled from noweb/python/questions.nw: edit there.
"""The field and the power of steady sources."""
from __future__ import annotations

from typing import NamedTuple, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Complexes, Reals
from .library import Progress
from .problem import Problem
from .surface import File, Length, Surface


def field(
        surface: Surface, *, sources: ArrayLike | File, targets: ArrayLike | File,
        omega: ArrayLike | None = None, hz: ArrayLike | None = None,
        strengths: ArrayLike = 1, each: bool = False, upright: bool = False,
        three_d: bool = False, across: Length | None = None,
        stairwell: Sequence[Length] | None = None, air: Sequence[float] | None = None,
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Complexes:
    """The total field of the sources: NaN in the solid, and infinite on a source.

    Its axes are those of the frequencies; with `each`, of the sources; and of the targets.

    >>> u = field(Surface(), omega=2.4, sources=(-0.2, 0.1), targets=(0.22, -0.16))
    >>> print(f"{u:.8f}")
    -0.45065138-0.10274490j
    """
    problem = Problem(surface, speed, tol, threads, progress, upright, air)
    w = problem.omega(omega, hz)
    x0, x = problem.points("sources", sources), problem.points("targets", targets)
    problem.set_sources(x0, strengths, each)
    problem.set_space(three_d, across, stairwell)
    u = np.zeros(w.shape + (x0.shape[:-1] if each else ()) + x.shape[:-1], np.complex128)
    if u.size and x0.size:
        problem.solve("field", w.size, w, x.size // 2, x, u)
    return u[()]


class Powers(NamedTuple):
    """Where power goes. A unit source in free air gives 0.25.

    `kappa` is that of the lowest trapped mode, or NaN; `trapped` is `left` plus `right`.

    >>> p = power(Surface(), omega=2, sources=(-0.2, 0.1))
    >>> print(round(p.trapped / p.total, 3))
    0.477
    """

    kappa: Reals
    total: Reals
    trapped: Reals
    left: Reals
    right: Reals
    radiated: Reals
    absorbed: Reals


def power(
        surface: Surface, *, sources: ArrayLike | File, omega: ArrayLike | None = None,
        hz: ArrayLike | None = None, strengths: ArrayLike = 1, each: bool = False,
        upright: bool = False,
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Powers:
    """The power of line sources, at each frequency, and with `each`, for each source.

    >>> power(Surface(), omega=[1, 2, 3], sources=(-0.2, 0.1), tol=1e-4).total.shape
    (3,)
    """
    problem = Problem(surface, speed, tol, threads, progress, upright)
    w, x0 = problem.omega(omega, hz), problem.points("sources", sources)
    problem.set_sources(x0, strengths, each)
    found = np.zeros(w.shape + (x0.shape[:-1] if each else ()) + (len(Powers._fields),))
    found[..., 0] = np.nan
    if found.size and x0.size:
        problem.solve("power", w.size, w, found)
    return Powers(*np.moveaxis(found, -1, 0))
