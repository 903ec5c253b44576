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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FOUND_ROUNDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FOUND_ROUNDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/Contact_rounder.h>
#include <CGAL/Lines_through_segments_3/internal/filters/square_kernels.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Double_double.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Rounds the ends of the lines that a square has found. Most follow from the error boxes of their points. Where a box
// is too wide, a step of Newton's method narrows it.
class Found_rounder {
public:
  Found_rounder(const Scene& scene, const Contact_rounder& contacts, const View& view, Vector_path path)
      : m_scene(scene), m_contacts(contacts), m_view(view), m_path(path) {}

  // Appends the ends, or `no_ends`, for each found point. \pre The view is from the pair's first stretch.
  void round(const std::pair<Index, Index>& pair, const Arcs& arcs, const Founds& found,
             std::vector<Rounded_ends>& ends) {
    m_pair = pair;
    ends.resize(ends.size() + found.size);
    m_ends = ends.data() + ends.size() - found.size;
    m_wide.size = 0;
    m_wide.make_room_for(found.size);
    on_lanes<Carry>(m_path, *this, arcs, found);
    if (m_wide.size == 0) return;
    if (m_places.empty()) copy_places();
    on_lanes<Refine>(m_path, *this);
  }

private:
  // A line whose box is too wide: its found point, its shares of the way along the pair, and its other stretches.
  enum { ROW, S, S_ERROR, T, T_ERROR, THIRD, FOURTH, COLUMNS };
  // The places of a stretch's ends, each as its high and its low part.
  enum { FROM = 0, TO = 6, PLACES_SIZE = 12 };

  template <class L>
  using Numbers = std::array<std::size_t, L::width>;

