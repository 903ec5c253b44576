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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEIGHER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEIGHER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Cell_data.h>
#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

using Numbers = std::vector<std::size_t>;

// What all lines of a cell have in common: no rational point, one point, or a whole line.
using Common_part = std::variant<std::monostate, Rational_point, Rational_segment>;

inline Common_part common_part(const Rational_segment& line, const Rational_segment& other) {
  const Vector offset = vector_of(other.source()) - vector_of(line.source());
  const Vector normal = cross(along(line), along(other)), moment = cross(offset, along(other));
  if (is_zero_vector(normal)) return is_zero_vector(moment) ? Common_part(line) : Common_part();
  if (!CGAL::is_zero(dot(normal, offset))) return {};
  const int axis = first_axis(normal);
  return point_of(vector_of(line.source()) + along(line) * (moment[axis] / normal[axis]));
}

// The input with its junctions, which weighs the cells of arrangements.
class Weigher {
public:
  Weigher(std::vector<Rational_segment> segments, const Query& query)
      : m_segments(std::move(segments)), m_query(query), m_support_of(m_segments.size()),
        m_junctions_of(m_segments.size()) {
    if (m_segments.empty()) return;
    const auto scene = Scene_builder::build(m_segments, query, [] { return true; });
    for (const Stretch& stretch : scene->stretches)
      for (const std::size_t segment : stretch.segments) m_support_of[segment] = stretch.support;
    for (const Index vertex : scene->junctions)
      m_junctions.push_back({scene->vertices[vertex].point, scene->generators_of(scene->vertices[vertex].stretches)});
    std::sort(m_junctions.begin(), m_junctions.end(),
              [](const Junction& a, const Junction& b) { return a.point < b.point; });
    for (std::size_t junction = 0; junction < m_junctions.size(); ++junction)
      for (const std::size_t segment : m_junctions[junction].segments) m_junctions_of[segment].push_back(junction);
  }

  const std::vector<Rational_segment>& segments() const { return m_segments; }
  const std::vector<Junction>& junctions() const { return m_junctions; }

  // Completes a cell that has its generators. `find_common_part` is called only if the rule needs it.
  template <class Find>
  void weigh(Cell_data& cell, const Find& find_common_part) const {
    if (cell.generators.empty()) return;
    cell.weight =
        m_query.rule() == Rule::SEGMENTS ? cell.generators.size() : constraints(cell.generators, find_common_part());
    cell.is_eligible = m_query.accepts(cell.weight, m_segments.size());
  }

private:
  // Away from a common point, a general line meets each supporting line of its generators at a point of its own, and
  // that point is no junction.
  std::size_t constraints(const Numbers& generators, const Common_part& common) const {
    if (const auto* line = std::get_if<Rational_segment>(&common)) return constraints_on(*line, generators);
    const auto* point = std::get_if<Rational_point>(&common);
    const Junction* apex = point == nullptr ? nullptr : junction_at(*point);
    Numbers supports;
    for (const std::size_t segment : generators)
      if (apex == nullptr || !std::binary_search(apex->segments.begin(), apex->segments.end(), segment))
        supports.push_back(m_support_of[segment]);
    make_set(supports);
    return supports.size() + (apex == nullptr ? 0 : 2);
  }

  const Junction* junction_at(const Rational_point& point) const {
    const auto found = std::partition_point(m_junctions.begin(), m_junctions.end(),
                                            [&](const Junction& junction) { return junction.point < point; });
    return found != m_junctions.end() && found->point == point ? &*found : nullptr;
  }

  std::size_t constraints_on(const Rational_segment& line, const Numbers& generators) const {
    struct Contact {
      Rational from, to;
      std::size_t segment;
    };
    const Vector direction = along(line);
    const int axis = first_axis(direction);
    std::vector<Contact> contacts;
    for (const std::size_t segment : generators) {
      const Common_part common = common_part(line, m_segments[segment]);
      const auto* point = std::get_if<Rational_point>(&common);
      const Rational from = (point != nullptr ? *point : m_segments[segment].source())[axis];
      const Rational to = (point != nullptr ? *point : m_segments[segment].target())[axis];
      contacts.push_back({(std::min)(from, to), (std::max)(from, to), segment});
    }
    std::sort(contacts.begin(), contacts.end(), [](const Contact& a, const Contact& b) { return a.from < b.from; });

    std::size_t weight = 0;
    for (auto contact = contacts.begin(); contact != contacts.end();) {
      Numbers junctions; // of one connected piece
      for (Rational end = contact->to; contact != contacts.end() && contact->from <= end; ++contact) {
        end = (std::max)(end, contact->to);
        for (const std::size_t junction : m_junctions_of[contact->segment]) {
          const Rational_point& point = m_junctions[junction].point;
          if (contact->from <= point[axis] && point[axis] <= contact->to &&
              is_zero_vector(cross(vector_of(point) - vector_of(line.source()), direction)))
            junctions.push_back(junction);
        }
      }
      make_set(junctions);
      weight += junctions.empty() ? 1 : 2 * junctions.size();
    }
    return weight;
  }

  std::vector<Rational_segment> m_segments;
  Query m_query;
  Numbers m_support_of; // Equal for the segments of one line.
  std::vector<Numbers> m_junctions_of;
  std::vector<Junction> m_junctions;
};

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEIGHER_H
