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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SPHERE_FILTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SPHERE_FILTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/View.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The floating-point stage of a junction: the arcs of Xi that touch one of them, and which of those may be concurrent.
class Sphere_filter {
public:
  // An arc that may touch the chosen one. The values are the sides of its ends against that arc's circle, and of that
  // arc's ends against its own.
  enum { FROM_SIDE, TO_SIDE, CHOSEN_FROM, CHOSEN_TO, STRETCH, COLUMNS };

  Sphere_filter(const View& view, Vector_path path) : m_view(view), m_path(path) {}

  // \pre The view is from a point.
  void choose(Index stretch, const Indices& near) {
    m_touching.size = 0;
    m_touching.make_room_for(near.size());
    on_lanes<Touch>(m_path, m_view, stretch, near, m_touching);
  }

  // Adds a whole great circle, with a pole of size at most 1, as the stretch `no_index`.
  void add_circle(Index chosen, const Vec3<double>& pole) {
    m_touching.push_back({0, 0, dot(pole, m_view.vector_of(chosen, View::FROM)),
                          dot(pole, m_view.vector_of(chosen, View::TO)), static_cast<double>(no_index)});
  }

  std::size_t size() const { return m_touching.size; }
  Index stretch(std::size_t row) const { return number_in(m_touching[STRETCH][row]); }
  bool is_surely_off(std::size_t row, int column) const { return magnitude(m_touching[column][row]) > View::error; }

  // Whether each of the two arcs surely parts the ends of the other.
  bool surely_crosses(std::size_t row) const {
    return smaller(opposition(m_touching[FROM_SIDE][row], m_touching[TO_SIDE][row]),
                   opposition(m_touching[CHOSEN_FROM][row], m_touching[CHOSEN_TO][row])) > View::error;
  }

  // The shares of the way along the chosen stretch, and along that of a row, at which their arcs cross.
  std::array<Ball, 2> shares_at(Index chosen, std::size_t row) const {
    return {m_view.share_at_circle(chosen, m_touching[CHOSEN_FROM][row], m_touching[CHOSEN_TO][row]),
            m_view.share_at_circle(stretch(row), m_touching[FROM_SIDE][row], m_touching[TO_SIDE][row])};
  }

  // The other rows whose circles may cut the chosen arc where this row's does.
  const Indices& ties_of(std::size_t row) {
    m_ties.clear();
    on_lanes<Tie>(m_path, m_touching, row, m_ties);
    return m_ties;
  }

private:
  struct Touch {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(const View& view, Index chosen, const Indices& near,
                                           Table<COLUMNS>& touching) {
      const auto own = [&](std::size_t column) { return L(view.record_of(chosen)(column)); };
      const Vec3<L> pole = View::vector_in(own, View::MOMENT), from = View::vector_in(own, View::FROM),
                    to = View::vector_in(own, View::TO);
      const Table<COLUMNS>::Cells cells = touching.cells();
      std::size_t size = 0;
      for (std::size_t first = 0; first < near.size(); first += L::width) {
        const View::Records<L> cell = view.records_of<L>(near, first);
        const Vec3<L> other = View::vector_in(cell, View::MOMENT);
        const L a = dot(pole, View::vector_in(cell, View::FROM)), b = dot(pole, View::vector_in(cell, View::TO)),
                c = dot(other, from), d = dot(other, to);
        const unsigned apart = less(smaller(opposition(a, b), opposition(c, d)), L(-View::error));
        append_rows(cells, size,
                    ~apart & first_lanes<L>(near.size() - first) &
                        less(L(0), magnitude(cell(View::NUMBER) - own(View::NUMBER))),
                    a, b, c, d, cell(View::NUMBER));
      }
      touching.size = size;
    }
  };

  // Two circles cut the chosen arc at one place if a determinant vanishes. An error e in each of its entries changes it
  // by under e (2e + the sum of their magnitudes), and rounding it by under 2^-51 of that sum, as they are at most 1.
  struct Tie {
    template <class L>
    CGAL_LTS_KERNEL_INLINE static void run(const Table<COLUMNS>& touching, std::size_t row, Indices& ties) {
      const double *froms = touching[CHOSEN_FROM], *tos = touching[CHOSEN_TO];
      const L a(froms[row]), b(tos[row]), own = magnitude(a) + magnitude(b) + L(2 * View::error);
      for (std::size_t first = 0, count = touching.size; first < count; first += L::width) {
        const L c = L::load(froms + first), d = L::load(tos + first);
        const L error = (own + magnitude(c) + magnitude(d)) * L(1.25 * View::error);
        for (unsigned tied = ~less(error, magnitude(a * d - b * c)) & first_lanes<L>(count - first); tied != 0;
             tied &= tied - 1)
          if (const std::size_t other = first + lowest_bit(tied); other != row)
            ties.push_back(static_cast<Index>(other));
      }
    }
  };

  const View& m_view;
  Vector_path m_path;
  Table<COLUMNS> m_touching;
  Indices m_ties;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SPHERE_FILTER_H
