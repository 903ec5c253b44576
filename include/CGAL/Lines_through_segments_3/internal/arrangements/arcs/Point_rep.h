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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_POINT_REP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_POINT_REP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/Support.h>

#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Lines_through_segments::internal::arcs {

// A point: a box around it, and the recipe for its exact coordinates. A recipe names curves and never another point, so
// nothing grows deep.
template <class Q>
class Point_rep {
public:
  using Exact = Root_number<Q>;

  Point_rep(const Exact& x, const Exact& y) {
    const Floating_point_guard guard;
    m_x = enclose(x);
    m_y = enclose(y);
    m_exact_x.get([&] { return make_root_number(x.a0(), x.a1(), x.root()); });
    m_exact_y.get([&] { return make_root_number(y.a0(), y.a1(), y.root()); });
  }

  // The point of a graph above x.
  Point_rep(Support_handle<Q> graph, const Q& x) : m_x(enclose(x)), m_first(std::move(graph)), m_given_x(x) {
    const Rounding_guard guard;
    m_y = m_first->y_at(m_x);
  }

  // The point of two graphs above a root of their gap. Only x may be read if that is a pole.
  Point_rep(Support_handle<Q> first, Support_handle<Q> second, const Gap_roots::Root& root)
      : m_x(root.x), m_first(std::move(first)), m_second(std::move(second)), m_root_name(root.name) {
    const Rounding_guard guard;
    m_y = narrower(m_first->y_at(m_x), m_second->y_at(m_x));
  }

  const Bounds& x() const { return m_x; }
  const Bounds& y() const { return m_y; }

  const Exact& exact_x() const {
    return m_exact_x.get(
        [this] { return m_given_x ? Exact(*m_given_x) : exact_root(exact_gap(*m_first, *m_second), m_root_name); });
  }

  const Exact& exact_y() const {
    return m_exact_y.get([this] { return m_first->y_at(exact_x()); });
  }

  // Whether the recipe puts the point on this graph. If it does not, the point may still lie there.
  bool is_built_on(const Support<Q>* graph) const {
    return graph != nullptr && (graph == m_first.get() || graph == m_second.get());
  }

  // The name of this point among the roots of the gap of f and g, if it was built from them.
  std::optional<Sign> root_name(const Support<Q>* f, const Support<Q>* g) const {
    if (!m_second) return std::nullopt;
    if (f == m_first.get() && g == m_second.get()) return m_root_name;
    if (g == m_first.get() && f == m_second.get()) return -m_root_name;
    return std::nullopt;
  }

  friend Comparison_result order_in_x(const Point_rep& p, const Point_rep& q) {
    if (const auto order = certain_order(p.m_x, q.m_x)) return *order;
    if (p.has_recipe_of(q)) return EQUAL;
    if (p.m_given_x && q.m_given_x) return CGAL::compare(*p.m_given_x, *q.m_given_x);
    return CGAL::compare(p.exact_x(), q.exact_x());
  }

  // For two points with one x.
  friend Comparison_result order_in_column(const Point_rep& p, const Point_rep& q) {
    if (const auto order = certain_order(p.m_y, q.m_y)) return *order;
    if (&p == &q || p.is_built_on(q.m_first.get()) || p.is_built_on(q.m_second.get())) return EQUAL;
    return CGAL::compare(p.exact_y(), q.exact_y());
  }

  friend Comparison_result order_in_xy(const Point_rep& p, const Point_rep& q) {
    const Comparison_result order = order_in_x(p, q);
    return order != EQUAL ? order : order_in_column(p, q);
  }

  friend bool coincide(const Point_rep& p, const Point_rep& q) {
    return p.m_y.do_overlap(q.m_y) && order_in_xy(p, q) == EQUAL;
  }

private:
  bool has_recipe_of(const Point_rep& other) const {
    return this == &other || root_name(other.m_first.get(), other.m_second.get()) == other.m_root_name;
  }

  Bounds m_x, m_y;
  Support_handle<Q> m_first, m_second;
  Sign m_root_name = ZERO;
  std::optional<Q> m_given_x;
  On_demand<Exact> m_exact_x, m_exact_y;
};

template <class Q>
using Point_handle = std::shared_ptr<const Point_rep<Q>>;

} // namespace CGAL::Lines_through_segments::internal::arcs

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_POINT_REP_H
