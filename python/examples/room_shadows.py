"""Plots the shadows on the floor of a room: python3 room_shadows.py room.obj lamp.obj shadows.png"""

import sys

import lines_through_segments as lts
import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

COLORS = {lts.Shade.UMBRA: "#3a4266", lts.Shade.PENUMBRA: "#b08e6a", lts.Shade.LIT: "#ffe896"}

room_file, lamp_file, picture_file = sys.argv[1:]
room, lamp = lts.read_mesh(room_file), lts.read_mesh(lamp_file)
found = lts.shadows(room.vertices, room.faces, from_faces=lamp, regions=True)
for name, shares in [("lit", found.lit), ("penumbra", found.penumbra), ("umbra", found.umbra)]:
    print(name, shares[0] @ found.areas)

figure = Figure(figsize=(7, 6))
axes = figure.add_subplot(aspect=1, title="The shadows on the floor", xlabel="x", ylabel="y")
floor = np.flatnonzero(room.groups == "floor")
for region in found.regions:
    if region.face in floor:
        rings = [Path(np.vstack([ring, ring[:1]])[:, :2], closed=True) for ring in region.rings]
        axes.add_patch(PathPatch(Path.make_compound_path(*rings), color=COLORS[region.shade], linewidth=0))
outline = axes.fill(*lamp.vertices[:, :2].T, fill=False, edgecolor="red", label="lamp")
keys = [Patch(color=color, label=shade.name.lower()) for shade, color in COLORS.items()]
axes.legend(handles=keys + outline, loc="upper left", bbox_to_anchor=(1, 1))
figure.savefig(picture_file, bbox_inches="tight")
