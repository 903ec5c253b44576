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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_TRAITS_3_H
#define CGAL_LINES_THROUGH_SEGMENTS_TRAITS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/images.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Traits
/// Maps the lines through a segment to the unit square (\f$ \Psi \f$) or to a hemisphere (\f$ \Xi \f$), and maps points
/// and arcs back to lines; see \ref lts_arrangements. Any segment may be a point, and any two may be in any position.
///
/// Input is converted to rationals exactly, and every result is exact. A coordinate that is infinite or not a number
/// throws `std::invalid_argument`.
///
/// \tparam Kernel_ a %Cartesian kernel over doubles or exact rationals, such as
/// `Exact_predicates_inexact_constructions_kernel` or `Exact_predicates_exact_constructions_kernel`.
///
/// It is a model of `LinesThroughSegmentsTraits_3`.
template <class Kernel_>
class Lines_through_segments_traits_3 {
public:
  using Kernel = Kernel_;                       ///< The kernel of the input.
  using Point_3 = typename Kernel::Point_3;     ///< A center of \f$ \Xi \f$.
  using Segment_3 = typename Kernel::Segment_3; ///< An input segment.

  /// The arrangement traits whose points and curves make up a `Planar_image`.
  using Planar_traits_2 = Arr_hyperbolic_arc_traits_2<Lines_through_segments::Rational>;

  /// The filters evaluate the formulas of this class, and so may stand in for it. They do not for a derived class.
  using Filters_are_equivalent_to = Lines_through_segments_traits_3;

  /// Computes \f$ \Psi \f$.
  struct Construct_planar_image_3 {
    /// The \f$ (s, t) \in [0, 1]^2 \f$ for which `first(s)`, `second(t)` and some point of `segment` are collinear.
    Lines_through_segments::Planar_image operator()(const Segment_3& first, const Segment_3& second,
                                                    const Segment_3& segment) const {
      return psi_of(exact(first, second))(exact(segment));
    }

    /// The same for `Lines_through_segments::Rational_segment`s, as the concept asks.
    template <class Segment,
              class = std::enable_if_t<std::is_same_v<Segment, Lines_through_segments::Rational_segment>>>
    Lines_through_segments::Planar_image operator()(const Segment& first, const Segment& second,
                                                    const Segment& segment) const {
      return Lines_through_segments::internal::images::psi_of({first, second})(segment);
    }
  };

  /// Computes \f$ \Xi \f$.
  struct Construct_spherical_image_3 {
    /// The directions of the lines through `center` that meet `segment`.
    Lines_through_segments::Spherical_image operator()(const Point_3& center, const Segment_3& segment) const {
      return Lines_through_segments::internal::images::spherical_image(exact(center), exact(segment));
    }

    /// The same for a `Lines_through_segments::Rational_point` and a `Lines_through_segments::Rational_segment`, as the
    /// concept asks.
    template <class Point, class = std::enable_if_t<std::is_same_v<Point, Lines_through_segments::Rational_point>>>
    Lines_through_segments::Spherical_image operator()(const Point& center,
                                                       const Lines_through_segments::Rational_segment& segment) const {
      return Lines_through_segments::internal::images::spherical_image(center, segment);
    }
  };

  /// Maps a point of the square or of the sphere back to its line.
  struct Construct_line_3 {
    /// The points `first(s)` and `second(t)` for `point` \f$ = (s, t) \f$, or nothing if they coincide.
    std::optional<Lines_through_segments::Algebraic_line>
    operator()(const Segment_3& first, const Segment_3& second,
               const Lines_through_segments::Planar_point& point) const {
      return line_at(exact(first, second), point);
    }

    /// A segment from `center` in the direction `point`. \pre `point` is not null.
    Lines_through_segments::Rational_segment operator()(const Point_3& center,
                                                        const Lines_through_segments::Spherical_point& point) const {
      return Lines_through_segments::internal::images::line_at(exact(center), point);
    }
  };

  /// Maps `count` interior points of an arc back to their lines, in order along the arc.
  struct Construct_sample_lines_3 {
    /// Segments from `first` to `second`. One that would be a point is left out.
    std::vector<Lines_through_segments::Rational_segment> operator()(const Segment_3& first, const Segment_3& second,
                                                                     const Lines_through_segments::Planar_arc& arc,
                                                                     std::size_t count) const {
      return sample_lines(exact(first, second), arc, count);
    }

    /// Segments from `center`.
    std::vector<Lines_through_segments::Rational_segment>
    operator()(const Point_3& center, const Lines_through_segments::Spherical_arc& arc, std::size_t count) const {
      return Lines_through_segments::internal::images::sample_lines(exact(center), arc, count);
    }
  };

  /// \name Access to the functors
  /// @{

  /// Returns the functor of that name.
  Construct_planar_image_3 construct_planar_image_3_object() const { return {}; }
  Construct_spherical_image_3 construct_spherical_image_3_object() const { return {}; }
  Construct_line_3 construct_line_3_object() const { return {}; }
  Construct_sample_lines_3 construct_sample_lines_3_object() const { return {}; }
  /// @}

private:
  static Lines_through_segments::Rational_point exact(const Point_3& p) {
    return Lines_through_segments::internal::to_rational_point(p);
  }

  static Lines_through_segments::Rational_segment exact(const Segment_3& s) {
    return Lines_through_segments::internal::to_rational_segment(s);
  }

  static Lines_through_segments::internal::images::Segment_pair exact(const Segment_3& first, const Segment_3& second) {
    return {exact(first), exact(second)};
  }
};

} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_TRAITS_3_H
