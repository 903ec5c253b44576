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

#ifndef CGAL_LINES_TANGENT_TO_POLYTOPES_3_H
#define CGAL_LINES_TANGENT_TO_POLYTOPES_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <CGAL/Lines_through_segments_3/Polytopes.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/driver/user_run.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <CGAL/tags.h>

#include <array>
#include <cstddef>
#include <functional>

namespace CGAL {
namespace Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Tangents
/// What `lines_tangent_to_polytopes_3()` computes.
struct Tangent_options {
  /// The least number of polytopes that a line must be tangent to.
  std::size_t at_least = 4;

  /// Reports, in place of each isolated line, its maximal stretches that enter no polytope and are tangent to
  /// `at_least` polytopes. Families of lines are not clipped, and are left out.
  bool free = false;

  /// Takes the convex hull of the vertices of each polytope, which then need not be closed or convex. It has no
  /// effect on `Polytopes`, which are complete.
  bool hull = false;

  /// Whether the elements of dimension 0, 1, 2 and 3 are reported. Leaving some out does not change the others.
  std::array<bool, 4> dimensions{true, true, true, true};

  /// As `Options::progress`.
  std::function<bool(double)> progress;

  /// Choices of speed.
  Tuning tuning{};
};

#ifndef DOXYGEN_RUNNING
namespace internal {

inline const Polytopes& polytopes_of(const Polytopes& polytopes, bool) { return polytopes; }
inline Polytopes polytopes_of(const Faces& faces, bool takes_hull) { return Polytopes(faces, takes_hull); }

template <class FaceGraphRange>
Polytopes polytopes_of(const FaceGraphRange& graphs, bool takes_hull) {
  Polytopes polytopes;
  for (const auto& graph : graphs) {
    const Faces faces(graph);
    polytopes.add(faces.points(), takes_hull ? Polytopes::Part() : faces.polygons(), takes_hull);
  }
  return polytopes;
}

} // namespace internal
#endif

} // namespace Lines_through_segments

/// \ingroup PkgLinesThroughSegments3Tangents
/// Finds the lines that are tangent to at least `options.at_least` convex polytopes, and hands them to `run` in batches
/// of `Lines_through_segments::Tangent_element`s. A line is tangent to a polytope if it meets it but not its interior.
///
/// The answer is exact, and its order does not depend on the number of threads.
///
/// \tparam Input `Lines_through_segments::Polytopes`; or `Lines_through_segments::Faces`, such as a polygon soup, each
/// connected part of which is a polytope; or a range of a model of `FaceListGraph`, such as `Surface_mesh` or
/// `Polyhedron_3`, with points of a %Cartesian kernel over doubles or rationals, lazy or not.
///
/// \param polytopes the input, numbered from 0. They may touch, overlap or repeat, and their faces may turn either way.
/// \param run the threads, the shard, and the functions that get the progress and the batches.
/// \param options the count, and what to report.
/// \throws std::invalid_argument if the count is 0, a coordinate is not finite, or a polytope is flat, open or not
/// convex. The message gives the polytope's number and the reason.
template <class Input>
void lines_tangent_to_polytopes_3(const Input& polytopes,
                                  const Lines_through_segments::Run<Lines_through_segments::Tangent_batch>& run,
                                  const Lines_through_segments::Tangent_options& options = {}) {
  namespace Lts = Lines_through_segments;
  const Lts::Polytopes& checked = Lts::internal::polytopes_of(polytopes, options.hull);
  const Lts::Options common{Lts::Query::at_least(options.at_least), options.dimensions, Lts::Engine::AUTOMATIC,
                            options.progress, options.tuning};
  Lts::internal::find_tangents(list_of(checked), options.free,
                               Lts::internal::job_of(run, common, Lts::internal::number_edges(list_of(checked))));
}

/// \ingroup PkgLinesThroughSegments3Tangents
/// Writes the same elements to `out`, one at a time, as they are found.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Tangent_element`.
/// \return `out` past the last element.
template <class ConcurrencyTag = Sequential_tag, class Input, class OutputIterator>
OutputIterator lines_tangent_to_polytopes_3(const Input& polytopes, OutputIterator out,
                                            const Lines_through_segments::Tangent_options& options = {}) {
  namespace Lts = Lines_through_segments;
  CGAL::lines_tangent_to_polytopes_3(polytopes, Lts::internal::run_writing_to<ConcurrencyTag, Lts::Tangent_batch>(out),
                                     options);
  return out;
}

} // namespace CGAL

#endif // CGAL_LINES_TANGENT_TO_POLYTOPES_3_H
