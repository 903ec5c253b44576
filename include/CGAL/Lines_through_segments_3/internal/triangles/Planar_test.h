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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_PLANAR_TEST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_PLANAR_TEST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/triangles/Filtered_pair.h>

namespace CGAL::Triangle_triangle::internal {

// Whether two counterclockwise triangles in one plane meet, in at most 3 + 5 turns.
//
// If p is outside the second triangle, it sees one or two of its edges, and pqr meets that triangle if and only if it
// meets one of those. Left and right are as seen from p, so q is to the right of r. A point is beyond an edge if it is
// on the edge's line, or on the other side of it than p.
template <class Pair>
class Planar_test {
public:
  Planar_test(const Pair& pair, int axis, const Triple& first)
      : m_pair(pair), m_axis(axis), m_p(first[0]), m_q(first[1]), m_r(first[2]) {}

  bool meets(const Triple& second) const {
    const auto [u, v, w] = second;
    if (!is_beyond(u, v, m_p)) {
      if (!is_beyond(v, w, m_p)) return meets_edges(u, v, w);
      return is_beyond(w, u, m_p) ? meets_edge(u, v) : meets_edges(w, u, v);
    }
    if (!is_beyond(v, w, m_p)) return is_beyond(w, u, m_p) ? meets_edge(v, w) : meets_edges(v, w, u);
    return is_beyond(w, u, m_p) || meets_edge(w, u);
  }

private:
  bool is_beyond(int from, int to, int point) const { return m_pair.turn(m_axis, from, to, point) != RIGHT_TURN; }
  bool is_right_of(int point, int mark) const { return m_pair.turn(m_axis, m_p, mark, point) == RIGHT_TURN; }
  bool is_before_qr(int point) const { return is_beyond(m_q, m_r, point); }

  // With q beyond all that p sees: either pq hits that, or it passes on the right and pqr must hold the right end.
  bool meets_with_q_beyond(int left, int right) const {
    if (is_right_of(m_q, right)) return !is_right_of(m_r, right) && is_before_qr(right);
    return !is_right_of(left, m_q);
  }

  // With q short of the edge: pqr cuts the edge's line from a point of qr leftwards to a point of pr.
  bool meets_with_q_short(int left, int right) const {
    return is_beyond(left, right, m_r) && !is_right_of(m_r, right) && is_before_qr(left);
  }

  bool meets_edge(int left, int right) const {
    return is_beyond(left, right, m_q) ? meets_with_q_beyond(left, right) : meets_with_q_short(left, right);
  }

  bool meets_edges(int left, int middle, int right) const {
    // If q is beyond the right edge alone, all of pqr is to the left of the middle.
    if (is_beyond(middle, right, m_q))
      return is_beyond(left, middle, m_q) ? meets_with_q_beyond(left, right) : meets_with_q_short(left, middle);
    if (!is_beyond(middle, right, m_r)) return false;
    // Now qr crosses the line of the right edge. On which side of the middle it does so picks the edge.
    if (is_before_qr(middle)) return !is_right_of(m_r, right);
    return is_beyond(left, middle, m_r) && is_before_qr(left);
  }

  const Pair& m_pair;
  int m_axis, m_p, m_q, m_r;
};

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_PLANAR_TEST_H
