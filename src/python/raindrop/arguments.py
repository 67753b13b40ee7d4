# Tangled from noweb/python/arguments.nw: edit there.
"""Turns what users give into the numbers and arrays that the library takes."""
from __future__ import annotations

import ctypes as c
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .library import lib

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]


def reals(name: str, value: object) -> Reals:
    try:
        if np.asarray(value).dtype.kind not in "cmM":
            array = np.array(value, dtype=np.float64, order="C")
            if np.isfinite(array).all():
                return array
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{name}: must be made of finite real numbers, not {value!r:.60}")


def number(name: str, value: object, positive: bool = False) -> float:
    array = reals(name, value)
    if array.size != 1:
        raise ValueError(f"{name}: takes one number")
    if positive and not array.item() > 0:
        raise ValueError(f"{name}: must be positive, not {value}")
    return float(array.item())


def whole(name: str, value: object, least: float = -2e9, most: float = 2e9) -> int:
    n = number(name, value)
    if n != round(n) or not least <= n <= most:
        raise ValueError(f"{name}: must be a whole number from {least:g} to {most:g}, "
                         f"not {value}")
    return round(n)


def pair(name: str, array: Reals) -> tuple[float, float]:
    if array.shape != (2,):
        raise ValueError(f"{name}: needs two numbers")
    return float(array[0]), float(array[1])


def text(name: str, value: object) -> bytes:
    if not isinstance(value, str) or "\0" in value:
        raise ValueError(f"{name}: must be a string, not {value!r:.60}")
    return value.encode(errors="replace")


def lengths(name: str, value: Any, unit: int, named: c.c_int | None = None) -> Reals:
    """Any unit that a string names goes to `named`."""
    where = None if named is None else c.byref(named)

    def read(entry: object) -> object:
        if not isinstance(entry, str):
            return entry
        length = lib.rd_read_length(text(name, entry), unit, where)
        if np.isnan(length):
            raise ValueError(f"{name}: {entry!r:.60} is not a length, bare or in m, cm, "
                             "mm, um, in or ft")
        return length

    if isinstance(value, np.ndarray) and value.dtype.kind not in "UO":
        return reals(name, value)
    entries = np.array(value, dtype=object)
    return reals(name, np.frompyfunc(read, 1, 1)(entries))
