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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_MINORS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_MINORS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/objects.h>

#include <array>

namespace CGAL::Line_transversals::internal {

// Pluecker coordinates in a row: the direction, then the moment.
template <class NT>
using Six = std::array<NT, 6>;

template <class NT>
Pluecker_coordinates<NT> to_coordinates(const Six<NT>& x) {
  return {{x[0], x[1], x[2]}, {x[3], x[4], x[5]}};
}

// The row whose scalar product with any x is the side product of this line and x.
template <class NT>
Six<NT> equation_of(const Pluecker_coordinates<NT>& line) {
  return {line.moment.x, line.moment.y, line.moment.z, line.direction.x, line.direction.y, line.direction.z};
}

// The 4 x 4 minors of the 4 x 6 system "x meets each of the first four objects' lines".
template <class NT>
class Minors {
public:
  explicit Minors(const Objects<NT>& objects)
      : upper_(wedge(objects[0], objects[1])), lower_(wedge(objects[2], objects[3])) {}

  // The minor without columns i and j, signed so that it is antisymmetric in them.
  NT without(int i, int j) const {
    if (i == j) return NT(0);
    std::array<int, 4> kept{};
    for (int column = 0, count = 0; count < 4; ++column)
      if (column != i && column != j) kept[count++] = column;
    const auto term = [&](int a, int b, int c, int d) -> NT {
      const int first = pair_index(kept[a], kept[b]), second = pair_index(kept[c], kept[d]);
      return upper_[first] * lower_[second] + upper_[second] * lower_[first];
    };
    const NT minor = term(0, 1, 2, 3) - term(0, 2, 1, 3) + term(0, 3, 1, 2);
    return ((i + j) % 2 == 0) == (i < j) ? minor : NT(-minor);
  }

  // Cramer's rule: a solution of the system whose coordinate i is zero.
  Pluecker_coordinates<NT> solution(int i) const {
    return {{without(i, 0), without(i, 1), without(i, 2)}, {without(i, 3), without(i, 4), without(i, 5)}};
  }

private:
  using Pairs = std::array<NT, 15>;

  static int pair_index(int low, int high) { return high * (high - 1) / 2 + low; }

  static Pairs wedge(const Object<NT>& first, const Object<NT>& second) {
    const Six<NT> u = equation_of(first.pluecker()), v = equation_of(second.pluecker());
    Pairs minors;
    for (int high = 1; high < 6; ++high)
      for (int low = 0; low < high; ++low) minors[pair_index(low, high)] = u[low] * v[high] - u[high] * v[low];
    return minors;
  }

  Pairs upper_, lower_;
};

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_MINORS_H
