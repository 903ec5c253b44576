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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_QUERY_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_QUERY_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// How the weight of a line is counted.
enum class Rule {
  CONSTRAINTS, ///< 2 for each junction on the line, and 1 for each other connected piece that it shares with the input.
  SEGMENTS     ///< 1 for each segment that the line meets.
};

/// \ingroup PkgLinesThroughSegments3Solver
/// Says which lines are wanted. The default is `at_least(4)`.
class Query {
public:
  /// Accepts the lines of weight at least 4, by `Rule::CONSTRAINTS`.
  Query() = default;

  /// Accepts the lines of weight `count` or more. \pre `count >= 1`
  static Query at_least(std::size_t count, Rule rule = Rule::CONSTRAINTS) { return {count, false, rule}; }

  /// Accepts the lines of weight `count`. \pre `count >= 1`
  static Query exactly(std::size_t count, Rule rule = Rule::CONSTRAINTS) { return {count, true, rule}; }

  /// Accepts the lines that meet every segment.
  static Query all() { return {whole_input, false, Rule::SEGMENTS}; }

  /// The rule by which weights are counted.
  Rule rule() const { return m_rule; }

  /// Whether no weight but the least is accepted.
  bool is_exact() const { return m_is_exact; }

  /// The least weight that is accepted, on an input of `input_size` segments.
  std::size_t least_weight(std::size_t input_size) const { return m_count == whole_input ? input_size : m_count; }

  /// Whether a line of this weight is accepted, on an input of `input_size` segments.
  bool accepts(std::size_t weight, std::size_t input_size) const {
    return m_is_exact ? weight == m_count : weight >= least_weight(input_size);
  }

private:
  static constexpr std::size_t whole_input = static_cast<std::size_t>(-1);

  Query(std::size_t count, bool is_exact, Rule rule) : m_count(count), m_is_exact(is_exact), m_rule(rule) {}

  std::size_t m_count = 4;
  bool m_is_exact = false;
  Rule m_rule = Rule::CONSTRAINTS;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_QUERY_H
