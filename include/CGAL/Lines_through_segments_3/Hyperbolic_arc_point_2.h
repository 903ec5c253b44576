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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_POINT_2_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_POINT_2_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/Point_rep.h>

#include <memory>
#include <ostream>
#include <utility>

namespace CGAL::Lines_through_segments {

namespace internal::arcs {

// A leaf of the lazy number type, which asks its point for the exact value.
template <class Q>
class Lazy_coordinate final : public Lazy_exact_nt_rep<Root_number<Q>> {
  using Base = Lazy_exact_nt_rep<Root_number<Q>>;

public:
  Lazy_coordinate(Point_handle<Q> point, bool is_x)
      : Base(is_x ? point->x() : point->y()), m_point(std::move(point)), m_is_x(is_x) {}

  void update_exact() const override {
    const Floating_point_guard guard;
    const Root_number<Q>& value = m_is_x ? m_point->exact_x() : m_point->exact_y();
    auto* stored = new typename Base::Indirect(value);
    this->set_at(stored, narrower(this->approx(), enclose(value)));
    this->set_ptr(stored);
  }

private:
  Point_handle<Q> m_point;
  bool m_is_x;
};

} // namespace internal::arcs

/// \ingroup PkgLinesThroughSegments3Traits
/// The point type of `Arr_hyperbolic_arc_traits_2`: a handle that is cheap to copy, and that threads may share.
/// Its exact coordinates are computed when they are first needed.
template <class Q>
class Hyperbolic_arc_point_2 {
public:
  using Algebraic = Sqrt_extension<Q, Q, Tag_true>; ///< An exact coordinate.
  using Coordinate = Lazy_exact_nt<Algebraic>;      ///< A lazy coordinate.

  /// A point that may only be assigned to.
  Hyperbolic_arc_point_2() = default;

  /// The point \f$ (x, y) \f$.
  Hyperbolic_arc_point_2(const Q& x, const Q& y) : Hyperbolic_arc_point_2(Algebraic(x), Algebraic(y)) {}

  /// The point \f$ (x, y) \f$.
  Hyperbolic_arc_point_2(int x, int y) : Hyperbolic_arc_point_2(Q(x), Q(y)) {}

  /// The point \f$ (x, y) \f$. The two may have different roots.
  Hyperbolic_arc_point_2(const Algebraic& x, const Algebraic& y) : m_rep(std::make_shared<const Rep>(x, y)) {}

  /// The \f$ x \f$-coordinate. Its exact value is extended only if it is irrational.
  Coordinate x() const { return coordinate(true); }

  /// The \f$ y \f$-coordinate. Its exact value is extended only if it is irrational.
  Coordinate y() const { return coordinate(false); }

  /// Bounds on `x()`, at no cost.
  std::pair<double, double> x_interval() const { return m_rep->x().pair(); }

  /// Bounds on `y()`, at no cost.
  std::pair<double, double> y_interval() const { return m_rep->y().pair(); }

  /// Whether the two are the same point of the plane.
  friend bool operator==(const Hyperbolic_arc_point_2& p, const Hyperbolic_arc_point_2& q) {
    const internal::Floating_point_guard guard;
    return coincide(p.rep(), q.rep());
  }

  /// Whether the two are different points of the plane.
  friend bool operator!=(const Hyperbolic_arc_point_2& p, const Hyperbolic_arc_point_2& q) { return !(p == q); }

  /// Writes the coordinates, rounded.
  friend std::ostream& operator<<(std::ostream& out, const Hyperbolic_arc_point_2& p) {
    const internal::Floating_point_guard guard;
    using internal::arcs::enclose;
    return out << CGAL::to_double(enclose(p.rep().exact_x())) << ' ' << CGAL::to_double(enclose(p.rep().exact_y()));
  }

  /// \cond SKIP_IN_MANUAL
  using Rep = internal::arcs::Point_rep<Q>;
  explicit Hyperbolic_arc_point_2(std::shared_ptr<const Rep> rep) : m_rep(std::move(rep)) {}
  const Rep& rep() const { return *m_rep; }
  /// \endcond

private:
  Coordinate coordinate(bool is_x) const {
    typename Coordinate::Self_rep* leaf = new internal::arcs::Lazy_coordinate<Q>(m_rep, is_x);
    return Coordinate(leaf);
  }

  std::shared_ptr<const Rep> m_rep;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_HYPERBOLIC_ARC_POINT_2_H
