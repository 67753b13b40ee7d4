# Tangled from noweb/python/problem.nw: edit there.
"""The settings that the questions share: speed, tolerance, sources and space."""
from __future__ import annotations

import ctypes as c
import os
from typing import Any, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Reals, lengths, number, pair, reals, whole
from .library import Owned, Progress, Reading, Space, call, lib, solve, warn
from .surface import METRE, Length, Surface, doubts_in


class Problem:
    def __init__(self, surface: Surface, speed: float | None, tol: float,
                 threads: int | None, progress: Progress, upright: bool = False,
                 air: Sequence[float] | None = None) -> None:
        if not isinstance(surface, Surface):
            raise ValueError(f"the first argument must be a Surface, not {surface!r:.60}")
        self.surface, self.unit, self.upright = surface, surface._unit, upright
        self.progress, self.speed = progress, surface.speed
        weather = None if air is None else pair("air", reals("air", air))
        if speed is not None:
            self.speed = number("speed", speed, positive=True)
        elif weather and not surface._speed and lib.rd_speed_in_air(weather[0]) > 0:
            in_metres = lib.rd_speed_in_air(weather[0])
            self.speed = lib.rd_unit_convert(in_metres, METRE, self.unit)
        self.handle = Owned(lib.rd_problem_free)
        call("problem_new", surface._at_speed(self.speed), number("tol", tol),
             c.byref(self.handle))
        if weather:
            call("set_air", self.handle, *weather, self.unit, self.speed)
        if threads is not None:
            lib.rd_set_threads(self.handle, whole("threads", threads, 1, 256))

    def solve(self, question: str, *arguments: object) -> None:
        solve("solve_" + question, self.handle, self.progress, *arguments)

    def omega(self, omega: ArrayLike | None, hz: ArrayLike | None) -> Reals:
        if (omega is None) == (hz is None):
            raise ValueError("give either omega or hz")
        if hz is None:
            return reals("omega", omega)
        return np.array(reals("hz", hz) * (2 * np.pi / self.speed))

    def points(self, name: str, value: Any) -> Reals:
        if isinstance(value, (str, os.PathLike)):
            count, saved, notes = c.c_int(), Owned(), Reading()
            call("read_points", os.fsencode(value), self.unit or METRE, c.byref(count),
                 c.byref(saved), c.byref(notes))
            for doubt in doubts_in(notes):
                warn(doubt)
            value = saved.array(2 * count.value, np.float64).reshape(-1, 2)
        array = lengths(name, value, self.unit)
        array = array.reshape(0, 2) if array.shape == (0,) else array
        if array.shape[-1:] != (2,):
            raise ValueError(f"{name}: must have the shape (..., 2), not {array.shape}")
        return self.surface._along_slope(array) if self.upright else array

    def set_sources(self, at: Reals, strengths: ArrayLike, each: bool = False) -> None:
        sources = np.empty(at.shape, np.complex128)
        sources[..., 0] = at[..., 0] + 1j * at[..., 1]
        try:
            sources[..., 1] = np.broadcast_to(np.asarray(strengths), at.shape[:-1])
        except (TypeError, ValueError):
            raise ValueError("strengths: must be a number, or have the sources' shape, "
                             f"{at.shape[:-1]}") from None
        call("set_sources", self.handle, at.size // 2, sources, bool(each))

    def set_space(self, three_d: bool, across: Length | None,
                  stairwell: Sequence[Length] | None) -> None:
        space = Space()
        if across is not None:
            space.across = number("across", lengths("across", across, self.unit))
        if stairwell is not None:
            walls = pair("stairwell", lengths("stairwell", stairwell, self.unit))
            space.walls, space.left, space.right = 1, *walls
        if three_d or across is not None or stairwell is not None:
            lib.rd_set_space(self.handle, c.byref(space))
