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

#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>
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
  enum { DIRECTION = 0, MOMENT = 3, FROM = 6, TO = 10, NUMBER = 14, SOURCE, RECORD_SIZE };

  explicit View(const Scene& scene) : m_scene(scene), m_records(RECORD_SIZE * scene.stretches.size(), -1) {
    for (const Stretch& stretch : scene.stretches)
      // Any line through a dot lets the filters treat it as a short segment. An odd direction causes the fewest doubts.
      m_directions.push_back(stretch.from == stretch.to ? Vec3<double>{0.4951, 0.3167, -0.1879}
                                                        : direction_between(stretch.from, stretch.to));
  }

  // Of size 1, or zero if doubles cannot tell it.
  Vec3<double> direction_between(Index from, Index to) const {
    const Place& start = m_scene.places[from];
    const Vec3<double> offset = m_scene.places[to] - start;
    const double size = size_of(offset);
    return start.resolves(size) ? offset * (1 / size) : Vec3<double>{0, 0, 0};
  }

  const Vec3<double>& direction_of(Index stretch) const { return m_directions[stretch]; }

  // The source is the segment between two vertices, which may be one.
  void look_from(Index from, Index to) {
    if (m_source == std::make_pair(from, to)) return;
    m_source = {from, to};
    ++m_source_number;
    m_origin = m_scene.places[from];
    m_unit = size_of(m_scene.places[to] - m_origin);
    m_is_resolved = from == to || m_origin.resolves(m_unit);
    if (from == to || !m_is_resolved) return;
    // Where the scene crowds about one end, it sets the unit, so that its images spread over the square.
    for (const Index end : {from, to})
      if (const double distance = usual_distance_from(m_scene.places[end]);
          distance < m_unit / 8 && m_scene.places[end].resolves(distance))
        m_origin = m_scene.places[end], m_unit = distance;
    m_ends = {scaled(m_scene.places[from] - m_origin), scaled(m_scene.places[to] - m_origin)};
  }

  // The square of the source, which is no point, and a stretch.
  Square<double> square_with(Index second) {
    const double* cells = record_of(second);
    const auto cell = [&](std::size_t column) { return cells[column]; };
    return square_between(m_ends[0], m_ends[1], point_in(cell, FROM), point_in(cell, TO), line_in(cell));
  }

  // The ratio of the w of the last end to that of the first: for the source, then for a stretch.
  std::array<Ball, 2> skews_with(Index second) {
    const double* cells = record_of(second);
    return {Ball{m_ends[1].w, 0} / Ball{m_ends[0].w, 0}, Ball{cells[TO + 3], 0} / Ball{cells[FROM + 3], 0}};
  }

  // From a point, the ends have w = 0, and the line's moment is the pole of their arc in Xi. A record is all zeros,
  // which leaves everything in doubt, where the places are too coarse.
  CGAL_LTS_KERNEL_INLINE const double* record_of(Index stretch) {
    double* record = &m_records[std::size_t(RECORD_SIZE) * stretch];
    if (record[SOURCE] != m_source_number) write_record(stretch, record);
    return record;
  }

  Vec3<double> vector_of(Index stretch, std::size_t column) {
    const double* cells = record_of(stretch) + column;
    return {cells[0], cells[1], cells[2]};
  }

  // From a point: the `opposition` of the ends of a stretch about the circle of another.
  double depth_in_circle_of(Index other, Index stretch) {
    const Vec3<double> pole = vector_of(other, MOMENT);
    return opposition(dot(pole, vector_of(stretch, FROM)), dot(pole, vector_of(stretch, TO)));
  }

  // From a point: false only if the line in a direction of size 1 misses the stretch. An end's part across the line is
  // off by under `error`, and so the product of two by under `error` times the sum of their sizes and itself.
  bool may_meet(Index stretch, const Vec3<double>& direction) {
    if (magnitude(dot(vector_of(stretch, MOMENT), direction)) > error) return false;
    const Vec3<double> from = cross(direction, vector_of(stretch, FROM)), to = cross(direction, vector_of(stretch, TO));
    return dot(from, to) <= error * (size_of(from) + size_of(to) + error);
  }

  // The records of a lane's worth of stretches. `operator()` gives one of their columns.
  template <class L>
  struct Records {
    const double* all;
    std::array<std::size_t, L::width> at;

    CGAL_LTS_KERNEL_INLINE L operator()(std::size_t column) const { return L::gather(all + column, at.data()); }
  };

  // Lanes past the last stretch repeat it.
  template <class L>
  CGAL_LTS_KERNEL_INLINE Records<L> records_of(const Indices& stretches, std::size_t first) {
    Records<L> records{m_records.data(), {}};
    for (std::size_t lane = 0; lane < L::width; ++lane)
      records.at[lane] = record_of(stretches[(std::min)(first + lane, stretches.size() - 1)]) - records.all;
    return records;
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto vector_in(const Cell& cell, std::size_t column) -> Vec3<decltype(cell(0))> {
    return {cell(column), cell(column + 1), cell(column + 2)};
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto point_in(const Cell& cell, std::size_t column) -> Point4<decltype(cell(0))> {
    return {vector_in(cell, column), cell(column + 3)};
  }

  template <class Cell>
  CGAL_LTS_KERNEL_INLINE static auto line_in(const Cell& cell) -> Line6<decltype(cell(0))> {
    return {vector_in(cell, DIRECTION), vector_in(cell, MOMENT)};
  }

private:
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

  Point4<double> scaled(const Vec3<double>& offset) const {
    const double scale = 1 / (m_unit + size_of(offset));
    return {offset * scale, m_unit * scale};
  }

  CGAL_LTS_COLD void write_record(Index stretch, double* record) const {
    const Vec3<double> from = m_scene.places[m_scene.stretches[stretch].from] - m_origin,
                       to = m_scene.places[m_scene.stretches[stretch].to] - m_origin;
    const double of_from = size_of(from), of_to = size_of(to), near = m_unit + smaller(of_from, of_to);
    std::fill_n(record, NUMBER, 0.0);
    record[NUMBER] = stretch;
    record[SOURCE] = m_source_number;
    if (!m_is_resolved || !m_origin.resolves(near) || !m_origin.resolves(m_unit + of_from + of_to)) return;

    const Point4<double> p = scaled(from), q = scaled(to);
    const Line6<double> line = join(of_from < of_to ? p : q, Point4<double>{m_directions[stretch], 0});
    for (const double value : {line.direction.x, line.direction.y, line.direction.z, line.moment.x, line.moment.y,
                               line.moment.z, p.v.x, p.v.y, p.v.z, p.w, q.v.x, q.v.y, q.v.z, q.w})
      *record++ = value;
  }

  const Scene& m_scene;
  std::vector<Vec3<double>> m_directions;
  std::vector<double> m_records; // each is written when first needed
  std::pair<Index, Index> m_source{no_index, no_index};
  double m_source_number = 0, m_unit = 0;
  bool m_is_resolved = false;
  Place m_origin{};
  std::array<Point4<double>, 2> m_ends{};
};

// One value in all lanes.
template <class L>
CGAL_LTS_KERNEL_INLINE Vec3<L> spread(const Vec3<double>& v) {
  return {L(v.x), L(v.y), L(v.z)};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_VIEW_H
