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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MENDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MENDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Moving_vertices.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/order_planes.h>

#include <deque>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// Gives each set an exact plane, and moves the vertices onto their planes.
class Mender {
public:
  Mender(const Welded_model& model, const Conditions& conditions)
      : m_model(model), m_conditions(conditions), m_sets(conditions.sets()), m_vertices(model),
        m_is_restless(model.point_count()), m_is_unmended(model.point_count()) {
    m_given.reserve(m_sets.size());
    for (const Flat_set& set : m_sets)
      if (!m_given.emplace_back(given_plane(model, set)))
        for (const Index v : set.vertices) m_is_restless[v] = true;
    if (std::find(m_is_restless.begin(), m_is_restless.end(), true) == m_is_restless.end()) return;
    for (const Index set : order_planes(conditions, model.point_count(), without_lattices())) place(set);
  }

  const Rational_point& point(Index vertex) { return m_vertices.point(vertex); }

  // \pre `point` was called for it.
  bool is_mended(Index vertex) const { return !m_is_unmended[vertex] && !m_vertices.is_stranded(vertex); }

private:
  static constexpr Real shortening = 1. / 16; // how far a plane may move for the sake of short coefficients
  static constexpr std::size_t short_bits = 32, most_bits = 512, most_common_normals = 32;

  // The best of the planes that were tried for a set.
  struct Choice {
    const Flat_set& set;
    std::optional<Placed_plane> plane;
    std::size_t met = 0;
  };

  // A curved lattice of quadrilaterals has a condition for each vertex. To meet them, each plane would be built on the
  // one before, and errors and digits would grow without end.
  Indices without_lattices() {
    const auto is_crowded_quadrilateral = [&](Index set) {
      const Indices& vertices = m_sets[set].vertices;
      return vertices.size() == 4 &&
             std::all_of(vertices.begin(), vertices.end(), [&](Index v) { return m_conditions.sets_at(v).size() > 3; });
    };
    const auto is_in_lattice = [&](Index v) {
      const Conditions::Set_list& sets = m_conditions.sets_at(v);
      return std::count_if(sets.begin(), sets.end(), is_crowded_quadrilateral) >= 2;
    };
    Indices kept;
    for (Index set = 0; set < m_sets.size(); ++set) {
      const Indices& vertices = m_sets[set].vertices;
      if (m_given[set] || !is_crowded_quadrilateral(set) ||
          !std::all_of(vertices.begin(), vertices.end(), is_in_lattice))
        kept.push_back(set);
      else
        for (const Index v : vertices) m_is_unmended[v] = true;
    }
    return kept;
  }

  void place(Index number) {
    const Flat_set& set = m_sets[number];
    const std::optional<Integer_plane>& given = m_given[number];
    // A plane with long coefficients, among planes that rounding broke, is exact only by luck.
    const bool prefers_given =
        given && (normal_bits(*given) <= short_bits ||
                  std::none_of(set.vertices.begin(), set.vertices.end(), [&](Index v) { return m_is_restless[v]; }));
    Choice choice{set, {}};
    if (!(prefers_given && offer(choice, *given, true)) && !offer_new_planes(choice) && given && !prefers_given)
      offer(choice, *given, true);
    const Placed_plane* plane = nullptr;
    if (choice.plane && choice.met > set.freedom()) plane = &m_planes.emplace_back(std::move(*choice.plane));
    for (const Index v : set.vertices)
      if (plane == nullptr || !m_vertices.confine(v, *plane)) m_is_unmended[v] = true;
  }

  // Returns whether all vertices can meet the plane.
  bool offer(Choice& choice, Integer_plane exact, bool is_given = false) {
    if (is_null(exact.normal) || (!is_given && normal_bits(exact) > most_bits)) return false;
    Placed_plane plane(std::move(exact), m_model.frame(), is_given);
    const Indices& vertices = choice.set.vertices;
    const auto met = static_cast<std::size_t>(
        std::count_if(vertices.begin(), vertices.end(), [&](Index v) { return m_vertices.can_meet(v, plane); }));
    if (met > choice.met) choice.plane = std::move(plane), choice.met = met;
    return met == vertices.size();
  }

  // The fit moves the vertices least: one that must slide at a shallow angle weighs more. Those that cannot come to the
  // plane at all are pins, and the plane must come to them.
  bool offer_new_planes(Choice& choice) {
    const Flat_set& set = choice.set;
    const auto place_of = [&](Index v) { return m_vertices.place(v); };
    Plane_fit fit = m_model.empty_fit(range_of(set.vertices), set.normal);
    Indices pins;
    Real least_freedom = 1, radius = 1;
    for (const Index v : set.vertices) {
      const Real freedom = greatest(length(m_vertices.free_part(v, set.normal)), shallow);
      if (freedom > shallow)
        least_freedom = least(least_freedom, freedom);
      else
        pins.push_back(v);
      fit.add(place_of(v), 1 / (freedom * freedom));
    }
    fit.solve();
    const Vector centre = fit.centre(), normal = fit.normal();
    for (const Index v : set.vertices) radius = greatest(radius, length(place_of(v) - centre));
    const Real slack = shortening * least_freedom, angle = least(slack / radius, shallow);
    const Vector integers = short_normal(normal, angle);

    const auto chosen = spanning(pins, place_of);
    const auto pin = [&](int k) { return m_vertices.point(chosen[k]); };
    if (!chosen.empty() && offer(choice, plane_through(pin(0), integers))) return true;
    if (chosen.size() >= 2) {
      const Vector along = unit(place_of(chosen[1]) - place_of(chosen[0]));
      Real width = 1;
      for (const Index v : set.vertices) width = greatest(width, length(cross(place_of(v) - centre, along)));
      const Vector across = short_direction(unit(cross(normal, along)), least(slack / width, shallow));
      if (offer(choice, plane_through(pin(0), pin(1), {integers_of(across), 0}))) return true;
    }
    if (chosen.size() == 3 && offer(choice, plane_through(pin(0), pin(1), integer_point(pin(2))))) return true;
    const Real distance = m_model.frame().distance;
    return offer(choice, plane_near(integers, centre * distance, slack * distance));
  }

  // The normals of the first planes, which are the largest, serve again, so that what was parallel stays so.
  Vector short_normal(const Vector& normal, Real angle) {
    for (const Vector& common : m_common_normals)
      if (squared_length(cross(common, normal)) <= 9 * angle * angle * squared_length(common)) return common;
    const Vector integers = short_direction(normal, angle);
    if (m_common_normals.size() < most_common_normals) m_common_normals.push_back(integers);
    return integers;
  }

  const Welded_model& m_model;
  const Conditions& m_conditions;
  const std::vector<Flat_set>& m_sets;
  Moving_vertices m_vertices;
  std::vector<std::optional<Integer_plane>> m_given;
  std::vector<bool> m_is_restless; // of a vertex: it is in a set that is not flat as given
  std::vector<bool> m_is_unmended;
  std::deque<Placed_plane> m_planes;
  std::vector<Vector> m_common_normals;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MENDER_H
