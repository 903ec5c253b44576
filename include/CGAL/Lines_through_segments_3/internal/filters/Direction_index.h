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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_DIRECTION_INDEX_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_DIRECTION_INDEX_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <boost/range/irange.hpp>

namespace CGAL::Lines_through_segments::internal {

// \pre bits != 0
inline int lowest_bit(std::uint64_t bits) {
#ifdef __GNUC__
  return __builtin_ctzll(bits);
#else
  int position = 0;
  while ((bits >> position & 1U) == 0) ++position;
  return position;
#endif
}

// A bitmap index of the stretches by the directions in which they lie from one source, a segment or a point. Stretches
// that share a transversal with the source share a direction, so one look-up discards most of them, 64 at a time.
//
// A direction d has four keys |f(d)| / (|f(d)| + |g(d)|), for linear f and g. Any f and g are correct; those chosen
// measure the angle about the source, which is the same for all of its points, and the angle against it.
class Direction_index {
  static constexpr int key_count = 4, level_count = 128;

public:
  // Ranges of keys, in whole levels.
  struct Box {
    std::array<std::uint8_t, key_count> low, high;

    Box operator&(const Box& other) const {
      Box both{};
      for (int key = 0; key < key_count; ++key) {
        both.low[key] = (std::max)(low[key], other.low[key]);
        both.high[key] = (std::min)(high[key], other.high[key]);
      }
      return both;
    }
  };

  explicit Direction_index(const Scene& scene) : m_scene(scene), m_words((scene.stretches.size() + 63) / 64) {
    m_places.reserve(scene.vertices.size());
    for (const Vertex& vertex : scene.vertices) {
      const Point4<Ball>& p = vertex.inner.ball;
      m_places.push_back({p.v.x.mid / p.w.mid, p.v.y.mid / p.w.mid, p.v.z.mid / p.w.mid});
    }
  }

  // Indexes the stretches as seen from the segment between two vertices, which may be one.
  void look_from(Index from, Index to) {
    if (m_source == std::make_pair(from, to)) return;
    look_from(from, to, boost::irange(m_scene.stretch_count()));
    m_source = {from, to};
  }

  // The same for some stretches only.
  template <class Stretches>
  void look_from(Index from, Index to, const Stretches& stretches) {
    m_source = {no_index, no_index};
    choose_keys(m_places[to] - m_places[from]);
    m_source_values = {values_at(from), values_at(to)};
    m_boxes.resize(m_scene.stretches.size());
    m_bits.assign(2 * key_count * level_count * m_words, 0);
    for (const Index stretch : stretches) {
      const Box& box = m_boxes[stretch] = box_between(m_scene.stretches[stretch].from, m_scene.stretches[stretch].to);
      for (int key = 0; key < key_count; ++key) {
        m_bits[starting_by(key, box.low[key]) + stretch / 64] |= std::uint64_t(1) << stretch % 64;
        m_bits[lasting_to(key, box.high[key]) + stretch / 64] |= std::uint64_t(1) << stretch % 64;
      }
    }
    for (int table = 0; table < 2 * key_count; ++table) {
      std::uint64_t* bits = &m_bits[table * level_count * m_words];
      for (std::size_t word = m_words; word < level_count * m_words; ++word) bits[word] |= bits[word - m_words];
    }
  }

  const Box& box_of_stretch(Index stretch) const { return m_boxes[stretch]; }
  Box box_of_vertex(Index vertex) const { return box_between(vertex, vertex); }

