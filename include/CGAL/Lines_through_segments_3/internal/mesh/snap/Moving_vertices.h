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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MOVING_VERTICES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MOVING_VERTICES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/integer_planes.h>

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// An exact plane, beside its rounded equation for places.
struct Placed_plane {
  Integer_plane exact;
  Vector normal;
  Real offset;
  bool is_given; // it holds the points of its set as they are in the model

  Placed_plane(Integer_plane plane, const Unit_frame& frame, bool given) : exact(std::move(plane)), is_given(given) {
    const auto scaled = [bits = static_cast<long>(normal_bits(exact))](const Gmpz& x) {
      long exponent = 0;
      const double fraction = mpz_get_d_2exp(&exponent, x.mpz());
      return Real(std::ldexp(fraction, static_cast<int>(exponent - bits)));
    };
    const Vector raw{scaled(exact.normal.x), scaled(exact.normal.y), scaled(exact.normal.z)};
    normal = unit(raw);
    offset = scaled(exact.offset) / length(raw) / frame.distance;
  }
};

// The vertices, as one plane after the other confines them: to a plane, a line and a point.
class Moving_vertices {
public:
  explicit Moving_vertices(const Welded_model& model) : m_model(model), m_states(model.point_count()) {
    for (Index v = 0; v < model.point_count(); ++v) m_states[v].place = model.place(v);
  }

  // The nearest place that its planes allow.
  const Vector& place(Index v) const { return m_states[v].place; }

  // The part of a unit vector along which the vertex can still move.
  Vector free_part(Index v, const Vector& direction) const {
    const State& state = m_states[v];
    if (state.rank == 0) return direction;
    if (state.rank == 3) return {};
    const Vector axis = axis_of(state), along = axis * dot(axis, direction);
    return state.rank == 1 ? direction - along : along;
  }

  bool can_meet(Index v, const Placed_plane& plane) { return stays_on(v, plane) || slid_to(v, plane); }

  // Returns whether the vertex met the plane, which must outlive this.
  bool confine(Index v, const Placed_plane& plane) {
    State& state = m_states[v];
    if (stays_on(v, plane)) {
      // Rounded normals cannot tell where nearly parallel planes meet, so the vertex stays for good.
      if (state.rank < 3 && !holds_freedom(plane, state)) {
        state.place = m_model.frame().place_of(point(v));
        state.rank = 3;
      }
      return true;
    }
    const std::optional<Vector> slid = slid_to(v, plane);
    if (!slid) return false;
    state.place = *slid;
    state.planes[state.rank++] = &plane;
    state.has_moved |= !plane.is_given;
    state.point.reset();
    return true;
  }

  // A point on all planes of the vertex and within reach, unless it `is_stranded` afterwards.
  const Rational_point& point(Index v) {
    State& state = m_states[v];
    if (!state.has_moved) return m_model.point(v);
    // The coordinates that are free stay as they were, which keeps them short, unless that leads too far.
    if (!state.point) state.point = solve(v, [&](int axis) { return m_model.point(v)[axis]; });
    if (!state.point && state.rank < 3)
      state.point = solve(v, [&](int axis) { return Rational((state.place[axis] * m_model.frame().distance).value); });
    if (!state.point) state = {m_model.place(v), {}, m_model.point(v), 3, true, true};
    return *state.point;
  }

  bool is_stranded(Index v) const { return m_states[v].is_stranded; }

private:
  struct State {
    Vector place;
    std::array<const Placed_plane*, 3> planes{};
    std::optional<Rational_point> point;
    std::uint8_t rank = 0;
    bool has_moved = false, is_stranded = false;
  };

  // The normal of a vertex's one plane, or the direction of its line.
  static Vector axis_of(const State& state) {
    return state.rank == 1 ? state.planes[0]->normal : unit(cross(state.planes[0]->normal, state.planes[1]->normal));
  }

  static bool holds_freedom(const Placed_plane& plane, const State& state) {
    const Vec3<Gmpz> line = cross(state.planes[0]->exact.normal, plane.exact.normal);
    return state.rank == 1 ? is_null(line) : dot(line, state.planes[1]->exact.normal).sign() == ZERO;
  }

  // Whether the vertex has hardly any freedom across the plane, and is on it already.
  bool stays_on(Index v, const Placed_plane& plane) {
    if (squared_length(free_part(v, plane.normal)) >= shallow * shallow) return false;
    return (plane.is_given && !m_states[v].has_moved) || m_arithmetic.holds(plane.exact, point(v));
  }

  std::optional<Vector> slid_to(Index v, const Placed_plane& plane) const {
    const State& state = m_states[v];
    const Vector way = free_part(v, plane.normal);
    if (squared_length(way) < 1e-8) return {};
    if (plane.is_given && !state.has_moved) return state.place;
    const Vector slid = state.place - way * ((dot(plane.normal, state.place) + plane.offset) / squared_length(way));
    if (!m_model.can_reach(v, slid, 0.5 * (limits::weld + limits::move))) return {};
    return slid;
  }

  // This is the one test that keeps each point within the distance.
  template <class Free_coordinate>
  std::optional<Rational_point> solve(Index v, const Free_coordinate& free_coordinate) {
    const State& state = m_states[v];
    std::array<std::optional<Integer_plane>, 3> across;
    std::array<const Integer_plane*, 3> planes{};
    for (int k = 0; k < 3; ++k) {
      if (k < state.rank) {
        planes[k] = &state.planes[k]->exact;
      } else {
        const int axis = (longest_axis(axis_of(state)) + (state.rank == 1 ? k : 0)) % 3;
        planes[k] = &across[k].emplace(plane_across(axis, free_coordinate(axis)));
      }
    }
    std::optional<Rational_point> point = m_arithmetic.meet(planes);
    if (point && !m_model.can_reach(v, m_model.frame().place_of(*point), limits::move)) point.reset();
    return point;
  }

  const Welded_model& m_model;
  std::vector<State> m_states;
  Plane_arithmetic m_arithmetic;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_MOVING_VERTICES_H
