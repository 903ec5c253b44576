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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_EXACT_CHART_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_EXACT_CHART_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/solver/Chart.h>

#include <deque>
#include <numeric>

namespace CGAL::Lines_through_segments::internal {

inline Comparison_result compare(const Ratio<Exact>& a, const Ratio<Exact>& b) {
  return CGAL::compare(a.top * b.bottom, b.top * a.bottom);
}

// The arcs of atoms on one hyperbola, cut at all their ends. Piece r runs from cut r to the next.
struct Hyperbola {
  struct Span {
    Index atom, first, last; // cuts; they are equal if the arc is a point
  };

  std::vector<Ratio<Exact>> cuts;
  std::vector<Span> spans; // by atom

  // The atoms whose arcs hold everything between two cuts, ascending.
  Indices covering(std::size_t first, std::size_t last) const {
    Indices atoms;
    for (const Span& span : spans)
      if (span.first <= first && last <= span.last) atoms.push_back(span.atom);
    return atoms;
  }
};

// The exact images in the chart of a skew pair, each computed when first needed. All atoms are skew to both of the
// pair.
class Exact_chart {
public:
  explicit Exact_chart(const Scene& scene) : m_scene(scene), m_slots(scene.atoms.size(), no_index) {}

  void start(Index first, Index second) {
    m_pair = {first, second};
    m_chart = chart_of(m_scene, first, second, Precise{});
    for (const auto& entry : m_images) m_slots[entry.first] = no_index;
    m_images.clear();
  }

  const Image<Exact>& image(Index atom) {
    if (m_slots[atom] == no_index) {
      m_slots[atom] = static_cast<Index>(m_images.size());
      m_images.emplace_back(atom, image_of(m_scene, m_chart, atom, Precise{}));
    }
    return m_images[m_slots[atom]].second;
  }

  // Whether the atom's hyperbola, at x, is within the chart and stands for a line through the atom itself.
  bool has_arc_at(Index atom, const Ratio<Surd>& x) {
    const Image<Exact>& f = image(atom);
    const auto differ = [&](const Linear<Exact>& a, const Linear<Exact>& b) {
      return sign_of(x.apply(a)) * sign_of(x.apply(b)) != POSITIVE;
    };
    return differ(f.curve.at_zero, f.curve.at_infinity) && differ(f.at_from, f.at_to);
  }

  // Where the line at x on the atom's hyperbola meets the pair and the atom.
  std::vector<Point4<Exact>> contacts(Index atom, const Ratio<Exact>& x) {
    std::vector<Point4<Exact>> points;
    for_each_contact(
        m_scene, x, std::array{m_pair.first, m_pair.second, atom},
        [&](std::size_t) -> const Image<Exact>& { return image(atom); }, Precise{},
        [&](const Point4<Exact>& p) { points.push_back(p); });
    return points;
  }

  std::vector<Indices> group_by_hyperbola(const Indices& atoms) {
    return equal_groups(
        atoms, [&](Index a, Index b) { return compare_up_to_scale(entries(image(a).curve), entries(image(b).curve)); });
  }

  // \pre The atoms are ascending, and share a hyperbola.
  Hyperbola overlay(const Indices& atoms) {
    Hyperbola result;
    std::vector<Ratio<Exact>> ends;
    for (const Index atom : atoms)
      for (int pattern = 0; pattern < 4; ++pattern)
        if (auto range = arc_range(image(atom), pattern)) {
          result.spans.push_back({atom, 0, 0});
          ends.insert(ends.end(), std::make_move_iterator(range->begin()), std::make_move_iterator(range->end()));
        }
    Indices order(ends.size());
    std::iota(order.begin(), order.end(), 0);
    for (const Indices& equal :
         equal_groups(std::move(order), [&](Index a, Index b) { return compare(ends[a], ends[b]); })) {
      for (const Index end : equal)
        (end % 2 == 0 ? result.spans[end / 2].first : result.spans[end / 2].last) =
            static_cast<Index>(result.cuts.size());
      result.cuts.push_back(std::move(ends[equal.front()]));
    }
    return result;
  }

private:
  // Each of the two pairs of linear functions must have opposite signs, which they can in two ways. The four ranges are
  // disjoint, as the functions of a pair have no common root.
  static std::optional<std::array<Ratio<Exact>, 2>> arc_range(const Image<Exact>& image, int pattern) {
    const Sign in_square = pattern / 2 == 0 ? POSITIVE : NEGATIVE, in_atom = pattern % 2 == 0 ? POSITIVE : NEGATIVE;
    const std::array<std::pair<const Linear<Exact>*, Sign>, 4> conditions{{{&image.curve.at_zero, in_square},
                                                                           {&image.curve.at_infinity, -in_square},
                                                                           {&image.at_from, in_atom},
                                                                           {&image.at_to, -in_atom}}};
    for (const auto& [f, sign] : conditions)
      if (sign_of(f->constant) == -sign && sign_of(f->slope) == -sign) return {};
    std::array<Ratio<Exact>, 2> range{{{Exact(0), Exact(1)}, {Exact(1), Exact(0)}}};
    for (const auto& [f, sign] : conditions) {
      const bool fails_at_zero = sign_of(f->constant) == -sign;
      if (!fails_at_zero && sign_of(f->slope) != -sign) continue;
      Ratio<Exact> root{CGAL::abs(f->constant), CGAL::abs(f->slope)};
      Ratio<Exact>& end = range[fails_at_zero ? 0 : 1];
      if (compare(root, end) == (fails_at_zero ? LARGER : SMALLER)) end = std::move(root);
    }
    if (compare(range[0], range[1]) == LARGER) return {};
    return range;
  }

  const Scene& m_scene;
  std::pair<Index, Index> m_pair;
  Chart<Exact> m_chart;
  Indices m_slots;
  std::deque<std::pair<Index, Image<Exact>>> m_images;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_EXACT_CHART_H
