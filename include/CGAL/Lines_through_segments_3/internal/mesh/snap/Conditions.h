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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_CONDITIONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_CONDITIONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Plane_finder.h>

#include <boost/container/small_vector.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <tuple>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// All that the vertices shall meet, as planes: those of the faces, with each vertex that touches one or lines up with
// one; and for the vertices on an edge, planes across it.
class Conditions {
public:
  using Set_list = boost::container::small_vector<Index, 4>;

  Conditions(const Welded_model& model, Flat_sets flat)
      : m_model(model), m_sets(std::move(flat.sets)), m_set_of(std::move(flat.set_of)), m_sets_at(model.point_count()),
        m_corner_of(model.point_count(), no_index) {
    for (Index set = 0; set < m_sets.size(); ++set)
      for (const Index v : m_sets[set].vertices) m_sets_at[v].push_back(set);
    for (Index face = 0; face < model.faces().size(); ++face) find_contacts(face);
    sort_unique(m_on_edges);
    line_up();
    add_lines();
  }

  const std::vector<Flat_set>& sets() const { return m_sets; }
  const Set_list& sets_at(Index vertex) const { return m_sets_at[vertex]; }

private:
  using Edge_contact = std::array<Index, 3>; // the ends of an edge, ascending, and a vertex between them

  const Vector& place(Index v) const { return m_model.place(v); }

  bool holds(Index set, Index v) const {
    return std::find(m_sets_at[v].begin(), m_sets_at[v].end(), set) != m_sets_at[v].end();
  }

  void add(Index set, Index v) {
    if (holds(set, v)) return;
    m_sets_at[v].push_back(set);
    m_sets[set].vertices.push_back(v);
  }

  Index add_set(Index_range vertices, const Vector& normal, Real area, Index seed) {
    const auto set = static_cast<Index>(m_sets.size());
    m_sets.push_back({{}, normal, area, seed});
    for (const Index v : vertices) add(set, v);
    return set;
  }

  // The fan of a polygon may cover more than the polygon, but only points of its plane.
  void find_contacts(Index face) {
    const Index_range corners = m_model.faces()[face];
    for (const Index v : corners) m_corner_of[v] = face;
    if (corners.size() == 2) find_contacts(face, {corners[0], corners[1], corners[1]}, {true, false, false});
    for (std::size_t k = 2; k < corners.size(); ++k)
      find_contacts(face, {corners[0], corners[k - 1], corners[k]}, {k == 2, true, k + 1 == corners.size()});
  }

  // `is_edge` is for the side from each corner to the next.
  void find_contacts(Index face, const std::array<Index, 3>& corners, const std::array<bool, 3>& is_edge) {
    const std::array<Vector, 3> p{place(corners[0]), place(corners[1]), place(corners[2])};
    const std::array<Vector, 3> sides{p[1] - p[0], p[2] - p[1], p[0] - p[2]};
    const Vector& longest = sides[longest_axis({length(sides[0]), length(sides[1]), length(sides[2])})];
    const Vector normal = unit_across(unit(longest), cross(sides[0], sides[1]));
    const std::array<Vector, 3> outward{unit(cross(sides[0], normal)), unit(cross(sides[1], normal)),
                                        unit(cross(sides[2], normal))};
    Range<3> box = range_around(p[0], limits::contact);
    for (const Vector& corner : p) box.add(range_around(corner, limits::contact));
    const auto is_near = [&](const Range<3>& range, Real margin) {
      for (int k = 0; k < 3; ++k)
        if (corners[k] != corners[(k + 1) % 3] && lowest(range, outward[k], p[k]) > margin) return false;
      return lowest(range, normal, p[0]) <= limits::contact && lowest(range, -normal, p[0]) <= limits::contact;
    };
    std::size_t steps = 0; // the box is enough, but for a long triangle among many vertices
    m_model.search_vertices(
        [&](const Range<3>& range) { return range.meets(box) && (++steps < 64 || is_near(range, limits::contact)); },
        [&](Index v) {
          // A thin face is no crack, unless only rounding gave it an area.
          const Real limit = m_corner_of[v] == face ? 2 * limits::rounding : limits::contact;
          bool is_on_edge = false;
          for (int k = 0; k < 3; ++k)
            if (is_edge[k]) is_on_edge |= add_if_on_edge(corners[k], corners[(k + 1) % 3], v, limit);
          if (!is_on_edge && m_corner_of[v] != face && is_near(range_around(place(v)), limits::rounding))
            add_to_face(face, v);
        });
  }

  bool add_if_on_edge(Index a, Index b, Index v, Real limit) {
    if (v == a || v == b) return false;
    const Vector edge = place(b) - place(a), arm = place(v) - place(a);
    const Real along = dot(arm, edge), size = squared_length(edge);
    if (along <= 0 || along >= size || length(arm - edge * (along / size)) > limit) return false;
    m_on_edges.push_back({(std::min)(a, b), (std::max)(a, b), v});
    return true;
  }

  void add_to_face(Index face, Index v) {
    const Welded_model::Shape& shape = m_model.shape(face);
    if (shape.width < limits::narrow) return;
    if (m_set_of[face] == no_index && m_model.faces()[face].size() == 3)
      m_set_of[face] = add_set(m_model.faces()[face], shape.normal, shape.area, face);
    if (m_set_of[face] != no_index) add(m_set_of[face], v);
  }

