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

#ifndef CGAL_VIEW_FACTORS_3_H
#define CGAL_VIEW_FACTORS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/Factor_batch.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/factors/find_factors.h>
#include <CGAL/tags.h>

#include <functional>
#include <memory>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Factors
/// A scene that is ready for `view_factors_3()`. Copies share their data.
class View_factors_3 {
public:
  using Faces = Lines_through_segments::Faces;             ///< The input. A face graph converts to it.
  using Options = Lines_through_segments::Factor_options;  ///< What is wanted.
  using Factor_pair = Lines_through_segments::Factor_pair; ///< An item of the answer.

  /// \throws std::invalid_argument if the accuracy is out of range, if no face has an area, or if a polygon has an
  /// index that is out of range.
  explicit View_factors_3(const Faces& scene, const Options& options = {})
      : m_job(Lines_through_segments::internal::factors::make_job(soup_of(scene), options)) {}

  /// The area of each face, or of each group. It is infinite or zero if it is beyond the range of doubles, which does
  /// no harm to the factors.
  std::vector<double> areas() const { return areas_of(*m_job); }

private:
  friend void view_factors_3(const View_factors_3&,
                             const Lines_through_segments::Run<Lines_through_segments::Factor_batch>&);

  std::shared_ptr<const Lines_through_segments::internal::factors::Job> m_job;
};

/// \ingroup PkgLinesThroughSegments3Factors
/// Hands the factors of each pair that is not hidden to `run`, in batches and in ascending order. Memory does not grow
/// with the number of pairs.
///
/// Each pair of faces is in one shard. A pair of groups may have a part in several, whose values add up, as do the
/// squares of their errors.
inline void view_factors_3(const View_factors_3& scene,
                           const Lines_through_segments::Run<Lines_through_segments::Factor_batch>& run) {
  find_factors(*scene.m_job, Lines_through_segments::internal::with_callers_state(run));
}

/// \ingroup PkgLinesThroughSegments3Factors
/// Writes the factors of each pair that is not hidden, in ascending order. Pairs are written as they are found, and do
/// not depend on the number of threads.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Factor_pair`.
///
/// \param scene the scene.
/// \param out where the pairs go.
/// \param progress as `Lines_through_segments::Run_options::progress`; it may cancel.
/// \return `out` past the last pair.
template <class ConcurrencyTag = Sequential_tag, class OutputIterator>
OutputIterator view_factors_3(const View_factors_3& scene, OutputIterator out,
                              const std::function<bool(double)>& progress = {}) {
  namespace Lts = Lines_through_segments;
  Lts::Run<Lts::Factor_batch> run;
  run.threads = Lts::internal::threads_of_tag<ConcurrencyTag>();
  run.progress = progress;
  run.deliver = [&](const Lts::Factor_batch& batch) { out = std::copy(batch.pairs.begin(), batch.pairs.end(), out); };
  view_factors_3(scene, run);
  return out;
}

} // namespace CGAL

#endif // CGAL_VIEW_FACTORS_3_H
