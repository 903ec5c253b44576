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
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/Sight_batch.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights.h>
#include <CGAL/tags.h>

#include <functional>
#include <memory>

namespace CGAL {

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
  using Sighting = Lines_through_segments::Sighting;   ///< The verdict as a run gives it.

  /// For pairs of faces of the scene.
  explicit Face_visibility_3(const Faces& scene, Sides sides = Sides::FRONT)
      : m_scene(make_sight_scene(soup_of(scene), nullptr, sides)) {}

  /// For pairs of a source and a face of the scene. The sources, such as a light, the walls of a view cell or
  /// `Faces::point()`, block nothing.
  Face_visibility_3(const Faces& scene, const Faces& sources, Sides sides = Sides::FRONT)
      : m_scene(make_sight_scene(soup_of(scene), &soup_of(sources), sides)) {}

  /// For pairs of the one source 0 and a face of the scene. A sight comes from beyond the scene's convex hull, from any
  /// direction. So a face is hidden if and only if no view from outside shows it.
  static Face_visibility_3 from_outside(const Faces& scene, Sides sides = Sides::FRONT) {
    return {make_sight_scene_from_outside(soup_of(scene), sides), nullptr};
  }

  /// What the face or source `first` sees of the face `second`.
  /// \throws std::out_of_range if a number is out of range, or both name the same face.
  Face_pair operator()(std::size_t first, std::size_t second) const { return judge_pair(*m_scene, first, second); }

  /// A clear sight of a pair that a run on this scene gave. It may be asked for at any later time.
  /// \throws std::invalid_argument if the pair is hidden.
  Lines_through_segments::Rational_segment exact_sight(const Sighting& pair) const {
    return Lines_through_segments::internal::exact_sight(*m_scene, sight_of(pair));
  }

  /// The same in doubles, which is much faster. It need not be clear, and is not finite if the scene is beyond their
  /// range.
  Lines_through_segments::Approximate_segment rounded_sight(const Sighting& pair) const {
    return Lines_through_segments::internal::rounded_sight(*m_scene, sight_of(pair));
  }

private:
  using Scene = std::shared_ptr<const Lines_through_segments::internal::Sight_scene>;

  friend void visible_face_pairs_3(const Face_visibility_3&,
                                   const Lines_through_segments::Run<Lines_through_segments::Sight_batch>&,
                                   const Lines_through_segments::Pair_choice&);

  Face_visibility_3(Scene scene, std::nullptr_t) : m_scene(std::move(scene)) {}

  static const Lines_through_segments::internal::Clear_sight& sight_of(const Sighting& pair) {
    if (pair.verdict == Verdict::HIDDEN) throw std::invalid_argument("a hidden pair has no clear sight");
    return pair.sight;
  }

  Scene m_scene;
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// Judges the chosen pairs, of faces or of groups, and hands them to `run` in batches. Unless they are listed, they
/// come in ascending order: all `first < second` of the scene, or each source with each face or group. \throws
/// std::out_of_range as `Lines_through_segments::Pair_choice::check()` does, before any batch.
inline void visible_face_pairs_3(const Face_visibility_3& visibility,
                                 const Lines_through_segments::Run<Lines_through_segments::Sight_batch>& run,
                                 const Lines_through_segments::Pair_choice& choice) {
  find_sights(*visibility.m_scene, Lines_through_segments::internal::with_callers_state(run), choice);
}

/// \ingroup PkgLinesThroughSegments3Visibility
/// The same for all pairs of faces.
inline void visible_face_pairs_3(const Face_visibility_3& visibility,
                                 const Lines_through_segments::Run<Lines_through_segments::Sight_batch>& run) {
  visible_face_pairs_3(visibility, run, Lines_through_segments::Pair_choice());
}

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
template <class ConcurrencyTag = Sequential_tag, class OutputIterator>
OutputIterator visible_face_pairs_3(const Face_visibility_3& visibility, OutputIterator out,
                                    const std::function<bool(double)>& progress = {}) {
  namespace Lts = Lines_through_segments;
  Lts::Run<Lts::Sight_batch> run;
  run.threads = Lts::internal::threads_of_tag<ConcurrencyTag>();
  run.progress = progress;
  run.prepare = [&](Lts::Sight_batch& batch) {
    for (Lts::Sighting& s : batch.sightings)
      if (s.verdict != Lts::Verdict::HIDDEN)
        s.sight.segment = std::make_shared<Lts::Rational_segment>(visibility.exact_sight(s));
  };
  run.deliver = [&](const Lts::Sight_batch& batch) {
    for (const Lts::Sighting& s : batch.sightings)
      if (s.verdict != Lts::Verdict::HIDDEN) *out++ = Lts::Face_pair{s.first, s.second, s.verdict, *s.sight.segment};
  };
  visible_face_pairs_3(visibility, run);
  return out;
}

} // namespace CGAL

#endif // CGAL_FACE_VISIBILITY_3_H
