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
#include <CGAL/Lines_through_segments_3/internal/driver/user_input.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <cstddef>
#include <memory>
#include <vector>

namespace CGAL {

#ifndef DOXYGEN_RUNNING
namespace Lines_through_segments::internal {
struct Arranged_input;
}
#endif

/// \ingroup PkgLinesThroughSegments3Traits
/// Builds, on request, the arrangement of any pair of segments and of any junction; see \ref lts_arrangements.
///
/// It keeps an exact copy of the input and no arrangement. Threads may share it.
class Lines_through_segments_arrangements_3 {
public:
  /// Numbers the segments from 0 and finds their junctions, in quadratic time. `query` decides which cells are
  /// eligible, and a copy of `traits` computes the images.
  /// \tparam Input a range of segments or a graph, as for `lines_through_segments_3()`.
  /// \tparam Traits a model of `LinesThroughSegmentsTraits_3`; by default, `Lines_through_segments_traits_3` for the
  /// kernel of the input.
  /// \throws std::invalid_argument if a coordinate is not finite, or if `query` asks for weight 0.
  template <class Input, class Traits = Lines_through_segments::internal::Default_traits<Input>>
  explicit Lines_through_segments_arrangements_3(const Input& input, const Lines_through_segments::Query& query = {},
                                                 const Traits& traits = Traits()) {
    prepare(Lines_through_segments::internal::exact_segments_of(input), query,
            Lines_through_segments::internal::maps_of(traits));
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
  CGAL_LTS_FUNCTION void prepare(const std::vector<Lines_through_segments::Rational_segment>& segments,
                                 const Lines_through_segments::Query& query,
                                 const Lines_through_segments::internal::images::Maps& maps);

  std::shared_ptr<const Lines_through_segments::internal::Arranged_input> m_input;
};

} // namespace CGAL

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/driver/arrangements_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_ARRANGEMENTS_3_H
