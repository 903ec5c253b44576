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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ARC_PREDICATES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ARC_PREDICATES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Hyperbolic_arc_2.h>
#include <CGAL/version_macros.h>

#include <memory>
#include <utility>

#if CGAL_VERSION_MAJOR < 6
#include <boost/variant.hpp>
#endif

// Each predicate asks the recipes first, then the intervals, and only then the exact numbers.
namespace CGAL::Lines_through_segments::internal::arcs {

template <class Q>
bool is_in_x_range(const Point_rep<Q>& p, const Hyperbolic_arc_2<Q>& arc) {
  return order_in_x(p, arc.left().rep()) != SMALLER && order_in_x(p, arc.right().rep()) != LARGER;
}

// Where p, which is in the arc's range of x, lies with respect to the arc.
template <class Q>
Comparison_result order_in_y(const Point_rep<Q>& p, const Hyperbolic_arc_2<Q>& arc) {
  const Point_rep<Q>&left = arc.left().rep(), &right = arc.right().rep();
  const Support<Q>& support = *arc.support();
  if (&p == &left || &p == &right || p.is_built_on(&support)) return EQUAL;
  if (arc.is_vertical()) {
    if (order_in_column(p, left) == SMALLER) return SMALLER;
    return order_in_column(p, right) == LARGER ? LARGER : EQUAL;
  }
  {
    const Rounding_guard guard;
    const Bilinear<Bounds>& f = support.bounds();
    if (const auto sign = certain_sign(f.at_zero(p.x()) + f.at_infinity(p.x()) * p.y())) return *sign * arc.branch();
  }
  return CGAL::compare(p.exact_y(), support.y_at(p.exact_x()));
}

template <class Q>
bool lies_on(const Point_rep<Q>& p, const Hyperbolic_arc_2<Q>& arc) {
  return is_in_x_range(p, arc) && order_in_y(p, arc) == EQUAL;
}

// The sign of the gap of two graphs through p, just to the right of p (side > 0) or to its left.
template <class Q>
Sign sign_of_gap_beside(const Support<Q>& f, const Support<Q>& g, const Point_rep<Q>& p, Sign side) {
  if (&f == &g) return ZERO;
  std::optional<Sign> derivative = p.root_name(&f, &g);
  if (!derivative) {
    const Rounding_guard guard;
    const Quadratic<Bounds> gap = resultant(g.bounds(), f.bounds());
    derivative = certain_sign((gap.a + gap.a) * p.x() + gap.b);
  }
  if (derivative && *derivative != ZERO) return *derivative * side;
  const Quadratic<Q> gap = exact_gap(f, g);
  const Sign exact_derivative = CGAL::sign(p.exact_x() * Q(gap.a + gap.a) + gap.b);
  return exact_derivative != ZERO ? exact_derivative * side : CGAL::sign(gap.a);
}

// The order in y of two arcs that leave p to one side. A vertical arc is the highest on the right, the lowest on the
// left.
template <class Q>
Comparison_result order_beside(const Hyperbolic_arc_2<Q>& first, const Hyperbolic_arc_2<Q>& second,
                               const Point_rep<Q>& p, Sign side) {
  if (first.is_vertical()) return second.is_vertical() ? EQUAL : side;
  if (second.is_vertical()) return -side;
  return sign_of_gap_beside(*first.support(), *second.support(), p, side) * first.branch() * second.branch();
}

// The common part of two arcs of one curve.
template <class Q, class On_point, class On_overlap>
void intersect_along(const Hyperbolic_arc_2<Q>& first, const Hyperbolic_arc_2<Q>& second, const On_point& on_point,
                     const On_overlap& on_overlap) {
  const auto& left = order_in_xy(first.left().rep(), second.left().rep()) == SMALLER ? second.left() : first.left();
  const auto& right = order_in_xy(first.right().rep(), second.right().rep()) == LARGER ? second.right() : first.right();
  const Comparison_result order = order_in_xy(left.rep(), right.rep());
  if (order == EQUAL) on_point(left, 0);
  if (order != SMALLER) return;
  // By CGAL's convention, the overlap of opposite arcs is directed to the right.
  on_overlap((first.is_directed_right() ? first : second).between(left, right));
}

template <class Q, class On_point>
void intersect_with_vertical(const Hyperbolic_arc_2<Q>& vertical, const Hyperbolic_arc_2<Q>& graph,
                             const On_point& on_point) {
  if (!is_in_x_range(vertical.left().rep(), graph)) return;
  const Hyperbolic_arc_point_2<Q> point = graph.point_above(Q(-vertical.d() / vertical.b()));
  if (order_in_y(point.rep(), vertical) == EQUAL) on_point(point, 1);
}

// An end that both arcs have, or null. The images of a mesh's edges have many.
template <class Q>
const Hyperbolic_arc_point_2<Q>* common_end(const Hyperbolic_arc_2<Q>& first, const Hyperbolic_arc_2<Q>& second,
                                            const Bounds& x) {
  for (const Hyperbolic_arc_point_2<Q>* end : {&first.left(), &first.right()})
    if (end->rep().x().do_overlap(x) &&
        (coincide(end->rep(), second.left().rep()) || coincide(end->rep(), second.right().rep())))
      return end;
  return nullptr;
}

// Calls on_point(point, multiplicity) for each common point, from left to right, or else on_overlap(arc).
template <class Q, class On_point, class On_overlap>
void intersect(const Hyperbolic_arc_2<Q>& first, const Hyperbolic_arc_2<Q>& second, const On_point& on_point,
               const On_overlap& on_overlap) {
  const Bbox_2 box = first.bbox(), other_box = second.bbox();
  if (!do_overlap(box, other_box)) return;
  if (first.is_vertical() != second.is_vertical()) {
    intersect_with_vertical(first.is_vertical() ? first : second, first.is_vertical() ? second : first, on_point);
    return;
  }
  if (first.is_vertical() || first.support() == second.support()) {
    if (are_same_curve(*first.support(), *second.support())) intersect_along(first, second, on_point, on_overlap);
    return;
  }
  const Gap_roots gap = gap_roots(*first.support(), *second.support());
  if (gap.is_everywhere_zero) intersect_along(first, second, on_point, on_overlap);
  const double x_min = (std::max)(box.xmin(), other_box.xmin()), x_max = (std::min)(box.xmax(), other_box.xmax());
  for (int i = 0; i < gap.size; ++i) {
    const Gap_roots::Root& root = gap.roots[i];
    if (root.x.sup() < x_min || root.x.inf() > x_max) continue;
    // A common end is a root. If it cannot be the other one, this one needs no exact value.
    if (const auto* end = common_end(first, second, root.x);
        end != nullptr && (gap.size == 1 || !end->rep().x().do_overlap(gap.roots[1 - i].x))) {
      on_point(*end, root.name == ZERO ? 2 : 1);
      continue;
    }
    auto point = std::make_shared<const Point_rep<Q>>(first.support(), second.support(), root);
    if (is_in_x_range(*point, first) && is_in_x_range(*point, second))
      on_point(Hyperbolic_arc_point_2<Q>(std::move(point)), root.name == ZERO ? 2 : 1);
  }
}

// CGAL 5.5 expects a variant. In CGAL 6 the caller's variant may hold derived types, to which only a bare value
// converts.
template <class First, class Second, class Value>
auto as_result(Value value) {
#if CGAL_VERSION_MAJOR >= 6
  return value;
#else
  return boost::variant<First, Second>(std::move(value));
#endif
}

} // namespace CGAL::Lines_through_segments::internal::arcs

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ARC_PREDICATES_H
