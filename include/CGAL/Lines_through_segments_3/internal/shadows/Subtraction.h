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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SUBTRACTION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SUBTRACTION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>
#include <CGAL/enum.h>

#include <boost/container/small_vector.hpp>

namespace CGAL::Lines_through_segments::internal::shadows {

// A chart numbers its half-planes so that `h ^ 1` is the complement of `h`.
using Half = Index;

// A corner of a convex polygon, and the half-plane along which the polygon goes on from it, counterclockwise.
struct Border {
  Index corner;
  Half half;
};
using Convex = boost::container::small_vector<Border, 8>;

// Assignment calls `memmove`, which for a few corners takes as long as a clip.
inline void copy(const Convex& from, Convex& to) {
  to.clear();
  for (const Border& border : from) to.push_back(border);
}

// A convex cell less convex patches, as convex pieces. It is a binary partition along the sides of the patches, which
// are taken at random, large ones first. So n patches cost about n log n steps.
//
// A `Chart` has `Sign side(corner, half)`, `Index corner(arriving, leaving)` and `double area(convex)`.
template <class Chart>
class Subtraction {
public:
  enum Overlap { NONE, PART, ALL };

  explicit Subtraction(Chart& chart) : m_chart(chart) {}

  void reset(const Convex& cell) {
    m_cell = cell;
    m_borders.clear();
    m_patches.clear();
    m_area_of_patches = 0;
  }

  // The cell that is left is empty if nothing of it is inside. Call it before any patch is added.
  void restrict_to(Half half) { clip(m_cell, half); }

  const Convex& cell() const { return m_cell; }
  std::size_t patch_count() const { return m_patches.size(); }
  double area_of_patches() const { return m_area_of_patches; }

  // Adds the patch that is the intersection of the half-planes. `tag` is the caller's name for it.
  template <class Halves>
  Overlap add(const Halves& halves, Index tag) {
    start_patch();
    for (const Half half : halves)
      if (!cut_patch(half)) return NONE;
    return finish_patch(tag);
  }

  // The same in steps, for half-planes that are dear to make. Once nothing is left of the patch, drop it.
  void start_patch() {
    copy(m_cell, m_patch);
    m_patch_is_cut = false;
  }

  bool cut_patch(Half half) {
    m_patch_is_cut |= clip(m_patch, half);
    return !m_patch.empty();
  }

  Overlap finish_patch(Index tag) {
    const double area = m_chart.area(m_patch);
    const double luck = 1 + static_cast<double>(static_cast<Index>(m_patches.size() * 2654435769U) >> 24U) / 64;
    m_patches.push_back({Index(m_borders.size()), Index(m_borders.size() + m_patch.size()), tag, false, area * luck});
    m_borders.insert(m_borders.end(), m_patch.begin(), m_patch.end());
    m_area_of_patches += area;
    return m_patch_is_cut ? PART : ALL;
  }

  // The patch of the last call to `add`.
  const Convex& last_patch() const { return m_patch; }

  // Calls `visit` on pieces that tile what is left. Returns false as soon as `visit` does.
  template <class Visitor>
  bool for_each_piece(const Visitor& visit) {
    m_lists.resize(m_patches.size());
    std::iota(m_lists.begin(), m_lists.end(), 0);
    std::sort(m_lists.begin(), m_lists.end(), [&](Index i, Index j) {
      return m_patches[i].rank != m_patches[j].rank ? m_patches[i].rank > m_patches[j].rank : i < j;
    });
    for (Patch& patch : m_patches) patch.has_served = false;
    return m_cell.empty() || subtract(m_cell, 0, visit);
  }

  bool is_covered() {
    return for_each_piece([](const Convex&) { return false; });
  }

  // Calls `visit` on the tags of the patches that the last subtraction needed.
  template <class Visitor>
  void for_each_tag_that_served(const Visitor& visit) const {
    for (const Patch& patch : m_patches)
      if (patch.has_served) visit(patch.tag);
  }

