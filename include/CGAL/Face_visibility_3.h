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

#ifndef CGAL_FACE_VISIBILITY_3_H
#define CGAL_FACE_VISIBILITY_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights.h>
#include <CGAL/tags.h>

#include <functional>
#include <memory>

namespace CGAL {

class Face_visibility_3;

template <class ConcurrencyTag = Sequential_tag, class OutputIterator>
OutputIterator visible_face_pairs_3(const Face_visibility_3& visibility, OutputIterator out,
                                    const std::function<bool(double)>& progress = {});

/// \ingroup PkgLinesThroughSegments3Visibility
/// Tells, exactly, whether two faces of a scene see each other. It is built once, and then answers from any number of
/// threads at a time. Copies share their data.
///
/// The constructors throw `std::invalid_argument` if a polygon has an index that is out of range, and
/// `std::length_error` beyond \f$ 2^{30} \f$ points or triangles.
class Face_visibility_3 {
public:
  using Faces = Lines_through_segments::Faces;         ///< The input. A face graph converts to it.
  using Sides = Lines_through_segments::Sides;         ///< The sides that look.
  using Verdict = Lines_through_segments::Verdict;     ///< The verdict.
  using Face_pair = Lines_through_segments::Face_pair; ///< The verdict with its proof.

  /// For pairs of faces of the scene.
  explicit Face_visibility_3(const Faces& scene, Sides sides = Sides::FRONT)
      : m_scene(make_sight_scene(soup_of(scene), nullptr, sides)) {}

  /// For pairs of a source and a face of the scene. The sources, such as a light, the walls of a view cell or
  /// `Faces::point()`, block nothing.
  Face_visibility_3(const Faces& scene, const Faces& sources, Sides sides = Sides::FRONT)
      : m_scene(make_sight_scene(soup_of(scene), &soup_of(sources), sides)) {}

  /// What the face or source `first` sees of the face `second`.
  /// \throws std::out_of_range if a number is out of range, or both name the same face.
  Face_pair operator()(std::size_t first, std::size_t second) const { return judge_pair(*m_scene, first, second); }

private:
  template <class ConcurrencyTag, class OutputIterator>
  friend OutputIterator visible_face_pairs_3(const Face_visibility_3&, OutputIterator,
                                             const std::function<bool(double)>&);

  std::shared_ptr<const Lines_through_segments::internal::Sight_scene> m_scene;
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// Writes each pair that is not hidden, in ascending order: of the faces `first < second` of the scene, or of each
/// source and each face. Pairs are written as they are found, and do not depend on the number of threads.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Face_pair`.
///
/// \param visibility the scene.
/// \param out where the pairs go.
/// \param progress as `Lines_through_segments::Options::progress`; it may cancel.
/// \return `out` past the last pair.
template <class ConcurrencyTag, class OutputIterator>
OutputIterator visible_face_pairs_3(const Face_visibility_3& visibility, OutputIterator out,
                                    const std::function<bool(double)>& progress) {
  namespace Lts = Lines_through_segments;
  Lts::internal::Sight_job job;
  job.threads = Lts::internal::threads_of_tag<ConcurrencyTag>();
  if (progress) job.progress = Lts::internal::in_callers_state(progress);
  job.prepare = [&](Lts::internal::Sight_batch& batch) {
    for (Lts::internal::Sighting& s : batch.sightings)
      if (s.verdict != Lts::Verdict::HIDDEN)
        s.sight.segment = std::make_shared<Lts::Rational_segment>(exact_sight(*visibility.m_scene, s.sight));
  };
  job.deliver = Lts::internal::in_callers_state([&](const Lts::internal::Sight_batch& batch) {
    for (const Lts::internal::Sighting& s : batch.sightings)
      if (s.verdict != Lts::Verdict::HIDDEN) *out++ = Lts::Face_pair{s.first, s.second, s.verdict, *s.sight.segment};
  });
  find_sights(*visibility.m_scene, job);
  return out;
}

} // namespace CGAL

#endif // CGAL_FACE_VISIBILITY_3_H
