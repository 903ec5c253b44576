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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_VIEW_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_VIEW_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/Contact_rounder.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Table.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <array>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Over an error bound if two values surely have opposite signs, and under its negative if they surely have one sign.
template <class T>
CGAL_LTS_KERNEL_INLINE T opposition(const T& a, const T& b) {
  return smaller(larger(a, b), -smaller(a, b));
}

// One value in all lanes.
template <class L>
CGAL_LTS_KERNEL_INLINE Vec3<L> spread(const Vec3<double>& v) {
  return {L(v.x), L(v.y), L(v.z)};
}

// The stretches in doubles, as seen from one source: a stretch, or a point.
//
// An end of the source is the origin. Each point and line is scaled so that the magnitudes of its coordinates sum to
// at most 1, so the sizes and the distances in a scene cost no precision, and one constant bounds all errors.
class View {
public:
  // Of each value of Psi and Xi. With u = 2^-53, the errors in the coordinates of an offset sum to 3u of its size, in a
  // point to 5u, and in a line, a product of two offsets, to 12u. A value is linear in a line, a point and the source's
  // other end, and its terms' magnitudes sum to at most 1; so it inherits 12u + 5u + 5u, and is rounded 8 times.
  static constexpr double error = 0x1p-48;

  // The columns of a record.
  enum { FROM = 0, TO = 4, MOMENT = 8, NUMBER = 11, DIRECTION, RECORD_SIZE = 16 };

  View(const Scene& scene, Vector_path path)
      : m_scene(scene), m_path(path), m_records(RECORD_SIZE * (scene.stretches.size() + widest_lanes)) {
    for (const Stretch& stretch : scene.stretches) {
      const auto& [a, b] = scene.places[stretch.from];
      const auto& [c, d] = scene.places[stretch.to];
      // Any line through a dot lets the filters treat it as a short segment. An odd direction causes the fewest doubts.
      const Vec3<double> e = stretch.from == stretch.to ? Vec3<double>{0.4951, 0.3167, -0.1879}
                                                        : direction_between(stretch.from, stretch.to);
      m_stretches.push_back({a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, d.x, d.y, d.z, e.x, e.y, e.z});
    }
  }

  // Of size 1, or zero if doubles cannot tell it.
  Vec3<double> direction_between(Index from, Index to) const {
    const Place& start = m_scene.places[from];
    const Vec3<double> offset = m_scene.places[to] - start;
    const double size = size_of(offset);
    return start.resolves(size) ? offset * (1 / size) : Vec3<double>{0, 0, 0};
  }

  Vec3<double> direction_of(Index stretch) const {
    return vector_in([&](std::size_t column) { return m_stretches[column][stretch]; }, ALONG);
  }

  // The source is the segment between two vertices, which may be one.
  void look_from(Index from, Index to) {
    if (m_source == std::make_pair(from, to)) return;
    m_source = {from, to};
    m_origin = m_scene.places[from];
    m_unit = size_of(m_scene.places[to] - m_origin);
    const bool is_resolved = from == to || m_origin.resolves(m_unit);
    // Where the scene crowds about one end, it sets the unit, so that its images spread over the square.
    for (const Index end : {from, to})
      if (const double distance = usual_distance_from(m_scene.places[end]);
          distance < m_unit / 8 && m_scene.places[end].resolves(distance))
        m_origin = m_scene.places[end], m_unit = distance;
    m_ends.fill({{0, 0, 0}, 1});
    if (from != to && is_resolved)
      m_ends = {scaled(m_scene.places[from] - m_origin), scaled(m_scene.places[to] - m_origin)};
    on_lanes<Look>(m_path, *this, is_resolved ? m_origin.finest() : infinity);
  }

  const std::array<Point4<double>, 2>& ends() const { return m_ends; }

  // From a point, the ends have w = 0, and the line's moment is the pole of their arc in Xi. A record is all zeros,
  // which leaves everything in doubt, where the places are too coarse.
  CGAL_LTS_KERNEL_INLINE auto record_of(Index stretch) const {
    return [cells = &m_records[std::size_t(RECORD_SIZE) * stretch]](std::size_t column) { return cells[column]; };
  }
  const double* records() const { return m_records.data(); }

  Vec3<double> vector_of(Index stretch, std::size_t column) const { return vector_in(record_of(stretch), column); }

  // From a point: the share of the way along a stretch at which a circle cuts it, from the sides of its ends.
  Ball share_at_circle(Index stretch, double side_of_from, double side_of_to) const {
    const Stretch& ends = m_scene.stretches[stretch];
    return share_of_zero<double>({side_of_from, error}, size_of(m_scene.places[ends.from] - m_origin),
                                 {side_of_to, error}, size_of(m_scene.places[ends.to] - m_origin));
  }

  // From a point: the `opposition` of the ends of a stretch about the circle of another.
  double depth_in_circle_of(Index other, Index stretch) const {
    const Vec3<double> pole = vector_of(other, MOMENT);
    return opposition(dot(pole, vector_of(stretch, FROM)), dot(pole, vector_of(stretch, TO)));
  }

  // From a point: false only if the line in a direction of size 1 misses the stretch. An end's part across the line is
  // off by under `error`, and so the product of two by under `error` times the sum of their sizes and itself.
  bool may_meet(Index stretch, const Vec3<double>& direction) const {
    if (magnitude(dot(vector_of(stretch, MOMENT), direction)) > error) return false;
    const Vec3<double> from = cross(direction, vector_of(stretch, FROM)), to = cross(direction, vector_of(stretch, TO));
    return dot(from, to) <= error * (size_of(from) + size_of(to) + error);
  }

