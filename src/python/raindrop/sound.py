# Tangled from noweb/python/sound.nw: edit there.
"""Pulses and recordings, heard or photographed; and the ray model's chirp."""
from __future__ import annotations

import ctypes as c
from typing import NamedTuple, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Reals, lengths, number, reals, whole
from .library import Point, Progress, call, lib, solve, warn
from .problem import Problem
from .surface import File, Length, Surface


class Sound(NamedTuple):
    """The pressure, with time as its first axis and then the listeners; and the rate.

    >>> pressure, rate = impulse(Surface(rise=0, run=0.3), steps=3, duration=0.01)
    >>> pressure.shape, rate
    ((481,), 48000)
    """

    pressure: Reals
    rate: float

    @property
    def t(self) -> Reals:
        """The time of each sample, in seconds.

        >>> print(Sound(np.zeros(3), 10).t)
        [0.  0.1 0.2]
        """
        return np.arange(len(self.pressure)) / self.rate

    @property
    def taps(self) -> Reals:
        """An impulse response as a filter, to be convolved with a recording.

        >>> print(Sound(np.ones(2), 8000).taps)
        [0.000125 0.000125]
        """
        return self.pressure / self.rate


def sample_count(duration: float, rate: float) -> int:
    if duration * rate > 1e7:
        raise ValueError("duration: gives over 1e7 samples; shorten it or lower the rate")
    return int(duration * rate * (1 + 1e-12)) + 1  # rounding must not lose the last


def set_pulse(problem: Problem, width: float | None, band: float | None) -> None:
    if band is not None and width is not None:
        raise ValueError("width: cannot be used with band or signal")
    if band is not None:
        if number("band", band, positive=True) > 16000:
            raise ValueError(f"band: must be at most 16000, not {band}")
        lib.rd_set_band(problem.handle, 2 * np.pi * number("band", band) / problem.speed)
    elif width is not None:
        lib.rd_set_pulse(problem.handle, number("width", width, True) * problem.speed)
    else:
        lib.rd_set_pulse(problem.handle, lib.rd_usual_width(problem.surface._profile))


def feet(problem: Problem, sources: ArrayLike | File | None) -> Reals:
    if sources is None:
        return problem.surface.tread(0)
    return problem.points("sources", sources)


def sampling(rate: float | None, band: float | None,
             recorded: bool) -> tuple[float, float | None]:
    band = None if band is None else number("band", band, positive=True)
    if recorded and rate is None:
        raise ValueError("signal: needs its rate")
    rate = lib.rd_usual_rate(band or 0) if rate is None else number("rate", rate, True)
    if recorded and band is None:
        band = lib.rd_usual_band(rate)
    if band and band > lib.rd_highest_band(rate):
        raise ValueError(f"a rate of {rate:g} is too low for a band of {band:g}; the "
                         f"highest that it allows is {lib.rd_highest_band(rate):g}")
    return int(rate) if rate == int(rate) else rate, band


def one_channel(signal: ArrayLike) -> Reals:
    samples = reals("signal", signal)
    if samples.ndim not in (1, 2) or samples.size == 0:
        raise ValueError("signal: must have samples, in the shape (n,) or (n, channels)")
    if samples.ndim == 2 and samples.shape[1] > 1:
        warn(f"signal: its {samples.shape[1]} channels are mixed down to one")
    return np.asarray(samples.reshape(len(samples), -1).mean(axis=1))


def listeners(problem: Problem, targets: ArrayLike | File | None, step: int,
              height: ArrayLike | None) -> Reals:
    if targets is not None and height is not None:
        raise ValueError("targets: cannot be used with height")
    if targets is not None:
        return problem.points("targets", targets)
    heights = lengths("height", 0 if height is None else height, problem.unit)
    ears = [problem.surface.tread(step, float(h)) for h in heights.flat]
    return np.array(ears, np.float64).reshape(heights.shape + (2,))


def climbers(surface: Surface, steps: int) -> Reals:
    if whole("steps", steps, -1000, 1000) == 0:
        raise ValueError("steps: a climb needs at least one step")
    way = 1 if steps > 0 else -1
    return np.array([surface.tread(i) for i in range(way, steps + way, way)])


