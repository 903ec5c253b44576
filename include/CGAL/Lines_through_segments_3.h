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
#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <CGAL/Lines_through_segments_3/Options.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/driver/user_input.h>
#include <CGAL/Lines_through_segments_3/internal/driver/user_run.h>
#include <CGAL/Lines_through_segments_traits_3.h>
#include <CGAL/tags.h>

#include <memory>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Solver
/// Finds the lines that `options.query` accepts, by default those that meet at least four segments, and hands them to
/// `run` in batches of `Lines_through_segments::Element`s.
///
/// By default a point where segments meet counts as two, however many meet there; under
/// `Lines_through_segments::Rule::SEGMENTS` each of them counts. The answer is exact and canonical, and its order does
/// not depend on the number of threads.
///
/// \tparam Input a range of a model of `LinesThroughSegmentsSegment_3`, such as a kernel's `Segment_3`; or a graph with
/// a `vertex_point` map, such as a `Surface_mesh`, which stands for its `Lines_through_segments::Edge_segments`.
/// \tparam Traits a model of `LinesThroughSegmentsTraits_3`.
///
/// \param input the segments, numbered from 0. They may be points, and may meet or overlap in any way.
/// \param run the threads, the shard, and the functions that get the progress and the batches.
/// \param options the query and the engine.
/// \param traits computes the images. Unless its class declares the filters equivalent, every arrangement is built from
/// them, whichever engine `options` names.
/// \throws std::invalid_argument if a coordinate is not finite or not rational, or the query's count is 0.
template <class Input, class Traits>
void lines_through_segments_3(const Input& input,
                              const Lines_through_segments::Run<Lines_through_segments::Element_batch>& run,
                              const Lines_through_segments::Options& options, const Traits& traits) {
  using namespace Lines_through_segments::internal;
  Job job = job_of(run, options);
  job.maps = std::make_shared<const images::Maps>(maps_of(traits));
  job.may_filter = has_equivalent_filters<Traits>;
  solve(exact_segments_of(input), job);
}

/// \ingroup PkgLinesThroughSegments3Solver
/// The same, with `Lines_through_segments_traits_3` for the kernel of the input.
template <class Input>
void lines_through_segments_3(const Input& input,
                              const Lines_through_segments::Run<Lines_through_segments::Element_batch>& run,
                              const Lines_through_segments::Options& options = {}) {
  CGAL::lines_through_segments_3(input, run, options, Lines_through_segments::internal::Default_traits<Input>());
}

/// \ingroup PkgLinesThroughSegments3Solver
/// Writes the same elements to `out`, one at a time, as they are found.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Element`. For results in a kernel
/// of your own, write to a container of `Lines_through_segments::Element_3`.
/// \return `out` past the last element.
template <class ConcurrencyTag = Sequential_tag, class Input, class OutputIterator, class Traits>
OutputIterator lines_through_segments_3(const Input& input, OutputIterator out,
                                        const Lines_through_segments::Options& options, const Traits& traits) {
  namespace Lts = Lines_through_segments;
  CGAL::lines_through_segments_3(input, Lts::internal::run_writing_to<ConcurrencyTag, Lts::Element_batch>(out), options,
                                 traits);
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
