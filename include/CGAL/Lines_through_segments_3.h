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

#include <CGAL/Lines_through_segments_3/Edge_segments.h>
#include <CGAL/Lines_through_segments_3/Element_3.h>
#include <CGAL/Lines_through_segments_3/Options.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/driver/user_input.h>
#include <CGAL/Lines_through_segments_traits_3.h>
#include <CGAL/tags.h>

#include <memory>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Solver
/// Writes the lines that `options.query` accepts, by default those that meet at least four segments, as
/// `Lines_through_segments::Element`s.
///
/// The answer is exact and canonical. Elements are written as they are found, one at a time, in an order that does not
/// depend on the number of threads.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam Input a range of a model of `LinesThroughSegmentsSegment_3`, such as a kernel's `Segment_3`; or a graph with
/// a `vertex_point` map, such as a `Surface_mesh`, which stands for its `Lines_through_segments::Edge_segments`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Element`. For results in a kernel
/// of your own, write to a container of `Lines_through_segments::Element_3`.
/// \tparam Traits a model of `LinesThroughSegmentsTraits_3`.
///
/// \param input the segments, numbered from 0. They may be points, and may meet or overlap in any way.
/// \param out where the elements go.
/// \param options the query, the engine, and a function that follows progress.
/// \param traits computes the images. Unless its class declares the filters equivalent, every arrangement is built from
/// them, whichever engine `options` names.
/// \return `out` past the last element.
/// \throws std::invalid_argument if a coordinate is not finite or not rational, or the query's count is 0.
template <class ConcurrencyTag = Sequential_tag, class Input, class OutputIterator, class Traits>
OutputIterator lines_through_segments_3(const Input& input, OutputIterator out,
                                        const Lines_through_segments::Options& options, const Traits& traits) {
  using namespace Lines_through_segments::internal;
  Job job = job_writing_to<ConcurrencyTag>(out, options);
  job.maps = std::make_shared<const images::Maps>(maps_of(traits));
  job.may_filter = has_equivalent_filters<Traits>;
  solve(exact_segments_of(input), job);
  return out;
}

/// \ingroup PkgLinesThroughSegments3Solver
/// The same, with `Lines_through_segments_traits_3` for the kernel of the input.
template <class ConcurrencyTag = Sequential_tag, class Input, class OutputIterator>
OutputIterator lines_through_segments_3(const Input& input, OutputIterator out,
                                        const Lines_through_segments::Options& options = {}) {
  return CGAL::lines_through_segments_3<ConcurrencyTag>(input, out, options,
                                                        Lines_through_segments::internal::Default_traits<Input>());
}

} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_H
