"""Exact visibility and shadows on a mesh, the lines through segments, and the tangents to convex polytopes."""

from ._elements import Found, Lists, Root, Tangents
from ._factors import ViewFactors, view_factors
from ._lines import solve, solve_batches, tangents, tangents_batches
from ._reading import Mesh, read, read_mesh
from ._shadows import Outline, Region, Shadows, shadows, shadows_batches
from ._sights import Seen, Shade, sees, sees_batches

__all__ = [
    "Found",
    "Lists",
    "Mesh",
    "Outline",
    "Region",
    "Root",
    "Seen",
    "Shade",
    "Shadows",
    "Tangents",
    "ViewFactors",
    "read",
    "read_mesh",
    "sees",
    "sees_batches",
    "shadows",
    "shadows_batches",
    "solve",
    "solve_batches",
    "tangents",
    "tangents_batches",
    "view_factors",
]
