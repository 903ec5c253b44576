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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_PLANE_FILTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_PLANE_FILTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/View.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The floating-point stage of a plane: what the lines through one site and each of some others meet.
class Plane_filter {
public:
  // A line: its second site, the weight that it surely crosses and that it may meet, and the last two stretches that it
  // surely crosses, by their places in the plane.
  enum { SITE, SURE, MAYBE, LAST, NEXT_TO_LAST, COLUMNS };

  struct Span {
    Index from, to; // sites
    double weight;
  };

  explicit Plane_filter(Vector_path path) : m_path(path) {}

  std::vector<Span> spans; // the plane's stretches

  void clear_sites() { m_sites.size = 0; }
  void drop_last_site() { --m_sites.size; }

  // A stretch that lies in the plane, but for the rounding of a file, has a piercing that balls place badly.
  void add_site(const Site& site, int dropped_axis) {
    std::array<double, 3> row = row_of(site(Rough{}), dropped_axis);
    if (!(row[BOUND] < 0x1p-38 * (1 + magnitude(row[X]) + magnitude(row[Y]))))
      row = row_of(ball_of(site(Precise{})), dropped_axis);
    m_sites.push_back(row);
  }

  // Finds the directions from a site to the first `count`.
  void look_from(std::size_t site, std::size_t count) {
    m_site = site;
    m_rays.size = 0;
    m_rays.make_room_for(count);
    m_rays.size = count;
    on_lanes<Aim>(m_path, m_sites, site, m_rays);
  }

  // The lines to the sites from `first` on that may meet a weight of 2, and surely cross less than `limit`.
  const Table<COLUMNS>& lines_to(std::size_t first, double limit) { return find<false>(first, limit); }

  // At least the weight that a line through the site crosses, if it holds no end. \pre The rays are those to the ends.
  double most_swept() {
    const Table<COLUMNS>& lines = find<true>(0, infinity);
    return lines.size == 0 ? 1 : *std::max_element(lines[MAYBE], lines[MAYBE] + lines.size);
  }

  // Whether the line to a site surely holds no third one.
  bool holds_two_sites(std::size_t site) {
    std::size_t count = 0;
    on_lanes<Count_near>(m_path, m_rays, site, count);
    CGAL_assertion(count >= 2);
    return count == 2;
  }

  bool may_be_in_line(std::size_t a, std::size_t b) const {
    return magnitude(m_rays[X][a] * m_rays[Y][b] - m_rays[Y][a] * m_rays[X][b]) <= m_rays[BOUND][a] + m_rays[BOUND][b];
  }

  // The share of the way along a span at which the line to a site crosses it.
  Ball share_at_line(std::size_t site, const Span& span) const {
    const auto side_of = [&](Index end) {
      return Ball{m_rays[X][site] * m_rays[Y][end] - m_rays[Y][site] * m_rays[X][end],
                  m_rays[BOUND][site] + m_rays[BOUND][end]};
    };
    const auto distance_to = [&](Index end) {
      return length_of_ray(m_sites[X][end] - m_sites[X][m_site], m_sites[Y][end] - m_sites[Y][m_site]);
    };
    return share_of_zero(side_of(span.from), distance_to(span.from), side_of(span.to), distance_to(span.to));
  }

private:
  enum { X, Y, BOUND };
  using Points = Table<3>;