  // Leaves the part inside in `polygon`, and puts the rest, if any, in `*rest`. Returns whether there is any.
  bool clip(Convex& polygon, Half half, Convex* rest = nullptr) {
    const std::size_t size = polygon.size();
    if (m_signs.size() < size) m_signs.resize(2 * size);
    unsigned places = 0;
    for (std::size_t k = 0; k < size; ++k) places |= place_of(m_signs[k] = m_chart.side(polygon[k].corner, half));
    if ((places & outside) == 0) return false;
    if (places == outside) {
      if (rest != nullptr) copy(polygon, *rest);
      polygon.clear();
      return true;
    }
    m_kept.clear();
    if (rest != nullptr) rest->clear();
    const auto to_rest = [&](const Border& border) {
      if (rest != nullptr) rest->push_back(border);
    };
    for (std::size_t k = 0; k < size; ++k) {
      const Border& border = polygon[k];
      const Sign here = m_signs[k], next = m_signs[k + 1 < size ? k + 1 : 0];
      if (here != NEGATIVE) m_kept.push_back({border.corner, here == ZERO && next == NEGATIVE ? half : border.half});
      if (here != POSITIVE) to_rest({border.corner, here == ZERO && next == POSITIVE ? half ^ 1U : border.half});
      if (here * next != NEGATIVE) continue;
      const Index corner = here == POSITIVE ? m_chart.corner(border.half, half) : m_chart.corner(half, border.half);
      m_kept.push_back({corner, here == POSITIVE ? half : border.half});
      to_rest({corner, here == POSITIVE ? border.half : half ^ 1U});
    }
    copy(m_kept, polygon);
    return true;
  }

private:
  struct Patch {
    Index first, past, tag;
    bool has_served;
    double rank;
  };

  static constexpr unsigned inside = 1, outside = 2;
  static unsigned place_of(Sign sign) { return sign == POSITIVE ? inside : sign == NEGATIVE ? outside : 0; }

  bool separates_from(const Patch& patch, const Convex& cell) {
    for (Index k = patch.first; k < patch.past; ++k) {
      const auto is_inside = [&](const Border& b) { return m_chart.side(b.corner, m_borders[k].half) == POSITIVE; };
      if (std::none_of(cell.begin(), cell.end(), is_inside)) return true;
    }
    return false;
  }

  // The patches that may meet the cell are those of `m_lists` from `first` on.
  template <class Visitor>
  bool subtract(Convex cell, std::size_t first, const Visitor& visit) {
    heed_progress();
    while (first < m_lists.size() && separates_from(m_patches[m_lists[first]], cell)) ++first;
    if (first == m_lists.size()) return visit(cell);
    Patch& patch = m_patches[m_lists[first++]];
    patch.has_served = true;
    Convex rest;
    for (Index k = patch.first; k < patch.past && !cell.empty(); ++k) {
      const Half half = m_borders[k].half;
      if (!clip(cell, half, &rest)) continue;
      const std::size_t past = m_lists.size();
      std::size_t kept = first;
      for (std::size_t item = first; item < past; ++item) {
        const Index other = m_lists[item];
        unsigned places = 0;
        for (Index c = m_patches[other].first; c < m_patches[other].past && places != (inside | outside); ++c)
          places |= place_of(m_chart.side(m_borders[c].corner, half));
        if ((places & outside) != 0) m_lists.push_back(other);
        if ((places & inside) != 0) m_lists[kept++] = other;
      }
      if (!subtract(rest, past, visit)) return false;
      m_lists.resize(kept);
    }
    return true;
  }

  Chart& m_chart;
  Convex m_cell, m_patch, m_kept;
  std::vector<Border> m_borders;
  std::vector<Patch> m_patches;
  std::vector<Sign> m_signs;
  Indices m_lists;
  double m_area_of_patches = 0;
  bool m_patch_is_cut = false;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SUBTRACTION_H