  // Lanes past the last row repeat it.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static Numbers<L> numbers_in(const double* column, std::size_t first, std::size_t count) {
    Numbers<L> numbers{};
    unrolled<L::width>(
        [&](std::size_t lane) { numbers[lane] = number_in(column[(std::min)(first + lane, count - 1)]); });
    return numbers;
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static Numbers<L> times(std::size_t factor, Numbers<L> numbers) {
    unrolled<L::width>([&](std::size_t lane) { numbers[lane] *= factor; });
    return numbers;
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE Rounded_contact<L> on_stretch(Index stretch, const Ball_of<L>& share) const {
    const double* record = m_contacts.record_of(stretch);
    return Contact_rounder::on_record([&](std::size_t column) { return L(record[column]); }, share);
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE Rounded_contact<L> on_stretches(const Numbers<L>& stretches, const Ball_of<L>& share) const {
    std::array<L, Contact_rounder::RECORD_SIZE> record;
    unrolled<Contact_rounder::RECORD_SIZE>([&](std::size_t k) {
      const std::size_t lane = k % L::width;
      record[k] = L::load(m_contacts.record_of(static_cast<Index>(stretches[lane])) + k - lane);
    });
    unrolled<Contact_rounder::RECORD_SIZE / L::width>(
        [&](std::size_t k) { L::transpose(&record[k * L::width], typename L::Each()); });
    return Contact_rounder::on_record([&](std::size_t column) { return record[column]; }, share);
  }

  // Writes the ends of the first `count` lanes, each to `row_of(lane)`. Returns the mask of those that got `no_ends`.
  template <class L, class Row>
  CGAL_LTS_KERNEL_INLINE unsigned write(const std::array<Rounded_contact<L>, 4>& contacts, std::size_t count,
                                        const Row& row_of) const {
    const auto extent = extent_of(contacts, 0);
    const Vec3<L>&p = extent.low.point, &q = extent.high.point;
    const L doubts =
        if_less(larger(extent.low.error, extent.high.error), L(m_scene.allowed_error), extent.doubts, L(1));
    alignas(L) double columns[6][L::width];
    store_rows(columns, 0, if_less(L(0), doubts, L(no_ends[0]), p.x), p.y, p.z, q.x, q.y, q.z);
    for (std::size_t lane = 0; lane < L::width && lane < count; ++lane) {
      Rounded_ends& ends = m_ends[row_of(lane)];
      unrolled<6>([&](std::size_t k) { ends[k] = columns[k][lane]; });
    }
    return less(L(0), doubts) & first_lanes<L>(count);
  }

  struct Carry {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Found_rounder& self, const Arcs& arcs, const Founds& found) {
      constexpr std::size_t from_w = View::FROM + 3, to_w = View::TO + 3;
      const View& view = self.m_view;
      const auto rail = view.record_of(self.m_pair.second);
      // The point (1 - s) p + s q is where a linear function with the values s at p and s - 1 at q vanishes.
      const auto share_at = [](const L& s, const L& error, double w_of_p, double w_of_q) {
        return share_of_zero<L>({s, error}, L(w_of_q), {L(1) - s, error}, L(w_of_p));
      };
      L rows = L::load(lane_numbers.data());
      for (std::size_t first = 0, count = found.size; first < count; first += L::width, rows = rows + L(L::width)) {
        const auto cell = [&](std::size_t column) { return L::load(found[column] + first); };
        const L s = cell(Found::S), s_error = cell(Found::S_ERROR);
        const auto on_arcs = [&](const Numbers<L>& some_arcs) {
          Numbers<L> stretches{};
          unrolled<L::width>(
              [&](std::size_t lane) { stretches[lane] = number_in(arcs[Arc::STRETCH][some_arcs[lane]]); });
          const Numbers<L> records = times<L>(View::RECORD_SIZE, stretches);
          const auto of_arc = [&](std::size_t column) {
            return L::gather(arcs[column], some_arcs.data(), typename L::Each());
          };
          const auto of_view = [&](std::size_t column) {
            return L::gather(view.records() + column, records.data(), typename L::Each());
          };
          const Bilinear<L> sides = sides_in(of_arc);
          const L error = of_arc(Arc::BOUND);
          const auto at_s = [&](const Linear<L>& side) {
            return Ball_of<L>{side(s), multiply_add(magnitude(side.slope), s_error, error)};
          };
          return self.on_stretches<L>(
              stretches, share_of_zero(at_s(sides.at_zero), of_view(to_w), at_s(sides.at_infinity), of_view(from_w)));
        };
        const Ball_of<L> on_first = share_at(s, s_error, view.ends()[0].w, view.ends()[1].w),
                         on_second = share_at(cell(Found::T), cell(Found::T_ERROR), rail(from_w), rail(to_w));
        const Numbers<L> k = numbers_in<L>(found[Found::FIRST_ARC], first, count),
                         l = numbers_in<L>(found[Found::SECOND_ARC], first, count);
        const unsigned wide = self.write<L>({self.on_stretch(self.m_pair.first, on_first),
                                             self.on_stretch(self.m_pair.second, on_second), on_arcs(k), on_arcs(l)},
                                            count - first, [&](std::size_t lane) { return first + lane; });
        if (wide != 0)
          append_rows(self.m_wide.cells(), self.m_wide.size, wide, rows, on_first.mid, on_first.bound(), on_second.mid,
                      on_second.bound(), L::gather(arcs[Arc::STRETCH], k.data(), typename L::Each()),
                      L::gather(arcs[Arc::STRETCH], l.data(), typename L::Each()));
      }
    }
  };

  void copy_places() {
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch)
      for (const Index end : {m_scene.stretches[stretch].from, m_scene.stretches[stretch].to}) {
        const auto& [high, low] = m_scene.places[end];
        m_places.insert(m_places.end(), {high.x, high.y, high.z, low.x, low.y, low.z});
      }
  }

  // A stretch in the frame of the scene, and the sum of the sizes of its ends.
  template <class L>
  struct Fine_stretch {
    Vec3<Double_double<L>> from, step;
    L size;

    template <class Cell>
    CGAL_LTS_KERNEL_INLINE static Fine_stretch in(const Cell& cell) {
      const auto place = [&](std::size_t k) {
        return Vec3<Double_double<L>>{{cell(k), cell(k + 3)}, {cell(k + 1), cell(k + 4)}, {cell(k + 2), cell(k + 5)}};
      };
      const Vec3<Double_double<L>> p = place(FROM), q = place(TO);
      return {p, q - p, size_of(highs_of(p)) + size_of(highs_of(q))};
    }
  };

  template <class L>
  CGAL_LTS_KERNEL_INLINE static Vec3<L> highs_of(const Vec3<Double_double<L>>& v) {
    return {v.x.high, v.y.high, v.z.high};
  }

