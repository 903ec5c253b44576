"""Exact visibility between the faces of a mesh, the lines through segments, and the tangents to convex polytopes."""

from ._elements import Found, Lists, Root, Tangents
from ._lines import solve, solve_batches, tangents, tangents_batches
from ._reading import Mesh, read, read_mesh
from ._sights import Seen, Shade, sees, sees_batches

__all__ = [
    "Found",
    "Lists",
    "Mesh",
    "Root",
    "Seen",
    "Shade",
    "Tangents",
    "read",
    "read_mesh",
    "sees",
    "sees_batches",
    "solve",
    "solve_batches",
    "tangents",
    "tangents_batches",
]
