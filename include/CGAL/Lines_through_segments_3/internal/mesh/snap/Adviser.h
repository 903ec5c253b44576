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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ADVISER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ADVISER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/precision.h>

#include <array>
#include <charconv>
#include <string>
#include <unordered_map>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

inline std::string rough_text(Real x) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.data(), text.data() + text.size(), x.value, std::chars_format::general, 2).ptr};
}

// Looks for what rounding broke among some large faces and their neighbours, by the first steps of snapping.
class Adviser {
public:
  explicit Adviser(const Polygon_soup& soup) : m_soup(soup), m_is_taken(soup.points.size()) {
    take_large_faces();
    take_neighbours();
  }

  // Empty if there is none.
  std::string reason(Real known_rounding) const {
    const Model_size size(m_sample.points);
    if (!size.is_moderate() || (known_rounding <= 0 && has_fractions())) return {};
    const Welded_model model(m_sample, {real_of(automatic_distance(m_sample, size, known_rounding))});
    std::string reason = broken_plane(model);
    return reason.empty() ? crack(model) : reason;
  }

private:
  static constexpr std::size_t large_faces = 160, most_large_corners = 1024, most_corners = 16384;

  bool is_usable(std::size_t face) const {
    const std::vector<std::size_t>& corners = m_soup.faces[face];
    return corners.size() >= 3 && corners.size() <= most_large_corners &&
           *std::max_element(corners.begin(), corners.end()) < m_soup.points.size();
  }

  void take(std::size_t face) {
    if (m_corner_count > most_corners) return;
    m_faces.push_back(face);
    m_corner_count += m_soup.faces[face].size();
    for (std::size_t& corner : m_sample.faces.emplace_back(m_soup.faces[face])) {
      const auto [entry, is_new] = m_number_of.emplace(corner, m_sample.points.size());
      if (is_new) m_sample.points.push_back(m_soup.points[corner]);
      corner = entry->second;
    }
  }

  void take_large_faces() {
    std::vector<std::pair<double, std::size_t>> by_area;
    for (std::size_t k = 0, stride = stride_for(m_soup.faces.size(), 1024); k < m_soup.faces.size(); k += stride) {
      if (!is_usable(k)) continue;
      const std::vector<std::size_t>& face = m_soup.faces[k];
      const auto corner = [&](std::size_t third) { return vector_of(m_soup.points[face[third * face.size() / 3]]); };
      const Vector base = corner(0);
      if (const Real size = squared_length(cross(corner(1) - base, corner(2) - base)); size > 0)
        by_area.emplace_back(-size.value, k);
    }
    std::sort(by_area.begin(), by_area.end());
    by_area.resize((std::min)(by_area.size(), large_faces));
    for (const auto& [size, face] : by_area)
      if (m_corner_count < most_large_corners) take(face);
    m_large_count = m_faces.size();
    for (const auto& [point, number] : m_number_of) m_is_taken[point] = true;
  }

  void take_neighbours() {
    std::vector<std::size_t> large = m_faces;
    std::sort(large.begin(), large.end());
    const auto is_taken = [&](std::size_t point) { return point < m_is_taken.size() && m_is_taken[point]; };
    for (std::size_t k = 0; k < m_soup.faces.size(); ++k)
      if (std::any_of(m_soup.faces[k].begin(), m_soup.faces[k].end(), is_taken) && is_usable(k) &&
          !std::binary_search(large.begin(), large.end(), k))
        take(k);
  }

  // No rounding gives a third.
  bool has_fractions() const {
    Gmpz rest;
    const Gmpz five(5);
    for (std::size_t k = 0; k < m_sample.points.size(); k += stride_for(m_sample.points.size(), 64))
      for (int axis = 0; axis < 3; ++axis) {
        mpz_remove(rest.mpz(), mpq_denref(m_sample.points[k][axis].mpq()), five.mpz());
        if (mpz_popcount(rest.mpz()) != 1) return true;
      }
    return false;
  }

  // A plane must have creases around it, as on a smooth surface much is nearly flat. Four or five points may still be
  // so by chance, and count only if such planes make up much of the model.
  std::string broken_plane(const Welded_model& model) const {
    Real area = 0, broken_area = 0;
    for (Index face = 0; face < m_large_count; ++face) area += model.shape(face).area;
    const Flat_sets flat = Plane_finder::find(model);
    Indices plane_counts(model.point_count());
    for (const Flat_set& set : flat.sets)
      for (const Index v : set.vertices) ++plane_counts[v];
    const auto can_be_mended = [&](const Indices& vertices) {
      return std::any_of(vertices.begin(), vertices.end(), [&](Index v) { return plane_counts[v] <= 3; });
    };
    std::vector<bool> is_broken(flat.sets.size()), is_judged = is_broken;
    for (Index face = 0; face < m_large_count; ++face) {
      const Index number = flat.set_of[face];
      if (number == no_index) continue;
      const Flat_set& set = flat.sets[number];
      if (!is_judged[number])
        is_broken[number] = set.is_creased && can_be_mended(set.vertices) && is_off_by_rounding(model, set);
      is_judged[number] = true;
      if (!is_broken[number]) continue;
      broken_area += model.shape(face).area;
      if (set.vertices.size() >= 6 || 4 * broken_area >= area)
        return std::to_string(set.vertices.size()) + " corners of faces, such as those of face " +
               std::to_string(m_faces[face]) + ", are in one plane but for the rounding of their numbers";
    }
    return {};
  }

  static bool is_off_by_rounding(const Welded_model& model, const Flat_set& set) {
    const Plane_fit fit = model.fit(range_of(set.vertices), set.normal);
    const auto is_close = [&](Index v) { return fit.distance(model.place(v)) <= 2 * limits::rounding; };
    return fit.spread() >= limits::wide && std::all_of(set.vertices.begin(), set.vertices.end(), is_close) &&
           !given_plane(model, set);
  }

  static std::string crack(const Welded_model& model) {
    for (Index k = 0; k < model.point_count(); ++k) {
      const Rational_point &p = model.point(k), &q = model.point(model.vertex_of(k));
      if (length(model.place(k) - model.place(model.vertex_of(k))) > 2 * limits::rounding || p == q) continue;
      const Vec3<Rational> gap = difference(p, q);
      return "two corners of faces are only " + rough_text(length({real_of(gap.x), real_of(gap.y), real_of(gap.z)})) +
             " apart";
    }
    return {};
  }

  const Polygon_soup& m_soup;
  Polygon_soup m_sample;
  std::vector<std::size_t> m_faces; // their numbers in the soup; the large ones come first
  std::size_t m_large_count = 0, m_corner_count = 0;
  std::unordered_map<std::size_t, std::size_t> m_number_of;
  std::vector<bool> m_is_taken; // of a point: it is a corner of a large face
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ADVISER_H
