// Copyright (c) 2026 The Lines_through_segments_3 project.
// All rights reserved.
//
// This file is part of Lines_through_segments_3, a package for CGAL (www.cgal.org).
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later
//
// Author(s)     : The Lines_through_segments_3 project

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/solver/Frame.h>

#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

using Index = std::uint32_t;
using Indices = std::vector<Index>;
using Weight = std::size_t;
using Generators = std::vector<std::size_t>;

constexpr Index no_index = static_cast<Index>(-1);

template <class T>
void sort_unique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

inline bool contains(const Indices& ascending, Index item) {
  return std::binary_search(ascending.begin(), ascending.end(), item);
}

// An end of a segment, or a crossing. Ends come first, in lexicographic order.
struct Vertex {
  Rational_point point;
  Filtered<Point4> inner;
  Indices atoms; // all that contain it
  bool is_junction = false;
  Weight weight = 0; // of a general line through it
};

// A stretch of a line under one set of segments, or a dot: the point segments at one place.
struct Atom {
  Index from, to; // vertices, ascending
  Index carrier;  // `no_index` for a dot
  Generators segments;
  Weight weight;
  Indices junctions; // ascending
};

// What the filters read of an atom. A dot has some line through it.
struct Atom_balls {
  Line6<Ball> line;
  Point4<Ball> from, to;
};

// A line that holds atoms. They are consecutive, and in order along it.
struct Carrier {
  Filtered<Line6> line;
  Index first_atom, end_atom;
  Indices coplanar; // other carriers, ascending
};

// A plane that holds at least two carriers.
struct Plane {
  Filtered<Plane4> equation;
  Indices carriers; // ascending
};

// The input without overlaps, with its junctions and coplanarities found, and weighed by the query's rule.
struct Scene {
  Frame frame;
  std::vector<Vertex> vertices;
  std::vector<Atom> atoms; // the stretches, then the dots
  std::vector<Atom_balls> atom_balls;
  std::vector<Carrier> carriers;
  std::vector<Plane> planes;
  Indices junctions;
  Index stretch_count = 0;
  Weight heaviest_stretch = 0, least_weight = 0;
  bool wants_exact_weight = false, counts_segments = false;

  explicit Scene(Frame scene_frame) : frame(std::move(scene_frame)) {}

  Index atom_count() const { return static_cast<Index>(atoms.size()); }
  bool accepts(Weight weight) const { return wants_exact_weight ? weight == least_weight : weight >= least_weight; }
  bool accepts_atom(Index atom) const { return accepts(atoms[atom].weight); }

  bool has_accepted_stretch(const Indices& some_atoms) const {
    return std::any_of(some_atoms.begin(), some_atoms.end(),
                       [&](Index k) { return k < stretch_count && accepts_atom(k); });
  }

  const Filtered<Point4>& point(Index vertex) const { return vertices[vertex].inner; }
  const Filtered<Point4>& from(Index atom) const { return point(atoms[atom].from); }
  const Filtered<Point4>& to(Index atom) const { return point(atoms[atom].to); }
  const Filtered<Line6>& line(Index stretch) const { return carriers[atoms[stretch].carrier].line; }

  bool are_skew(Index stretch, Index other) const {
    const Index a = atoms[stretch].carrier, b = atoms[other].carrier;
    return a != b && !contains(carriers[a].coplanar, b);
  }

  template <class Range>
  Weight weight_of(const Range& some_atoms) const {
    Weight sum = 0;
    for (const Index atom : some_atoms) sum += atoms[atom].weight;
    return sum;
  }

  template <class Range>
  Generators generators_of(const Range& some_atoms) const {
    Generators all;
    for (const Index atom : some_atoms) all.insert(all.end(), atoms[atom].segments.begin(), atoms[atom].segments.end());
    sort_unique(all);
    return all;
  }

  Indices ends_of(const Indices& some_atoms) const {
    Indices ends;
    for (const Index atom : some_atoms) ends.insert(ends.end(), {atoms[atom].from, atoms[atom].to});
    sort_unique(ends);
    return ends;
  }

  void append_atoms_of(Index carrier, Indices& out) const {
    for (Index atom = carriers[carrier].first_atom; atom < carriers[carrier].end_atom; ++atom) out.push_back(atom);
  }

  Indices atoms_in(const Plane& plane) const {
    Indices inside;
    for (const Index carrier : plane.carriers) append_atoms_of(carrier, inside);
    return inside;
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_H
