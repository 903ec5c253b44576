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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_DEGENERATE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_DEGENERATE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/construction.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

// The transversals of objects whose first four lines have the discriminant zero, by exact rational construction.
namespace CGAL::Line_transversals::internal {

// The parameters that are left of a family of lines, as a union of points and open intervals.
class Parameter_set {
public:
  bool is_empty() const { return cuts_.empty() && !beyond_; }

  bool is_infinite() const {
    return beyond_ || std::any_of(cuts_.begin(), cuts_.end(), [](const Cut& cut) { return cut.before; });
  }

  // For a finite set.
  std::vector<Rational> points() const {
    std::vector<Rational> result;
    result.reserve(cuts_.size());
    for (const Cut& cut : cuts_) result.push_back(cut.value);
    return result;
  }

  void cut_at_zero_of(const Linear<Rational>& f) {
    if (f.slope == 0) return;
    const Rational value = -f.constant / f.slope;
    const auto next =
        std::partition_point(cuts_.begin(), cuts_.end(), [&](const Cut& cut) { return cut.value < value; });
    if (next == cuts_.end() ? beyond_ : next->before && next->value != value) cuts_.insert(next, {value, true, true});
  }

  // The answer of `accept` must not change between two cuts.
  template <class Accept>
  void keep_if(const Accept& accept) {
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      Cut& cut = cuts_[i];
      cut.before = cut.before && accept(i == 0 ? cut.value - 1 : (cuts_[i - 1].value + cut.value) / 2);
      cut.at = cut.at && accept(cut.value);
    }
    beyond_ = beyond_ && accept(cuts_.empty() ? Rational(0) : cuts_.back().value + 1);

    std::vector<Cut> needed;
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      const bool after = i + 1 < cuts_.size() ? cuts_[i + 1].before : beyond_;
      if (cuts_[i].before != cuts_[i].at || cuts_[i].at != after) needed.push_back(cuts_[i]);
    }
    cuts_ = std::move(needed);
  }

private:
  struct Cut {
    Rational value;
    bool before, at; // Whether the set holds the open interval that ends here, and the value itself.
  };

  std::vector<Cut> cuts_;
  bool beyond_ = true;
};

struct Degenerate_answer {
  bool infinite = false;
  Objects<Rational> lines;
  // If set, there is no answer yet: these four objects, in ascending order, have a discriminant that is not zero.
  std::optional<std::array<std::size_t, 4>> quadruple;
};

// Reduces the search to single lines, pencils and one regulus. Each candidate is tested against all objects, so a
// reduction need only take care to lose no transversal.
class Degenerate_solver {
  using Point = Vec3<Rational>;
  using Item = Object<Rational>;

public:
  static Degenerate_answer solve(const Objects<Rational>& objects) {
    Degenerate_solver solver(objects);
    solver.search();
    return std::move(solver.answer_);
  }

private:
  explicit Degenerate_solver(const Objects<Rational>& objects) : objects_(objects) {}

  // Gathers pairwise skew rails, until an object pins the transversals down.
  void search() {
    std::array<std::size_t, 4> indices{};
    for (std::size_t i = 0; i < objects_.size(); ++i) {
      const Item& object = objects_[i];
      if (!is_certainly_nonzero(object.direction())) return through_point(object.source);
      const auto rail = std::find_if(rails_.begin(), rails_.end(),
                                     [&](const Item& other) { return side(other.pluecker(), object.pluecker()) == 0; });
      if (rail != rails_.end()) {
        if (!are_collinear(*rail, object)) return through_coplanar_pair(*rail, object);
        if (!shorten(*rail, object)) return;
        continue;
      }
      indices[rails_.size()] = i;
      rails_.push_back(object);
      if (rails_.size() < 4) continue;
      const Quadratic<Rational> q = parameters_on(rails_, 0);
      rails_.pop_back();
      if (q.discriminant() != 0) {
        answer_.quadruple = indices;
        return;
      }
      if (q.a != 0) return try_line(ruling(-q.b / (q.a + q.a))); // The object touches the rails' quadric.
      if (q.c != 0) return;                                      // It does so where the ruling misses the first rail.
    }
    if (rails_.size() < 3)
      answer_.infinite = true;
    else
      on_regulus();
  }

  // Cuts a rail down to its overlap with a collinear object. Returns false if that ends the search.
  bool shorten(Item& rail, const Item& object) {
    std::optional<Span<Rational>> span = span_on(rail, object);
    if (!span || !span->bounded) return true;
    if (rail.bounded) span = Span<Rational>{(std::max)(span->low, Rational(0)), (std::min)(span->high, Rational(1))};
    if (span->low < span->high) {
      rail = segment(rail.at(span->low), rail.at(span->high));
      return true;
    }
    if (span->low == span->high)
      through_point(rail.at(span->low));
    else
      try_line({rail.source, rail.direction(), false});
    return false;
  }

