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

#ifndef CGAL_ARR_HYPERBOLIC_ARC_TRAITS_2_H
#define CGAL_ARR_HYPERBOLIC_ARC_TRAITS_2_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Lines_through_segments_3/Hyperbolic_arc_2.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/arc_predicates.h>
#include <CGAL/tags.h>

#include <utility>
namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Traits
/// Arrangement traits for bounded arcs of the curves \f$ a x y + b x + c y + d = 0 \f$ with rational coefficients:
/// rectangular hyperbolas with axis-parallel asymptotes, and line segments, vertical ones included.
///
/// All predicates are exact and filtered. The class has no state, so threads may build arrangements side by side.
///
/// \tparam Rational_ an exact rational number type, a model of `Field`, `RealEmbeddable` and `Fraction`.
///
/// It is a model of `ArrangementTraits_2` and of `ArrangementDirectionalXMonotoneTraits_2`.
template <class Rational_ = Gmpq>
class Arr_hyperbolic_arc_traits_2 {
  using Guard = Lines_through_segments::internal::Floating_point_guard;

public:
  using Rational = Rational_;                                               ///< The type of the coefficients.
  using Point_2 = Lines_through_segments::Hyperbolic_arc_point_2<Rational>; ///< A point.
  using Algebraic =
      typename Point_2::Algebraic; ///< An exact coordinate: `Sqrt_extension<Rational, Rational, Tag_true>`.
  using Coordinate = typename Point_2::Coordinate; ///< A lazy coordinate: `Lazy_exact_nt<Algebraic>`.
  using X_monotone_curve_2 = Lines_through_segments::Hyperbolic_arc_2<Rational>; ///< An arc or a segment.
  using Curve_2 = X_monotone_curve_2;                                            ///< Every arc is \f$ x \f$-monotone.
  using Multiplicity = unsigned int; ///< 1 at a crossing, 2 at a tangency, 0 where two arcs of one curve touch.

  /// \name Categories
  /// @{

  /// As `ArrangementTraits_2` asks, for bounded curves.
  using Has_left_category = Tag_true;
  using Has_merge_category = Tag_true;
  using Has_do_intersect_category = Tag_false;
  using Left_side_category = Arr_oblivious_side_tag;
  using Bottom_side_category = Arr_oblivious_side_tag;
  using Top_side_category = Arr_oblivious_side_tag;
  using Right_side_category = Arr_oblivious_side_tag;
  /// @}