  // The stretches in [first, end) that may lie in a direction of the box, ascending.
  void collect(const Box& box, Index first, Index end, Indices& out) const {
    out.clear();
    std::array<const std::uint64_t*, 2 * key_count> rows{};
    for (int key = 0; key < key_count; ++key) {
      rows[2 * key] = &m_bits[starting_by(key, box.high[key])];
      rows[2 * key + 1] = &m_bits[lasting_to(key, box.low[key])];
    }
    for (std::size_t word = first / 64; word * 64 < end; ++word) {
      std::uint64_t bits = rows[0][word] & rows[1][word] & rows[2][word] & rows[3][word] & rows[4][word] &
                           rows[5][word] & rows[6][word] & rows[7][word];
      for (; bits != 0; bits &= bits - 1) {
        const auto stretch = static_cast<Index>(word * 64 + lowest_bit(bits));
        if (stretch >= first && stretch < end) out.push_back(stretch);
      }
    }
  }

private:
  using Values = std::array<double, 2 * key_count>;

  std::size_t starting_by(int key, int level) const { return (2 * key * level_count + level) * m_words; }
  std::size_t lasting_to(int key, int level) const { return ((2 * key + 2) * level_count - 1 - level) * m_words; }

  static Vec3<double> unit_or(const Vec3<double>& v, const Vec3<double>& fallback) {
    const double squared_length = dot(v, v);
    return squared_length > 0x1p-200 ? v * (1 / std::sqrt(squared_length)) : fallback;
  }

  void choose_keys(const Vec3<double>& source) {
    const Vec3<double> along = unit_or(source, {0.48, 0.6, 0.64});
    const Vec3<double> u = unit_or(cross(along, Vec3<double>{0.36, -0.8, 0.48}), {1, 0, 0}), v = cross(along, u);
    m_functions = {u, v, u * 0.8 + v * 0.6, v * 0.8 - u * 0.6, along, u, along * 0.8 + v * 0.6, v * 0.8 - along * 0.6};
  }

  Values values_at(Index vertex) const {
    Values values{};
    for (std::size_t k = 0; k < values.size(); ++k) values[k] = dot(m_functions[k], m_places[vertex]);
    return values;
  }

  // The directions form the cone over four differences. Where neither function changes sign, a key is monotone and so
  // extreme at one of the four; where f does, the key falls to 0, and where g does, it rises to 1.
  Box box_between(Index from, Index to) const {
    // A place is in [-1, 1] and off by under 2^-50 in each coordinate; a function's three coefficients are under 2. So
    // a value is off by under 6 (2^-50 + 3 * 2^-52) < 2^-46, and a difference by under 2^-44. The other half of `error`
    // is over 2^-48 of any difference, which outweighs the roundings in the quotients.
    constexpr double error = 0x1p-43;
    const std::array<Values, 2> targets{values_at(from), values_at(to)};
    Box box{};
    for (int key = 0; key < key_count; ++key) {
      double low = 1, high = 0;
      std::array<double, 2> least{infinity, infinity}, most{-infinity, -infinity};
      for (const Values& target : targets)
        for (const Values& source : m_source_values) {
          const double f = target[2 * key] - source[2 * key], g = target[2 * key + 1] - source[2 * key + 1];
          least = {smaller(least[0], f), smaller(least[1], g)};
          most = {larger(most[0], f), larger(most[1], g)};
          const double inverse = 1 / larger(magnitude(f) + magnitude(g), error);
          low = smaller(low, (magnitude(f) - error) * inverse);
          high = larger(high, (magnitude(f) + error) * inverse);
        }
      box.low[key] = least[0] <= error && most[0] >= -error ? 0 : level_of(low);
      box.high[key] = least[1] <= error && most[1] >= -error ? level_count - 1 : level_of(high);
    }
    return box;
  }

  static std::uint8_t level_of(double key) {
    return static_cast<std::uint8_t>(smaller(larger(key * level_count, 0), level_count - 1));
  }

  const Scene& m_scene;
  std::size_t m_words;
  std::vector<Vec3<double>> m_places;
  std::pair<Index, Index> m_source{no_index, no_index};
  std::array<Vec3<double>, 2 * key_count> m_functions{};
  std::array<Values, 2> m_source_values{};
  std::vector<Box> m_boxes;
  std::vector<std::uint64_t> m_bits;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_DIRECTION_INDEX_H
