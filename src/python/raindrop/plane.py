# Tangled from noweb/python/questions.nw: edit there.
"""What a surface does to plane waves."""
from __future__ import annotations

import ctypes as c
import itertools
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .arguments import Complexes, Reals, number, reals
from .library import Owned, Progress, lib
from .problem import Problem
from .surface import Surface

RD_SCATTERED = np.dtype([("wave", np.intc), ("order", np.intc), ("amplitude", complex),
                         ("efficiency", float), ("direction", float)], align=True)


class Orders(NamedTuple):
    """An entry for each propagating order, by frequency and then by angle.

    >>> print(grating(Surface(), omega=9, angle=-1.1).efficiency.sum().round(8))
    1.0
    """

    omega: Reals
    angle: Reals
    order: NDArray[np.intc]
    amplitude: Complexes
    efficiency: Reals
    direction: Reals


def grating(
        surface: Surface, *, angle: ArrayLike, omega: ArrayLike | None = None,
        hz: ArrayLike | None = None,
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Orders:
    """The orders of a wave that travels at `angle`, in radians between -pi and 0.

    >>> print(grating(Surface(), omega=9, angle=-1.1).order)
    [-2 -1  0]
    """
    problem = Problem(surface, speed, tol, threads, progress)
    pairs = np.meshgrid(problem.omega(omega, hz), reals("angle", angle), indexing="ij")
    w, a, count, rows = pairs[0].flatten(), pairs[1].flatten(), c.c_int(), Owned()
    if w.size:
        problem.solve("grating", w.size, w, a, c.byref(count), c.byref(rows))
    o = rows.array(count.value, RD_SCATTERED)
    return Orders(w[o["wave"]], a[o["wave"]], o["order"], o["amplitude"], o["efficiency"],
                  o["direction"])


class Coefficients(NamedTuple):
    """The scattering and absorption coefficients of ISO 17497-1.

    >>> floor = Surface(rise=0, run=0.1, material="absorb=0.2")
    >>> print(scatter(floor, hz=500).absorption.round(2))
    0.32
    """

    hz: Reals
    scattering: Reals
    absorption: Reals


def standard_bands(thirds: int) -> list[float]:
    names = (lib.rd_band_name(i, thirds) for i in itertools.count())
    return list(itertools.takewhile(bool, names))


def scatter(
        surface: Surface, *, omega: ArrayLike | None = None, hz: ArrayLike | None = None,
        bands: str | None = None, angle: float | None = None,
        speed: float | None = None, tol: float = 1e-3, threads: int | None = None,
        progress: Progress = None) -> Coefficients:
    """The coefficients at random incidence, or at one `angle` in the plane.

    With `bands`, "third" or "octave", each frequency is the centre of a band. With no
    frequencies they are the standard bands from 100 Hz to 5 kHz.

    >>> print(scatter(Surface(rise=0.17, run=0.28), hz=[250, 1000]).scattering.round(1))
    [0.  0.7]
    """
    problem = Problem(surface, speed, tol, threads, progress)
    if bands not in (None, "third", "octave"):
        raise ValueError(f"bands: must be third or octave, not {bands!r}")
    thirds = 3 if bands == "octave" else 1
    if omega is None and hz is None:
        hz, bands = standard_bands(thirds), bands or "third"
    w = problem.omega(omega, hz)
    names = w * problem.speed / (2 * np.pi) if hz is None else reals("hz", hz)[()]
    if bands and hz is not None:
        centres = [lib.rd_band_centre(name, thirds) for name in np.ravel(names)]
        w = problem.omega(None, centres).reshape(w.shape)
    found = np.zeros(w.shape + (2,))
    one = None if angle is None else np.array(number("angle", angle))
    if w.size:
        problem.solve("scatter", w.size, w, 10 ** (thirds / 10) if bands else 1, one, found)
    return Coefficients(names, *np.moveaxis(found, -1, 0))