  // Extends the planes beyond their faces, to the vertices that have freedom left. Each search takes time like a root
  // of the model's size, so there is a budget for all, and large planes come first.
  void line_up() {
    m_is_on_edge.assign(m_model.point_count(), false);
    for (const Edge_contact& contact : m_on_edges) m_is_on_edge[contact[2]] = true;
    if (m_sets.empty()) return;
    const Range_tree<3> tree = m_model.tree_of([&](Index v) { return m_model.vertex_of(v) == v && has_freedom(v); });
    Indices order = all_below(m_sets.size());
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return m_sets[a].area > m_sets[b].area; });
    long long steps_left = (1LL << 24) + 16LL * m_model.point_count();
    for (const Index set : order)
      if (steps_left > 0) line_up(set, tree, steps_left);
  }

  bool has_freedom(Index v) const { return m_sets_at[v].size() + (m_is_on_edge[v] ? 1 : 0) < 3; }

  // Among many vertices, some are near any plane by chance. Those have more strays beside them, a little farther off.
  void line_up(Index set, const Range_tree<3>& tree, long long& steps_left) {
    constexpr Real stray_factor = 4;
    Plane_fit fit = m_model.fit(range_of(m_sets[set].vertices), m_sets[set].normal);
    if (fit.spread() < limits::wide) return;
    const Vector centre = fit.centre(), normal = fit.normal();
    const Range<3>& box = m_model.bounds();
    Real band = 0;
    for (const Real x : {box.low[0], box.high[0]})
      for (const Real y : {box.low[1], box.high[1]})
        for (const Real z : {box.low[2], box.high[2]}) band = greatest(band, stray_factor * fit.doubt({x, y, z}));
    band = least(band, limits::apart);
    std::vector<std::pair<double, Index>> near;
    std::size_t strays = 0;
    tree.search(
        [&](const Range<3>& range) {
          --steps_left;
          return strays <= near.size() + 4 && lowest(range, normal, centre) <= band &&
                 lowest(range, -normal, centre) <= band;
        },
        [&](Index v) {
          if (holds(set, v)) return;
          const Real distance = fit.distance(place(v)), doubt = fit.doubt(place(v));
          if (distance <= doubt)
            near.emplace_back(doubt.value, v);
          else if (distance <= stray_factor * doubt)
            ++strays;
        });
    if (strays >= near.size()) return;
    std::sort(near.begin(), near.end());
    for (const auto& [doubt, v] : near) {
      if (!has_freedom(v) || fit.distance(place(v)) > fit.doubt(place(v))) continue;
      fit.add(place(v));
      fit.solve();
      add(set, v);
    }
    m_sets[set].normal = fit.normal();
  }

  // Edges that overlap are on one line. They have two vertices in common that follow each other on both.
  void add_lines() {
    Index_lists edges; // each with its vertices, from end to end
    std::vector<std::array<Index, 3>> steps;
    for (auto contact = m_on_edges.begin(); contact != m_on_edges.end();) {
      const Index a = (*contact)[0], b = (*contact)[1];
      Indices row{a};
      for (; contact != m_on_edges.end() && (*contact)[0] == a && (*contact)[1] == b; ++contact)
        row.push_back((*contact)[2]);
      const auto along = [&](Index v) { return dot(place(v) - place(a), place(b) - place(a)); };
      std::stable_sort(row.begin(), row.end(), [&](Index u, Index v) { return along(u) < along(v); });
      row.push_back(b);
      for (std::size_t k = 1; k < row.size(); ++k)
        if (length(place(row[k]) - place(row[k - 1])) > limits::apart)
          steps.push_back({(std::min)(row[k - 1], row[k]), (std::max)(row[k - 1], row[k]), edges.size()});
      edges.items.insert(edges.items.end(), row.begin(), row.end());
      edges.end_list();
    }
    std::sort(steps.begin(), steps.end());
    boost::disjoint_sets_with_storage<> lines(edges.size());
    for (std::size_t k = 1; k < steps.size(); ++k)
      if (steps[k][0] == steps[k - 1][0] && steps[k][1] == steps[k - 1][1])
        lines.union_set(std::size_t(steps[k][2]), std::size_t(steps[k - 1][2]));
    Indices line_of(edges.size(), no_index);
    std::vector<Indices> edges_on;
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
      Index& line = line_of[lines.find_set(edge)];
      if (line == no_index) line = static_cast<Index>(edges_on.size()), edges_on.emplace_back();
      edges_on[line].push_back(static_cast<Index>(edge));
    }
    for (const Indices& line : edges_on) add_line(edges, line);
  }

  // The line goes into each plane that holds one of its edges, and into new ones until two cross in it.
  void add_line(const Index_lists& edges, const Indices& on_line) {
    Indices vertices, hosts;
    Vector along{};
    for (const Index edge : on_line) {
      const Index a = edges[edge].front(), b = edges[edge].back();
      vertices.insert(vertices.end(), edges[edge].begin(), edges[edge].end());
      if (length(place(b) - place(a)) > length(along)) along = place(b) - place(a);
      for (const Index set : m_sets_at[a])
        if (holds(set, b)) hosts.push_back(set);
    }
    sort_unique(vertices);
    sort_unique(hosts);
    along = unit(along);
    const Vector first = unit_across(along, hosts.empty() ? axis_vector(2) : m_sets[hosts.front()].normal);
    bool do_hosts_cross = false;
    for (const Index set : hosts) {
      for (const Index v : vertices) add(set, v);
      do_hosts_cross |= length(cross(first, m_sets[set].normal)) >= shallow;
    }
    if (hosts.empty()) add_set(range_of(vertices), first, 0, no_index);
    if (!do_hosts_cross) add_set(range_of(vertices), cross(along, first), 0, no_index);
  }

  const Welded_model& m_model;
  std::vector<Flat_set> m_sets;
  Indices m_set_of; // each face
  std::vector<Set_list> m_sets_at;
  Indices m_corner_of; // of each vertex, the last face that was searched from it
  std::vector<Edge_contact> m_on_edges;
  std::vector<bool> m_is_on_edge;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_CONDITIONS_H
