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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Hull_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>

namespace CGAL::Lines_through_segments::internal {

// For each edge, the faces that have it, in order.
inline std::map<std::pair<std::size_t, std::size_t>, Generators> faces_by_edge(const Polygons& faces) {
  std::map<std::pair<std::size_t, std::size_t>, Generators> result;
  for (std::size_t face = 0; face < faces.size(); ++face)
    for (std::size_t k = 0; k < faces[face].size(); ++k)
      if (const std::size_t from = faces[face][k], to = faces[face][(k + 1) % faces[face].size()]; from != to)
        result[std::minmax(from, to)].push_back(face);
  return result;
}

// In order of their first polygons.
inline std::vector<Polygons> group_by_set(const Polygons& polygons, boost::disjoint_sets_with_storage<>& sets) {
  std::map<std::size_t, std::size_t> group_of;
  std::vector<Polygons> groups;
  for (std::size_t k = 0; k < polygons.size(); ++k) {
    const auto [entry, is_new] = group_of.emplace(sets.find_set(k), groups.size());
    if (is_new) groups.emplace_back();
    groups[entry->second].push_back(polygons[k]);
  }
  return groups;
}

class Polytope_builder {
public:
  Polytope_builder(const std::vector<Rational_point>& points, Polygons faces, std::string name)
      : m_faces(std::move(faces)), m_name(std::move(name)) {
    Generators used;
    for (const Generators& face : m_faces) used.insert(used.end(), face.begin(), face.end());
    for (std::size_t k = 0; k < points.size() && m_faces.empty(); ++k) used.push_back(k);
    sort_unique(used);
    std::map<Rational_point, std::size_t> index_of;
    Generators indices; // of the used points
    for (const std::size_t number : used) {
      const auto [entry, is_new] = index_of.try_emplace(points[number], m_points.size());
      indices.push_back(entry->second);
      if (!is_new) continue;
      m_points.push_back(points[number]);
      m_numbers.push_back(number);
    }
    for (Generators& face : m_faces)
      for (std::size_t& corner : face)
        corner = indices[std::lower_bound(used.begin(), used.end(), corner) - used.begin()];
    if (m_points.empty()) refuse("is empty");
    const Frame frame(m_points);
    m_inner.reserve(m_points.size());
    for (const Rational_point& p : m_points) m_inner.emplace_back(frame.to_inner(p));
  }

  Polytope build(bool takes_hull) {
    const auto [base, top] = find_tetrahedron();
    m_faces_at.resize(m_points.size());
    if (takes_hull) {
      for (const Generators& corners : Hull_builder::faces_of(m_inner, base, top)) add_hull_face(corners);
    } else {
      check_borders();
      for (const Generators& face : m_faces) add_face(face);
    }
    add_edges();
    return std::move(m_result);
  }

private:
  using Triple = Hull_builder::Triple;

  [[noreturn]] void refuse(const std::string& reason) const { throw std::invalid_argument(m_name + " " + reason); }

  std::string text_of(std::size_t point) const {
    std::string text;
    for (int axis = 0; axis < 3; ++axis)
      text.append(axis == 0 ? "(" : ", ").append(input::number_text(m_points[point][axis]));
    return text + ")";
  }

  // Three of the points that are not collinear.
  std::optional<Triple> spanning(const Generators& some) const {
    const auto second = std::find_if(some.begin(), some.end(), [&](std::size_t k) { return k != some.front(); });
    if (second == some.end()) return {};
    const Line6<Exact> line = join(m_inner[some.front()].exact, m_inner[*second].exact);
    for (auto third = second + 1; third != some.end(); ++third)
      if (!is_null(join(line, m_inner[*third].exact).normal)) return Triple{some.front(), *second, *third};
    return {};
  }

  Filtered<Plane4> plane_through(const Triple& t) const {
    return Filtered<Plane4>(join(join(m_inner[t[0]].exact, m_inner[t[1]].exact), m_inner[t[2]].exact));
  }

  Sign side_of(const Filtered<Plane4>& plane, std::size_t point) const {
    return filtered_sign([&](auto tag) { return plane(tag)(m_inner[point](tag)); });
  }

  // The points below, on and above the plane through three.
  std::array<Generators, 3> split_by(const Triple& t) const {
    const Filtered<Plane4> plane = plane_through(t);
    std::array<Generators, 3> sides;
    for (std::size_t k = 0; k < m_points.size(); ++k) sides[1 + side_of(plane, k)].push_back(k);
    return sides;
  }

  // Three points, and one above them.
  std::pair<Triple, std::size_t> find_tetrahedron() const {
    Generators all(m_points.size());
    std::iota(all.begin(), all.end(), 0);
    if (const std::optional<Triple> t = spanning(all)) {
      const auto [below, on, above] = split_by(*t);
      if (!above.empty()) return {*t, above.front()};
      if (!below.empty()) return {{(*t)[1], (*t)[0], (*t)[2]}, below.front()};
    }
    throw Flat_polytope(m_name + " is flat: its points, from " + text_of(0) +
                        " on, lie in one plane; give it a thickness, or leave it out");
  }

