"""Compiling with Numba. Nothing else in sivc imports it, or leans on its internals.

With `NUMBA_DISABLE_JIT=1` everything here steps aside, and the same code runs as plain Python.
"""

from sivc._jit.compiling import compiled, subroutine
from sivc._jit.packing import pack

__all__ = ["compiled", "pack", "subroutine"]
