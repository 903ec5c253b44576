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

#include <CGAL/Lines_through_segments_3/internal/elements/crossing_points.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

namespace CGAL::Lines_through_segments::internal {

inline Rounded_ends as_ends(const Approximate_point& p, const Approximate_point& q) {
  return {p.x(), p.y(), p.z(), q.x(), q.y(), q.z()};
}

template <class Exact_points>
Rounded_ends rounded_ends(const Exact_points& ends) {
  return as_ends(rounded(ends[0]), rounded(ends[1]));
}

// Rounds a crossing from its stretches alone, within the bound of `Element::approximate_points()`, where no filter has.
// Those of one pair come together, so they share its square and images.
class Line_rounder {
public:
  explicit Line_rounder(const Scene& scene) : m_scene(scene) {}

  Rounded_ends round(const Crossing& crossing) {
    Rounded_ends ends{};
    return round_without_roots(crossing, ends) ? ends : rounded_ends(exact_points(m_scene, crossing, {}));
  }

private:
  using Image_pair = std::array<Image<Ball>, 2>;

  // False if the points cannot be ordered, or their error cannot be bounded, without exact roots.
  bool round_without_roots(const Crossing& crossing, Rounded_ends& ends) {
    if (crossing.form != Crossing::FOUR_SKEW) return round_rational(crossing, ends);
    if (m_pair != std::pair(crossing.stretches[0], crossing.stretches[1])) {
      m_pair = {crossing.stretches[0], crossing.stretches[1]};
      m_square = square_of(m_scene, m_pair.first, m_pair.second, Rough{});
      m_exact_square.reset();
      m_imaged_stretches.fill(no_index);
    }
    return round_by_balls(crossing, ends) || round_by_exact_quadratic(crossing, ends);
  }

  CGAL_LTS_FLATTEN bool round_by_balls(const Crossing& crossing, Rounded_ends& ends) {
    const auto cached_image = [&](Index stretch) {
      const std::size_t slot = stretch % m_images.size();
      if (std::exchange(m_imaged_stretches[slot], stretch) != stretch)
        m_images[slot] = image_of(m_scene, m_square, stretch, Rough{});
      return m_images[slot];
    };
    const Image_pair images{cached_image(crossing.stretches[2]), cached_image(crossing.stretches[3])};
    const Quadratic<Ball> q = resultant(images[0].curve, images[1].curve);
    return find_ends(crossing, images, q, q.discriminant(), ends);
  }

  // Most of the error comes from cancellation in the coefficients, which need no root and no gcd to be exact.
  bool round_by_exact_quadratic(const Crossing& crossing, Rounded_ends& ends) {
    if (!m_exact_square) m_exact_square = square_of(m_scene, m_pair.first, m_pair.second, Precise{});
    const Image<Exact> first = image_of(m_scene, *m_exact_square, crossing.stretches[2], Precise{}),
                       second = image_of(m_scene, *m_exact_square, crossing.stretches[3], Precise{});
    const Quadratic<Exact> q = resultant(first.curve, second.curve);
    return find_ends(crossing, {enclose(first), enclose(second)}, {ball_of(q.a), ball_of(q.b), ball_of(q.c)},
                     ball_of(q.discriminant()), ends);
  }

  static Image<Ball> enclose(const Image<Exact>& image) {
    const auto linear = [](const Linear<Exact>& f) { return Linear<Ball>{ball_of(f.constant), ball_of(f.slope)}; };
    return {{linear(image.curve.at_zero), linear(image.curve.at_infinity)}, linear(image.at_from), linear(image.at_to)};
  }

  CGAL_LTS_FLATTEN bool find_ends(const Crossing& crossing, const Image_pair& images, const Quadratic<Ball>& q,
                                  const Ball& discriminant, Rounded_ends& ends) {
    const Ball root = ball_sqrt(discriminant);
    m_count = 0;
    for_each_contact(
        m_scene, root_of(q, crossing.adds_root ? root : -root, (q.b.mid > 0) == crossing.adds_root), crossing.stretches,
        [&](std::size_t k) -> const Image<Ball>& { return images[k - 2]; }, Rough{},
        [&](const Point4<Ball>& p) { m_contacts[m_count++] = p; });
    return round_extremes(crossing, ends);
  }

  bool round_rational(const Crossing& crossing, Rounded_ends& ends) {
    m_count = 0;
    for_each_contact(m_scene, crossing, Rough{}, [&](const Point4<Ball>& p) { m_contacts[m_count++] = p; });
    if (round_extremes(crossing, ends)) return true;
    const std::vector<Point4<Exact>> contacts = exact_contacts(m_scene, crossing);
    std::transform(contacts.begin(), contacts.end(), m_contacts.begin(), [](const auto& p) { return ball_of(p); });
    const auto [first, last] = extremes_of(contacts);
    return round_contacts(crossing, first - contacts.begin(), last - contacts.begin(), ends);
  }

  CGAL_LTS_FLATTEN bool round_extremes(const Crossing& crossing, Rounded_ends& ends) const {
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
    return is_sure && round_contacts(crossing, first, last, ends);
  }

  // An error of 2^-30 of the largest input coordinate is under 0.94e-9 of it.
  bool round_contacts(const Crossing& crossing, std::size_t first, std::size_t last, Rounded_ends& ends) const {
    bool is_sure = true;
    const auto coordinate = [&](std::size_t k, int axis) {
      const Ball inner = m_contacts[k].v[axis] / m_contacts[k].w;
      const double outer = m_scene.frame.to_outer(inner.mid, axis);
      is_sure &= inner.bound() < 0x1p-30 * m_scene.frame.largest_coordinate(axis) && std::isfinite(outer);
      return outer;
    };
    const auto point = [&](std::size_t k) {
      return k < junction_count(crossing) ? m_scene.vertices[crossing.stretches[k]].nearest
                                          : Approximate_point(coordinate(k, 0), coordinate(k, 1), coordinate(k, 2));
    };
    ends = as_ends(point(first), point(last));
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
