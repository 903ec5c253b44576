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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// The seven kinds of element.
enum class Kind {
  LINE,           ///< An isolated line.
  FAN,            ///< The lines through an apex and a base segment.
  REGULUS,        ///< The lines that meet three pairwise skew rails.
  PLANAR,         ///< The lines of a plane that part two sets of points.
  BRIDGE,         ///< The lines that meet two skew rails.
  THROUGH_POINT,  ///< The lines through a point.
  THROUGH_SEGMENT ///< The lines that meet a segment.
};

/// \ingroup PkgLinesThroughSegments3Solver
/// Returns the name of a kind in lower case, such as `"through_point"`.
inline const char* name_of(Kind kind) {
  constexpr std::array<const char*, 7> names{"line",   "fan",           "regulus",        "planar",
                                             "bridge", "through_point", "through_segment"};
  return names[static_cast<std::size_t>(kind)];
}

#ifndef DOXYGEN_RUNNING
namespace internal {

constexpr std::size_t kind_count = 7;

constexpr int dimension_of(Kind kind) {
  constexpr std::array<int, kind_count> dimensions{0, 1, 1, 2, 2, 2, 3};
  return dimensions[static_cast<std::size_t>(kind)];
}

struct Scene;
struct Element_access;

// An isolated line that is named by what it meets, and meets nothing else.
struct Crossing {
  enum Form : std::uint8_t {
    FOUR_SKEW,        // one of the two transversals of four pairwise skew stretches
    IN_PLANE,         // through two stretches of a plane, and two that pierce it
    JUNCTION_AND_TWO, // through a junction, which is given as a vertex, and two skew stretches
    TWO_JUNCTIONS
  };

  std::array<std::uint32_t, 4> stretches;
  bool adds_root; // which root of the quadratic of four skew stretches
  Form form = FOUR_SKEW;
};

// The coordinates of a crossing's first and last point, rounded.
using Rounded_ends = std::array<double, 6>;
constexpr Rounded_ends no_ends{std::numeric_limits<double>::quiet_NaN()};
inline bool are_known(const Rounded_ends& ends) { return !std::isnan(ends[0]); }

// The directions that are sums of multiples, none negative, of these. Three or more are in order around the cone.
using Cone = std::vector<Rational_kernel::Vector_3>;

// Where a line enters a polytope.
struct Blocker {
  std::size_t polytope;
  Algebraic_point point;
};

// What only the tangents to polytopes have.
struct Tangent_data {
  std::vector<Cone> cones;                        // the directions of the lines through a point or a segment
  std::array<std::optional<Blocker>, 2> blockers; // the ends of a free stretch
};

struct Element_data {
  std::vector<std::size_t> generators;
  std::vector<Rational_point> points; // field after field
  std::size_t left_count = 0;
  std::vector<Algebraic_point> irrational_points; // in place of `points`
  std::shared_ptr<const Tangent_data> tangent = nullptr;
};

} // namespace internal
#endif

/// \ingroup PkgLinesThroughSegments3Solver
/// A closed, connected set of lines: one item of the answer.
///
/// An element is immutable, cheap to copy, and may outlive the input. A `LINE` computes its exact coordinates when
/// asked.
class Element {
public:
  /// The kind, which says which of the coordinate functions apply.
  Kind kind() const { return m_kind; }

  /// The dimension of the set of lines, from 0 to 3.
  int dimension() const { return internal::dimension_of(m_kind); }

  /// The ascending numbers of the input segments that a general line of the element meets.
  std::vector<std::size_t> generators() const {
    std::vector<std::size_t> numbers;
    copy_generators(numbers);
    return numbers;
  }

  /// Assigns `generators()` to `numbers`. It allocates nothing if they have the capacity.
  CGAL_LTS_FUNCTION void copy_generators(std::vector<std::size_t>& numbers) const;

  /// The first and the last point of the line that lie on the input, in lexicographic order.
  /// \pre `kind() == Kind::LINE`
  CGAL_LTS_FUNCTION std::array<Algebraic_point, 2> points() const;

  /// The point that all lines pass through. \pre `kind() == Kind::FAN`
  Rational_point apex() const { return stored(Kind::FAN)[0]; }

  /// The segment that the lines sweep. \pre `kind() == Kind::FAN`
  Rational_segment base() const { return {stored(Kind::FAN)[1], stored(Kind::FAN)[2]}; }

  /// The segments that all lines meet. The sources of a regulus' three rails lie on one of its end lines, and their
  /// targets on the other. \pre `kind()` is `Kind::REGULUS` or `Kind::BRIDGE`.
  std::vector<Rational_segment> rails() const {
    const std::vector<Rational_point>& ends = stored(m_kind == Kind::BRIDGE ? Kind::BRIDGE : Kind::REGULUS);
    std::vector<Rational_segment> result;
    for (std::size_t k = 0; k < ends.size(); k += 2) result.emplace_back(ends[k], ends[k + 1]);
    return result;
  }

