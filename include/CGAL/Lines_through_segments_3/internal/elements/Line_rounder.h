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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_ROUNDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_ROUNDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/elements/crossing_points.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

namespace CGAL::Lines_through_segments::internal {

// Rounds the crossings of a batch, within the bound of `Element::approximate_points()`. Those of one pair come
// together, so they share its square and images.
class Line_rounder {
public:
  using Points = std::vector<Approximate_point>;

  // Calls `visit(element, approximate points)` for each element.
  template <class Visitor>
  static void for_each(const Batch& batch, const Visitor& visit) {
    std::optional<Line_rounder> rounder;
    if (!batch.crossings.empty()) rounder.emplace(*batch.scene);
    auto crossing = batch.crossings.begin();
    Points points;
    batch.for_each([&](const Element& element) {
      if (!rounder || crossing == batch.crossings.end() || !rounder->round(*crossing++, points))
        points = element.approximate_points();
      visit(element, std::as_const(points));
    });
  }

  explicit Line_rounder(const Scene& scene) : m_scene(scene) {}

  // False if the points cannot be ordered, or their error cannot be bounded, without exact roots.
  bool round(const Crossing& crossing, Points& points) {
    if (crossing.form != Crossing::FOUR_SKEW) return round_rational(crossing, points);
    if (m_pair != std::pair(crossing.stretches[0], crossing.stretches[1])) {
      m_pair = {crossing.stretches[0], crossing.stretches[1]};
      m_square = square_of(m_scene, m_pair.first, m_pair.second, Rough{});
      m_exact_square.reset();
      m_imaged_stretches.fill(no_index);
    }
    return round_by_balls(crossing, points) || round_by_exact_quadratic(crossing, points);
  }

private:
  using Image_pair = std::array<Image<Ball>, 2>;

  CGAL_LTS_FLATTEN bool round_by_balls(const Crossing& crossing, Points& points) {
    const auto cached_image = [&](Index stretch) {
      const std::size_t slot = stretch % m_images.size();
      if (std::exchange(m_imaged_stretches[slot], stretch) != stretch)
        m_images[slot] = image_of(m_scene, m_square, stretch, Rough{});
      return m_images[slot];
    };
    const Image_pair images{cached_image(crossing.stretches[2]), cached_image(crossing.stretches[3])};
    const Quadratic<Ball> q = resultant(images[0].curve, images[1].curve);
    return find_ends(crossing, images, q, q.discriminant(), points);
  }

  // Most of the error comes from cancellation in the coefficients, which need no root and no gcd to be exact.
  bool round_by_exact_quadratic(const Crossing& crossing, Points& points) {
    if (!m_exact_square) m_exact_square = square_of(m_scene, m_pair.first, m_pair.second, Precise{});
    const Image<Exact> first = image_of(m_scene, *m_exact_square, crossing.stretches[2], Precise{}),
                       second = image_of(m_scene, *m_exact_square, crossing.stretches[3], Precise{});
    const Quadratic<Exact> q = resultant(first.curve, second.curve);
    return find_ends(crossing, {enclose(first), enclose(second)}, {ball_of(q.a), ball_of(q.b), ball_of(q.c)},
                     ball_of(q.discriminant()), points);
  }

  static Image<Ball> enclose(const Image<Exact>& image) {
    const auto linear = [](const Linear<Exact>& f) { return Linear<Ball>{ball_of(f.constant), ball_of(f.slope)}; };
    return {{linear(image.curve.at_zero), linear(image.curve.at_infinity)}, linear(image.at_from), linear(image.at_to)};
  }

  CGAL_LTS_FLATTEN bool find_ends(const Crossing& crossing, const Image_pair& images, const Quadratic<Ball>& q,
                                  const Ball& discriminant, Points& points) {
    const Ball root = ball_sqrt(discriminant);
    m_count = 0;
    for_each_contact(
        m_scene, root_of(q, crossing.adds_root ? root : -root, (q.b.mid > 0) == crossing.adds_root), crossing.stretches,
        [&](std::size_t k) -> const Image<Ball>& { return images[k - 2]; }, Rough{},
        [&](const Point4<Ball>& p) { m_contacts[m_count++] = p; });
    return round_extremes(crossing, points);
  }

  bool round_rational(const Crossing& crossing, Points& points) {
    m_count = 0;
    for_each_contact(m_scene, crossing, Rough{}, [&](const Point4<Ball>& p) { m_contacts[m_count++] = p; });
    if (round_extremes(crossing, points)) return true;
    const std::vector<Point4<Exact>> contacts = exact_contacts(m_scene, crossing);
    std::transform(contacts.begin(), contacts.end(), m_contacts.begin(), [](const auto& p) { return ball_of(p); });
    const auto [first, last] = extremes_of(contacts);
    return round_contacts(crossing, first - contacts.begin(), last - contacts.begin(), points);
  }

  CGAL_LTS_FLATTEN bool round_extremes(const Crossing& crossing, Points& points) const {
    std::array<Ball, 4> xs{};
    std::size_t first = 0, last = 0;
    for (std::size_t k = 0; k < m_count; ++k) {
      xs[k] = m_contacts[k].v.x / m_contacts[k].w;
      first = xs[k].mid < xs[first].mid ? k : first;
      last = xs[k].mid > xs[last].mid ? k : last;
    }
    bool is_sure = true;
    for (std::size_t k = 0; k < m_count; ++k)
      is_sure &= (xs[first].upper() < xs[k].lower() || k == first) && (xs[k].upper() < xs[last].lower() || k == last);
    return is_sure && round_contacts(crossing, first, last, points);
  }

  // An error of 2^-30 of the largest input coordinate is under 0.94e-9 of it.
  bool round_contacts(const Crossing& crossing, std::size_t first, std::size_t last, Points& points) const {
    bool is_sure = true;
    const auto coordinate = [&](std::size_t k, int axis) {
      const Ball inner = m_contacts[k].v[axis] / m_contacts[k].w;
      const double outer = m_scene.frame.to_outer(inner.mid, axis);
      is_sure &= inner.bound() < 0x1p-30 * m_scene.frame.largest_coordinate(axis) && std::isfinite(outer);
      return outer;
    };
    points.clear();
    for (const std::size_t k : {first, last})
      points.push_back(k < junction_count(crossing)
                           ? m_scene.vertices[crossing.stretches[k]].nearest
                           : Approximate_point(coordinate(k, 0), coordinate(k, 1), coordinate(k, 2)));
    return is_sure;
  }

  const Scene& m_scene;
  std::pair<Index, Index> m_pair{no_index, no_index};
  std::array<Point4<Ball>, 4> m_contacts;
  std::size_t m_count = 0;
  Square<Ball> m_square;
  std::optional<Square<Exact>> m_exact_square;
  std::array<Image<Ball>, 256> m_images;
  std::array<Index, 256> m_imaged_stretches;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_ROUNDER_H
