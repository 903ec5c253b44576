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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONTACTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONTACTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/triangles/Filtered_pair.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/features.h>

#include <optional>

namespace CGAL::Triangle_triangle::internal {

// What a triangle really is: a point, a segment or a proper triangle, with as many vertices.
struct Simplex {
  Triple vertices;
  int size;
  int axis = 2;      // A proper triangle stays one when projected along this axis,
  Sign sense = ZERO; // and turns this way there.

  bool is_proper() const { return size == 3; }
  int edge_count() const { return size == 3 ? 3 : size - 1; }
  int source(int edge) const { return vertices[edge]; }
  int target(int edge) const { return vertices[(edge + 1) % 3]; }
  Triple counterclockwise() const {
    return sense == POSITIVE ? vertices : Triple{vertices[0], vertices[2], vertices[1]};
  }
};

// Tries the projections along the axes from 2 down to `last_axis`.
template <class Pair>
Simplex find_simplex(const Pair& pair, int first, int last_axis) {
  for (int axis = 2; axis >= last_axis; --axis)
    if (const Sign sense = pair.turn(axis, first, first + 1, first + 2); sense != ZERO)
      return {{first, first + 1, first + 2}, 3, axis, sense};
  int least = first, greatest = first;
  for (int p = first + 1; p < first + 3; ++p) {
    if (pair.compare(p, least) == SMALLER) least = p;
    if (pair.compare(p, greatest) == LARGER) greatest = p;
  }
  return {{least, greatest, greatest}, least == greatest ? 1 : 2};
}

// The corners of two triangles that are coplanar, or of which one is not proper. Each is a vertex that lies in the
// other simplex, or a point where an edge passes through an edge or the face; and each such point is extreme.
template <class Pair>
class Contacts {
public:
  Contacts(const Pair& pair, const Simplex& a, const Simplex& b, bool is_2d) : m_pair(pair), m_a(a), m_b(b) {
    m_coplanar = is_2d || (a.is_proper() && b.is_proper());
    if (m_coplanar) m_first_axis = m_last_axis = a.axis;
  }

  Corners corners() const {
    Corners found;
    for (int i = 0; i < m_a.size; ++i)
      if (const std::optional<Feature> holder = locate(m_a.vertices[i], m_b))
        found.push_back({vertex_feature(m_a.vertices[i]), *holder});
    for (int j = 0; j < m_b.size; ++j)
      if (const std::optional<Feature> holder = locate(m_b.vertices[j], m_a);
          holder && holder->kind != Feature_kind::VERTEX)
        found.push_back({*holder, vertex_feature(m_b.vertices[j])});
    for (int i = 0; i < m_a.edge_count(); ++i)
      for (int j = 0; j < m_b.edge_count(); ++j)
        if (cross(m_a.source(i), m_a.target(i), m_b.source(j), m_b.target(j)))
          found.push_back({edge(m_a, i), edge(m_b, j)});
    if (pierces(m_a, m_b)) found.push_back({edge(m_a, 0), face});
    if (pierces(m_b, m_a)) found.push_back({face, edge(m_b, 0)});

    for (std::size_t i = 0; i + 2 < found.size(); ++i)
      for (std::size_t j = i + 2; j < found.size(); ++j)
        if (is_side(found[i], found[j])) std::swap(found[i + 1], found[j]);
    return found;
  }

private:
  static Feature edge(const Simplex& s, int i) { return edge_feature(s.source(i), s.target(i)); }

  std::optional<Feature> locate(int p, const Simplex& s) const {
    return s.is_proper() ? locate_in_triangle(p, s) : locate_in_segment(p, s);
  }

  std::optional<Feature> locate_in_segment(int p, const Simplex& s) const {
    const Sign to_source = m_pair.compare(p, s.source(0)), to_target = m_pair.compare(p, s.target(0));
    if (to_source == EQUAL) return vertex_feature(s.source(0));
    if (to_target == EQUAL) return vertex_feature(s.target(0));
    if (to_source == to_target) return {};
    for (int axis = m_first_axis; axis <= m_last_axis; ++axis)
      if (m_pair.turn(axis, s.source(0), s.target(0), p) != ZERO) return {};
    return edge(s, 0);
  }

  std::optional<Feature> locate_in_triangle(int p, const Simplex& s) const {
    if (!m_coplanar && side(s, p) != ZERO) return {};
    Feature holder = face;
    for (int i = 0; i < 3; ++i) {
      const Sign turn = m_pair.turn(s.axis, s.source(i), s.target(i), p);
      if (turn == -s.sense) return {};
      if (turn != ZERO) continue;
      // Edges i and j meet in the vertex that is opposite neither.
      holder = holder == face ? edge(s, i) : vertex_feature(3 - holder.index - edge(s, i).index);
    }
    return holder;
  }

  Sign side(const Simplex& s, int p) const {
    return m_pair.orientation(s.vertices[0], s.vertices[1], s.vertices[2], p);
  }

  // Whether pq and rs have one common point, which is an end of neither. In a plane, one projection that shows it is
  // proof.
  bool cross(int p, int q, int r, int s) const {
    if (!m_coplanar && m_pair.orientation(p, q, r, s) != ZERO) return false;
    for (int axis = m_first_axis; axis <= m_last_axis; ++axis)
      if (m_pair.turn(axis, p, q, r) * m_pair.turn(axis, p, q, s) == NEGATIVE &&
          m_pair.turn(axis, r, s, p) * m_pair.turn(axis, r, s, q) == NEGATIVE)
        return true;
    return false;
  }

  bool pierces(const Simplex& segment, const Simplex& triangle) const {
    if (m_coplanar || segment.size != 2 || !triangle.is_proper()) return false;
    const int p = segment.source(0), q = segment.target(0);
    const Sign side_of_q = side(triangle, q);
    if (side(triangle, p) * side_of_q != NEGATIVE) return false;
    for (int i = 0; i < 3; ++i)
      if (m_pair.orientation(p, q, triangle.source(i), triangle.target(i)) != side_of_q) return false;
    return true;
  }

  static bool is_on_edge(const Corner& corner, int p, int q) {
    const Feature& f = p < 3 ? corner.first : corner.second;
    return f == edge_feature(p, q) || f == vertex_feature(p) || f == vertex_feature(q);
  }

  // Whether the edge pq enters the polygon at a corner on it: it starts there, or crosses an edge of the other inwards.
  bool enters_at(const Corner& corner, int p, int q) const {
    if ((p < 3 ? corner.first : corner.second) == vertex_feature(p)) return true;
    const Simplex& other = p < 3 ? m_b : m_a;
    for (int i = 0; i < 3; ++i) {
      const auto depth = [&](int point) {
        return other.sense * m_pair.turn(other.axis, other.source(i), other.target(i), point);
      };
      if (is_on_edge(corner, other.source(i), other.target(i)) && depth(q) > depth(p)) return true;
    }
    return false;
  }

  // Whether the polygon goes from one corner straight to the other, in the sense of the first triangle.
  bool is_side(const Corner& from, const Corner& to) const {
    for (int i = 0; i < 6; ++i) {
      const bool reversed = i >= 3 && m_a.sense != m_b.sense;
      const int p = reversed ? next(i) : i, q = reversed ? i : next(i);
      if (is_on_edge(from, p, q) && is_on_edge(to, p, q)) return enters_at(from, p, q);
    }
    return false;
  }

  const Pair& m_pair;
  Simplex m_a, m_b;
  bool m_coplanar;
  int m_first_axis = 0, m_last_axis = 2;
};

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONTACTS_H
