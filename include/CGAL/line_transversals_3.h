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

#ifndef CGAL_LINE_TRANSVERSALS_3_H
#define CGAL_LINE_TRANSVERSALS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Pluecker_line.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/conversion.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/filtered.h>

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

/// Exact, filtered predicates on the lines that meet all of some lines and segments. See \ref lts_transversals.
///
/// An <em>object</em> is a `Segment_3` (closed, and perhaps a point), a `Line_3`, a `Point_3`, or a `std::variant` of
/// these, of any kernel with floating-point or rational coordinates. Every function throws `std::invalid_argument` for
/// a coordinate that is not finite and for a `Line_3` without a direction.
namespace CGAL::Line_transversals {

/// \addtogroup PkgLinesThroughSegments3Predicates
/// @{

/// Picks the method of Devillers, Glisse and Lazard, which never computes a transversal. It is the default.
struct Low_degree {};

/// Picks the method of Everett, Lazard, Lenhart and Zhang, which computes the Plücker coordinates of a transversal.
struct Pluecker {};

/// @}

class Transversal;

namespace internal {

// The Pluecker method with the minor of the short paper, for comparison in benchmarks.
struct Pluecker_leftmost {};

constexpr Method_name name_of(Low_degree) { return Method_name::LOW_DEGREE; }
constexpr Method_name name_of(Pluecker) { return Method_name::PLUECKER; }
constexpr Method_name name_of(Pluecker_leftmost) { return Method_name::PLUECKER_LEFTMOST; }

template <class Range>
using Value_of = std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>;

struct Access;

} // namespace internal

/// \ingroup PkgLinesThroughSegments3Predicates
/// An isolated line that meets all of some objects, as found by `transversals()`. It keeps a copy of the objects and
/// computes coordinates only when asked. It is cheap to copy, and works with either method.
class Transversal {
public:
  /// Two distinct exact points: the lexicographically first and last that the line shares with the objects. An object
  /// that is the whole line does not count.
  std::array<Algebraic_point, 2> points() const {
    const Lines_through_segments::internal::Floating_point_guard guard;
    const auto [p, q] = internal::extreme_points(rep_);
    return {Algebraic_point(p.x, p.y, p.z), Algebraic_point(q.x, q.y, q.z)};
  }

  /// The line from the first of `points()` to the second.
  Pluecker_line pluecker_line() const {
    const Lines_through_segments::internal::Floating_point_guard guard;
    const auto [p, q] = points();
    return {p, q};
  }

private:
  friend struct internal::Access;

  explicit Transversal(internal::Transversal_rep rep) : rep_(std::move(rep)) {}

  internal::Transversal_rep rep_;
};

namespace internal {

struct Access {
  static Transversal make(Transversal_rep rep) { return Transversal(std::move(rep)); }
  static const Transversal_rep& rep(const Transversal& transversal) { return transversal.rep_; }
};

// Calls a function with the `Plane_rep` of a point or a transversal.
template <class T, class Function>
Comparison_result with_plane(const T& generator, const Function& function) {
  if constexpr (std::is_same_v<T, Transversal>) {
    const Transversal_rep& rep = Access::rep(generator);
    return function(Plane_rep{rep.objects.get(), rep.support.get(), rep.label});
  } else {
    static_assert(is_point<T>, "a plane is given by a Point_3 or a Transversal");
    const Input point = input_of_object(generator);
    return function(Plane_rep{nullptr, &point, ZERO});
  }
}

} // namespace internal

/// \addtogroup PkgLinesThroughSegments3Predicates
/// @{

/// The number of lines that share a point of Euclidean space with every object, or nothing if there are infinitely
/// many. A line does not meet a distinct line that is parallel to it.
/// \tparam ObjectRange a model of `ConstRange` with forward iterators, whose values are objects. It may have any size.
/// \tparam Method `Low_degree` or `Pluecker`.
template <class ObjectRange, class Method = Low_degree>
std::optional<std::size_t> count(const ObjectRange& objects, Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::filtered_count(internal::input_of_range(objects), internal::name_of(method));
}

/// The number of lines of projective space that meet every line, or nothing if there are infinitely many. This is the
/// count of the papers: parallel lines meet, and a line at infinity can be a transversal.
/// \tparam LineRange a model of `ConstRange` with forward iterators, whose values are `Line_3`. It may have any size.
template <class LineRange, class Method = Low_degree>
std::optional<std::size_t> projective_count(const LineRange& lines, Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  static_assert(internal::is_line<internal::Value_of<LineRange>>, "projective_count() takes a range of Line_3");
  return internal::filtered_projective_count(internal::input_of_range(lines), internal::name_of(method));
}

/// The lines that `count()` counts, or nothing if there are infinitely many. Both methods give the same order.
template <class ObjectRange, class Method = Low_degree>
std::optional<std::vector<Transversal>> transversals(const ObjectRange& objects, Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  std::vector<internal::Value_of<ObjectRange>> copy(std::begin(objects), std::end(objects));
  const auto input = std::make_shared<internal::Input>();
  input->approximate = internal::to_objects<internal::Interval>(copy);
  input->exact = [copy = std::move(copy)] { return internal::to_objects<internal::Rational>(copy); };
  auto reps = internal::filtered_transversals(input, internal::name_of(method));
  if (!reps) return std::nullopt;
  std::vector<Transversal> result;
  result.reserve(reps->size());
  for (internal::Transversal_rep& rep : *reps) result.push_back(internal::Access::make(std::move(rep)));
  return result;
}

/// Whether the whole line of a transversal meets a closed `Triangle_3`, which may be a segment or a point.
template <class Triangle, class Method = Low_degree>
bool do_intersect(const Transversal& transversal, const Triangle& triangle, Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::filtered_do_intersect(internal::Access::rep(transversal), internal::input_of_triangle(triangle),
                                         internal::name_of(method));
}

/// Whether a closed `Triangle_3` occludes a transversal: whether it has a point on the line strictly between the
/// places where the line meets two of its objects. The triangle may be a segment or a point, or coplanar with the line.
template <class Triangle, class Method = Low_degree>
bool is_occluded(const Transversal& transversal, const Triangle& triangle, Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::filtered_is_occluded(internal::Access::rep(transversal), internal::input_of_triangle(triangle),
                                        internal::name_of(method));
}

/// Compares two planes through an axis by the angle, in \f$ [0, \pi) \f$, by which the plane through the `Point_3`
/// `reference` must turn to reach them. It turns counterclockwise, as seen with the axis pointing at the viewer.
/// \param axis a `Line_3` or a `Segment_3`.
/// \param reference a point off the axis.
/// \param first,second each a `Point_3` or a `Transversal`, which spans the plane together with the axis.
/// \param method `Low_degree` or `Pluecker`.
/// \throws std::invalid_argument if the axis is a point, if a point is on it, or if a transversal is skew or equal to
/// it.
template <class Axis, class Point, class First, class Second, class Method = Low_degree>
Comparison_result compare_planes(const Axis& axis, const Point& reference, const First& first, const Second& second,
                                 Method method = {}) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  static_assert(internal::is_point<Point>, "the reference is a Point_3");
  return internal::with_plane(first, [&](const internal::Plane_rep& p) {
    return internal::with_plane(second, [&](const internal::Plane_rep& q) {
      return internal::filtered_compare_planes(internal::input_of_object(axis), internal::input_of_object(reference), p,
                                               q, internal::name_of(method));
    });
  });
}

/// @}

} // namespace CGAL::Line_transversals

#endif // CGAL_LINE_TRANSVERSALS_3_H
