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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_CUT_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_CUT_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/stitching.h>

#include <boost/container_hash/hash.hpp>

#include <unordered_map>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Shadows
/// A scene as exact triangles that each have one shade. `cut_along_shadows_3()` makes a face graph of it.
class Cut_scene {
public:
  /// A triangle, which has area.
  struct Piece {
    std::array<std::size_t, 3> corners; ///< Indices of `points()`, counterclockwise from the front of the face.
    std::size_t face;                   ///< The face that it is part of.
    Shade shade;                        ///< Its shade.
  };

  /// Starts with no pieces. `scene` must outlive the calls of `add()`.
  explicit Cut_scene(const Faces& scene) : m_scene(&scene), m_number_of_corner(scene.points().size(), unknown) {}

  /// Adds the pieces of one face. \throws std::invalid_argument if it has several shades, but no regions.
  void add(const Face_shadow& shadow) {
    const internal::Floating_point_guard guard;
    const std::vector<std::size_t>& corners = m_scene->polygons().at(shadow.face);
    const std::size_t first = m_pieces.size();
    if (const std::optional<Shade> shade = only_shade(shadow)) {
      add_polygon(m_scene->points(), corners, {{}, shadow.face, *shade}, [&](std::size_t k) { return corner(k); });
      if (m_pieces.size() - first + 2 == corners.size()) return;
    } else if (shadow.regions.empty() && shadow.shares != decltype(shadow.shares){}) {
      throw std::invalid_argument("face " + std::to_string(shadow.face) + " has several shades, but no regions");
    } else {
      for (const Shadow_region<Rational_point>& region : shadow.regions)
        add_region(region, {{}, shadow.face, region.shade});
    }
    for (const std::size_t k : corners) m_is_suspect[corner(k)] = true;
    for (std::size_t k = first; k < m_pieces.size(); ++k)
      for (const std::size_t point : m_pieces[k].corners) m_is_suspect[point] = true;
  }

  /// Cuts the pieces further, so that they meet side to side wherever their faces did. Call it after the last `add()`.
  void stitch() { internal::shadows::stitch(m_points, m_pieces, m_is_suspect); }

  /// The points, which are distinct.
  const std::vector<Rational_point>& points() const { return m_points; }

  /// The pieces, in the order in which their faces were added.
  const std::vector<Piece>& pieces() const { return m_pieces; }

  /// The shade of a face that has just one.
  static std::optional<Shade> only_shade(const Face_shadow& shadow) {
    for (const Shade shade : {Shade::LIT, Shade::PENUMBRA, Shade::UMBRA})
      if (shadow.share(shade) > 0 && std::count(shadow.shares.begin(), shadow.shares.end(), 0.0) == 2) return shade;
    return {};
  }

private:
  static constexpr std::size_t unknown = static_cast<std::size_t>(-1);

  struct Point_hash {
    std::size_t operator()(const Rational_point& p) const {
      std::size_t hash = 0;
      for (int k = 0; k < 3; ++k)
        for (const mpz_srcptr part : {mpq_numref(p[k].mpq()), mpq_denref(p[k].mpq())}) {
          boost::hash_combine(hash, mpz_sgn(part));
          for (std::size_t limb = 0; limb < mpz_size(part); ++limb)
            boost::hash_combine(hash, mpz_getlimbn(part, static_cast<mp_size_t>(limb)));
        }
      return hash;
    }
  };

  std::size_t number(const Rational_point& p) {
    const auto [entry, is_new] = m_numbers.try_emplace(p, m_points.size());
    if (is_new) m_points.push_back(p), m_is_suspect.push_back(false);
    return entry->second;
  }

  std::size_t corner(std::size_t k) {
    if (m_number_of_corner[k] == unknown) m_number_of_corner[k] = number(m_scene->points()[k]);
    return m_number_of_corner[k];
  }

  template <class Renumber>
  void add_polygon(const std::vector<Rational_point>& points, const std::vector<std::size_t>& corners, Piece piece,
                   Renumber renumber) {
    internal::Triangulation cut;
    if (corners.size() == 3)
      cut.triangles.push_back({corners[0], corners[1], corners[2]});
    else
      internal::triangulate_face(points, corners, cut);
    const std::size_t count = points.size();
    for (const auto& triangle : cut.triangles) {
      for (std::size_t k = 0; k < 3; ++k)
        piece.corners[k] = triangle[k] < count ? renumber(triangle[k]) : number(cut.crossings[triangle[k] - count]);
      m_pieces.push_back(piece);
    }
    for (const Rational_point& p : cut.crossings) m_is_suspect[number(p)] = true;
  }

  void add_region(const Shadow_region<Rational_point>& region, Piece piece) {
    std::vector<std::size_t> numbers, next;
    for (const std::vector<Rational_point>& ring : region.rings) {
      for (const Rational_point& p : ring) numbers.push_back(number(p)), next.push_back(numbers.size());
      next.back() -= ring.size();
    }
    // `add_polygon` may sum an exact normal, which is dear if there are many unlike denominators.
    if (region.rings.size() == 1 && numbers.size() <= 8)
      return add_polygon(m_points, numbers, piece, [](std::size_t k) { return k; });

    // The outline turns left at its least point.
    const std::vector<Rational_point>& outline = region.rings[0];
    const std::size_t size = outline.size(), least = std::min_element(outline.begin(), outline.end()) - outline.begin();
    const auto normal = internal::face_normal(outline, {(least + size - 1) % size, least, (least + 1) % size});
    const int k = internal::leading_axis(normal), i = (k + (normal[k].sign() == POSITIVE ? 1 : 2)) % 3, j = 3 - k - i;
    std::vector<internal::Winding_sweep::Point> images;
    images.reserve(numbers.size());
    for (const std::size_t point : numbers) images.emplace_back(m_points[point][i], m_points[point][j]);
    const auto add_triangle = [&](const std::array<std::size_t, 3>& corners, int) {
      piece.corners = corners;
      m_pieces.push_back(piece);
    };
    const auto refuse = [](std::size_t, const Rational&) -> std::size_t {
      throw std::invalid_argument("the rings of a region cross");
    };
    internal::Winding_sweep(images, numbers, {add_triangle, refuse, [](auto...) {}}, next).run();
  }

  const Faces* m_scene;
  std::vector<std::size_t> m_number_of_corner;
  std::unordered_map<Rational_point, std::size_t, Point_hash> m_numbers;
  std::vector<Rational_point> m_points;
  std::vector<bool> m_is_suspect; // for each point: whether a side from it may differ from the neighbour's
  std::vector<Piece> m_pieces;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_CUT_SCENE_H
