# Tangled from noweb/python/library.nw: edit there.
"""Sound near a staircase, or any surface that repeats along one direction.

>>> stairs = Surface(rise=0.263, run=0.263)
>>> print(dispersion(stairs, kappa="edge").hz.round(1))
[374.5]
"""
from .library import RaindropWarning, ToleranceError
from .modes import Mode, Modes, dispersion, mode
from .plane import Coefficients, Orders, grating, scatter
from .sound import Chirp, Sound, chirp, impulse, snapshots
from .steady import Powers, field, power
from .surface import Surface, grid, materials

__all__ = [
    "Chirp", "Coefficients", "Mode", "Modes", "Orders", "Powers", "RaindropWarning",
    "Sound", "Surface", "ToleranceError", "chirp", "dispersion", "field", "grating", "grid",
    "impulse", "materials", "mode", "power", "scatter", "snapshots"]
