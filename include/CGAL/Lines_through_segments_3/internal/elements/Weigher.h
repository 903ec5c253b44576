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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_WEIGHER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_WEIGHER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Cell_data.h>
#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Incidence.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>

#include <algorithm>
#include <memory>
#include <variant>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// What all lines of a cell have in common: no rational point, one point, or a whole line.
using Common_part = std::variant<std::monostate, Rational_point, Rational_segment>;

inline Common_part common_part(const Rational_segment& line, const Rational_segment& other) {
  const auto offset = other.source() - line.source(), normal = cross_product(line.to_vector(), other.to_vector()),
             moment = cross_product(offset, other.to_vector());
  if (normal == NULL_VECTOR) return moment == NULL_VECTOR ? Common_part(line) : Common_part();
  if (!CGAL::is_zero(normal * offset)) return {};
  return line.source() + line.to_vector() * (moment * normal / (normal * normal));
}

// Weighs the cells of arrangements whose generators are input segments.
class Weigher {
public:
  Weigher(const std::vector<Rational_segment>& segments, const Query& query) : m_stretches_of(segments.size()) {
    if (segments.empty()) return;
    m_scene = Scene_builder::build(segments, query, [] { return true; });
    for (Index stretch = 0; stretch < m_scene->stretch_count(); ++stretch)
      for (const std::size_t segment : m_scene->stretches[stretch].segments) m_stretches_of[segment].push_back(stretch);
    for (const Index vertex : m_scene->junctions)
      m_junctions.push_back(
          {m_scene->vertices[vertex].point, m_scene->generators_of(m_scene->vertices[vertex].stretches)});
    std::sort(m_junctions.begin(), m_junctions.end(),
              [](const Junction& a, const Junction& b) { return a.point < b.point; });
  }

  const std::vector<Junction>& junctions() const { return m_junctions; }

  // Completes a cell that has its generators. `find_common_part` is called only if the rule needs it.
  template <class Find>
  void weigh(Cell_data& cell, const Find& find_common_part) const {
    if (cell.generators.empty()) return;
    cell.weight = m_scene->counts_segments ? cell.generators.size() : constraints(cell.generators, find_common_part());
    cell.is_eligible = m_scene->accepts(cell.weight);
  }

private:
  Weight constraints(const Generators& generators, const Common_part& common) const {
    Indices met;
    if (const auto* line = std::get_if<Rational_segment>(&common)) {
      for (const std::size_t segment : generators)
        met.insert(met.end(), m_stretches_of[segment].begin(), m_stretches_of[segment].end());
      sort_unique(met);
      const Line6<Exact> inner = join(m_scene->frame.to_inner(line->source()), m_scene->frame.to_inner(line->target()));
      return Incidence_finder(*m_scene).find(inner, met).weight(*m_scene);
    }
    // Away from a common point, a general line meets each support at a point of its own, which is no junction.
    const auto* point = std::get_if<Rational_point>(&common);
    const Junction* apex = point == nullptr ? nullptr : junction_at(*point);
    for (const std::size_t segment : generators)
      if (apex == nullptr || !std::binary_search(apex->segments.begin(), apex->segments.end(), segment))
        met.push_back(m_scene->stretches[m_stretches_of[segment].front()].support);
    sort_unique(met);
    return weight_of_line(false, generators.size(), apex == nullptr ? 0 : 1, met.size());
  }

  const Junction* junction_at(const Rational_point& point) const {
    const auto found = std::partition_point(m_junctions.begin(), m_junctions.end(),
                                            [&](const Junction& junction) { return junction.point < point; });
    return found != m_junctions.end() && found->point == point ? &*found : nullptr;
  }

  std::shared_ptr<const Scene> m_scene;
  std::vector<Indices> m_stretches_of; // by segment
  std::vector<Junction> m_junctions;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_WEIGHER_H
