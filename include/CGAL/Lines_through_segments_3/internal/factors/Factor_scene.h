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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Node_set.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/surrounding_box.h>

namespace CGAL::Lines_through_segments::internal::factors {

// A mesh scene with the normals and areas of its triangles, in the frame of the spots. Its sources are the sky: a box
// around all.
class Factor_scene : public shadows::Fine_scene {
public:
  explicit Factor_scene(const Polygon_soup& soup) : Fine_scene(soup, surrounding_box(soup.points)) {
    m_face_areas.resize(face_count());
    for (const Scene_triangle& t : triangles()) {
      // A sliver has no normal in doubles.
      const Vec3<Rational> exact = face_normal(vertices().points(), {t.corners[0], t.corners[1], t.corners[2]});
      const Vec direction = shadows::fine_point(exact, false).high;
      const Vec normal = m_normals.emplace_back(direction * (1 / length_of(direction)));
      const auto scaled = [&](int axis) {
        return mpq_get_d(times_power_of_two(exact[axis], 2 * vertices().exponent()).mpq());
      };
      m_areas.push_back(larger(dot(normal, {scaled(0), scaled(1), scaled(2)}) / 2, 0x1p-1000));
      if (t.face < face_count()) m_face_areas[t.face] += m_areas.back();
    }
    m_inner_blockers = tree_of(inner_triangles());
  }

  const Vec& normal(Index triangle) const { return m_normals[triangle]; }
  double area(Index triangle) const { return m_areas[triangle]; }
  const std::vector<double>& face_areas() const { return m_face_areas; }
  Index first_of_sky() const { return first_triangle(face_count()); }

  // Those that may stop a sight from a face to this triangle.
  const Box_tree& blockers_before(Index triangle) const {
    return triangle < first_of_sky() ? m_inner_blockers : blockers();
  }

  double in_users_unit(double area) const {
    return std::ldexp(area, static_cast<int>(std::clamp(-2 * vertices().exponent(), -9999L, 9999L)));
  }

  // It is accurate however far both lie from the origin.
  Vec step(Index from, Index to) const { return (fine(to).high - fine(from).high) + (fine(to).low - fine(from).low); }

  // The height of a vertex over the plane of a triangle. Its sign is exact.
  double height(Index triangle, Index vertex) const {
    const Scene_triangle& base = triangles()[triangle];
    if (vertex == base.corners[0] || vertex == base.corners[1] || vertex == base.corners[2]) return 0;
    const Vec v = step(base.corners[0], vertex);
    const double rough = dot(normal(triangle), v), noise = 0x1p-48 * sum_of_magnitudes(v) + 0x1p-100;
    return magnitude(rough) > noise ? rough : exact_side(base, vertex) * noise;
  }

  // A positive multiple of the heights of the corners of `t`. Where their signs differ, their ratios are accurate too,
  // even if the planes differ by rounding alone.
  CGAL_LTS_COLD Vec heights(Index triangle, const Scene_triangle& t) const {
    const std::array<Index, 3>& c = t.corners;
    const Vec rough{height(triangle, c[0]), height(triangle, c[1]), height(triangle, c[2])};
    if (least_of(rough) >= 0 || greatest_of(rough) <= 0) return rough;
    const Scene_triangle& base = triangles()[triangle];
    double reach = 0;
    for (const Index v : c) reach += sum_of_magnitudes(step(base.corners[0], v));
    if (sum_of_magnitudes(rough) > 0x1p-18 * reach) return rough;
    const auto exact = [&](Index v) {
      return as_rational(exact_plane(base.plane_number)(vertices().exact(v))) / as_rational(vertices().exact(v).w);
    };
    return shadows::fine_point({exact(c[0]), exact(c[1]), exact(c[2])}, false).high * (base.is_flipped ? -1.0 : 1.0);
  }

private:
  CGAL_LTS_COLD int exact_side(const Scene_triangle& t, Index vertex) const { return side_of(t, vertex); }

  // A blocker with all faces on one side, such as the wall of a room, is between no two of them. Those are the large
  // ones.
  Indices inner_triangles() const {
    Indices corners, inner;
    for (Index t = 0; t < first_of_sky(); ++t)
      corners.insert(corners.end(), triangles()[t].corners.begin(), triangles()[t].corners.end());
    sort_unique(corners);
    std::vector<unsigned> sides_of_plane(plane_count());
    blockers().for_each([](const Box&) { return true; },
                        [&](Index t) {
                          heed_progress();
                          unsigned& sides = sides_of_plane[triangles()[t].plane_number];
                          if (sides == 0)
                            for (std::size_t k = 0; k < corners.size() && (sides & both_signs) != both_signs; ++k)
                              sides |= bit(side_of(triangles()[t], corners[k * 2654435761U % corners.size()]));
                          if ((sides & both_signs) == both_signs) inner.push_back(t);
                          return true;
                        });
    return inner;
  }

  Box_tree m_inner_blockers;
  std::vector<Vec> m_normals;
  std::vector<double> m_areas, m_face_areas;
};

// One of a pair of triangles that face each other, as seen from a vertex nearby.
struct End {
  Index number = no_index;
  std::array<Vec, 3> corners{};
  Vec normal{};
  double area = 0;
  Vec heights{};   // over the other one, up to a factor
  Polygon weights; // of the part in front of the other one
  Polygon points;  // of the same

  void reset(const Factor_scene& scene, Index own, Index other, Index origin) {
    const Scene_triangle& t = scene.triangles()[own];
    number = own, normal = scene.normal(own), area = scene.area(own), heights = scene.heights(other, t);
    for (int k = 0; k < 3; ++k) corners[k] = scene.step(origin, t.corners[k]);
    weights = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    if (least_of(heights) < 0) weights = part_where_positive(weights, heights);
    points = at(weights);
  }

  Vec at(const Vec& w) const { return corners[0] * w.x + corners[1] * w.y + corners[2] * w.z; }

  Polygon at(const Polygon& cell) const {
    Polygon result;
    for (const Vec& w : cell) result.push_back(at(w));
    return result;
  }
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SCENE_H
