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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_LOW_DEGREE_METHOD_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_LOW_DEGREE_METHOD_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/Gram_line.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/Root.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/incidence.h>

#include <cstdlib>

// The method of Devillers, Glisse and Lazard: a transversal is known by its parameter on each of four lines.
namespace CGAL::Line_transversals::internal {

// The orientation of the axis, a.at(x) and b.at(y). It is zero if a line through these two points meets the axis.
template <class NT>
Bilinear<NT> coplanarity(const Object<NT>& a, const Object<NT>& b, const Object<NT>& axis) {
  const Vec3<NT> along = axis.direction(), to_b = b.source - axis.source, along_b = b.direction();
  const Vec3<NT> normal = cross(along, a.source - axis.source), turn = cross(along, a.direction());
  return {{dot(normal, to_b), dot(turn, to_b)}, {dot(normal, along_b), dot(turn, along_b)}};
}

template <class NT>
Bilinear<NT> transposed(const Bilinear<NT>& f) {
  return {{f.at_zero.constant, f.at_infinity.constant}, {f.at_zero.slope, f.at_infinity.slope}};
}

// A bilinear form takes its extremes on the unit square at the corners.
template <class NT>
bool is_certainly_nonzero_on_unit_square(const Bilinear<NT>& f) {
  const NT next = f.at_zero.constant + f.at_zero.slope;
  const int sum = certain_sign(f.at_zero.constant) + certain_sign(next) +
                  certain_sign(NT(f.at_zero.constant + f.at_infinity.constant)) +
                  certain_sign(NT(next + f.at_infinity.constant + f.at_infinity.slope));
  return std::abs(sum) == 4;
}

// The parameters on object i < 4 of the transversals of the first four lines. Taking the four in an even permutation
// keeps the labels of the roots.
template <class NT>
Quadratic<NT> parameters_on(const Objects<NT>& objects, int i) {
  const Object<NT>&a = objects[i], &b = objects[i ^ 1];
  return resultant(coplanarity(a, b, objects[i ^ 2]), coplanarity(a, b, objects[i ^ 3]));
}

// The point carrier.at(parameter).
template <class NT>
struct Root_point {
  Object<NT> carrier;
  Root<NT> parameter;
};

template <class NT>
Sign orientation_about(const Object<NT>& axis, const Root_point<NT>& p, const Root_point<NT>& q) {
  return q.parameter.sign_at(p.parameter, coplanarity(p.carrier, q.carrier, axis));
}

// One of the two transversals of the first four objects, which must outlive it. It meets each in Euclidean space.
template <class NT>
struct Low_degree_transversal {
  const Objects<NT>& objects;
  Sign label;

  Gram_line<NT> line() const { return {objects, label}; }

  // On which side of a triangle that it pierces it meets object i < 4.
  Sign side_of_hit(int i, const Objects<NT>& edges) const {
    return hit(i).parameter.sign_at(height(objects[i], edges[0].source, normal_of(edges)));
  }

  // If all four lines were coplanar with the axis, it would be this transversal or the other, which is skew to it.
  Root_point<NT> point_off(const Object<NT>& axis) const {
    for (int i = 0; i < 4; ++i)
      if (is_certainly_nonzero(dot(normal_of(axis, objects[i].source), objects[i].direction()))) return hit(i);
    reject<NT>("a transversal is the axis, and so gives no plane");
  }

  Root_point<NT> hit(int i) const { return {objects[i], {parameters_on(objects, i), label}}; }
};

// Finds the transversals of the first four objects, which must outlive it.
template <class NT>
class Low_degree_quadruple {
public:
  explicit Low_degree_quadruple(const Objects<NT>& objects) : objects_(objects) {}

  // ZERO leaves the case open. NEGATIVE means that there is no transversal, perhaps just because segments are short.
  Sign discriminant_sign() {
    const bool bounded = objects_[0].bounded && objects_[1].bounded;
    third_ = coplanarity(objects_[0], objects_[1], objects_[2]);
    if (bounded && is_certainly_nonzero_on_unit_square(third_)) return NEGATIVE;
    fourth_ = coplanarity(objects_[0], objects_[1], objects_[3]);
    if (bounded && is_certainly_nonzero_on_unit_square(fourth_)) return NEGATIVE;
    on_first_ = resultant(third_, fourth_);
    return sign_of(on_first_.discriminant());
  }

  // After a positive discriminant: which transversals meet all four objects in Euclidean space.
  Kept meeting_all() const {
    Kept kept = {true, true};
    if (!keep_hits(kept, 0, on_first_) || !keep_hits(kept, 1, resultant(transposed(fourth_), transposed(third_))))
      return kept;
    const Bilinear<NT> first = coplanarity(objects_[2], objects_[3], objects_[0]);
    const Bilinear<NT> second = coplanarity(objects_[2], objects_[3], objects_[1]);
    if (keep_hits(kept, 2, resultant(first, second)))
      keep_hits(kept, 3, resultant(transposed(second), transposed(first)));
    return kept;
  }

  // A shortcut: true only if the object meets neither transversal.
  bool rules_out(const Object<NT>& fifth) const {
    return is_certainly_nonzero(Gram_matrix<NT>(objects_).with_fifth_line(fifth.pluecker()));
  }

  Gram_line<NT> line(Sign label) const { return {objects_, label}; }

private:
  bool keep_hits(Kept& kept, int i, const Quadratic<NT>& parameters) const {
    const Kept hits = objects_[i].bounded ? roots_in_unit_interval(parameters) : finite_roots(parameters);
    kept = {kept[0] && hits[0], kept[1] && hits[1]};
    return kept[0] || kept[1];
  }

  const Objects<NT>& objects_;
  Bilinear<NT> third_, fourth_;
  Quadratic<NT> on_first_;
};

// The method, as the predicates see it.
struct Low_degree_method {
  template <class NT>
  Low_degree_quadruple<NT> quadruple(const Objects<NT>& objects) const {
    return Low_degree_quadruple<NT>(objects);
  }

  template <class NT>
  Low_degree_transversal<NT> transversal(const Objects<NT>& objects, Sign label) const {
    return {objects, label};
  }

  template <class NT>
  Root_point<NT> point(const Vec3<NT>& p) const {
    return {{p, {NT(0), NT(0), NT(0)}, false}, {{NT(0), NT(1), NT(0)}, POSITIVE}};
  }
};

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_LOW_DEGREE_METHOD_H
