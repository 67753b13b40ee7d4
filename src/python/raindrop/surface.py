# Tangled from noweb/python/surface.nw: edit there.
"""A surface, with its materials, unit of length and speed of sound."""
from __future__ import annotations

import ctypes as c
import os
import tempfile
from pathlib import Path
from typing import Any, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Reals, lengths, number, pair, reals, text, whole
from .library import Finish, Owned, Point, Reading, call, lib, warn

Length = Union[float, str]
File = Union[str, "os.PathLike[str]"]
METRE = lib.rd_unit_named(b"m")


class Surface:
    """One period of a surface, or with `flight`, so many between a floor and a landing.

    Give `rise` and `run`, perhaps with `nosing=(depth, thickness)`; or `vertices`, with a
    row (x, y) for each; or `steps`, with a row (rise, run) for each; or a `profile` file.
    With none it is the paper's staircase, of period 1. `material` is one for all edges,
    or a list with one for each. A length may name its unit, as in "185mm"; bare ones are
    in `unit`, or in the file's, or else in metres. `speed` is in that unit for a second.

    >>> stairs = Surface(rise="170mm", run=0.28, flight=14, material=["wood", "carpet"])
    >>> round(stairs.period, 4), stairs.unit, stairs.treads
    (0.3276, 'm', 14)
    """

    def __init__(
            self, *, rise: Length | None = None, run: Length | None = None,
            nosing: Sequence[Length] | None = None, vertices: ArrayLike | None = None,
            steps: ArrayLike | None = None, profile: File | None = None,
            flight: int | None = None, material: str | Sequence[str] | None = None,
            round: Length | None = 0, smooth: bool = False, simplify: Length | None = 0,
            unit: str | None = None, speed: float | None = None) -> None:
        measured = any(x is not None for x in (rise, run, nosing))
        if measured + sum(x is not None for x in (vertices, steps, profile)) > 1:
            raise ValueError("give just one of: rise and run; vertices; steps; profile")
        if measured and (rise is None or run is None):
            raise ValueError("give both rise and run")
        self._unit: int = 0 if unit is None else lib.rd_unit_named(text("unit", unit))
        if unit is not None and not lib.rd_unit_symbol(self._unit):
            raise ValueError(f"unit: must be m, cm, mm, um, in or ft, not {unit!r}")
        self._flight = 0 if flight is None else whole("flight", flight, 1)
        self._step = [0.5 ** 0.5] * 2
        if measured:
            self._step = [number("rise", self._length("rise", rise)),
                          number("run", self._length("run", run))]
        if nosing is not None:
            self._step += pair("nosing", self._length("nosing", nosing))
        self._vertices = None if vertices is None else self._rows("vertices", vertices)
        self._file = None if profile is None else contents(profile)
        if steps is not None:
            self._file = "steps", table("rise\trun", self._rows("steps", steps))
        if self._vertices is not None and self._flight:
            self._file = "vertices", table("distance\theight", self._vertices)
        doubts: list[str] = []
        bare = self._bare(doubts)
        words = material if isinstance(material, (list, tuple, np.ndarray)) else [material]
        self._material = [] if material is None else [text("material", w) for w in words]
        self._finish = {"simplify": number("simplify", self._length("simplify", simplify or 0)),
                        "round": number("round", self._length("round", round or 0)),
                        "smooth": bool(smooth), "flight": self._flight}
        self._speed = None if speed is None else number("speed", speed, positive=True)
        self._profile = self._finished(bare, self.speed, doubts)
        parts = lib.rd_profile_repeats(self._profile, None)
        if parts > 1:
            doubts.append(f"the profile repeats {parts} times within itself, or nearly so, "
                          "but is taken as one period; list one step only")
        for doubt in doubts:
            warn(doubt)

    def _length(self, name: str, value: object) -> Reals:
        named = c.c_int()
        array = lengths(name, value, self._unit, named)
        self._unit = self._unit or (METRE if named else 0)
        return array

    def _rows(self, name: str, value: object) -> Reals:
        array = self._length(name, value)
        if array.ndim != 2 or array.shape[1] != 2:
            raise ValueError(f"{name}: must have the shape (n, 2), not {array.shape}")
        return array

    def _bare(self, doubts: list[str]) -> Owned:
        made = Owned(lib.rd_profile_free)
        if self._file:
            self._unit = read(*self._file, self._unit, self._flight > 0, made, doubts)
        elif self._vertices is not None:
            call("profile_new", len(self._vertices), self._vertices, c.byref(made))
        else:
            kind = "profile_staircase" if len(self._step) == 2 else "profile_nosing"
            call(kind, *self._step, c.byref(made))
        return made

    def _finished(self, made: Owned, speed: float, doubts: list[str]) -> Owned:
        if self._material:
            words = (c.c_char_p * len(self._material))(*self._material)
            bare, made, notes = made, Owned(lib.rd_profile_free), Reading()
            call("profile_line", bare, len(words), words, self._unit, speed, c.byref(made),
                 c.byref(notes))
            doubts += doubts_in(notes)
        if any(self._finish.values()):
            lined, made = made, Owned(lib.rd_profile_free)
            call("profile_finish", lined, Finish(**self._finish), c.byref(made))
        return made

    def _at_speed(self, speed: float) -> Owned:
        if speed == self.speed or not self._material:
            return self._profile
        return self._finished(self._bare([]), speed, [])

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_profile"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._profile = self._finished(self._bare([]), self.speed, [])

    @property
    def period(self) -> float:
        """The length of one period, along the slope.

        >>> Surface(rise=3, run=4).period
        5.0
        """
        return float(lib.rd_profile_period(self._profile))

    @property
    def treads(self) -> int:
        """How many a flight has, or 0 for an endless surface.

        >>> Surface(steps=[(0.19, 0.25), (0.18, 0.26)], flight=1).treads
        2
        """
        return int(lib.rd_profile_treads(self._profile))

    def __repr__(self) -> str:
        kind = f"{self.treads} treads" if self.treads else "endless"
        return f"<Surface: {kind}, period {self.period:g}{self.unit}>"

    @property
    def unit(self) -> str:
        """The unit of bare lengths, or "" if nothing named one.

        >>> Surface(rise=7, run=11, unit="inches").unit
        'in'
        """
        return str(lib.rd_unit_symbol(self._unit).decode())

    @property
    def speed(self) -> float:
        """The speed of sound, in units of length a second.

        >>> Surface(rise=170, run=280, unit="mm").speed
        343000.0
        """
        return self._speed or float(lib.rd_unit_convert(343, METRE, self._unit))

    def tread(self, step: int, height: Length = 0, upright: bool = False) -> Reals:
        """The point at this height above the middle of a tread; the first is step 0.

        >>> print(Surface(rise=0.2, run=0.3).tread(2, 1.6, upright=True))
        [0.75 2.  ]
        """
        x = lib.rd_profile_stand(self._profile, whole("steps", step),
                                 number("height", lengths("height", height, self._unit)))
        if np.isnan(x.x1):
            raise ValueError(f"steps: the treads of this flight are 0 to {self.treads - 1}")
        x = lib.rd_profile_turn(self._profile, x, -1) if upright else x
        return np.array([x.x1, x.x2])

    def _along_slope(self, points: Reals) -> Reals:
        axes = [lib.rd_profile_turn(self._profile, Point(*e), 1) for e in ((1, 0), (0, 1))]
        return np.ascontiguousarray(points @ np.array([(x.x1, x.x2) for x in axes]))