  /// A model of `ArrTraits::CompareX_2`.
  struct Compare_x_2 {
    /// Compares two points by \f$ x \f$.
    Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      const Guard guard;
      return order_in_x(p.rep(), q.rep());
    }
  };

  /// A model of `ArrTraits::CompareXy_2`.
  struct Compare_xy_2 {
    /// Compares two points by \f$ x \f$, and then by \f$ y \f$.
    Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      const Guard guard;
      return order_in_xy(p.rep(), q.rep());
    }
  };

  /// A model of `ArrTraits::ConstructMinVertex_2`.
  struct Construct_min_vertex_2 {
    /// Gives the lexicographically smaller end of an arc.
    const Point_2& operator()(const X_monotone_curve_2& arc) const { return arc.left(); }
  };

  /// A model of `ArrTraits::ConstructMaxVertex_2`.
  struct Construct_max_vertex_2 {
    /// Gives the lexicographically larger end of an arc.
    const Point_2& operator()(const X_monotone_curve_2& arc) const { return arc.right(); }
  };

  /// A model of `ArrTraits::IsVertical_2`.
  struct Is_vertical_2 {
    /// Tells whether an arc is a vertical segment.
    bool operator()(const X_monotone_curve_2& arc) const { return arc.is_vertical(); }
  };

  /// A model of `ArrTraits::CompareYAtX_2`.
  struct Compare_y_at_x_2 {
    /// Tells whether a point is below an arc (`SMALLER`), on it, or above it.
    /// \pre `p` is in the \f$ x \f$-range of `arc`.
    Comparison_result operator()(const Point_2& p, const X_monotone_curve_2& arc) const {
      const Guard guard;
      CGAL_precondition(is_in_x_range(p.rep(), arc));
      return order_in_y(p.rep(), arc);
    }
  };

  /// A model of `ArrTraits::CompareYAtXLeft_2`.
  struct Compare_y_at_x_left_2 {
    /// Compares two arcs by \f$ y \f$, just to the left of a common point.
    /// \pre `p` lies on both arcs, and is the left end of neither.
    Comparison_result operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                                 const Point_2& p) const {
      const Guard guard;
      CGAL_precondition(lies_on(p.rep(), first) && lies_on(p.rep(), second));
      CGAL_precondition(p != first.left() && p != second.left());
      return order_beside(first, second, p.rep(), NEGATIVE);
    }
  };

  /// A model of `ArrTraits::CompareYAtXRight_2`.
  struct Compare_y_at_x_right_2 {
    /// Compares two arcs by \f$ y \f$, just to the right of a common point.
    /// \pre `p` lies on both arcs, and is the right end of neither.
    Comparison_result operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                                 const Point_2& p) const {
      const Guard guard;
      CGAL_precondition(lies_on(p.rep(), first) && lies_on(p.rep(), second));
      CGAL_precondition(p != first.right() && p != second.right());
      return order_beside(first, second, p.rep(), POSITIVE);
    }
  };

  /// A model of `ArrTraits::Equal_2`.
  struct Equal_2 {
    /// Tells whether two points are the same.
    bool operator()(const Point_2& p, const Point_2& q) const { return p == q; }

    /// Tells whether two arcs are the same set. Directions do not count.
    bool operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second) const {
      const Guard guard;
      return first.left() == second.left() && first.right() == second.right() &&
             are_same_curve(*first.support(), *second.support());
    }
  };

  /// A model of `ArrTraits::MakeXMonotone_2`.
  struct Make_x_monotone_2 {
    /// Writes an arc as it is, in a variant of `Point_2` and `X_monotone_curve_2`.
    template <class OutputIterator>
    OutputIterator operator()(const Curve_2& arc, OutputIterator out) const {
      *out++ = Lines_through_segments::internal::arcs::as_result<Point_2, X_monotone_curve_2>(arc);
      return out;
    }
  };

  /// A model of `ArrTraits::Split_2`.
  struct Split_2 {
    /// Cuts an arc into its left and its right part, which keep its direction.
    /// \pre `p` lies in the interior of `arc`.
    void operator()(const X_monotone_curve_2& arc, const Point_2& p, X_monotone_curve_2& left,
                    X_monotone_curve_2& right) const {
      CGAL_precondition_code(const Guard guard);
      CGAL_precondition(lies_on(p.rep(), arc) && p != arc.left() && p != arc.right());
      // Either result may be the argument.
      X_monotone_curve_2 left_part = arc.between(arc.left(), p);
      right = arc.between(p, arc.right());
      left = std::move(left_part);
    }
  };

  /// A model of `ArrTraits::Intersect_2`.
  struct Intersect_2 {
    /// Writes the common points of two arcs from left to right, or else their overlap, in variants of
    /// `std::pair<Point_2, Multiplicity>` and `X_monotone_curve_2`.
    template <class OutputIterator>
    OutputIterator operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                              OutputIterator out) const {
      const Guard guard;
      using Common_point = std::pair<Point_2, Multiplicity>;
      const auto write = [&](auto value) {
        *out++ = Lines_through_segments::internal::arcs::as_result<Common_point, X_monotone_curve_2>(std::move(value));
      };
      Lines_through_segments::internal::arcs::intersect(
          first, second, [&](Point_2 p, Multiplicity multiplicity) { write(Common_point(std::move(p), multiplicity)); },
          write);
      return out;
    }
  };

  /// An optional functor of arrangement traits.
  struct Do_intersect_2 {
    /// Tells whether two arcs have a common point. If the third argument is false, an end of both does not count.
    bool operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                    bool consider_common_endpoints = true) const {
      const Guard guard;
      const auto is_end = [](const Point_2& p, const X_monotone_curve_2& arc) {
        return p == arc.left() || p == arc.right();
      };
      bool found = false;
      Lines_through_segments::internal::arcs::intersect(
          first, second,
          [&](const Point_2& p, Multiplicity) {
            found = found || consider_common_endpoints || !is_end(p, first) || !is_end(p, second);
          },
          [&](const X_monotone_curve_2&) { found = true; });
      return found;
    }
  };

  /// A model of `ArrTraits::AreMergeable_2`.
  struct Are_mergeable_2 {
    /// Tells whether two arcs lie on one curve, and one begins where the other ends.
    bool operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second) const {
      const Guard guard;
      return (first.right() == second.left() || second.right() == first.left()) &&
             are_same_curve(*first.support(), *second.support());
    }
  };

  /// A model of `ArrTraits::Merge_2`.
  struct Merge_2 {
    /// Joins two arcs into one, in the direction of the first.
    /// \pre The arcs are mergeable.
    void operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                    X_monotone_curve_2& merged) const {
      CGAL_precondition(Are_mergeable_2()(first, second));
      merged = first.right() == second.left() ? first.between(first.left(), second.right())
                                              : first.between(second.left(), first.right());
    }
  };

  /// An optional functor of arrangement traits.
  struct Trim_2 {
    /// Gives the part of an arc between two of its points, in the direction of the arc.
    /// \pre `p` and `q` differ, and lie on `arc`.
    X_monotone_curve_2 operator()(const X_monotone_curve_2& arc, const Point_2& p, const Point_2& q) const {
      const Guard guard;
      CGAL_precondition(lies_on(p.rep(), arc) && lies_on(q.rep(), arc) && p != q);
      return order_in_xy(p.rep(), q.rep()) == SMALLER ? arc.between(p, q) : arc.between(q, p);
    }
  };

  /// A model of `ArrTraits::CompareEndpointsXy_2`.
  struct Compare_endpoints_xy_2 {
    /// Compares the source of an arc with its target, lexicographically.
    Comparison_result operator()(const X_monotone_curve_2& arc) const {
      return arc.is_directed_right() ? SMALLER : LARGER;
    }
  };

  /// A model of `ArrTraits::ConstructOpposite_2`.
  struct Construct_opposite_2 {
    /// Reverses an arc.
    X_monotone_curve_2 operator()(const X_monotone_curve_2& arc) const { return arc.opposite(); }
  };

  /// \name Access to the functors
  /// @{

  /// Returns the functor of that name.
  Compare_x_2 compare_x_2_object() const { return {}; }
  Compare_xy_2 compare_xy_2_object() const { return {}; }
  Construct_min_vertex_2 construct_min_vertex_2_object() const { return {}; }
  Construct_max_vertex_2 construct_max_vertex_2_object() const { return {}; }
  Is_vertical_2 is_vertical_2_object() const { return {}; }
  Compare_y_at_x_2 compare_y_at_x_2_object() const { return {}; }
  Compare_y_at_x_left_2 compare_y_at_x_left_2_object() const { return {}; }
  Compare_y_at_x_right_2 compare_y_at_x_right_2_object() const { return {}; }
  Equal_2 equal_2_object() const { return {}; }
  Make_x_monotone_2 make_x_monotone_2_object() const { return {}; }
  Split_2 split_2_object() const { return {}; }
  Intersect_2 intersect_2_object() const { return {}; }
  Do_intersect_2 do_intersect_2_object() const { return {}; }
  Are_mergeable_2 are_mergeable_2_object() const { return {}; }
  Merge_2 merge_2_object() const { return {}; }
  Trim_2 trim_2_object() const { return {}; }
  Compare_endpoints_xy_2 compare_endpoints_xy_2_object() const { return {}; }
  Construct_opposite_2 construct_opposite_2_object() const { return {}; }
  /// @}
};

} // namespace CGAL

#endif // CGAL_ARR_HYPERBOLIC_ARC_TRAITS_2_H
