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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_2_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_2_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Lines_through_segments_3/Hyperbolic_arc_point_2.h>

#include <memory>
#include <ostream>
#include <utility>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Traits
/// The curve type of `Arr_hyperbolic_arc_traits_2`: a bounded, connected and directed part of the curve
/// \f$ a x y + b x + c y + d = 0 \f$. It is an arc of a hyperbola if \f$ a \neq 0 \f$, and else a line segment.
/// It is monotone in \f$ x \f$ and in \f$ y \f$, and cheap to copy.
template <class Q>
class Hyperbolic_arc_2 {
public:
  using Point_2 = Hyperbolic_arc_point_2<Q>; ///< The type of the end points.

  /// An arc that may only be assigned to.
  Hyperbolic_arc_2() = default;

  /// The graph of \f$ y = -(b x + d) / (a x + c) \f$, from `x_source` to `x_target`. If \f$ a d = b c \f$, it is a
  /// horizontal segment.
  /// \pre `x_source != x_target`, and \f$ a x + c \f$ vanishes nowhere from the one to the other.
  Hyperbolic_arc_2(const Q& a, const Q& b, const Q& c, const Q& d, const Q& x_source, const Q& x_target)
      : Hyperbolic_arc_2(std::make_shared<const Support>(a, b, c, d), x_source, x_target) {}

  /// The line segment from `source` to `target`, which may be vertical.
  /// \pre The points differ, and their coordinates are rational.
  Hyperbolic_arc_2(const Point_2& source, const Point_2& target) {
    const internal::Floating_point_guard guard;
    const auto &p = source.rep(), &q = target.rep();
    CGAL_precondition_msg(!p.exact_x().is_extended() && !p.exact_y().is_extended() && !q.exact_x().is_extended() &&
                              !q.exact_y().is_extended(),
                          "an end point of the segment is irrational");
    set_ends(source, target);
    const Q &x = p.exact_x().a0(), &y = p.exact_y().a0();
    const Q b = y - q.exact_y().a0(), c = q.exact_x().a0() - x;
    m_support = std::make_shared<const Support>(Q(0), b, c, Q(-(b * x + c * y)));
    m_branch = CGAL::sign(c);
  }

  /// \name Coefficients
  /// They may differ from the constructor's by a common factor. A horizontal segment has \f$ a = b = 0 \f$.
  /// @{
  const Q& a() const { return m_support->a(); } ///< The coefficient of \f$ x y \f$.
  const Q& b() const { return m_support->b(); } ///< The coefficient of \f$ x \f$.
  const Q& c() const { return m_support->c(); } ///< The coefficient of \f$ y \f$.
  const Q& d() const { return m_support->d(); } ///< The constant term.
  /// @}

  /// The lexicographically smaller end.
  const Point_2& left() const { return m_left; }

  /// The lexicographically larger end.
  const Point_2& right() const { return m_right; }

  /// The end that the arc starts from.
  const Point_2& source() const { return m_is_directed_right ? m_left : m_right; }

  /// The end that the arc leads to.
  const Point_2& target() const { return m_is_directed_right ? m_right : m_left; }

  /// Whether the source is the left end.
  bool is_directed_right() const { return m_is_directed_right; }

  /// Whether the arc is a vertical segment.
  bool is_vertical() const { return m_branch == ZERO; }

  /// Whether the arc is a line segment.
  bool is_linear() const { return CGAL::is_zero(a()); }

  /// A box that holds the arc.
  Bbox_2 bbox() const {
    const internal::Floating_point_guard guard;
    const auto &p = m_left.rep(), &q = m_right.rep();
    return {p.x().inf(), (std::min)(p.y().inf(), q.y().inf()), q.x().sup(), (std::max)(p.y().sup(), q.y().sup())};
  }

  /// Writes the four coefficients, and then the source and the target, rounded.
  friend std::ostream& operator<<(std::ostream& out, const Hyperbolic_arc_2& arc) {
    return out << arc.a() << ' ' << arc.b() << ' ' << arc.c() << ' ' << arc.d() << ' ' << arc.source() << ' '
               << arc.target();
  }

  /// \cond SKIP_IN_MANUAL
  using Support = internal::arcs::Support<Q>;
  // Arcs that share their support are known to be on one curve without arithmetic.
  Hyperbolic_arc_2(std::shared_ptr<const Support> support, const Q& x_source, const Q& x_target)
      : m_support(std::move(support)) {
    const internal::Floating_point_guard guard;
    CGAL_precondition_msg(CGAL::sign(Q(a() * x_source + c())) * CGAL::sign(Q(a() * x_target + c())) == POSITIVE,
                          "a x + c vanishes in the range of the arc");
    set_ends(point_above(x_source), point_above(x_target));
    m_branch = m_support->branch_at(x_source, source().rep().x());
  }

  const std::shared_ptr<const Support>& support() const { return m_support; }

  // The sign of a x + c along the arc.
  Sign branch() const { return m_branch; }

  // Another arc of the same branch, in the same direction.
  Hyperbolic_arc_2 between(const Point_2& left, const Point_2& right) const { return {*this, left, right}; }

  Hyperbolic_arc_2 opposite() const {
    Hyperbolic_arc_2 result = *this;
    result.m_is_directed_right = !m_is_directed_right;
    return result;
  }

  Point_2 point_above(const Q& x) const { return Point_2(std::make_shared<const typename Point_2::Rep>(m_support, x)); }
  /// \endcond

private:
  Hyperbolic_arc_2(const Hyperbolic_arc_2& model, Point_2 left, Point_2 right)
      : m_support(model.m_support), m_left(std::move(left)), m_right(std::move(right)), m_branch(model.m_branch),
        m_is_directed_right(model.m_is_directed_right) {}

  void set_ends(Point_2 source, Point_2 target) {
    const Comparison_result order = order_in_xy(source.rep(), target.rep());
    CGAL_precondition_msg(order != EQUAL, "the ends of the arc coincide");
    m_is_directed_right = order == SMALLER;
    m_left = std::move(m_is_directed_right ? source : target);
    m_right = std::move(m_is_directed_right ? target : source);
  }

  std::shared_ptr<const Support> m_support;
  Point_2 m_left, m_right;
  Sign m_branch = ZERO;
  bool m_is_directed_right = true;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_2_H