  // A transversal holds the point where the two lines cross, or lies in their plane.
  void through_coplanar_pair(const Item& a, const Item& b) {
    if (const auto crossing = span_on(a, b)) through_point(a.at(crossing->low));
    const Point normal = normal_of(a, is_on_line(a, b.source) ? b.target() : b.source);
    for (const Item& object : objects_) {
      const Linear<Rational> above = height(object, a.source, normal);
      if (above.slope != 0) return through_point(object.at(-above.constant / above.slope));
      if (above.constant != 0) return;
    }
    // All is in one plane. A transversal that holds no endpoint can be turned a little and then slid until it does.
    bool has_endpoint = false;
    for (const Item& object : objects_) {
      if (!object.bounded) continue;
      has_endpoint = true;
      through_point(object.source);
      through_point(object.second);
    }
    if (!has_endpoint) answer_.infinite = true;
  }

  static bool contains(const Item& object, const Point& point) {
    const Point along = object.direction();
    if (!is_certainly_nonzero(along)) return !is_certainly_nonzero(point - object.source);
    return is_on_line(object, point) && (!object.bounded || dot(point - object.source, point - object.second) <= 0);
  }

  void through_point(const Point& apex) {
    if (answer_.infinite) return;
    const auto base =
        std::find_if(objects_.begin(), objects_.end(), [&](const Item& object) { return !contains(object, apex); });
    if (base == objects_.end()) {
      answer_.infinite = true;
      return;
    }
    const Point normal = normal_of(*base, apex);
    if (!is_certainly_nonzero(normal)) return try_line({apex, base->source - apex, false});

    const auto cut = [&](Parameter_set& set, const Item& object) {
      const Point offset = object.source - apex, along = object.direction();
      set.cut_at_zero_of(height(*base, apex, cross(offset, along)));
      for (const Point& towards : {offset, offset + along, along})
        set.cut_at_zero_of(height(*base, apex, cross(towards, normal)));
    };
    try_family([&](const Rational& s) { return Item{apex, base->at(s) - apex, false}; }, cut);
  }

  // The line through rails_[0].at(s) that is coplanar with the other two rails.
  Item ruling(const Rational& s) const {
    const Point point = rails_[0].at(s);
    return {point, cross(normal_of(rails_[1], point), normal_of(rails_[2], point)), false};
  }

  // Every ruling is coplanar with every object. The one through a point lies in its plane with any other rail.
  void on_regulus() {
    const auto cut = [&](Parameter_set& set, const Item& object) {
      for (const Item& rail : {rails_[1], rails_[2]})
        for (const Point& normal : {normal_of(rail, object.source), normal_of(rail, object.target()),
                                    cross(rail.direction(), object.direction())})
          set.cut_at_zero_of(height(rails_[0], rail.source, normal));
    };
    try_family([&](const Rational& s) { return ruling(s); }, cut);
  }

  // `cut` marks the parameters at which the lines may start or stop meeting an object.
  template <class Line_at, class Cut>
  void try_family(const Line_at& line_at, const Cut& cut) {
    Parameter_set set;
    for (const Item& object : objects_) {
      cut(set, object);
      set.keep_if([&](const Rational& s) { return span_on(line_at(s), object).has_value(); });
      if (set.is_empty()) return;
    }
    if (set.is_infinite())
      answer_.infinite = true;
    else
      for (const Rational& s : set.points()) add(line_at(s));
  }

  void try_line(const Item& line) {
    if (std::all_of(objects_.begin(), objects_.end(),
                    [&](const Item& object) { return span_on(line, object).has_value(); }))
      add(line);
  }

  void add(const Item& line) {
    if (std::none_of(answer_.lines.begin(), answer_.lines.end(),
                     [&](const Item& known) { return are_collinear(known, line); }))
      answer_.lines.push_back(line);
  }

  const Objects<Rational>& objects_;
  Objects<Rational> rails_;
  Degenerate_answer answer_;
};

// The number of transversals to any lines in projective space: eliminates one unknown for each independent line, and
// intersects the solutions that are left with the quadric of all lines.
inline std::optional<std::size_t> projective_count_by_elimination(const Objects<Rational>& lines) {
  using Coordinates = Pluecker_coordinates<Rational>;
  std::vector<Coordinates> solutions;
  const Vec3<Rational> zero{0, 0, 0};
  for (int axis = 0; axis < 3; ++axis) {
    solutions.push_back({probe<Rational>(axis), zero});
    solutions.push_back({zero, probe<Rational>(axis)});
  }
  for (const Object<Rational>& object : lines) {
    const Coordinates line = object.pluecker();
    const auto found =
        std::find_if(solutions.begin(), solutions.end(), [&](const Coordinates& x) { return side(x, line) != 0; });
    if (found == solutions.end()) continue;
    const Coordinates pivot = *found;
    solutions.erase(found);
    for (Coordinates& x : solutions) {
      const Rational factor = side(x, line) / side(pivot, line);
      x = {x.direction - pivot.direction * factor, x.moment - pivot.moment * factor};
    }
  }
  if (solutions.size() > 2) return std::nullopt;
  if (solutions.empty()) return 0;
  const Coordinates &u = solutions.front(), &v = solutions.back();
  const Quadratic<Rational> q{dot(u.direction, u.moment), side(u, v), dot(v.direction, v.moment)};
  if (solutions.size() == 1) return q.a == 0 ? 1 : 0;
  if (q.a == 0 && q.b == 0 && q.c == 0) return std::nullopt;
  return 1 + int(sign_of(q.discriminant()));
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_DEGENERATE_H