def impulse(
        surface: Surface, *, steps: int | None = None, height: ArrayLike | None = None,
        sources: ArrayLike | File | None = None, targets: ArrayLike | File | None = None,
        strengths: ArrayLike = 1, width: float | None = None, band: float | None = None,
        duration: float | None = None, rate: float | None = None,
        signal: ArrayLike | None = None, climb: float | None = None, upright: bool = False,
        three_d: bool = False, across: Length | None = None,
        stairwell: Sequence[Length] | None = None, air: Sequence[float] | None = None,
        speed: float | None = None, tol: float = 1e-4, threads: int | None = None,
        progress: Progress = None) -> Sound:
    """The sound of a pulse of unit area, from its peak on, by the wave equation.

    The foot is on step 0, and the ear at `height` above step `steps`: 40, or the top of a
    flight. `sources` and `targets` place them freely. The pulse is a Gaussian of `width`
    seconds, or is flat up to `band` hertz. With `signal` and its `rate`, the sources play
    that recording. With `climb`, a foot falls so often on steps 1 to `steps`.

    >>> stairs = Surface(rise=0.17, run=0.28)
    >>> impulse(stairs, steps=5, height=[0, 1.6], band=500, duration=0.02).pressure.shape
    (161, 2)
    """
    problem = Problem(surface, speed, tol, threads, progress, upright, air)
    if climb is None and targets is not None and steps is not None:
        raise ValueError("targets: cannot be used with steps")
    if climb is not None and sources is not None:
        raise ValueError("climb: cannot be used with sources")
    usual = surface.treads - 1 if surface.treads else 40
    steps = usual if steps is None else whole("steps", steps)
    x0 = feet(problem, sources) if climb is None else climbers(surface, steps)
    x = listeners(problem, targets, steps if climb is None else 0, height)
    if climb is not None and x.size != 2:
        raise ValueError(f"climb: has one listener, not {x.size // 2}")
    played = None if signal is None else one_channel(signal)
    rate, band = sampling(rate, band, played is not None)
    problem.set_sources(x0, strengths)
    problem.set_space(three_d, across, stairwell)
    set_pulse(problem, width, band)
    if duration is None:
        way = c.c_double()
        solve("usual_duration", problem.handle, None, x.size // 2, x, c.byref(way))
        duration = way.value / problem.speed
    lead = 0
    if played is not None:
        lead = sample_count(lib.rd_pulse_lead(problem.handle) / problem.speed, rate) - 1
    each = lead + sample_count(number("duration", duration, positive=True), rate)
    pace = 0 if climb is None else number("climb", climb, positive=True) * rate
    samples = each + sample_count((x0.size // 2 - 1) * pace + 0.5, 1) - 1 if pace else each
    heard, interval = np.zeros((x.size // 2, samples)), problem.speed / rate
    if pace:
        problem.solve("climb", Point(*x.flat), pace, interval, -lead, each, samples, heard)
    elif x.size and x0.size:
        problem.solve("impulse", len(heard), x, interval, -lead, samples, heard)
    heard *= problem.speed
    if played is not None:
        taps, heard = heard / rate, np.zeros((len(heard), len(played) + samples - 1))
        for response, out in zip(taps, heard):
            call("convolve", len(played), played, samples, response, out)
    pressure = np.ascontiguousarray(heard[:, lead:].T)
    return Sound(pressure.reshape(pressure.shape[:1] + x.shape[:-1]), rate)


def snapshots(
        surface: Surface, *, times: ArrayLike, targets: ArrayLike | File,
        sources: ArrayLike | File | None = None, strengths: ArrayLike = 1,
        width: float | None = None, band: float | None = None, upright: bool = False,
        three_d: bool = False, across: Length | None = None,
        stairwell: Sequence[Length] | None = None, air: Sequence[float] | None = None,
        speed: float | None = None, tol: float = 1e-4, threads: int | None = None,
        progress: Progress = None) -> Reals:
    """The pressure of the pulse of `impulse`, with the axes of the times and the targets.

    >>> snapshots(Surface(), times=[0.01, 0.02], targets=[(1, 1)] * 3, tol=1e-3).shape
    (2, 3)
    """
    problem = Problem(surface, speed, tol, threads, progress, upright, air)
    t, x = reals("times", times), problem.points("targets", targets)
    x0, order = feet(problem, sources), np.argsort(t, axis=None)
    problem.set_sources(x0, strengths)
    problem.set_space(three_d, across, stairwell)
    set_pulse(problem, width, band)
    found = np.zeros((t.size, x.size // 2))
    if found.size and x0.size:
        problem.solve("snapshots", x.size // 2, x, t.size, t.ravel()[order] * problem.speed,
                      found)
    found[order] = found * problem.speed
    return found.reshape(t.shape + x.shape[:-1])[()]


class Chirp(NamedTuple):
    """At each time t, the pitch and a signal in arbitrary units; 0 until it arrives.

    >>> print(chirp(Surface(rise=0.263, run=0.263), rate=10, tol=1e-4).hz[:4].round())
    [  0. 119. 358. 368.]
    """

    t: Reals
    hz: Reals
    signal: Reals
    rate: float


def chirp(
        surface: Surface, *, steps: float = 91, duration: float = 1.5, rate: float = 48000,
        speed: float | None = None, tol: float = 1e-10, threads: int | None = None,
        progress: Progress = None) -> Chirp:
    """The raindrop by the ray model, so many steps from the footstep.

    >>> chirp(Surface(rise=0.17, run=0.28), steps=40, duration=0.5, tol=1e-4).signal.shape
    (24001,)
    """
    problem = Problem(surface, speed, tol, threads, progress)
    rate = sampling(rate, None, False)[0]
    t = np.arange(sample_count(number("duration", duration, positive=True), rate)) / rate
    omega, signal = np.zeros(t.size), np.zeros(t.size)
    problem.solve("chirp", number("steps", steps) * surface.period, t.size,
                  t * problem.speed, omega, signal)
    return Chirp(t, omega * problem.speed / (2 * np.pi), signal, rate)
