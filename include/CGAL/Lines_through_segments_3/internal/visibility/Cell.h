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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Wall_table.h>
#include <boost/container/small_vector.hpp>

namespace CGAL::Lines_through_segments::internal {

// The sights of a shaft at which some walls are positive.
struct Cell {
  using Wall = Wall_table::Wall;
  template <std::size_t N>
  using Walls = boost::container::small_vector<Wall, N>;

  std::array<Patch, 2> patches; // these hold the ends of all its sights
  std::array<Walls<8>, 2> cuts; // the walls that are functions of one end, with the sides of that end
  Walls<24> walls;              // the others
  Walls<8> tight;               // those that leave less room between them than doubles can tell

  Cell() {
    for (const int end : {0, 1})
      for (int k = 0; k < 3; ++k) cuts[end].push_back(Wall_table::side(end, k));
  }

  bool has(Wall wall) const { return is_in(walls, wall) || is_in(cuts[0], wall) || is_in(cuts[1], wall); }
  bool is_tight(Wall wall) const { return is_in(tight, wall); }

  // The greatest value of a wall on the patches, raised by its error: the corners' weights err by 160 u of themselves.
  double highest(const Wall_table& table, Wall wall) const {
    Sight_form<double> form = table.upper(wall);
    for (double& x : form) x += 0x1p-43 * magnitude(x);
    double most = -infinity;
    for (const Weights& from : patches[0].corners()) {
      const Vec3<double> values = restricted(form, 1, from);
      for (const Weights& to : patches[1].corners()) most = larger(most, dot(values, to));
    }
    return most + Ball::underflow;
  }

  // Returns false if it finds that nothing is left. \pre The wall is sharp.
  bool add(const Wall_table& table, Wall wall) {
    const Wall_table::Source& source = table.source(wall);
    if (source.kind == Wall_table::Kind::EDGE) return walls.push_back(wall), true;
    const int end = source.end;
    const auto values = [&](Wall cut) {
      const Sight_form<double>& form = table.upper(cut);
      return Vec3<double>{form[0], form[end == 0 ? 3 : 1], form[end == 0 ? 6 : 2]};
    };
    Patch& patch = patches[end];
    if (patch.can_be_cut()) patch.keep_positive(values(wall));
    cuts[end].push_back(wall);
    const auto is_needless = [&](Wall cut) {
      Vec3<double> lowered = -values(cut ^ 1U);
      lowered = lowered - Vec3<double>{magnitude(lowered.x), magnitude(lowered.y), magnitude(lowered.z)} * 0x1p-20;
      return std::all_of(patch.corners().begin(), patch.corners().end(),
                         [&](const Weights& w) { return dot(lowered, w) > 4 * Ball::underflow; });
    };
    cuts[end].erase(std::remove_if(cuts[end].begin(), cuts[end].end(), is_needless), cuts[end].end());
    return !patch.empty();
  }

private:
  template <class List>
  static bool is_in(const List& list, Wall wall) {
    return std::find(list.begin(), list.end(), wall) != list.end();
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_H