  void add_hull_face(const Generators& corners) {
    Triple t{corners[0], corners[1], corners[2]};
    Sign inside = ZERO;
    for (std::size_t k = 0; inside == ZERO; ++k)
      if (!std::binary_search(corners.begin(), corners.end(), k))
        inside = filtered_sign([&](auto tag) {
          return join(join(m_inner[t[0]](tag), m_inner[t[1]](tag)), m_inner[t[2]](tag))(m_inner[k](tag));
        });
    if (inside == POSITIVE) std::swap(t[0], t[1]);
    record_face(t, corners);
  }

  void check_borders() const {
    if (m_faces.empty()) refuse("is open: it has no faces");
    for (const auto& [edge, faces] : faces_by_edge(m_faces))
      if (faces.size() % 2 != 0)
        refuse("is open: the edge from " + text_of(edge.first) + " to " + text_of(edge.second) + " is on a border");
  }

  void add_face(const Generators& face) {
    std::optional<Triple> triple = spanning(face);
    if (!triple) return;
    Triple& t = *triple;
    const auto [below, on, above] = split_by(t);
    const auto place = [&] {
      return "the face through " + text_of(t[0]) + ", " + text_of(t[1]) + " and " + text_of(t[2]);
    };
    for (const std::size_t corner : face)
      if (!std::binary_search(on.begin(), on.end(), corner)) refuse("is not convex: " + place() + " is not planar");
    if (!below.empty() && !above.empty()) refuse("is not convex: it has points on both sides of " + place());
    if (!m_known_faces.insert(on).second) return;
    if (below.empty()) std::swap(t[0], t[1]);
    record_face(t, on);
  }

  void record_face(const Triple& t, const Generators& on) {
    for (const std::size_t point : on) m_faces_at[point].push_back(m_result.faces.size());
    m_result.faces.push_back({m_points[t[0]], m_points[t[1]], m_points[t[2]]});
  }

  // A corner is on three faces or more, and two faces that share two corners share an edge.
  void add_edges() {
    std::map<std::array<std::size_t, 2>, Generators> shared;
    std::vector<std::size_t> corner_counts(m_result.faces.size()), edge_counts(m_result.faces.size());
    for (std::size_t point = 0; point < m_points.size(); ++point) {
      const Generators& faces = m_faces_at[point];
      for (std::size_t a = 0; a < faces.size() && faces.size() >= 3; ++a) {
        ++corner_counts[faces[a]];
        for (std::size_t b = 0; b < a; ++b) shared[{faces[b], faces[a]}].push_back(point);
      }
    }
    for (const auto& [faces, ends] : shared) {
      if (ends.size() != 2) continue;
      m_result.edges.push_back(
          {{m_points[ends[0]], m_points[ends[1]]}, {m_numbers[ends[0]], m_numbers[ends[1]]}, faces});
      for (const std::size_t face : faces) ++edge_counts[face];
    }
    // A sheet that is given twice has no border, and still encloses nothing.
    if (edge_counts.empty() || edge_counts != corner_counts ||
        *std::min_element(edge_counts.begin(), edge_counts.end()) < 3)
      refuse("is open: its faces enclose no volume");
    std::sort(m_result.edges.begin(), m_result.edges.end(),
              [](const auto& a, const auto& b) { return a.ends < b.ends; });
  }

  Polygons m_faces;
  std::string m_name;
  std::vector<Rational_point> m_points; // distinct
  std::vector<Filtered<Point4>> m_inner;
  Generators m_numbers;               // of the points, as given
  std::set<Generators> m_known_faces; // by the points on them
  std::vector<Generators> m_faces_at;
  Polytope m_result;
};

CGAL_LTS_FUNCTION Polytope make_polytope(const std::vector<Rational_point>& points, const Polygons& faces,
                                         bool takes_hull, const std::string& name) {
  const Floating_point_guard guard;
  return Polytope_builder(points, faces, name).build(takes_hull);
}

CGAL_LTS_FUNCTION std::vector<Polygons> connected_parts(const Polygons& faces, const Polygons& wires) {
  Polygons all = faces;
  all.insert(all.end(), wires.begin(), wires.end());
  if (faces.empty() && std::all_of(wires.begin(), wires.end(), [](const Generators& w) { return w[0] == w[1]; }))
    return {Polygons()};
  boost::disjoint_sets_with_storage<> sets(all.size());
  for (const auto& [edge, around] : faces_by_edge(faces))
    for (std::size_t k = 1; k < around.size(); ++k)
      if (k % 2 == 1 || around.size() % 2 == 1) sets.union_set(around[k - 1], around[k]);
  std::map<std::size_t, std::size_t> wire_at;
  for (std::size_t wire = faces.size(); wire < all.size(); ++wire)
    for (const std::size_t end : all[wire]) sets.union_set(wire, wire_at.emplace(end, wire).first->second);
  return group_by_set(all, sets);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H
