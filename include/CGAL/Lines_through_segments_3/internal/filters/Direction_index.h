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

#include <CGAL/Lines_through_segments_3/internal/numbers/Table.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// A bitmap index of the stretches by the directions in which they lie from one source, a segment or a point. Stretches
// that share a transversal with the source share a direction, so one look-up discards most of them, 64 at a time.
//
// A direction d has four keys |f(d)| / (|f(d)| + |g(d)|), for linear f and g. Any f and g are correct. Those chosen
// measure the angle about the source, which is the same for all of its points, and the angle against it; and they do so
// in coordinates in which the scene is round.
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

  explicit Direction_index(const Scene& scene, Vector_path path = available_vector_paths().back())
      : m_scene(scene), m_path(path), m_words((scene.stretches.size() + 255) / 256 * 4), m_all(scene.stretches.size()),
        m_boxes(scene.stretches.size()), m_found(scene.stretches.size()) {
    std::iota(m_all.begin(), m_all.end(), 0);
    const std::array<Vec3<double>, 3> axes = rounding_axes(scene.places);
    const double gain = larger(larger(size_of(axes[0]), size_of(axes[1])), size_of(axes[2]));
    // With u = 2^-53, a coordinate is off by 5u gain |p|, and a function's value by 24u gain |p|, as the magnitudes of
    // its coefficients sum to under 3. Over twice that leaves room for the roundings in the keys.
    for (const Place& place : scene.places) {
      const double error = 0x1p-47 * gain * size_of(place.high) + 0x1p-300;
      const Vec3<double>& p = place.high;
      if (error < 0x1p300)
        m_points.insert(m_points.end(), {dot(axes[0], p), dot(axes[1], p), dot(axes[2], p), error});
      else
        m_points.insert(m_points.end(), {0, 0, 0, 0x1p400});
    }
  }

  // Indexes the stretches as seen from the segment between two vertices, which may be one.
  void look_from(Index from, Index to) {
    if (m_source == std::make_pair(from, to)) return;
    look_from(from, to, m_all);
    m_source = {from, to};
  }

  // The same for some stretches only.
  void look_from(Index from, Index to, const Indices& stretches) {
    m_source = {no_index, no_index};
    m_source_ends = {from, to};
    choose_keys(point_of(to) - point_of(from));
    m_bits.assign(std::size_t(2 * key_count * level_count) * m_words, 0);
    on_lanes<Fill>(m_path, *this, stretches);
  }

  const Box& box_of_stretch(Index stretch) const { return m_boxes[stretch]; }

  Box box_of_vertex(Index vertex) const {
    const Vec3<double> p = point_of(vertex);
    const double error = m_points[4 * std::size_t(vertex) + 3];
    Box box{};
    for (int key = 0; key < key_count; ++key) {
      const auto [low, high] = range_of_key(key, std::array{p}, error);
      box.low[key] = static_cast<std::uint8_t>(low), box.high[key] = static_cast<std::uint8_t>(high);
    }
    return box;
  }

  // The stretches in [first, end) that may lie in a direction of the box, ascending. Those that span a plane with
  // one of `skew_to` are left out.
  template <class... Stretches>
  void collect(const Box& box, Index first, Index end, Indices& out, Stretches... skew_to) const {
    on_lanes<Collect>(m_path, *this, box, first, end, out, skew_to...);
  }

