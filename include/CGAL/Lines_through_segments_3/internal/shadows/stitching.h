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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_STITCHING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_STITCHING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

namespace CGAL::Lines_through_segments::internal::shadows {

// A `Piece` has three `corners` and a `face`. The side 3 t + k runs from the corner k of the piece t to the next.
inline constexpr std::size_t no_side = static_cast<std::size_t>(-1);

inline std::size_t next_side(std::size_t side) { return side - side % 3 + (side + 1) % 3; }

template <class Piece>
std::size_t start_of(const std::vector<Piece>& pieces, std::size_t side) {
  return pieces[side / 3].corners[side % 3];
}

// For each side, the one that runs back along it, or `no_side`. Sides of one face pair first, so that faces which cross
// stay apart. The others pair only if there are just two.
template <class Piece>
std::vector<std::size_t> twin_sides(const std::vector<Piece>& pieces) {
  std::vector<std::array<std::size_t, 3>> sides; // the two ends, and the number
  sides.reserve(3 * pieces.size());
  for (std::size_t side = 0; side < 3 * pieces.size(); ++side) {
    const std::size_t from = start_of(pieces, side), to = start_of(pieces, next_side(side));
    sides.push_back({(std::min)(from, to), (std::max)(from, to), side});
  }
  std::sort(sides.begin(), sides.end());
  std::vector<std::size_t> twins(sides.size(), no_side), left;
  const auto pair = [&](std::size_t a, std::size_t b) {
    if (start_of(pieces, a) == start_of(pieces, b)) return false;
    twins[a] = b, twins[b] = a;
    return true;
  };
  for (std::size_t k = 0; k < sides.size(); ++k) {
    const std::size_t side = sides[k][2];
    if (!left.empty() && pieces[left.back() / 3].face == pieces[side / 3].face && pair(left.back(), side))
      left.pop_back();
    else
      left.push_back(side);
    if (k + 1 < sides.size() && sides[k + 1][0] == sides[k][0] && sides[k + 1][1] == sides[k][1]) continue;
    if (left.size() == 2) pair(left[0], left[1]);
    left.clear();
  }
  return twins;
}

// Pairs the two sides of each hole that has no more, since a valid mesh has none. They are left where sheets touch.
inline void close_slits(std::vector<std::size_t>& twins) {
  const auto next_on_border = [&](std::size_t side) {
    for (side = next_side(side); twins[side] != no_side;) side = next_side(twins[side]);
    return side;
  };
  for (std::size_t side = 0; side < twins.size(); ++side) {
    if (twins[side] != no_side) continue;
    const std::size_t next = next_on_border(side);
    if (next_on_border(next) == side) twins[side] = next, twins[next] = side;
  }
}

using Inner_points = std::map<std::array<std::size_t, 2>, std::vector<std::size_t>>;

// For sides that have no twin and join two suspect points: the ends of other such sides that are inside them, in order.
template <class Piece>
Inner_points points_inside_sides(const std::vector<Rational_point>& points, const std::vector<Piece>& pieces,
                                 const std::vector<bool>& is_suspect) {
  std::map<std::pair<int, std::array<Rational, 4>>, std::vector<std::array<std::size_t, 2>>> lines;
  const std::vector<std::size_t> twins = twin_sides(pieces);
  for (std::size_t side = 0; side < twins.size(); ++side) {
    const std::size_t from = start_of(pieces, side), to = start_of(pieces, next_side(side));
    if (twins[side] != no_side || !is_suspect[from] || !is_suspect[to]) continue;
    const Rational_point& p = points[from];
    const Vec3<Rational> step = difference(points[to], p);
    const int k = leading_axis(step), i = (k + 1) % 3, j = (k + 2) % 3;
    const Rational slope_i = step[i] / step[k], slope_j = step[j] / step[k];
    lines[{k, {slope_i, slope_j, p[i] - slope_i * p[k], p[j] - slope_j * p[k]}}].push_back({from, to});
  }
  Inner_points result;
  for (const auto& [line, sides] : lines) {
    if (sides.size() == 1) continue;
    const auto is_before = [&, axis = line.first](std::size_t a, std::size_t b) {
      return points[a][axis] < points[b][axis];
    };
    std::vector<std::size_t> stops;
    for (const auto& ends : sides) stops.insert(stops.end(), ends.begin(), ends.end());
    std::sort(stops.begin(), stops.end(), is_before);
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    for (const auto& ends : sides) {
      const auto from = std::lower_bound(stops.begin(), stops.end(), ends[0], is_before);
      const auto to = std::lower_bound(stops.begin(), stops.end(), ends[1], is_before);
      if (to - from > 1) result[ends].assign(from + 1, to);
      if (from - to > 1) result[ends].assign(std::make_reverse_iterator(from), std::make_reverse_iterator(to + 1));
    }
  }
  return result;
}

// Cuts each piece where the corner of a neighbour is inside one of its sides. The pieces keep their order.
template <class Piece>
void stitch(const std::vector<Rational_point>& points, std::vector<Piece>& pieces,
            const std::vector<bool>& is_suspect) {
  const Inner_points inner = points_inside_sides(points, pieces, is_suspect);
  if (inner.empty()) return;
  std::vector<Piece> done, waiting;
  const auto cut = [&](Piece piece) {
    for (std::size_t k = 0; k < 3; ++k) {
      const std::size_t from = piece.corners[k], to = piece.corners[(k + 1) % 3], apex = piece.corners[(k + 2) % 3];
      const auto found = inner.find({from, to});
      if (found == inner.end()) continue;
      const std::vector<std::size_t>& stops = found->second;
      for (std::size_t i = 0; i <= stops.size(); ++i) {
        piece.corners = {i == 0 ? from : stops[i - 1], i == stops.size() ? to : stops[i], apex};
        waiting.push_back(piece);
      }
      return;
    }
    done.push_back(piece);
  };
  for (const Piece& whole : pieces)
    for (cut(whole); !waiting.empty();) {
      const Piece piece = waiting.back();
      waiting.pop_back();
      cut(piece);
    }
  pieces = std::move(done);
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_STITCHING_H
