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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_ARRANGEMENTS_3_H
#define CGAL_LINES_THROUGH_SEGMENTS_ARRANGEMENTS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Line_arrangement.h>
#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Traits
/// Builds, on request, the arrangement of any pair of segments and of any junction; see \ref lts_arrangements.
///
/// It keeps an exact copy of the input and no arrangement. Threads may share it.
class Lines_through_segments_arrangements_3 {
public:
  /// Numbers the segments from 0 and finds their junctions, in quadratic time. `query` decides which cells are
  /// eligible. \tparam SegmentRange a range of the `Segment_3` of a %Cartesian kernel over doubles or exact rationals.
  /// \throws std::invalid_argument if a coordinate is not finite, or if `query` asks for weight 0.
  template <class SegmentRange>
  explicit Lines_through_segments_arrangements_3(const SegmentRange& segments,
                                                 const Lines_through_segments::Query& query = {}) {
    std::vector<Lines_through_segments::Rational_segment> exact;
    std::transform(std::begin(segments), std::end(segments), std::back_inserter(exact),
                   [](const auto& segment) { return Lines_through_segments::internal::to_rational_segment(segment); });
    prepare(std::move(exact), query);
  }

  /// All junctions, in lexicographic order. A junction's number is its position here.
  CGAL_LTS_FUNCTION const std::vector<Lines_through_segments::Junction>& junctions() const;

  /// The arrangement of the lines through the segments with these numbers; `first` runs along the \f$ x \f$-axis.
  /// \throws std::out_of_range if there is no such segment.
  /// \throws std::invalid_argument if the numbers are equal.
  CGAL_LTS_FUNCTION Lines_through_segments::Pair_arrangement of_pair(std::size_t first, std::size_t second) const;

  /// The arrangement of the lines through the junction with this number.
  /// \throws std::out_of_range if there is no such junction.
  CGAL_LTS_FUNCTION Lines_through_segments::Junction_arrangement of_junction(std::size_t junction) const;

private:
  CGAL_LTS_FUNCTION void prepare(std::vector<Lines_through_segments::Rational_segment> segments,
                                 const Lines_through_segments::Query& query);

  std::shared_ptr<const Lines_through_segments::internal::images::Weigher> m_input;
};

} // namespace CGAL

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/arrangements/arrangements_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_ARRANGEMENTS_3_H