  CGAL_LTS_FLATTEN static std::array<double, 3> row_of(const Point4<Ball>& point, int dropped_axis) {
    const Vec3<Ball> p = flattened(point, dropped_axis);
    const Ball x = p.x / p.z, y = p.y / p.z;
    if (magnitude(x.mid) + magnitude(y.mid) + x.bound() + y.bound() < 0x1p300)
      return {x.mid, y.mid, x.bound() + y.bound()};
    return {0, 0, 0x1p400};
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static L length_of_ray(const L& x, const L& y) {
    return larger(magnitude(x) + magnitude(y), L(0x1p-400));
  }

  template <bool Turns>
  const Table<COLUMNS>& find(std::size_t first, double limit) {
    m_lines.size = 0;
    m_lines.make_room_for(m_rays.size);
    on_lanes<Cross<Turns>>(m_path, m_rays, spans, first, limit, m_lines);
    return m_lines;
  }

  // A ray has size 1, and the errors of its coordinates sum to e. Two rays' determinant is then off by e + f + ef, and
  // by 2^-52 for rounding. While e, f <= 1, that is under the sum of their bounds, 2e + 2^-50 each; and otherwise that
  // sum is over any determinant.
  struct Aim {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(const Points& sites, std::size_t site, Points& rays) {
      const L x0(sites[X][site]), y0(sites[Y][site]), bound(sites[BOUND][site]);
      const Points::Cells cells = rays.cells();
      for (std::size_t first = 0, count = rays.size; first < count; first += L::width) {
        const L x = L::load(sites[X] + first) - x0, y = L::load(sites[Y] + first) - y0;
        const L scale = L(1) / length_of_ray(x, y);
        (x * scale).store(cells[X] + first), (y * scale).store(cells[Y] + first);
        multiply_add(L::load(sites[BOUND] + first) + bound, scale + scale, L(0x1p-49)).store(cells[BOUND] + first);
      }
    }
  };

  // With `Turns`, each line is turned a little counterclockwise, off its second site.
  template <bool Turns>
  struct Cross {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Points& table, const std::vector<Span>& spans, std::size_t first,
                                           double limit, Table<COLUMNS>& lines) {
      const Points::Cells rays = table.cells();
      const Table<COLUMNS>::Cells cells = lines.cells();
      const L zero(0);
      L sites = L(static_cast<double>(static_cast<Index>(first))) + L::load(lane_numbers.data());
      std::size_t size = 0;
      for (const std::size_t count = table.size; first < count; first += L::width, sites = sites + L(L::width)) {
        const L x = L::load(rays[X] + first), y = L::load(rays[Y] + first), own = L::load(rays[BOUND] + first);
        const auto side_of = [&](Index end) {
          const L side = x * L(rays[Y][end]) - y * L(rays[X][end]);
          return Turns ? if_less(magnitude(sites - L(end)), L(0.5), L(-1), side) : side;
        };
        L sure(0), maybe(0), last(0), next_to_last(0), number(0);
        for (const Span& span : spans) {
          const L depth = opposition(side_of(span.from), side_of(span.to)), weight(span.weight);
          const L bound = own + L(larger(rays[BOUND][span.from], rays[BOUND][span.to]));
          sure = sure + if_less(bound, depth, weight, zero);
          maybe = maybe + if_less(depth, -bound, zero, weight);
          next_to_last = if_less(bound, depth, last, next_to_last);
          last = if_less(bound, depth, number, last);
          number = number + L(1);
        }
        const unsigned kept = less(L(1.5), maybe) & less(sure, L(limit)) & first_lanes<L>(count - first);
        if (kept != 0) append_rows(cells, size, kept, sites, sure, maybe, last, next_to_last);
      }
      lines.size = size;
    }
  };

  struct Count_near {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(Points& table, std::size_t site, std::size_t& count) {
      const Points::Cells rays = table.cells();
      const L x(rays[X][site]), y(rays[Y][site]), own(rays[BOUND][site]);
      L(-infinity).store(rays[BOUND] + table.size); // rows past the end are near to nothing
      std::size_t near = 0;
      for (std::size_t first = 0, end = table.size; first < end; first += L::width) {
        const L side = x * L::load(rays[Y] + first) - y * L::load(rays[X] + first);
        near += L::width - count_lanes(less(own + L::load(rays[BOUND] + first), magnitude(side)));
      }
      count = near;
    }
  };

  Vector_path m_path;
  Points m_sites, m_rays;
  std::size_t m_site = 0; // from which the rays start
  Table<COLUMNS> m_lines;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_PLANE_FILTER_H