  /// The points on one closed side of all lines. \pre `kind() == Kind::PLANAR`
  std::vector<Rational_point> left() const { return {stored(Kind::PLANAR).begin(), first_right()}; }

  /// The points on the other closed side. \pre `kind() == Kind::PLANAR`
  std::vector<Rational_point> right() const { return {first_right(), stored(Kind::PLANAR).end()}; }

  /// The point that all lines pass through. \pre `kind() == Kind::THROUGH_POINT`
  Rational_point point() const { return stored(Kind::THROUGH_POINT)[0]; }

  /// The segment that all lines meet. \pre `kind() == Kind::THROUGH_SEGMENT`
  Rational_segment segment() const { return {stored(Kind::THROUGH_SEGMENT)[0], stored(Kind::THROUGH_SEGMENT)[1]}; }

  /// All points of the functions above that apply, in that order; a segment gives its source and its target.
  /// Within the range of doubles, a coordinate is off by at most \f$ 10^{-9} \f$ of the largest input coordinate.
  std::vector<Approximate_point> approximate_points() const {
    if (m_kind != Kind::LINE) return round_points();
    const internal::Rounded_ends ends = rounded_ends();
    std::vector<Approximate_point> points(2);
    points[0] = {ends[0], ends[1], ends[2]};
    points[1] = {ends[3], ends[4], ends[5]};
    return points;
  }

  /// The two `approximate_points()` of a line, with no vector to allocate. \pre `kind() == Kind::LINE`
  std::array<Approximate_point, 2> approximate_ends() const {
    CGAL_precondition(m_kind == Kind::LINE);
    const internal::Rounded_ends ends = rounded_ends();
    return {{{ends[0], ends[1], ends[2]}, {ends[3], ends[4], ends[5]}}};
  }

  /// Returns lines of the element for drawing, as segments: `count` of them, or one for a `LINE`. Those of a fan or a
  /// regulus run in order from one end line to the other.
  CGAL_LTS_FUNCTION std::vector<Approximate_segment> sample_lines(std::size_t count) const;

  /// Returns whether `line` belongs to the element, exactly.
  /// \tparam Line_3 the line type of a %Cartesian kernel over doubles or rationals.
  /// \pre `line` is not degenerate.
  template <class Line_3>
  bool has_on(const Line_3& line) const {
    const internal::Floating_point_guard guard;
    const Rational_point from = internal::to_rational_point(line.point());
    return has_on_line(from, internal::to_rational_point(line.to_vector()) - ORIGIN);
  }

  /// Returns whether the kinds, the generators and the exact coordinates are equal.
  CGAL_LTS_FUNCTION bool operator==(const Element& other) const;

  /// The opposite of `==`.
  bool operator!=(const Element& other) const { return !(*this == other); }

private:
  friend struct internal::Element_access;

  Element() = default;

  const std::vector<Rational_point>& stored([[maybe_unused]] Kind expected) const {
    CGAL_precondition(m_kind == expected);
    return m_data->points;
  }

  std::vector<Rational_point>::const_iterator first_right() const {
    return stored(Kind::PLANAR).begin() + static_cast<std::ptrdiff_t>(m_data->left_count);
  }

  internal::Rounded_ends rounded_ends() const { return internal::are_known(m_ends) ? m_ends : round_ends(); }
  CGAL_LTS_FUNCTION internal::Rounded_ends round_ends() const;
  CGAL_LTS_FUNCTION std::vector<Approximate_point> round_points() const;
  CGAL_LTS_FUNCTION bool has_on_line(const Rational_point& from, const Rational_kernel::Vector_3& direction) const;

  Kind m_kind = Kind::LINE;
  std::shared_ptr<const internal::Element_data> m_data; // null for a line that is just a crossing in a scene
  std::shared_ptr<const internal::Scene> m_scene;
  internal::Crossing m_crossing{};
  internal::Rounded_ends m_ends = internal::no_ends;
};

#ifndef DOXYGEN_RUNNING
namespace internal {

struct Element_access {
  static Element make(Kind kind, Element_data data) {
    Element element;
    element.m_kind = kind;
    element.m_data = std::make_shared<const Element_data>(std::move(data));
    return element;
  }

  static Element make(Kind kind, std::vector<std::size_t> generators, std::vector<Rational_point> points,
                      std::size_t left_count = 0) {
    return make(kind, {std::move(generators), std::move(points), left_count, {}});
  }

  // A line that `set_crossing` then moves from one crossing to the next, with no allocation and no reference count.
  static Element make_line_in(std::shared_ptr<const Scene> scene) {
    Element element;
    element.m_scene = std::move(scene);
    return element;
  }

  static void set_crossing(Element& line, const Crossing& crossing, const Rounded_ends& ends) {
    line.m_crossing = crossing;
    line.m_ends = ends;
  }

  // Null for a line that is just a crossing.
  static const Element_data* data(const Element& element) { return element.m_data.get(); }
};

} // namespace internal
#endif

} // namespace CGAL::Lines_through_segments

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/elements/element_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_H
