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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/filtered.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/Low_degree_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/Pluecker_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/construction.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/degenerate.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/predicates.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace CGAL::Line_transversals::internal {

template <class Function>
auto with_method(Method_name name, const Function& function) {
  if (name == Method_name::LOW_DEGREE) return function(Low_degree_method{});
  return function(
      Pluecker_method{name == Method_name::PLUECKER ? Minor_choice::LOWEST_DEGREE : Minor_choice::LEFTMOST});
}

// The result of a computation over intervals, unless it meets a doubt.
template <class Function>
auto unless_in_doubt(const Function& function) -> std::optional<decltype(function())> {
  const Protect_FPU_rounding<true> rounding;
  try {
    return function();
  } catch (const Uncertain_conversion_exception&) {
    return std::nullopt;
  }
}

// Calls predicate(method, objects of each input) over intervals, and on a doubt again over rationals.
template <class Predicate, class... Inputs>
auto filter(Method_name name, const Predicate& predicate, const Inputs&... inputs) {
  return with_method(name, [&](const auto& method) {
    if (const auto result = unless_in_doubt([&] { return predicate(method, inputs.approximate...); })) return *result;
    return predicate(method, inputs.exact()...);
  });
}

// Left to themselves, compilers call a function for each product of intervals.
template <class Method>
#ifdef __GNUC__
__attribute__((flatten))
#endif
std::optional<Kept>
stab_inlined(const Method& method, const Objects<Interval>& objects, Space space) {
  return stab(method, objects, space);
}

// The interval and the exact stage may both leave the case open, but only the exact one proves it degenerate.
inline std::optional<Kept> stab_over_intervals(const Input& input, Space space, Method_name name) {
  return with_method(name, [&](const auto& method) {
    return unless_in_doubt([&] { return stab_inlined(method, input.approximate, space); }).value_or(std::nullopt);
  });
}

inline std::optional<Kept> stab_exactly(const Objects<Rational>& objects, Space space, Method_name name) {
  return with_method(name, [&](const auto& method) { return stab(method, objects, space); });
}

inline std::size_t size_of(const Kept& kept) { return std::size_t(kept[0]) + std::size_t(kept[1]); }

// Labelled transversals of the first four objects, which it may reorder, or else rational lines.
struct Exact_answer {
  Kept kept{};
  Degenerate_answer degenerate;
};

inline Exact_answer solve_exactly(Objects<Rational>& objects, Method_name name) {
  if (const auto kept = stab_exactly(objects, Space::EUCLIDEAN, name)) return {*kept, {}};
  Degenerate_answer answer = Degenerate_solver::solve(objects);
  if (!answer.quadruple) return {{}, std::move(answer)};
  for (std::size_t i = 0; i < 4; ++i) std::swap(objects[i], objects[(*answer.quadruple)[i]]);
  const std::optional<Kept> kept = stab_exactly(objects, Space::EUCLIDEAN, name);
  if (!kept) throw std::logic_error("two forms of the discriminant of four lines disagree");
  return {*kept, {}};
}

inline std::shared_ptr<const Input> share(const Objects<Rational>& objects) {
  const auto enclose = [](const Vec3<Rational>& v) {
    return Vec3<Interval>{CGAL::to_interval(v.x), CGAL::to_interval(v.y), CGAL::to_interval(v.z)};
  };
  auto input = std::make_shared<Input>();
  for (const Object<Rational>& object : objects)
    input->approximate.push_back({enclose(object.source), enclose(object.second), object.bounded});
  input->exact = [objects] { return objects; };
  return input;
}

CGAL_LTS_FUNCTION std::optional<std::size_t> filtered_count(const Input& input, Method_name name) {
  if (const auto kept = stab_over_intervals(input, Space::EUCLIDEAN, name)) return size_of(*kept);
  Objects<Rational> objects = input.exact();
  const Exact_answer answer = solve_exactly(objects, name);
  if (answer.degenerate.infinite) return std::nullopt;
  return size_of(answer.kept) + answer.degenerate.lines.size();
}

CGAL_LTS_FUNCTION std::optional<std::size_t> filtered_projective_count(const Input& lines, Method_name name) {
  if (const auto kept = stab_over_intervals(lines, Space::PROJECTIVE, name)) return size_of(*kept);
  const Objects<Rational> objects = lines.exact();
  if (const auto kept = stab_exactly(objects, Space::PROJECTIVE, name)) return size_of(*kept);
  return projective_count_by_elimination(objects);
}

CGAL_LTS_FUNCTION std::optional<std::vector<Transversal_rep>>
filtered_transversals(const std::shared_ptr<const Input>& input, Method_name name) {
  std::vector<Transversal_rep> result;
  const auto add_labelled = [&result](const std::shared_ptr<const Input>& objects, const Kept& kept) {
    for (int k = 0; k < 2; ++k)
      if (kept[k]) result.push_back({objects, objects, labels[k]});
  };
  if (const auto kept = stab_over_intervals(*input, Space::EUCLIDEAN, name)) {
    add_labelled(input, *kept);
    return result;
  }
  Objects<Rational> objects = input->exact();
  const Exact_answer answer = solve_exactly(objects, name);
  if (answer.degenerate.infinite) return std::nullopt;
  if (size_of(answer.kept) > 0) add_labelled(share(objects), answer.kept);
  for (const Object<Rational>& line : answer.degenerate.lines) result.push_back({input, share({line}), ZERO});
  return result;
}

// Calls a function with a line that has `side_of`.
template <class Method, class NT, class Function>
auto with_line(const Method& method, const Objects<NT>& support, Sign label, const Function& function) {
  if (label == ZERO) return function(Explicit_line<NT>{support[0].pluecker()});
  return function(method.transversal(support, label).line());
}

CGAL_LTS_FUNCTION bool filtered_do_intersect(const Transversal_rep& transversal, const Input& edges, Method_name name) {
  const auto predicate = [&](const auto& method, const auto& support, const auto& triangle) {
    return with_line(method, support, transversal.label,
                     [&](const auto& line) { return contact(line, triangle) != Contact::NONE; });
  };
  return filter(name, predicate, *transversal.support, edges);
}

CGAL_LTS_FUNCTION bool filtered_is_occluded(const Transversal_rep& transversal, const Input& edges, Method_name name) {
  if (transversal.label != ZERO) {
    const auto predicate = [&](const auto& method, const auto& support, const auto& triangle) {
      return is_occluded(method.transversal(support, transversal.label), triangle);
    };
    if (const std::optional<bool> result = filter(name, predicate, *transversal.support, edges)) return *result;
  } else if (!filtered_do_intersect(transversal, edges, name)) {
    return false;
  }
  return is_occluded_by_construction(construct_line(transversal.support->exact(), transversal.label),
                                     transversal.objects->exact(), edges.exact());
}

inline bool are_certainly_identical(const Object<Interval>& a, const Object<Interval>& b) {
  for (int k = 0; k < 3; ++k)
    if (!certainly(a.source[k] == b.source[k]) || !certainly(a.second[k] == b.second[k])) return false;
  return a.bounded == b.bounded;
}

// Intervals can seldom prove a side product zero, so the usual axis, one of the objects, is recognised by identity.
inline void require_coplanar(const Input& axis, const Plane_rep& plane, Method_name name) {
  if (plane.objects == nullptr) return;
  for (const Object<Interval>& object : plane.objects->approximate)
    if (are_certainly_identical(object, axis.approximate[0])) return;
  const Object<Rational> exact_axis = axis.exact()[0];
  for (const Object<Rational>& object : plane.objects->exact())
    if (are_collinear(exact_axis, object)) return;
  const Sign turn = with_method(name, [&](const auto& method) {
    return with_line(method, plane.support->exact(), plane.label,
                     [&](const auto& line) { return line.side_of(exact_axis.pluecker()); });
  });
  if (turn != ZERO) throw std::invalid_argument("a transversal is skew to the axis, and so gives no plane");
}

// A point off the axis, of a labelled transversal or of the point or line support[0].
template <class Method, class NT>
auto point_off(const Method& method, const Object<NT>& axis, const Objects<NT>& support, Sign label) {
  if (label != ZERO) return method.transversal(support, label).point_off(axis);
  if (is_certainly_nonzero(normal_of(axis, support[0].source))) return method.point(support[0].source);
  if (is_certainly_nonzero(normal_of(axis, support[0].target()))) return method.point(support[0].target());
  reject<NT>(support[0].bounded ? "a point is on the axis, and so gives no plane"
                                : "a transversal is the axis, and so gives no plane");
}

CGAL_LTS_FUNCTION Comparison_result filtered_compare_planes(const Input& axis, const Input& reference,
                                                            const Plane_rep& first, const Plane_rep& second,
                                                            Method_name name) {
  require_coplanar(axis, first, name);
  require_coplanar(axis, second, name);
  const auto predicate = [&](const auto& method, const auto& axes, const auto& start, const auto& of_first,
                             const auto& of_second) {
    nonzero_axis(axes[0].direction());
    const auto origin = point_off(method, axes[0], start, ZERO);
    const auto p = point_off(method, axes[0], of_first, first.label);
    if (first.support == second.support && first.label == second.label) return EQUAL;
    return compare_about(axes[0], origin, p, point_off(method, axes[0], of_second, second.label));
  };
  return filter(name, predicate, axis, reference, *first.support, *second.support);
}

CGAL_LTS_FUNCTION std::array<Vec3<Algebraic>, 2> extreme_points(const Transversal_rep& transversal) {
  const Object<Algebraic> line = construct_line(transversal.support->exact(), transversal.label);
  Span<Algebraic> span = hull(spans_on(line, transversal.objects->exact()));
  const Vec3<Algebraic> along = line.direction();
  if (sign_of(along[nonzero_axis(along)]) == NEGATIVE) std::swap(span.low, span.high);
  return {line.at(span.low), line.at(span.high)};
}

CGAL_LTS_FUNCTION Sign sign_of_side(const Pluecker_coordinates<Algebraic>& a,
                                    const Pluecker_coordinates<Algebraic>& b) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  using E = Surd<Rational>;
  const auto to_surd = [](const Algebraic& x) { return x.is_extended() ? E(x.a0(), x.a1(), x.root()) : E(x.a0()); };
  const Six<Algebraic> row = equation_of(a), column = equation_of(b);
  E rational(Rational(0)), radical(Rational(0));
  Rational radicand(0);
  for (int i = 0; i < 6; ++i) {
    const E factor = to_surd(row[i]), other = to_surd(column[(i + 3) % 6]);
    rational = rational + factor * E(other.a);
    radical = radical + factor * E(other.b);
    if (other.radicand) radicand = *other.radicand;
  }
  return sign_with_two_roots(rational, radical, radicand);
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_IMPL_H
