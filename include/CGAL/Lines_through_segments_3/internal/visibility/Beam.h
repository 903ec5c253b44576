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

  // How far the beam reaches past the line of an edge, from the side that one of its sights is on. It proves nothing.
  struct Overhang {
    double share;                   // of the range of the orientation
    std::array<Weights, 2> corners; // the ends of the sight that reaches furthest
  };

  Overhang overhang(Index p, Index q, const Rough_line& sight) {
    const Rough_line edge = m_shaft.edge(p, q);
    const double sign = side(sight, edge).mid > 0 ? -1 : 1;
    double least = infinity, most = -infinity;
    std::size_t furthest = 0;
    for (std::size_t k = 0; k < corner_lines().size(); ++k) {
      const double past = sign * side(m_lines[k], edge).mid;
      least = smaller(least, past);
      if (past > most) most = past, furthest = k;
    }
    return {most > least ? most / (most - least) : 1, ends_of_line(furthest)};
  }

private:
  using Lines = boost::container::static_vector<Rough_line, Patch::most_corners * Patch::most_corners>;

  const Lines& corner_lines() {
    if (m_lines.empty())
      for (const Spot& a : m_spots[0])
        for (const Spot& b : m_spots[1]) m_lines.push_back(m_shaft.line(a, b));
    return m_lines;
  }

  std::array<Weights, 2> ends_of_line(std::size_t k) const {
    return {m_beam.patches[0].corners()[k / m_spots[1].size()], m_beam.patches[1].corners()[k % m_spots[1].size()]};
  }

  // The orientation is linear in each end of a sight, so the corners of the patches bound it.
  bool passes_on_one_side(Index p, Index q) {
    const Rough_line edge = m_shaft.edge(p, q);
    unsigned signs = 0;
    for (const Rough_line& line : corner_lines()) {
      signs |= bit(rough_sign(side(line, edge)));
      if ((signs & both_signs) == both_signs) return false;
    }
    if ((signs & bit(ZERO)) == 0) return true;
    // A corner in doubt is a blend of vertices, whose exact signs bound its own.
    for (std::size_t k = 0; k < m_lines.size() && (signs & both_signs) != both_signs; ++k) {
      if (rough_sign(side(m_lines[k], edge)) != ZERO) continue;
      const auto [a, b] = ends_of_line(k);
      for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3 && a[i] > 0; ++j)
          if (b[j] > 0)
            signs |= bit(m_vertices.orientation(m_shaft.triangle(0).corners[i], m_shaft.triangle(1).corners[j], p, q));
    }
    return (signs & both_signs) != both_signs && (signs & both_signs) != 0;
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
          0x1p-46 * (sum_of_magnitudes(plane.normal) * (p.size + q.size) + magnitude(plane.offset)) + Ball::underflow;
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
    const double rate = 0x1p-44 * sum_of_magnitudes(normal);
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

  Shaft& m_shaft;
  const Vertex_set& m_vertices;
  const Beam& m_beam;
  std::array<boost::container::static_vector<Spot, Patch::most_corners>, 2> m_spots;
  Lines m_lines;
  boost::container::static_vector<Plane4<double>, 2 * Patch::most_corners + 2> m_planes;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_BEAM_H
