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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_ADD_PATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_ADD_PATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/elements/families.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/from_rational.h>
#include <CGAL/boost/graph/Euler_operations.h>

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL {
namespace Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// Adds to `mesh` the surface that the lines of a fan or a regulus sweep, as a new connected component of triangles.
///
/// A fan gives the triangle of its apex and its base. A regulus gives a grid between its two outer rails, whose
/// vertices lie on its quadric: exactly, if the mesh's kernel is exact.
///
/// \tparam TriangleMesh a model of `MutableFaceGraph` with a writable `vertex_point` map, such as `Surface_mesh`.
/// \param patch the fan or the regulus.
/// \param mesh where the triangles go.
/// \param steps the number of cells along each side of the grid.
/// \throws std::invalid_argument if `patch` is of another kind, or `steps` is 0.
template <class TriangleMesh>
void add_patch(const Element& patch, TriangleMesh& mesh, std::size_t steps = 8) {
  if (patch.dimension() != 1)
    throw std::invalid_argument(std::string("a patch is a fan or a regulus, not of kind ") + name_of(patch.kind()));
  if (steps == 0) throw std::invalid_argument("a patch needs at least one step");
  using Vertex = typename boost::graph_traits<TriangleMesh>::vertex_descriptor;
  auto points = get(vertex_point, mesh);
  std::vector<Vertex> added;
  const auto add_point = [&](const Rational_point& p) {
    added.push_back(add_vertex(mesh));
    put(points, added.back(),
        internal::to_users_point<typename boost::property_traits<decltype(points)>::value_type>(p));
  };
  const auto add_triangle = [&](std::size_t a, std::size_t b, std::size_t c) {
    Euler::add_face(std::array<Vertex, 3>{added[a], added[b], added[c]}, mesh);
  };
  if (patch.kind() == Kind::FAN) {
    for (const Rational_point& p : {patch.apex(), patch.base().source(), patch.base().target()}) add_point(p);
    return add_triangle(0, 1, 2);
  }

  const std::vector<Rational_segment> rails = patch.rails();
  const auto share = [&](std::size_t k) { return Rational(static_cast<long>(k), static_cast<long>(steps)); };
  for (std::size_t row = 0; row <= steps; ++row) {
    const Rational_segment ruling = internal::ruling_through(internal::along(rails[0], share(row)), rails);
    for (std::size_t column = 0; column <= steps; ++column) add_point(internal::along(ruling, share(column)));
  }
  for (std::size_t row = 0; row < steps; ++row)
    for (std::size_t corner = row * (steps + 1), end = corner + steps; corner < end; ++corner) {
      add_triangle(corner, corner + 1, corner + steps + 2);
      add_triangle(corner, corner + steps + 2, corner + steps + 1);
    }
}

} // namespace Lines_through_segments
} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_ADD_PATCH_H