private:
  // A linear map under which the points spread alike in all directions. It stretches differences of points that span
  // the scene, each scaled to size 1 so that far ones count no more than others: Tyler's estimate of scatter.
  static std::array<Vec3<double>, 3> rounding_axes(const std::vector<Place>& places) {
    std::array<Vec3<double>, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    const std::size_t count = places.size(), step = count / 256 + 1;
    for (int round = 0; round < 12; ++round) {
      std::array<Vec3<double>, 3> scatter{{{1e-3, 0, 0}, {0, 1e-3, 0}, {0, 0, 1e-3}}};
      for (std::size_t k = 0; k < count; k += step) {
        const Vec3<double> d = places[k] - places[(k * 7919 + count / 3) % count];
        const Vec3<double> v = unit_or({dot(axes[0], d), dot(axes[1], d), dot(axes[2], d)}, {0, 0, 0});
        for (int axis = 0; axis < 3; ++axis) scatter[axis] = scatter[axis] + v * v[axis];
      }
      // One step of Gram and Schmidt for each axis, under the inner product of the scatter.
      std::array<Vec3<double>, 3> basis{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, next{};
      const auto product = [&](const Vec3<double>& a, const Vec3<double>& b) {
        return (a.x * dot(scatter[0], b) + a.y * dot(scatter[1], b) + a.z * dot(scatter[2], b)) / scatter[0].x;
      };
      for (int axis = 0; axis < 3; ++axis) {
        for (int other = 0; other < axis; ++other)
          basis[axis] = basis[axis] - basis[other] * product(basis[axis], basis[other]);
        basis[axis] = basis[axis] * (1 / std::sqrt(product(basis[axis], basis[axis])));
        next[axis] = axes[0] * basis[axis].x + axes[1] * basis[axis].y + axes[2] * basis[axis].z;
      }
      // In a scene that is flat, more would magnify only the errors.
      if (!(size_of(next[1]) + size_of(next[2]) < 0x1p32)) break;
      axes = next;
    }
    return axes;
  }

  static Vec3<double> unit_or(const Vec3<double>& v, const Vec3<double>& fallback) {
    const double squared_length = dot(v, v);
    return squared_length > 0x1p-600 && squared_length < infinity ? v * (1 / std::sqrt(squared_length)) : fallback;
  }

  Vec3<double> point_of(Index vertex) const {
    const double* p = &m_points[4 * std::size_t(vertex)];
    return {p[0], p[1], p[2]};
  }

  std::size_t starting_by(int key, int level) const { return (2 * key * level_count + level) * m_words; }
  std::size_t lasting_to(int key, int level) const { return ((2 * key + 2) * level_count - 1 - level) * m_words; }

  void choose_keys(const Vec3<double>& source) {
    const Vec3<double> along = unit_or(source, {0.48, 0.6, 0.64});
    const Vec3<double> u = unit_or(cross(along, Vec3<double>{0.36, -0.8, 0.48}), {1, 0, 0}), v = cross(along, u);
    m_functions = {u, v, u * 0.8 + v * 0.6, v * 0.8 - u * 0.6, along, u, along * 0.8 + v * 0.6, v * 0.8 - along * 0.6};
    for (std::size_t k = 0; k < m_functions.size(); ++k)
      m_source_values[k] = {dot(m_functions[k], point_of(m_source_ends[0])),
                            dot(m_functions[k], point_of(m_source_ends[1]))};
    m_source_error = m_points[4 * std::size_t(m_source_ends[0]) + 3] + m_points[4 * std::size_t(m_source_ends[1]) + 3];
  }

  // The directions form the cone over the differences of the targets and the source's ends. Where neither function
  // changes sign, a key is monotone and so extreme at a difference; where f does, the key falls to 0, and where g does,
  // it rises to 1.
  template <class L, std::size_t N>
  CGAL_LTS_KERNEL_INLINE std::array<L, 2> range_of_key(int key, const std::array<Vec3<L>, N>& targets,
                                                       const L& target_error) const {
    const L error = target_error + L(m_source_error), zero(0), top(level_count - 1);
    L low(1), high(0), least_f(infinity), least_g(infinity), most_f(-infinity), most_g(-infinity);
    const auto value = [&](int k, const Vec3<L>& p) {
      return dot(Vec3<L>{L(m_functions[k].x), L(m_functions[k].y), L(m_functions[k].z)}, p);
    };
    for (const Vec3<L>& target : targets) {
      const L of_f = value(2 * key, target), of_g = value(2 * key + 1, target);
      for (int end = 0; end < (m_source_ends[0] == m_source_ends[1] ? 1 : 2); ++end) {
        const L f = of_f - L(m_source_values[2 * key][end]), g = of_g - L(m_source_values[2 * key + 1][end]);
        least_f = smaller(least_f, f), least_g = smaller(least_g, g), most_f = larger(most_f, f),
        most_g = larger(most_g, g);
        const L inverse = L(1) / larger(magnitude(f) + magnitude(g), error);
        low = smaller(low, (magnitude(f) - error) * inverse);
        high = larger(high, (magnitude(f) + error) * inverse);
      }
    }
    return {if_less(error, larger(least_f, -most_f), smaller(larger(low * L(level_count), zero), top), zero),
            if_less(error, larger(least_g, -most_g), smaller(high * L(level_count), top), top)};
  }

  struct Fill {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Direction_index& self, const Indices& stretches) {
      std::uint64_t* bits = self.m_bits.data();
      const std::size_t words = self.m_words;
      for (std::size_t first = 0; first < stretches.size(); first += L::width) {
        std::array<Index, L::width> numbers{};
        std::array<std::size_t, L::width> from{}, to{};
        for (std::size_t lane = 0; lane < L::width; ++lane) {
          numbers[lane] = stretches[(std::min)(first + lane, stretches.size() - 1)];
          from[lane] = 4 * std::size_t(self.m_scene.stretches[numbers[lane]].from);
          to[lane] = 4 * std::size_t(self.m_scene.stretches[numbers[lane]].to);
        }
        const double* p = self.m_points.data();
        const std::array<Vec3<L>, 2> ends{
            {{L::gather(p, from.data()), L::gather(p + 1, from.data()), L::gather(p + 2, from.data())},
             {L::gather(p, to.data()), L::gather(p + 1, to.data()), L::gather(p + 2, to.data())}}};
        const L error = L::gather(p + 3, from.data()) + L::gather(p + 3, to.data());
        std::array<std::array<double, L::width>, 2 * key_count> levels{};
        for (int key = 0; key < key_count; ++key) {
          const std::array<L, 2> range = self.range_of_key(key, ends, error);
          range[0].store(levels[2 * key].data());
          range[1].store(levels[2 * key + 1].data());
        }
        for (std::size_t lane = 0; lane < L::width; ++lane) {
          const Index stretch = numbers[lane];
          Box box{};
          for (int key = 0; key < key_count; ++key) {
            const int low = static_cast<int>(levels[2 * key][lane]), high = static_cast<int>(levels[2 * key + 1][lane]);
            box.low[key] = static_cast<std::uint8_t>(low), box.high[key] = static_cast<std::uint8_t>(high);
            bits[(2 * key * level_count + low) * words + stretch / 64] |= std::uint64_t(1) << stretch % 64;
            bits[((2 * key + 2) * level_count - 1 - high) * words + stretch / 64] |= std::uint64_t(1) << stretch % 64;
          }
          self.m_boxes[stretch] = box;
        }
      }
      for (std::size_t table = 0; table < 2 * key_count; ++table)
        for (std::size_t word = 0; word < words; word += 4) {
          std::array<std::uint64_t, 4> sum{};
          for (std::uint64_t *row = bits + table * level_count * words + word, *end = row + level_count * words;
               row != end; row += words)
            for (std::size_t k = 0; k < 4; ++k) row[k] = sum[k] |= row[k];
        }
    }
  };

  struct Collect {
    template <class L, class... Stretches>
    CGAL_LTS_KERNEL_INLINE static void run(const Direction_index& self, const Box& box, Index first, Index end,
                                           Indices& out, Stretches... skew_to) {
      Index *const start = self.m_found.data(), *found = start;
      std::array<const std::uint64_t*, 2 * key_count> rows{};
      for (int key = 0; key < key_count; ++key) {
        rows[2 * key] = &self.m_bits[self.starting_by(key, box.high[key])];
        rows[2 * key + 1] = &self.m_bits[self.lasting_to(key, box.low[key])];
      }
      for (std::size_t word = first / 256 * 4; word * 64 < end; word += 4) {
        std::array<std::uint64_t, 4> all{};
        for (std::size_t k = 0, at = word; k < 4; ++k, ++at)
          all[k] = rows[0][at] & rows[1][at] & rows[2][at] & rows[3][at] & rows[4][at] & rows[5][at] & rows[6][at] &
                   rows[7][at];
        for (const Index stretch : std::initializer_list<Index>{skew_to...}) {
          const std::uint64_t* coplanar = self.m_scene.span_plane.words_at(stretch, word);
          for (std::size_t k = 0; k < 4; ++k) all[k] &= ~coplanar[k];
        }
        if ((all[0] | all[1] | all[2] | all[3]) == 0) continue;
        for (std::size_t k = 0; (word + k + 1) * 64 <= first; ++k) all[k] = 0;
        for (std::size_t k = 0; k < 4; ++k)
          for (std::uint64_t bits = all[k]; bits != 0; bits &= bits - 1)
            *found++ = static_cast<Index>((word + k) * 64 + lowest_bit(bits));
      }
      while (found != start && found[-1] >= end) --found;
      out.assign(std::find_if(start, found, [&](Index stretch) { return stretch >= first; }), found);
    }
  };

  const Scene& m_scene;
  Vector_path m_path;
  std::size_t m_words; // of a row of bits: a multiple of 4
  Indices m_all;
  std::vector<double> m_points; // for each vertex, three coordinates and their error
  std::pair<Index, Index> m_source{no_index, no_index};
  std::array<Index, 2> m_source_ends{};
  std::array<Vec3<double>, 2 * key_count> m_functions{};
  std::array<std::array<double, 2>, 2 * key_count> m_source_values{};
  double m_source_error = 0;
  std::vector<Box> m_boxes;
  mutable Indices m_found;
  std::vector<std::uint64_t> m_bits;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_DIRECTION_INDEX_H
