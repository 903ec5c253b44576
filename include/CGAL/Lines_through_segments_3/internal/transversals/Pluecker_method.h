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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PLUECKER_METHOD_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PLUECKER_METHOD_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/Minors.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/incidence.h>

#include <array>
#include <utility>

// The method of Everett, Lazard, Lenhart and Zhang: solve four linear equations for the Pluecker coordinates of a
// transversal, and intersect the pencil of solutions with the quadric of all lines.
namespace CGAL::Line_transversals::internal {

// The point xyz / w, or the direction xyz if w is zero.
template <class E>
struct Homogeneous_point {
  Vec3<E> xyz;
  E w;
};

template <class E, class NT>
E orientation_determinant(const Object<NT>& axis, const Homogeneous_point<E>& p, const Homogeneous_point<E>& q) {
  return side(lift<E>(axis).pluecker(), Pluecker_coordinates<E>{q.xyz * p.w - p.xyz * q.w, cross(p.xyz, q.xyz)});
}

inline Sign orientation_about(const Object<Interval>& axis, const Homogeneous_point<Interval>& p,
                              const Homogeneous_point<Interval>& q) {
  return sign_of(orientation_determinant(axis, p, q));
}

// The two points have different roots. The determinant is linear in q, so it splits as q does.
template <class NT>
Sign orientation_about(const Object<NT>& axis, const Homogeneous_point<Surd<NT>>& p,
                       const Homogeneous_point<Surd<NT>>& q) {
  using E = Surd<NT>;
  const Homogeneous_point<E> rational{{E(q.xyz.x.a), E(q.xyz.y.a), E(q.xyz.z.a)}, E(q.w.a)};
  if (!q.xyz.x.radicand) return sign_of(orientation_determinant(axis, p, rational));
  const Homogeneous_point<E> radical{{E(q.xyz.x.b), E(q.xyz.y.b), E(q.xyz.z.b)}, E(q.w.b)};
  return sign_with_two_roots(orientation_determinant(axis, p, rational), orientation_determinant(axis, p, radical),
                             *q.xyz.x.radicand);
}

// One of the two transversals of the first four objects, which must outlive it. It meets each in Euclidean space.
template <class NT>
struct Pluecker_transversal {
  using E = Extended<NT>;

  const Objects<NT>& objects;
  Pluecker_coordinates<E> coordinates;

  Explicit_line<E> line() const { return {coordinates}; }

  // On which side of a triangle that it pierces it meets object i < 4: compares two parameters along the transversal.
  Sign side_of_hit(int i, const Objects<NT>& edges) const {
    const Homogeneous_point<E> origin = on_coordinate_plane(nonzero_axis(coordinates.direction));
    const Linear<E> triangle = height_above(origin, edges[0].source, normal_of(edges));
    for (int k = 0; k < number_of_probes; ++k) {
      const Vec3<NT> apex = probe<NT>(k);
      const Linear<E> object = height_above(origin, apex, cross(objects[i].direction(), objects[i].source - apex));
      if (is_certainly_nonzero(object.slope))
        return sign_of(E(triangle.constant * object.slope - object.constant * triangle.slope)) * sign_of(object.slope);
    }
    reject<NT>("a transversal is parallel to one of its four lines");
  }

  // The three points on the coordinate planes coincide if the line holds the origin, so its direction is a fourth.
  Homogeneous_point<E> point_off(const Object<NT>& axis) const {
    for (int k = 0; k < 4; ++k) {
      Homogeneous_point<E> p = k < 3 ? on_coordinate_plane(k) : Homogeneous_point<E>{coordinates.direction, E(NT(0))};
      if (is_certainly_nonzero(cross(lift<E>(axis.direction()), p.xyz - lift<E>(axis.source) * p.w))) return p;
    }
    reject<NT>("a transversal is the axis, and so gives no plane");
  }

private:
  Homogeneous_point<E> on_coordinate_plane(int axis) const {
    return {cross(lift<E>(probe<NT>(axis)), coordinates.moment), coordinates.direction[axis]};
  }

