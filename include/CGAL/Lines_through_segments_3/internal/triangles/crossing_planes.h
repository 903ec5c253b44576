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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CROSSING_PLANES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CROSSING_PLANES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/triangles/Filtered_pair.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/features.h>

#include <utility>

// Two proper triangles that each meet the plane of the other, in a chord of the planes' common line (Devillers and
// Guigue).
namespace CGAL::Triangle_triangle::internal {

// The edges from the apex to `low` and to `high` each meet the other plane in one point: the ends of the chord.
struct Chord {
  int apex, low, high;
};

// The vertex that is alone on its side of a plane, and that side. A vertex on the plane is alone if the others are on
// one side, and counts for the opposite side.
inline std::pair<int, Sign> lone_vertex(const Signs& sides) {
  const int sum = sides[0] + sides[1] + sides[2],
            zeros = int(sides[0] == ZERO) + int(sides[1] == ZERO) + int(sides[2] == ZERO);
  const Sign side = (zeros == 2 ? sum > 0 : sum <= 0) ? POSITIVE : NEGATIVE;
  const Sign wanted = sum == 2 || sum == -2 ? ZERO : side;
  return {int(sides[1] == wanted) + 2 * int(sides[2] == wanted), side};
}

// Each triangle is oriented so that the other's apex is above it, and the line runs along N1 x N2. Then the first chord
// runs from the apex's previous vertex to its next, and the second the other way.
inline std::pair<Chord, Chord> find_chords(const Signs& sides_of_first, const Signs& sides_of_second) {
  const auto [p, side_of_p] = lone_vertex(sides_of_first);
  const auto [q, side_of_q] = lone_vertex(sides_of_second);
  constexpr std::array<int, 5> cycle = {0, 1, 2, 0, 1};
  const int flip_first = int(side_of_q == NEGATIVE), flip_second = int(side_of_p == NEGATIVE);
  return {{p, cycle[p + 2 - flip_first], cycle[p + 1 + flip_first]},
          {3 + q, 3 + cycle[q + 1 + flip_second], 3 + cycle[q + 2 - flip_second]}};
}

// Compares an end of the second chord with an end of the first. If the edges have directions d1 and d2 and the ends
// differ by t N1 x N2, the volume is t (N1 . d2) (N2 . d1), and both edges descend.
template <class Pair>
Sign compare_ends(const Pair& pair, const Chord& first, int first_end, const Chord& second, int second_end) {
  return pair.orientation(first.apex, first_end, second.apex, second_end);
}

template <class Pair>
bool chords_overlap(const Pair& pair, const Signs& sides_of_first, const Signs& sides_of_second) {
  const auto [a, b] = find_chords(sides_of_first, sides_of_second);
  return compare_ends(pair, a, a.high, b, b.low) != LARGER && compare_ends(pair, a, a.low, b, b.high) != SMALLER;
}

// The features that hold the ends of a chord, and the points between them.
struct Chord_features {
  Feature low, between, high;
};

inline Chord_features chord_features(const Chord& chord, const Signs& sides) {
  const auto on_plane = [&](int p) { return sides[p % 3] == ZERO; };
  const auto end = [&](int p) {
    return on_plane(chord.apex) ? vertex_feature(chord.apex)
           : on_plane(p)        ? vertex_feature(p)
                                : edge_feature(chord.apex, p);
  };
  return {end(chord.low), on_plane(chord.low) && on_plane(chord.high) ? edge_feature(chord.low, chord.high) : face,
          end(chord.high)};
}

template <class Pair>
Corners corners_of_chords(const Pair& pair, const Signs& sides_of_first, const Signs& sides_of_second) {
  const auto [a, b] = find_chords(sides_of_first, sides_of_second);
  const Sign low_to_high = compare_ends(pair, a, a.high, b, b.low);
  if (low_to_high == LARGER) return {};
  const Sign high_to_low = compare_ends(pair, a, a.low, b, b.high);
  if (high_to_low == SMALLER) return {};

  const Chord_features f = chord_features(a, sides_of_first), g = chord_features(b, sides_of_second);
  if (low_to_high == EQUAL) return {Corner{f.high, g.low}};
  if (high_to_low == EQUAL) return {Corner{f.low, g.high}};
  const Sign lows = compare_ends(pair, a, a.low, b, b.low), highs = compare_ends(pair, a, a.high, b, b.high);
  const Corner low{lows == LARGER ? f.between : f.low, lows == SMALLER ? g.between : g.low};
  const Corner high{highs == SMALLER ? f.between : f.high, highs == LARGER ? g.between : g.high};
  return low == high ? Corners{low} : Corners{low, high};
}

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CROSSING_PLANES_H
