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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/Options.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/tags.h>

#include <algorithm>
#include <iterator>
#include <vector>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Solver
/// Writes the lines that `options.query` accepts, by default those that meet at least four segments, as
/// `Lines_through_segments::Element`s.
///
/// The answer is exact and canonical. Elements are written as they are found, one at a time, in an order that does not
/// depend on the number of threads.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam SegmentRange a range of a model of `LinesThroughSegmentsSegment_3`, such as a kernel's `Segment_3`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Element`.
///
/// \param segments the input, numbered from 0. Segments may be points, and may meet or overlap in any way.
/// \param out where the elements go.
/// \param options the query, the engine, and a function that follows progress.
/// \return `out` past the last element.
/// \throws std::invalid_argument if a coordinate is not finite, or the query's count is 0.
template <class ConcurrencyTag = Sequential_tag, class SegmentRange, class OutputIterator>
OutputIterator lines_through_segments_3(const SegmentRange& segments, OutputIterator out,
                                        const Lines_through_segments::Options& options = {}) {
  namespace Lts = Lines_through_segments;
  std::vector<Lts::Rational_segment> exact_segments;
  std::transform(std::begin(segments), std::end(segments), std::back_inserter(exact_segments),
                 [](const auto& segment) { return Lts::internal::to_rational_segment(segment); });
  Lts::internal::solve(exact_segments, Lts::internal::job_writing_to<ConcurrencyTag>(out, options));
  return out;
}

} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_H