  // The height above a plane of the point (origin.xyz + t direction) / origin.w, times origin.w.
  Linear<E> height_above(const Homogeneous_point<E>& origin, const Vec3<NT>& on_plane, const Vec3<NT>& normal) const {
    const Vec3<E> lifted = lift<E>(normal);
    return {dot(lifted, origin.xyz) - E(dot(normal, on_plane)) * origin.w, dot(lifted, coordinates.direction)};
  }
};

// Which 4 x 4 minor Cramer's rule divides by, among those that are not zero.
enum class Minor_choice {
  LOWEST_DEGREE, // The journal paper's, of degree 5 in general position.
  LEFTMOST       // The short paper's, of degree 7.
};

// Finds the transversals of the first four objects, which must outlive it.
template <class NT>
class Pluecker_quadruple {
  using E = Extended<NT>;

public:
  Pluecker_quadruple(const Objects<NT>& objects, Minor_choice choice) : objects_(objects) {
    // The columns that a minor leaves out, by rising degree of the minor.
    static constexpr std::array<std::pair<int, int>, 15> free_columns = {{{0, 1},
                                                                          {0, 2},
                                                                          {1, 2},
                                                                          {2, 5},
                                                                          {1, 4},
                                                                          {0, 3},
                                                                          {0, 4},
                                                                          {0, 5},
                                                                          {1, 3},
                                                                          {1, 5},
                                                                          {2, 3},
                                                                          {2, 4},
                                                                          {3, 4},
                                                                          {3, 5},
                                                                          {4, 5}}};
    const Minors<NT> minors(objects);
    for (std::size_t k = 0; k < free_columns.size() && of_minor_ == ZERO; ++k) {
      const auto [i, j] = free_columns[choice == Minor_choice::LEFTMOST ? free_columns.size() - 1 - k : k];
      u_ = minors.solution(j);
      const NT& minor = i < 3 ? u_.direction[i] : u_.moment[i - 3];
      if (!is_certainly_nonzero(minor)) continue;
      of_minor_ = sign_of(minor);
      v_ = minors.solution(i);
      quadric_ = {dot(u_.direction, u_.moment), side(u_, v_), dot(v_.direction, v_.moment)};
      discriminant_ = quadric_.discriminant();
    }
  }

  // ZERO leaves the case open.
  Sign discriminant_sign() const { return of_minor_ == ZERO ? ZERO : sign_of(discriminant_); }

  // After a positive discriminant: which transversals meet all four objects in Euclidean space.
  Kept meeting_all() const {
    const E root = root_of(discriminant_);
    Kept kept = {true, true};
    for (int k = 0; k < 2; ++k) {
      const Explicit_line<E> transversal = line(labels[k], root);
      for (int i = 0; i < 4 && kept[k]; ++i) kept[k] = meets_coplanar(transversal, objects_[i]);
    }
    return kept;
  }

  // This method has no shortcut for a fifth object: it tests each transversal.
  bool rules_out(const Object<NT>&) const { return false; }

  Explicit_line<E> line(Sign label) const { return line(label, root_of(discriminant_)); }

private:
  Explicit_line<E> line(Sign label, const E& root) const {
    if (of_minor_ == ZERO) reject<NT>("the four lines do not have two transversals");
    const Sign branch = -label * of_minor_; // The Jacobian at a zero of the quadric is -(2 a x + b) / minor.
    const E signed_root = branch == POSITIVE ? root : E(NT(0)) - root, minus_b(NT(-quadric_.b));
    // Two forms of the same zero of the quadric. The first is (0, 0) if a = 0 and b has the sign of the root.
    if (is_certainly_nonzero(quadric_.a) || sign_of(quadric_.b) != branch)
      return combination(minus_b + signed_root, E(NT(quadric_.a + quadric_.a)));
    return combination(E(NT(quadric_.c + quadric_.c)), minus_b - signed_root);
  }

  Explicit_line<E> combination(const E& of_u, const E& of_v) const {
    return {{lift<E>(u_.direction) * of_u + lift<E>(v_.direction) * of_v,
             lift<E>(u_.moment) * of_u + lift<E>(v_.moment) * of_v}};
  }

  const Objects<NT>& objects_;
  Sign of_minor_ = ZERO;
  Pluecker_coordinates<NT> u_{}, v_{}; // They span the solutions.
  Quadratic<NT> quadric_{};            // Vanishes where x u + v is a line.
  NT discriminant_ = NT(0);
};

// The method, as the predicates see it.
struct Pluecker_method {
  Minor_choice choice = Minor_choice::LOWEST_DEGREE;

  template <class NT>
  Pluecker_quadruple<NT> quadruple(const Objects<NT>& objects) const {
    return {objects, choice};
  }

  template <class NT>
  Pluecker_transversal<NT> transversal(const Objects<NT>& objects, Sign label) const {
    return {objects, quadruple(objects).line(label).coordinates};
  }

  template <class NT>
  Homogeneous_point<Extended<NT>> point(const Vec3<NT>& p) const {
    return {lift<Extended<NT>>(p), Extended<NT>(NT(1))};
  }
};

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PLUECKER_METHOD_H
