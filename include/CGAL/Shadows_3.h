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

#ifndef CGAL_SHADOWS_3_H
#define CGAL_SHADOWS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/Light.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/from_rational.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/find_shadows.h>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Shadows
/// Tells, exactly, where some lights fall on a scene. Each light is a source of its own, numbered from 0. It is built
/// once, and then answers from any number of threads at a time. Copies share their data.
///
/// Under a lamp, a query throws `std::length_error`, with the face's number, beyond `Shadow_options::max_outlines`.
class Shadows_3 {
public:
  using Faces = Lines_through_segments::Faces;             ///< The input. A face graph converts to it.
  using Light = Lines_through_segments::Light;             ///< A source.
  using Options = Lines_through_segments::Shadow_options;  ///< What to compute.
  using Shade = Lines_through_segments::Shade;             ///< Lit, penumbra or umbra.
  using Face_shadow = Lines_through_segments::Face_shadow; ///< The answer for one source and one face.

  /// \throws std::invalid_argument if a polygon has an index that is out of range, or the tolerance is not positive.
  Shadows_3(const Faces& scene, std::vector<Light> lights, const Options& options = {})
      : m_job(Lines_through_segments::internal::make_shadow_job(scene, std::move(lights), options)) {}

  /// The scene of `other`, which is not built again, under other lights.
  /// \throws std::invalid_argument if one of them is a lamp.
  Shadows_3(const Shadows_3& other, std::vector<Light> lights, const Options& options = {})
      : m_job(with_other_lights(*other.m_job, std::move(lights), options)) {}

  /// The light of one source on one face. \throws std::out_of_range if a number is.
  Face_shadow operator()(std::size_t source, std::size_t face) const { return shadow_on(*m_job, source, face, false); }

  /// The regions of one face under one source, whatever `Shadow_options::with_regions` says.
  /// \tparam Kernel a %Cartesian kernel. Points are exact if its numbers are rational, and else the nearest doubles.
  /// \throws std::out_of_range if a number is.
  template <class Kernel = Lines_through_segments::Rational_kernel>
  std::vector<Lines_through_segments::Shadow_region<typename Kernel::Point_3>> regions(std::size_t source,
                                                                                       std::size_t face) const {
    std::vector<Lines_through_segments::Shadow_region<typename Kernel::Point_3>> result;
    for (auto& region : shadow_on(*m_job, source, face, true).regions) {
      result.push_back({region.shade, {}, std::move(region.sides)});
      for (const auto& ring : region.rings) {
        auto& points = result.back().rings.emplace_back();
        for (const auto& p : ring)
          points.push_back(Lines_through_segments::internal::to_users_point<typename Kernel::Point_3>(p));
      }
    }
    return result;
  }

private:
  friend void face_shadows_3(const Shadows_3&,
                             const Lines_through_segments::Run<Lines_through_segments::Shadow_batch>&);

  std::shared_ptr<const Lines_through_segments::internal::Shadow_job> m_job;
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// Delivers a `Lines_through_segments::Face_shadow` for each source and each face, by source and then by face. Memory
/// does not grow with their number.
inline void face_shadows_3(const Shadows_3& shadows,
                           const Lines_through_segments::Run<Lines_through_segments::Shadow_batch>& run) {
  find_shadows(*shadows.m_job, Lines_through_segments::internal::with_callers_state(run));
}

} // namespace CGAL

#endif // CGAL_SHADOWS_3_H