def contents(path: File) -> tuple[str, bytes]:
    most = 2 ** 28
    try:
        with open(os.fspath(path), "rb") as file:
            data = file.read(most)
            if file.read(1):
                raise ValueError(f"{path}: is too large to be a profile")
    except (OSError, TypeError) as failure:
        raise ValueError(f"profile: {failure}") from None
    return os.fsdecode(path), data


def table(head: str, rows: Reals) -> bytes:
    return "\n".join([head] + [f"{a:.17g}\t{b:.17g}" for a, b in rows] + [""]).encode()


def doubts_in(notes: Reading) -> list[str]:
    return [w.value.decode(errors="replace") for w in notes.warning[:notes.warnings]]


def read(name: str, data: bytes, unit: int, flight: bool, made: Owned,
         doubts: list[str]) -> int:
    notes = Reading()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "profile")
        copy.write_bytes(data)
        try:
            call("read_profile", bytes(copy), unit, flight, c.byref(made), c.byref(notes))
        except ValueError as failure:
            said = "; note: ".join([str(failure)] + doubts_in(notes)[:1])
            raise ValueError(said.replace(str(copy), name)) from None
    doubts += [doubt.replace(str(copy), name) for doubt in doubts_in(notes)]
    return int(notes.unit)


def grid(x1: ArrayLike, x2: ArrayLike) -> Reals:
    """The points of a grid, so that a field on it has a row for each x2.

    >>> grid([0, 1, 2], [5, 6]).shape
    (2, 3, 2)
    """
    return np.stack(np.meshgrid(reals("x1", x1), reals("x2", x2)), axis=-1)


def materials() -> dict[str, tuple[str, str]]:
    """The table of absorption that each name stands for, and its source.

    >>> materials()["carpet"][0]
    'bands=...'
    """
    found: dict[str, tuple[str, str]] = {}
    while words := lib.rd_named_material(len(found)):
        found[words[0].decode()] = words[1].decode(), words[2].decode()
    return found
