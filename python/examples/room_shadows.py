"""Plots the shadows of a room: python3 room_shadows.py room.off lamp.off shadows.png"""

import sys

import lines_through_segments as lts
import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch

room_file, lamp_file, picture_file = sys.argv[1:]
room, lamp = lts.read_mesh(room_file), lts.read_mesh(lamp_file)
seen = lts.sees(room.vertices, room.faces, from_faces=lamp)
print(*(f"{shade.name.lower()} {np.sum(seen.shades == shade)}" for shade in lts.Shade), sep="\n")

# The plan: the faces that look up, the lowest first.
corners = room.vertices[np.asarray(room.faces)]
looks_up = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 2] > 0
shown = np.flatnonzero(looks_up)[np.argsort(corners[looks_up, 0, 2])]
colors = np.array(["#3a4266", "#b08e6a", "#ffe896"])

figure = Figure(figsize=(7, 6))
axes = figure.add_subplot(aspect=1, title="The room from above", xlabel="x", ylabel="y")
axes.add_collection(PolyCollection(list(corners[shown, :, :2]), color=colors[seen.shades[shown]], linewidth=0.3))
outline = axes.fill(*lamp.vertices[:, :2].T, fill=False, edgecolor="red", label="lamp")
keys = [Patch(color=colors[shade], label=shade.name.lower()) for shade in lts.Shade]
axes.legend(handles=keys + outline, loc="upper left", bbox_to_anchor=(1, 1))
figure.savefig(picture_file, bbox_inches="tight")
