# Tangled from noweb/python/library.nw: edit there.
"""Loads the C library, and calls it in a way that Ctrl-C can stop."""
from __future__ import annotations

import ctypes as c
import sys
import threading
import warnings
from pathlib import Path
from typing import Any, Callable, Optional

import numpy as np

lib = c.CDLL(str(Path(__file__).with_name("libraindrop.so")))
Progress = Optional[Callable[[float], object]]


class ToleranceError(ArithmeticError):
    """The tolerance was not met. The message says what was reached.

    >>> import raindrop
    >>> raindrop.field(raindrop.Surface(), omega=2.5514807401, sources=(-0.2, 0.1),
    ...                targets=(0.2, 0))
    Traceback (most recent call last):
    raindrop.library.ToleranceError: ... near a cutoff, ...
    """


class RaindropWarning(UserWarning):
    """A doubt about the input, which was used all the same.

    >>> warnings.simplefilter("error", RaindropWarning)  # to refuse such input
    """


class Point(c.Structure):
    _fields_ = [("x1", c.c_double), ("x2", c.c_double)]


class Finish(c.Structure):
    _fields_ = [("materials", c.c_int), ("material", c.c_void_p), ("speed", c.c_double),
                ("simplify", c.c_double), ("smooth", c.c_int), ("round", c.c_double),
                ("flight", c.c_int)]


class Space(c.Structure):
    _fields_ = [("across", c.c_double), ("walls", c.c_int), ("left", c.c_double),
                ("right", c.c_double)]


Error = c.c_char * 512


class Reading(c.Structure):
    _fields_ = [("unit", c.c_int), ("warnings", c.c_int), ("warning", Error * 8)]


Report = c.CFUNCTYPE(c.c_int, c.c_void_p, c.c_double)

TYPES: dict[str, Any] = {
    "i": c.c_int, "l": c.c_long, "d": c.c_double, "p": c.c_void_p, "s": c.c_char_p,
    "P": Point, "F": Finish, "R": Report, "S": c.POINTER(c.c_char_p), "v": None}
SIGNATURES = """
    profile_new:iippp profile_staircase:iddpp profile_nosing:iddddpp profile_free:vp
    profile_finish:ipFpp profile_line:ipipidppp profile_period:dp
    profile_treads:ip profile_stand:Ppid profile_turn:PpPi profile_repeats:ipp
    read_profile:isiippp read_points:isipppp read_length:dsip unit_named:is unit_symbol:si
    unit_convert:ddii named_material:Si speed_in_air:dd free:vp problem_new:ipdpp
    problem_free:vp set_sources:ipipip set_space:vpp set_air:ipddidp set_threads:vpi
    set_progress:vpRp set_pulse:vpd set_band:vpd pulse_lead:dp solve_field:ipipippp
    solve_power:ipippp solve_grating:ipippppp solve_scatter:ipipdppp solve_mode:ipdiipppp
    solve_dispersion:ipippppp solve_impulse:ipipdiipp solve_snapshots:ipipippp
    solve_climb:ipPddiiipp solve_chirp:ipdipppp convolve:ilpippp usual_width:dp
    usual_duration:ipippp usual_rate:dd usual_band:dd highest_band:dd band_name:dii
    band_centre:ddi"""
for signature in SIGNATURES.split():
    name, letters = signature.split(":")
    getattr(lib, "rd_" + name).restype = TYPES[letters[0]]
    getattr(lib, "rd_" + name).argtypes = [TYPES[letter] for letter in letters[1:]]


class Owned(c.c_void_p):
    """A pointer that the library fills in."""

    def __init__(self, free: Callable[[Owned], None] = lib.rd_free) -> None:
        super().__init__()
        self.free = free

    def __del__(self) -> None:
        self.free(self)

    def array(self, count: int, kind: Any) -> Any:
        """A copy of the values that it points to."""
        size = count * np.dtype(kind).itemsize
        return np.frombuffer(bytearray(c.string_at(self, size)), kind)


def warn(message: str) -> None:
    """Blames the first line that is outside the package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, RaindropWarning, stacklevel=level)


def call(name: str, *arguments: object) -> None:
    """Calls rd_NAME, and raises its failure. Arrays must be contiguous."""
    error = Error()
    passed = [a.ctypes if isinstance(a, np.ndarray) else a for a in arguments]
    status = getattr(lib, "rd_" + name)(*passed, error)
    if status != 0:
        kind = {1: ValueError, 2: ToleranceError, 3: ToleranceError}.get(status)
        raise (kind or RuntimeError)(error.value.decode(errors="replace"))


class Job(threading.Thread):
    """One long call, on a thread of its own."""

    def __init__(self, name: str, problem: Owned, arguments: tuple[object, ...]) -> None:
        super().__init__(name=name, daemon=True)
        self.problem, self.arguments = problem, arguments
        self.done, self.cancelled = 0.0, False
        self.failure: list[Exception] = []
        self.ended = threading.Event()

    def report(self, _context: object, done: float) -> int:
        self.done = done
        return int(self.cancelled)

    def run(self) -> None:
        report = Report(self.report)
        lib.rd_set_progress(self.problem, report, None)
        try:
            call(self.name, self.problem, *self.arguments)
        except Exception as failure:
            self.failure.append(failure.with_traceback(None))
        finally:
            self.ended.set()


def solve(name: str, problem: Owned, progress: Progress, *arguments: object) -> None:
    """Calls rd_NAME on a problem. `progress` hears the share that is done."""
    job = Job(name, problem, arguments)
    try:
        job.start()
        while not job.ended.wait(0.05):
            if progress:
                progress(job.done)
    except BaseException:
        job.cancelled = True
        job.ended.wait(0.8)
        raise
    if job.failure:
        raise job.failure.pop()
    if progress:
        progress(1.0)
