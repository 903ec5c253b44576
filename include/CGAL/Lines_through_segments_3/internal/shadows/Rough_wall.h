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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_ROUGH_WALL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_ROUGH_WALL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Node_set.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// A closed half-space through three nodes, widened by its error: no point of the true one, nor its spot, is outside.
//
// The value at a spot is a determinant of three steps, of which the last has a size under 2 and an error under 6 u.
// Spreading its sum over the offset rounds as much again.
class Rough_wall {
public:
  Rough_wall() = default;

  // \pre The first node is in the box of the spots.
  Rough_wall(const Node_set& nodes, const Three_nodes& plane, Sign side) {
    const Fine_point& base = nodes.fine(plane[0]);
    const Step a(base, nodes.fine(plane[1])), b(base, nodes.fine(plane[2]));
    m_normal = side == POSITIVE ? cross(a.v, b.v) : cross(b.v, a.v);
    m_offset = 8 * determinant_error * a.size * b.size - dot(m_normal, base.high);
  }

  bool excludes(const Vec3<double>& spot) const { return dot(m_normal, spot) + m_offset < 0; }

  CGAL_LTS_FLATTEN bool excludes(const Box& box) const {
    const auto most = [&](double n, int axis) { return larger(n * box.low[axis], n * box.high[axis]); };
    return most(m_normal.x, 0) + most(m_normal.y, 1) + most(m_normal.z, 2) + m_offset < 0;
  }

private:
  Vec3<double> m_normal;
  double m_offset;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_ROUGH_WALL_H