  // The records of a lane's worth of stretches. `operator()` gives one of their columns.
  template <class L>
  struct Records {
    std::array<L, RECORD_SIZE> columns;
    CGAL_LTS_KERNEL_INLINE const L& operator()(std::size_t column) const { return columns[column]; }

    CGAL_LTS_KERNEL_INLINE void transpose() {
      unrolled<RECORD_SIZE / L::width>(
          [&](std::size_t k) { L::transpose(&columns[k * L::width], typename L::Each()); });
    }
  };

  // Lanes past the last stretch repeat it.
  template <class L>
  CGAL_LTS_KERNEL_INLINE Records<L> records_of(const Indices& stretches, std::size_t first) const {
    Records<L> records;
    unrolled<RECORD_SIZE>([&](std::size_t k) {
      const std::size_t lane = k % L::width, stretch = stretches[(std::min)(first + lane, stretches.size() - 1)];
      records.columns[k] = L::load(&m_records[RECORD_SIZE * stretch + k - lane]);
    });
    records.transpose();
    return records;
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto vector_in(const Cell& cell, std::size_t column)
      -> Vec3<std::decay_t<decltype(cell(0))>> {
    return {cell(column), cell(column + 1), cell(column + 2)};
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto point_in(const Cell& cell, std::size_t column)
      -> Point4<std::decay_t<decltype(cell(0))>> {
    return {vector_in(cell, column), cell(column + 3)};
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto line_in(const Cell& cell) -> Line6<std::decay_t<decltype(cell(0))>> {
    return {vector_in(cell, DIRECTION), vector_in(cell, MOMENT)};
  }

private:
  enum { FROM_PLACE = 0, TO_PLACE = 6, ALONG = 12, STRETCH_SIZE = 15 };

  // The median, over a few stretches, of the distance to their nearer end.
  double usual_distance_from(const Place& place) const {
    std::array<double, 9> distances{};
    for (std::size_t k = 0; k < distances.size(); ++k) {
      const Stretch& stretch = m_scene.stretches[(2 * k + 1) * m_scene.stretches.size() / (2 * distances.size())];
      distances[k] =
          smaller(smaller(size_of(m_scene.places[stretch.from] - place), size_of(m_scene.places[stretch.to] - place)),
                  infinity);
    }
    std::sort(distances.begin(), distances.end());
    return distances[distances.size() / 2];
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE Point4<L> scaled(const Vec3<L>& offset) const {
    const L scale = L(1) / (L(m_unit) + size_of(offset));
    return {offset * scale, L(m_unit) * scale};
  }

  struct Look {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(View& self, double finest) {
      const Vec3<L> high = spread<L>(self.m_origin.high), low = spread<L>(self.m_origin.low);
      const auto table = self.m_stretches.cells();
      const L unit(self.m_unit), zero(0);
      L numbers = L::load(lane_numbers.data());
      double* const out = self.m_records.data();
      for (std::size_t first = 0, count = self.m_stretches.size; first < count;
           first += L::width, numbers = numbers + L(L::width)) {
        const auto cell = [&](std::size_t column) { return L::load(table[column] + first); };
        const auto offset = [&](std::size_t column) {
          return (vector_in(cell, column) - high) + (vector_in(cell, column + 3) - low);
        };
        const Vec3<L> from = offset(FROM_PLACE), to = offset(TO_PLACE);
        const L of_from = size_of(from), of_to = size_of(to);
        const L near = if_less(unit + of_from + of_to, L(Place::coarsest), unit + smaller(of_from, of_to), zero);
        const auto nearer = [&](const L& of_p, const L& of_q) { return if_less(of_from, of_to, of_p, of_q); };
        const Point4<L> p = self.scaled(from), q = self.scaled(to);
        // The arc from the nearer end to the line's point at infinity has the same pole, and is never short.
        const Great_arc<Vec3<L>> arc{{nearer(p.v.x, q.v.x), nearer(p.v.y, q.v.y), nearer(p.v.z, q.v.z)},
                                     vector_in(cell, ALONG)};
        const Vec3<L> direction = arc.to * nearer(p.w, q.w), moment = arc.pole();
        Records<L> records{{p.v.x, p.v.y, p.v.z, p.w, q.v.x, q.v.y, q.v.z, q.w, moment.x, moment.y, moment.z, zero,
                            direction.x, direction.y, direction.z, zero}};
        unrolled<RECORD_SIZE>([&](std::size_t k) {
          records.columns[k] = k == NUMBER ? numbers : if_less(L(finest), near, records(k), zero);
        });
        records.transpose();
        unrolled<RECORD_SIZE>(
            [&](std::size_t k) { records(k).store(out + RECORD_SIZE * (first + k % L::width) + k - k % L::width); });
      }
    }
  };

  const Scene& m_scene;
  Vector_path m_path;
  Table<STRETCH_SIZE> m_stretches;
  Aligned<double> m_records;
  std::pair<Index, Index> m_source{no_index, no_index};
  double m_unit = 0;
  Place m_origin{};
  std::array<Point4<double>, 2> m_ends{};
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_VIEW_H
