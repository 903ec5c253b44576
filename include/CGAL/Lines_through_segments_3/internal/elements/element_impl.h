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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ELEMENT_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ELEMENT_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_rounder.h>
#include <CGAL/Lines_through_segments_3/internal/elements/crossing_points.h>
#include <CGAL/Lines_through_segments_3/internal/elements/families.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>

namespace CGAL::Lines_through_segments {

CGAL_LTS_FUNCTION void Element::copy_generators(std::vector<std::size_t>& numbers) const {
  if (m_data)
    numbers = m_data->generators;
  else
    internal::copy_generators(*m_scene, m_crossing, numbers);
}

CGAL_LTS_FUNCTION std::array<Algebraic_point, 2> Element::points() const {
  const internal::Floating_point_guard guard;
  CGAL_precondition(m_kind == Kind::LINE);
  if (!m_data) return internal::exact_points(*m_scene, m_crossing, {});
  if (m_data->points.empty()) return {m_data->irrational_points[0], m_data->irrational_points[1]};
  return {internal::to_algebraic(m_data->points[0]), internal::to_algebraic(m_data->points[1])};
}

CGAL_LTS_FUNCTION internal::Rounded_ends Element::round_ends() const {
  const internal::Floating_point_guard guard;
  if (!m_data) return internal::Line_rounder(*m_scene).round(m_crossing);
  return m_data->points.empty() ? internal::rounded_ends(m_data->irrational_points)
                                : internal::rounded_ends(m_data->points);
}

CGAL_LTS_FUNCTION std::vector<Approximate_point> Element::round_points() const {
  const internal::Floating_point_guard guard;
  std::vector<Approximate_point> result;
  result.reserve(m_data->points.size());
  for (const Rational_point& p : m_data->points) result.push_back(internal::rounded(p));
  return result;
}

CGAL_LTS_FUNCTION void internal::round_lines(Batch& batch) {
  if (batch.crossings.empty()) return;
  batch.ends.resize(batch.crossings.size(), no_ends);
  Line_rounder rounder(*batch.scene);
  for (std::size_t k = 0; k < batch.crossings.size(); ++k)
    if (!are_known(batch.ends[k])) batch.ends[k] = rounder.round(batch.crossings[k]);
}

CGAL_LTS_FUNCTION std::vector<Approximate_segment> Element::sample_lines(std::size_t count) const {
  const internal::Floating_point_guard guard;
  std::vector<Approximate_segment> lines;
  if (m_kind == Kind::LINE) {
    const std::array<Approximate_point, 2> ends = approximate_ends();
    lines.emplace_back(ends[0], ends[1]);
  } else {
    for (const Rational_segment& s : internal::exact_sample_lines(*this, count))
      lines.emplace_back(internal::rounded(s.source()), internal::rounded(s.target()));
  }
  return lines;
}

CGAL_LTS_FUNCTION bool Element::has_on_line(const Rational_point& from,
                                            const Rational_kernel::Vector_3& direction) const {
  const internal::Floating_point_guard guard;
  CGAL_precondition(direction != NULL_VECTOR);
  if (m_kind == Kind::PLANAR) return internal::Parting(*m_data).has_on(from, direction);
  std::vector<Rational_segment> met;
  if (m_kind != Kind::LINE) {
    if (!internal::allows_direction(*this, direction)) return false;
    met = internal::segments_met(*this);
  } else {
    // A line that meets a rational segment in an irrational point is itself irrational.
    for (const Algebraic_point& p : points()) {
      if (p.x().is_extended() || p.y().is_extended() || p.z().is_extended()) return false;
      const Rational_point rational(p.x().a0(), p.y().a0(), p.z().a0());
      met.emplace_back(rational, rational);
    }
  }
  return std::all_of(met.begin(), met.end(),
                     [&](const Rational_segment& s) { return internal::line_meets(from, direction, s); });
}

CGAL_LTS_FUNCTION bool Element::operator==(const Element& other) const {
  const internal::Floating_point_guard guard;
  if (m_kind != other.m_kind || generators() != other.generators()) return false;
  if (m_kind == Kind::LINE) return points() == other.points();
  return m_data->points == other.m_data->points && m_data->left_count == other.m_data->left_count;
}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ELEMENT_IMPL_H
