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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_BEAM_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_BEAM_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Shaft.h>
#include <boost/container/small_vector.hpp>

namespace CGAL::Lines_through_segments::internal {

// The sights of a shaft from one patch to another.
struct Beam {
  // The side of a line in an end where the function with these values at the corners is positive.
  struct Cut {
    int end;
    Vec3<double> values; // integers
  };

  std::array<Patch, 2> patches;
  boost::container::small_vector<Cut, 8> cuts; // the patches hold all sights that these keep
};

// Proves that no sight of a beam meets an edge.
class Beam_hull {
public:
  Beam_hull(Shaft& shaft, const Beam& beam) : m_shaft(shaft), m_vertices(shaft.scene().vertices()), m_beam(beam) {
    for (const int end : {0, 1})
      for (const Weights& corner : beam.patches[end].corners()) m_spots[end].push_back(shaft.spot(end, corner));
  }

  const auto& spots(int end) const { return m_spots[end]; }

  bool misses(Index p, Index q) {
    const Shaft::Position at_p = m_shaft.position(p), at_q = m_shaft.position(q);
    if ((at_p.not_inside & at_q.not_inside) != 0) return true;
    if (m_beam.cuts.empty() && (at_p.not_inside == 0 || at_q.not_inside == 0)) return false;
    return passes_on_one_side(p, q) || ends_short(m_vertices.spot(p), m_vertices.spot(q));
  }

private:
  // The orientation is linear in each end of a sight, so the corners of the patches bound it.
  bool passes_on_one_side(Index p, Index q) {
    if (m_lines.empty())
      for (const Spot& a : m_spots[0])
        for (const Spot& b : m_spots[1]) m_lines.emplace_back(a, b);
    const Rough_line edge(m_vertices.spot(p), m_vertices.spot(q));
    unsigned signs = 0;
    for (const Rough_line& line : m_lines) {
      signs |= bit(rough_sign(side(line, edge)));
      if ((signs & both) == both) return false;
    }
    if ((signs & bit(ZERO)) == 0) return true;
    // A corner in doubt is a blend of vertices, whose exact signs bound its own.
    for (std::size_t k = 0; k < m_lines.size() && (signs & both) != both; ++k) {
      if (rough_sign(side(m_lines[k], edge)) != ZERO) continue;
      const Weights& a = m_beam.patches[0].corners()[k / m_spots[1].size()];
      const Weights& b = m_beam.patches[1].corners()[k % m_spots[1].size()];
      for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3 && a[i] > 0; ++j)
          if (b[j] > 0)
            signs |= bit(m_vertices.orientation(m_shaft.triangle(0).corners[i], m_shaft.triangle(1).corners[j], p, q));
    }
    return (signs & both) != both && (signs & both) != 0;
  }

  // Whether some planes around the beam leave nothing of the edge.
  bool ends_short(const Spot& p, const Spot& q) {
    if (m_planes.empty()) find_planes();
    double enters = 0, leaves = 1;
    for (const Plane4<double>& plane : m_planes) {
      const double at_p = dot(plane.normal, p.at) + plane.offset, at_q = dot(plane.normal, q.at) + plane.offset;
      if (at_p >= 0 && at_q >= 0) continue;
      // The margin covers the errors of the vertices, of these values and of their quotient.
      const double margin =
          0x1p-46 * (length(plane.normal) * (p.size + q.size) + magnitude(plane.offset)) + Ball::underflow;
      const double from = at_p + margin, to = at_q + margin;
      if (from < 0 && to < 0) return true;
      if (from < 0) enters = larger(enters, from / (from - to));
      if (to < 0) leaves = smaller(leaves, from / (from - to));
    }
    return enters > leaves;
  }

  // Any normal will do, since the offset is taken from the corners.
  void add_plane(const Vec3<double>& normal) {
    double least = infinity;
    const double rate = 0x1p-44 * length(normal);
    for (const auto& spots : m_spots)
      for (const Spot& s : spots) least = smaller(least, dot(normal, s.at) - rate * s.size);
    m_planes.push_back({normal, -least});
  }

  void find_planes() {
    for (int end = m_shaft.starts_at_point() ? 1 : 0; end < 2; ++end) {
      const Vec3<double>& up = m_shaft.walls()[1 - end].plane.normal();
      add_plane(up);
      const auto& own = m_spots[end];
      for (std::size_t k = 0; k < own.size(); ++k) {
        const Vec3<double> along = (own[(k + 1) % own.size()].at - own[k].at) * double(m_shaft.end(end).side);
        Vec3<double> inwards = up * -1.0;
        for (const Spot& other : m_spots[1 - end])
          if (const Vec3<double> step = other.at - own[k].at; dot(inwards, step) < 0) inwards = cross(step, along);
        add_plane(inwards);
      }
    }
  }

  static double length(const Vec3<double>& v) { return magnitude(v.x) + magnitude(v.y) + magnitude(v.z); }
  static unsigned bit(Sign sign) { return 1U << unsigned(sign + 1); }
  static constexpr unsigned both = 5;

  Shaft& m_shaft;
  const Vertex_set& m_vertices;
  const Beam& m_beam;
  std::array<boost::container::static_vector<Spot, Patch::most_corners>, 2> m_spots;
  boost::container::static_vector<Rough_line, Patch::most_corners * Patch::most_corners> m_lines;
  boost::container::static_vector<Plane4<double>, 2 * Patch::most_corners + 2> m_planes;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_BEAM_H
