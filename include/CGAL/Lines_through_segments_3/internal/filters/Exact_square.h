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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_EXACT_SQUARE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_EXACT_SQUARE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

#include <deque>

namespace CGAL::Lines_through_segments::internal {

// The arcs of stretches on one hyperbola, cut at all their ends. Piece r runs from cut r to the next.
struct Hyperbola {
  struct Span {
    Index stretch, first, last; // cuts; they are equal if the arc is a point
  };

  std::vector<Ratio<Exact>> cuts;
  std::vector<Span> spans; // by stretch

  // The stretches whose arcs hold everything between two cuts, ascending.
  Indices covering(std::size_t first, std::size_t last) const {
    Indices stretches;
    for (const Span& span : spans)
      if (span.first <= first && last <= span.last) stretches.push_back(span.stretch);
    return stretches;
  }
};

// The exact images in the square of a skew pair, each computed when first needed. All stretches are skew to both of the
// pair.
class Exact_square {
public:
  explicit Exact_square(const Scene& scene) : m_scene(scene), m_slots(scene.stretches.size(), no_index) {}

  void start(Index first, Index second) {
    m_pair = {first, second};
    m_square = square_of(m_scene, first, second, Precise{});
    for (const auto& entry : m_images) m_slots[entry.first] = no_index;
    m_images.clear();
  }

  const Image<Exact>& image(Index stretch) {
    if (m_slots[stretch] == no_index) {
      m_slots[stretch] = static_cast<Index>(m_images.size());
      m_images.emplace_back(stretch, image_of(m_scene, m_square, stretch, Precise{}));
    }
    return m_images[m_slots[stretch]].second;
  }

  // Whether the stretch's hyperbola, at x, is within the square and stands for a line through the stretch itself.
  bool has_arc_at(Index stretch, const Ratio<Surd>& x) {
    const Image<Exact>& f = image(stretch);
    const auto differ = [&](const Linear<Exact>& a, const Linear<Exact>& b) {
      return sign_of(x.apply(a)) * sign_of(x.apply(b)) != POSITIVE;
    };
    return differ(f.curve.at_zero, f.curve.at_infinity) && differ(f.at_from, f.at_to);
  }

  // Where the line at x on the stretch's hyperbola meets the pair and the stretch.
  std::vector<Point4<Exact>> contacts(Index stretch, const Ratio<Exact>& x) {
    std::vector<Point4<Exact>> points;
    for_each_contact(
        m_scene, x, std::array{m_pair.first, m_pair.second, stretch},
        [&](std::size_t) -> const Image<Exact>& { return image(stretch); }, Precise{},
        [&](const Point4<Exact>& p) { points.push_back(p); });
    return points;
  }

  std::vector<Indices> group_by_hyperbola(const Indices& stretches) {
    return equal_groups(stretches, [&](Index a, Index b) {
      return compare_up_to_scale(entries(image(a).curve), entries(image(b).curve));
    });
  }

  // \pre The stretches are ascending, and share a hyperbola.
  Hyperbola overlay(const Indices& stretches) {
    Hyperbola result;
    std::vector<Ratio<Exact>> ends;
    for (const Index stretch : stretches)
      for (int pattern = 0; pattern < 4; ++pattern)
        if (auto range = arc_range(image(stretch), pattern)) {
          result.spans.push_back({stretch, 0, 0});
          ends.insert(ends.end(), std::make_move_iterator(range->begin()), std::make_move_iterator(range->end()));
        }

    for (const Indices& equal :
         equal_groups(all_below(ends.size()), [&](Index a, Index b) { return compare(ends[a], ends[b]); })) {
      for (const Index end : equal)
        (end % 2 == 0 ? result.spans[end / 2].first : result.spans[end / 2].last) =
            static_cast<Index>(result.cuts.size());
      result.cuts.push_back(std::move(ends[equal.front()]));
    }
    return result;
  }

private:
  const Scene& m_scene;
  std::pair<Index, Index> m_pair;
  Square<Exact> m_square;
  Indices m_slots;
  std::deque<std::pair<Index, Image<Exact>>> m_images;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_EXACT_SQUARE_H