  // Psi about the line of a box's middle, in the steps of s and t from there. Only its value at the middle needs more
  // than balls: the errors of the other coefficients are multiplied by those steps, which are tiny.
  //
  // A vector here is a sum of at most five places and multiples of steps, with factors in [0, 1]. So each coordinate is
  // off by under 2^-95 of the sizes of all ends. In a determinant of three such vectors, with sizes that sum to m, that
  // error e and the roundings amount to under 4 e (m + e)^2.
  struct Refine {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Found_rounder& self) {
      using B = Ball_of<L>;
      using Fine = Double_double<L>;
      const auto rail = [&](Index stretch) {
        const double* places = &self.m_places[std::size_t(PLACES_SIZE) * stretch];
        return Fine_stretch<L>::in([&](std::size_t column) { return L(places[column]); });
      };
      const Fine_stretch<L> a = rail(self.m_pair.first), b = rail(self.m_pair.second);
      const Table<COLUMNS>& wide = self.m_wide;
      for (std::size_t first = 0, count = wide.size; first < count; first += L::width) {
        const auto cell = [&](std::size_t column) { return L::load(wide[column] + first); };
        const Vec3<Fine> p = a.from + a.step * Fine{cell(S), L(0)}, line = b.from + b.step * Fine{cell(T), L(0)} - p;
        const auto enclose = [](const Vec3<Fine>& v, const L& error) {
          const auto ball = [&](const Fine& x) { return B{x.high, magnitude(x.low) + error}; };
          return Vec3<B>{ball(v.x), ball(v.y), ball(v.z)};
        };
        const L error_of_pair = multiply_add(a.size + b.size, L(0x1p-95), L(0x1p-300));
        const Vec3<B> along_a = enclose(a.step, error_of_pair), along_b = enclose(b.step, error_of_pair),
                      along_line = enclose(line, error_of_pair);

        std::array<Numbers<L>, 2> stretches{};
        std::array<Vec3<B>, 2> offsets, steps;
        std::array<Bilinear<B>, 2> curves;
        for (std::size_t k = 0; k < 2; ++k) {
          stretches[k] = numbers_in<L>(wide[THIRD + k], first, count);
          const Numbers<L> places = times<L>(PLACES_SIZE, stretches[k]);
          const Fine_stretch<L> c = Fine_stretch<L>::in([&](std::size_t column) {
            return L::gather(self.m_places.data() + column, places.data(), typename L::Each());
          });
          const Vec3<Fine> offset = c.from - p;
          const L error = multiply_add(c.size, L(0x1p-95), error_of_pair);
          const L sizes = size_of(highs_of(line)) + size_of(highs_of(offset)) + size_of(highs_of(c.step)) + error;
          const Fine value = dot(line, cross(offset, c.step));
          offsets[k] = enclose(offset, error), steps[k] = enclose(c.step, error);
          const Vec3<B> normal = cross(offsets[k], steps[k]), turn = cross(steps[k], along_a);
          curves[k] = {{{value.high, multiply_add(error * L(4), sizes * sizes, magnitude(value.low))},
                        dot(along_line, turn) - dot(along_a, normal)},
                       {dot(along_b, normal), dot(along_b, turn)}};
        }

        // The true step x is within the box, and has x = -c / (b + a x).
        const Quadratic<B> q = resultant(curves[0], curves[1]);
        B x{L(0), cell(S_ERROR)}, y{L(0), cell(T_ERROR)};
        for (int round = 0; round < 2; ++round) x = narrower(x, -q.c / (q.b + q.a * x));
        for (const Bilinear<B>& curve : curves) y = narrower(y, -curve.at_zero(x) / curve.at_infinity(x));

        std::array<Rounded_contact<L>, 4> contacts;
        contacts[0] = self.on_stretch(self.m_pair.first, B{cell(S), L(0)} + x);
        contacts[1] = self.on_stretch(self.m_pair.second, B{cell(T), L(0)} + y);
        const Vec3<B> shift = along_a * x, direction = along_line + along_b * y - shift;
        for (std::size_t k = 0; k < 2; ++k) {
          const Vec3<B> across = cross(direction, steps[k]);
          contacts[2 + k] = self.on_stretches<L>(stretches[k], dot(cross(offsets[k] - shift, direction), across) /
                                                                   dot(across, across));
        }
        self.write<L>(contacts, count - first, [&](std::size_t lane) { return number_in(wide[ROW][first + lane]); });
      }
    }

    // Both hold one number, but the second may be no number.
    template <class L>
    CGAL_LTS_KERNEL_INLINE static Ball_of<L> narrower(const Ball_of<L>& a, const Ball_of<L>& b) {
      return {if_less(b.radius, a.radius, b.mid, a.mid), if_less(b.radius, a.radius, b.radius, a.radius)};
    }
  };

  const Scene& m_scene;
  const Contact_rounder& m_contacts;
  const View& m_view;
  Vector_path m_path;
  std::pair<Index, Index> m_pair;
  Rounded_ends* m_ends = nullptr; // of the found points
  Table<COLUMNS> m_wide;
  std::vector<double> m_places; // empty until a box is too wide
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FOUND_ROUNDER_H
