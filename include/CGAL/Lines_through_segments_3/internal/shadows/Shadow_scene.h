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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHADOW_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHADOW_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Exact_shares.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Triangle_light.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// A scene, with what it takes to put the light on a face together from that on its triangles.
class Shadow_scene : public Fine_scene {
public:
  Shadow_scene(const Polygon_soup& scene, const Polygon_soup& lamps) : Fine_scene(scene, lamps) {
    m_rounded.reserve(vertices().size());
    for (const Rational_point& p : vertices().points())
      m_rounded.push_back({nearest_double(p.x()), nearest_double(p.y()), nearest_double(p.z())});
    m_areas.reserve(triangles().size());
    for (const Scene_triangle& t : triangles()) m_areas.push_back(area_in_frame(t.corners));
  }

  // `shade(triangle, layers)` gives a `Triangle_light`, and draws it unless `layers` is null.
  template <class Shader>
  void fill(Face_shadow& result, bool with_regions, bool skips_plain_face, const Shader& shade) const {
    const Index first = first_triangle(result.face), past = first_triangle(result.face + 1);

    const double area = std::accumulate(m_areas.begin() + first, m_areas.begin() + past, 0.0);
    result.area = std::ldexp(area, static_cast<int>(std::clamp(-2 * vertices().exponent(), -4000L, 4000L)));
    std::vector<Part> parts;
    Triangle_light sum{false, false, false, 0, 0};
    Vec3<double> centroid{0, 0, 0};
    double mass = 0;
    for (Index t = first; t < past; ++t) {
      if (with_regions) parts.emplace_back();
      const Triangle_light light = shade(triangles()[t], with_regions ? &parts.back().layers : nullptr);
      const double weight = m_areas[t] / area;
      sum.has_lit |= light.has_lit, sum.has_penumbra |= light.has_penumbra, sum.has_umbra |= light.has_umbra;
      sum.lit += weight * light.lit, sum.umbra += weight * light.umbra;
      if (light.has_lit) {
        const double share = light.moment.x + light.moment.y + light.moment.z;
        const double more = larger(weight * share, least);
        const Vec3<double> own = point_in(triangles()[t].corners, light.moment * (1 / share));
        mass += more;
        centroid = centroid + (own - centroid) * (more / mass);
      }
      if (with_regions) parts.back().light = light;
    }
    set_shares(sum, result);
    if (with_regions && !(skips_plain_face && shade_count(sum) == 1)) add_regions(parts, first, result);
    if (sum.has_lit) result.lit_centroid.emplace(centroid.x, centroid.y, centroid.z);
  }

private:
  static constexpr double least = std::numeric_limits<double>::min();

  struct Part {
    Layers layers;
    Triangle_light light;
  };

  // Off by under 2^-36 of it. A coordinate of the cross product is off by under 20 u times the product of the sizes.
  double area_in_frame(const Three_nodes& c) const {
    const Step a(fine(c[0]), fine(c[1])), b(fine(c[0]), fine(c[2]));
    Vec3<double> normal = cross(a.v, b.v);
    if (largest_magnitude(normal) < 0x1p-11 * a.size * b.size) {
      const Vec3<Rational> n =
          face_normal(vertices().points(), {c[0], c[1], c[2]}) * times_power_of_two(1, 2 * vertices().exponent());
      normal = {mpq_get_d(n.x.mpq()), mpq_get_d(n.y.mpq()), mpq_get_d(n.z.mpq())};
    }
    return larger(std::hypot(normal.x, normal.y, normal.z) / 2, least);
  }

  // A coordinate that the corners share comes out unchanged.
  Vec3<double> point_in(const Three_nodes& c, const Vec3<double>& weights) const {
    const Vec3<double>& p = m_rounded[c[0]];
    return p + (m_rounded[c[1]] - p) * weights.y + (m_rounded[c[2]] - p) * weights.z;
  }

  static int shade_count(const Triangle_light& light) {
    return int(light.has_lit) + int(light.has_penumbra) + int(light.has_umbra);
  }

  // Rounding must not hide a shade, nor make one up.
  static void set_shares(const Triangle_light& light, Face_shadow& result) {
    const auto share = [&](bool is_there, double value) {
      return !is_there ? 0 : shade_count(light) == 1 ? 1 : std::clamp(value, least, 1 - 0x1p-53);
    };
    result.shares = {share(light.has_lit, light.lit), share(light.has_penumbra, 1 - light.lit - light.umbra),
                     share(light.has_umbra, light.umbra)};
  }

  // The triangles of a flat face are tiled together.
  void add_regions(std::vector<Part>& parts, Index first, Face_shadow& result) const {
    Exact_shares shares(result.shares);
    const auto add_tiles = [&](const Layers& layers, double weight) {
      Exact_shares::Regions regions = tile(layers);
      shares.add(layers, regions, weight);
      std::move(regions.begin(), regions.end(), std::back_inserter(result.regions));
    };
    const auto begin = triangles().begin() + first;
    const bool is_one_sheet =
        parts.size() > 1 && std::all_of(begin, begin + Index(parts.size()), [&](const Scene_triangle& t) {
          return t.plane_number == begin->plane_number && t.is_flipped == begin->is_flipped;
        });
    for (Index k = 0; k < parts.size(); ++k) {
      auto& [layers, light] = parts[k];
      if (!is_one_sheet && shade_count(light) == 1) {
        result.regions.push_back(plain_region(begin[k], light));
        shares.add(result.regions.back().shade, m_areas[first + k]);
        continue;
      }
      draw_rim(*this, begin[k], light.rim_layers, layers);
      if (!is_one_sheet)
        add_tiles(layers, m_areas[first + k]);
      else if (k > 0)
        parts[0].layers.take(std::move(layers));
    }
    if (is_one_sheet) add_tiles(parts[0].layers, 1);
    result.exact_shares = shares.total();
  }

  Shadow_region<Rational_point> plain_region(const Scene_triangle& t, const Triangle_light& light) const {
    const std::vector<Rational_point>& points = vertices().points();
    const Shade shade = light.has_lit ? Shade::LIT : light.has_umbra ? Shade::UMBRA : Shade::PENUMBRA;
    return {shade, {{points[t.corners[0]], points[t.corners[1]], points[t.corners[2]]}}, {{0, 0}, {0, 1}, {0, 2}}};
  }

  std::vector<Vec3<double>> m_rounded;
  std::vector<double> m_areas;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHADOW_SCENE_H
