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

#include <CGAL/Lines_through_segments_3/internal/filters/View.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/list_bits.h>

#include <algorithm>
#include <array>
#include <cstdint>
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
      : m_scene(scene), m_path(path), m_view(scene, path), m_axes(rounding_axes(scene.places)),
        m_words((scene.stretches.size() + 255) / 256 * 4), m_all(all_below(scene.stretches.size())),
        m_boxes(scene.stretches.size()), m_hits(m_words) {}

  View& view() { return m_view; }

  // Indexes the stretches as seen from the segment between two vertices, which may be one.
  void look_from(Index from, Index to) {
    if (m_source == std::make_pair(from, to)) return;
    look_from(from, to, m_all);
    m_source = {from, to};
  }

  // The same for some stretches only.
  void look_from(Index from, Index to, const Indices& stretches) {
    m_source = {no_index, no_index};
    m_view.look_from(from, to);
    choose_keys(join(m_view.ends()[0], m_view.ends()[1]).direction);
    m_bits.assign(std::size_t(2 * key_count * level_count) * m_words, 0);
    from == to ? on_lanes<Fill<1>>(m_path, *this, stretches) : on_lanes<Fill<2>>(m_path, *this, stretches);
  }

  const Box& box_of_stretch(Index stretch) const { return m_boxes[stretch]; }

  // \pre The source is a point, and the direction is one of the view's.
  CGAL_LTS_FLATTEN Box box_of(const Vec3<double>& direction) const {
    Box box{};
    for (int key = 0; key < key_count; ++key) {
      const auto [low, high] = range_of_key(key, std::array{direction});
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

  // The rows of bits.
  static std::size_t starting_by(std::size_t key, int level) { return 2 * key * level_count + level; }
  static std::size_t lasting_to(std::size_t key, int level) { return (2 * key + 2) * level_count - 1 - level; }

  void choose_keys(const Vec3<double>& source) {
    const Vec3<double> along =
        unit_or({dot(m_axes[0], source), dot(m_axes[1], source), dot(m_axes[2], source)}, {0.48, 0.6, 0.64});
    const Vec3<double> u = unit_or(cross(along, Vec3<double>{0.36, -0.8, 0.48}), {1, 0, 0}), v = cross(along, u);
    m_functions = {u, v, u * 0.8 + v * 0.6, v * 0.8 - u * 0.6, along, u, along * 0.8 + v * 0.6, v * 0.8 - along * 0.6};
    for (Vec3<double>& f : m_functions) f = m_axes[0] * f.x + m_axes[1] * f.y + m_axes[2] * f.z;
  }

  // The directions form the cone over those between the ends of the source and of the target. Where neither function
  // changes sign, a key is monotone and so extreme at one of these; where f does, the key falls to 0, and where g does,
  // it rises to 1. With u = 2^-53, a direction is off by 12u, and a value by 15u of the size of its function. Twice
  // that leaves room for the roundings in the key.
  template <class L, std::size_t N>
  CGAL_LTS_KERNEL_INLINE std::array<L, 2> range_of_key(int key, const std::array<Vec3<L>, N>& directions) const {
    const Vec3<double>&of_f = m_functions[2 * key], &of_g = m_functions[2 * key + 1];
    const L error(View::error * (size_of(of_f) + size_of(of_g)) + 0x1p-300), zero(0), top(level_count - 1);
    L low(1), high(0), least_f(infinity), least_g(infinity), most_f(-infinity), most_g(-infinity);
    unrolled<N>([&](std::size_t k) {
      const L f = dot(spread<L>(of_f), directions[k]), g = dot(spread<L>(of_g), directions[k]);
      least_f = smaller(least_f, f), least_g = smaller(least_g, g), most_f = larger(most_f, f),
      most_g = larger(most_g, g);
      const L inverse = L(1) / larger(magnitude(f) + magnitude(g), error);
      low = smaller(low, (magnitude(f) - error) * inverse);
      high = larger(high, (magnitude(f) + error) * inverse);
    });
    return {if_less(error, larger(least_f, -most_f), smaller(larger(low * L(level_count), zero), top), zero),
            if_less(error, larger(least_g, -most_g), smaller(high * L(level_count), top), top)};
  }

  template <std::size_t Source_ends>
  struct Fill {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Direction_index& self, const Indices& stretches) {
      std::uint64_t* bits = self.m_bits.data();
      const std::size_t words = self.m_words;
      for (std::size_t first = 0; first < stretches.size(); first += L::width) {
        const View::Records<L> cell = self.m_view.records_of<L>(stretches, first);
        std::array<Vec3<L>, 2 * Source_ends> directions;
        unrolled<2 * Source_ends>([&](std::size_t k) {
          const Point4<double>& end = self.m_view.ends()[k / 2];
          directions[k] = xi({spread<L>(end.v), L(end.w)}, View::point_in(cell, k % 2 == 0 ? View::FROM : View::TO));
        });
        alignas(L) double levels[2 * key_count][L::width];
        unrolled<key_count>([&](std::size_t key) {
          const std::array<L, 2> range = self.range_of_key(key, directions);
          range[0].store(levels[key]), range[1].store(levels[key_count + key]);
        });
        for (std::size_t lane = 0; lane < L::width && first + lane < stretches.size(); ++lane) {
          const Index stretch = stretches[first + lane];
          std::uint64_t *const column = bits + stretch / 64, bit = std::uint64_t(1) << stretch % 64;
          Box& box = self.m_boxes[stretch];
          unrolled<key_count>([&](std::size_t key) {
            const int low = static_cast<int>(levels[key][lane]), high = static_cast<int>(levels[key_count + key][lane]);
            box.low[key] = static_cast<std::uint8_t>(low), box.high[key] = static_cast<std::uint8_t>(high);
            column[starting_by(key, low) * words] |= bit;
            column[lasting_to(key, high) * words] |= bit;
          });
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
      std::array<const std::uint64_t*, 2 * key_count> rows{};
      unrolled<key_count>([&](std::size_t key) {
        rows[2 * key] = &self.m_bits[starting_by(key, box.high[key]) * self.m_words];
        rows[2 * key + 1] = &self.m_bits[lasting_to(key, box.low[key]) * self.m_words];
      });
      std::uint64_t* const hits = self.m_hits.data();
      for (std::size_t word = first / 256 * 4; word * 64 < end; word += 4) {
        std::array<std::uint64_t, 4> all{};
        unrolled<4>([&](std::size_t k) {
          all[k] = (~std::uint64_t(0) & ... & ~self.m_scene.span_plane.words_at(skew_to, word)[k]);
        });
        unrolled<8 * key_count>([&](std::size_t k) { all[k % 4] &= rows[k / 4][word + k % 4]; });
        std::copy(all.begin(), all.end(), hits + word);
      }
      list_bits(hits, first, end, out);
    }
  };

  const Scene& m_scene;
  Vector_path m_path;
  View m_view;
  std::array<Vec3<double>, 3> m_axes;
  std::size_t m_words; // of a row of bits: a multiple of 4
  Indices m_all;
  std::pair<Index, Index> m_source{no_index, no_index};
  std::array<Vec3<double>, 2 * key_count> m_functions{};
  std::vector<Box> m_boxes;
  Aligned<std::uint64_t> m_bits;
  mutable Aligned<std::uint64_t> m_hits;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_DIRECTION_INDEX_H
