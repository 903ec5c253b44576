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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_NODE_SET_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_NODE_SET_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>

#include <deque>

namespace CGAL::Lines_through_segments::internal::shadows {

// The point (high + low) / w, in the frame of the spots. No coordinate is beyond 1, each is within 2^-104 of the true
// one, and w is 0 or a power of two. Twice the precision keeps the difference of two near points accurate, wherever
// they lie.
struct Fine_point {
  Vec3<double> high, low;
  double w;
};

// A positive multiple of the vector between two points: Xi of one, from the other. With u = 2^-53, two sums round, and
// the points' own errors add under 2^-102. So each coordinate is within 3 u `size` of the true one.
struct Step {
  Vec3<double> v;
  double size;

  Step(const Fine_point& from, const Fine_point& to)
      : v((to.high * from.w - from.high * to.w) + (to.low * from.w - from.low * to.w)),
        size(largest_magnitude(v) + 0x1p-48) {}

  Vec3<Ball> ball() const {
    const double radius = 0x1.8p-52 * size;
    return {{v.x, radius}, {v.y, radius}, {v.z, radius}};
  }
};

// A determinant of three steps has six terms, each with three such errors and five roundings: under 90 u in all, times
// the product of the sizes.
constexpr double determinant_error = 0x1p-46;

// Of (v - origin) 2^exponent, or of the direction v. One division gives 120 bits of a coordinate.
inline Fine_point fine_point(const Vec3<Rational>& v, bool is_finite, const Rational_point* origin = nullptr,
                             long exponent = 0) {
  constexpr long bits = 120;
  struct Scratch {
    std::array<Gmpz, 3> tops, bottoms;
  };
  static thread_local Scratch scratch;
  const auto length = [](mpz_srcptr n) { return static_cast<long>(mpz_sizeinbase(n, 2)); };
  long largest = std::numeric_limits<int>::min(); // each coordinate is under 2^largest
  for (int axis = 0; axis < 3; ++axis) {
    const mpz_ptr top = scratch.tops[axis].mpz(), bottom = scratch.bottoms[axis].mpz();
    const mpq_srcptr x = v[axis].mpq();
    if (origin == nullptr) {
      mpz_set(top, mpq_numref(x));
      mpz_set(bottom, mpq_denref(x));
    } else {
      const mpq_srcptr o = (*origin)[axis].mpq();
      mpz_mul(top, mpq_numref(x), mpq_denref(o));
      mpz_submul(top, mpq_numref(o), mpq_denref(x));
      mpz_mul(bottom, mpq_denref(x), mpq_denref(o));
    }
    if (mpz_sgn(top) != 0) largest = (std::max)(largest, length(top) - length(bottom) + 1);
  }
  const long scale = bits + (is_finite ? exponent : -largest);
  long shrink = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const mpz_ptr top = scratch.tops[axis].mpz(), bottom = scratch.bottoms[axis].mpz();
    if (mpz_sgn(top) == 0) continue;
    const mpz_ptr scaled = scale >= 0 ? top : bottom;
    mpz_mul_2exp(scaled, scaled, std::labs(scale));
    mpz_tdiv_q(top, top, bottom);
    shrink = (std::max)(shrink, length(top) - bits);
  }
  std::array<double, 3> high, low;
  for (int axis = 0; axis < 3; ++axis) {
    const mpz_ptr whole = scratch.tops[axis].mpz(), part = scratch.bottoms[axis].mpz();
    mpz_tdiv_q_2exp(whole, whole, shrink);
    high[axis] = mpz_get_d(whole);
    mpz_set_d(part, high[axis]);
    mpz_sub(part, whole, part);
    low[axis] = mpz_get_d(part);
  }
  return {Vec3<double>{high[0], high[1], high[2]} * 0x1p-120, Vec3<double>{low[0], low[1], low[2]} * 0x1p-120,
          is_finite ? std::ldexp(1.0, -static_cast<int>((std::min)(shrink, 2000L))) : 0};
}

// A mesh scene with its vertices as fine points.
class Fine_scene : public Mesh_scene {
public:
  Fine_scene(const Polygon_soup& scene, const Polygon_soup& sources) : Mesh_scene(scene, sources) {
    m_fine.reserve(vertices().size());
    for (const Rational_point& p : vertices().points()) m_fine.push_back(to_fine(p));
    m_summaries.reserve(triangles().size());
    for (const Scene_triangle& t : triangles()) {
      const auto side = [&](int k) { return m_fine[t.corners[k]].high - m_fine[t.corners[0]].high; };
      m_summaries.push_back(
          {t.corners, t.plane_number, static_cast<float>(sum_of_magnitudes(cross(side(1), side(2))))});
    }
  }

  const Fine_point& fine(Index vertex) const { return m_fine[vertex]; }

  // What a search needs of a triangle, which is little enough to stay in the cache.
  struct Summary {
    std::array<Index, 3> corners;
    Index plane_number;
    float size; // to put triangles in order
  };
  const Summary& summary(Index triangle) const { return m_summaries[triangle]; }

  Fine_point to_fine(const Rational_point& p) const {
    return fine_point({p.x(), p.y(), p.z()}, true, &vertices().origin(), vertices().exponent());
  }

private:
  std::vector<Fine_point> m_fine;
  std::vector<Summary> m_summaries;
};

using Three_nodes = std::array<Index, 3>;

// The vertices of a scene, and after them the further points of one thread, which may be at infinity.
class Node_set {
public:
  explicit Node_set(const Fine_scene& scene) : m_scene(scene), m_vertex_count(Index(scene.vertices().size())) {}

  const Fine_scene& scene() const { return m_scene; }
  Index size() const { return m_vertex_count + Index(m_further.size()); }
  void shrink_to(Index count) { m_further.erase(m_further.begin() + (count - m_vertex_count), m_further.end()); }

  Index add_point(const Rational_point& p) {
    m_further.push_back({m_scene.to_fine(p), exact_point(p), p});
    return size() - 1;
  }

  // \pre It is not zero.
  Index add_direction(const Rational_point& d) {
    m_further.push_back({fine_point({d.x(), d.y(), d.z()}, false), {exact_point(d).v, Exact(0)}, d});
    return size() - 1;
  }

  const Fine_point& fine(Index n) const { return n < m_vertex_count ? m_scene.fine(n) : further(n).fine; }
  const Point4<Exact>& exact(Index n) const {
    return n < m_vertex_count ? m_scene.vertices().exact(n) : further(n).exact;
  }
  const Rational_point& point(Index n) const {
    return n < m_vertex_count ? m_scene.vertices().points()[n] : further(n).point;
  }
  bool is_finite(Index n) const { return n < m_vertex_count || sign_of(further(n).exact.w) != ZERO; }

  // Positive on the side from which the nodes run counterclockwise.
  Plane4<Exact> exact_plane(const Three_nodes& p) const { return join(join(exact(p[0]), exact(p[1])), exact(p[2])); }

  // `ZERO` stands for doubt. \pre The first node is finite.
  CGAL_LTS_FLATTEN Sign rough_side(const Three_nodes& plane, Index n) const {
    const Fine_point& base = fine(plane[0]);
    const Step a(base, fine(plane[1])), b(base, fine(plane[2])), c(base, fine(n));
    return rough_sign({dot(cross(a.v, b.v), c.v), determinant_error * a.size * b.size * c.size});
  }

  // Whether it takes no arithmetic to see that the node is in the plane.
  bool plainly_holds(const Three_nodes& plane, Index n) const {
    if (n == plane[0] || n == plane[1] || n == plane[2]) return true;
    if ((std::max)({plane[0], plane[1], n}) >= m_vertex_count) return false;
    const Vertex_set& vertices = m_scene.vertices();
    return plane[2] < m_vertex_count ? vertices.is_plainly_flat(plane, n)
                                     : vertices.are_plainly_collinear(plane[0], plane[1], n);
  }

  Sign side(const Three_nodes& plane, Index n) const {
    if (n == plane[0] || n == plane[1] || n == plane[2]) return ZERO;
    if (const Sign sign = rough_side(plane, n); sign != ZERO) return sign;
    if (plainly_holds(plane, n)) return ZERO;
    return sign_of(exact_plane(plane)(exact(n)));
  }

  Sign side(const Scene_triangle& t, Index n) const {
    if (n == t.corners[0] || n == t.corners[1] || n == t.corners[2]) return ZERO;
    const Sign sign = rough_side(t.corners, n);
    return sign != ZERO || (n < m_vertex_count && m_scene.vertices().is_plainly_flat(t.corners, n))
               ? sign
               : m_scene.side_of(t, exact(n));
  }

private:
  struct Further {
    Fine_point fine;
    Point4<Exact> exact;
    Rational_point point;
  };

  const Further& further(Index n) const { return m_further[n - m_vertex_count]; }

  const Fine_scene& m_scene;
  Index m_vertex_count;
  std::deque<Further> m_further;
};

// Drops the nodes that were added during its life.
class Node_scope {
public:
  explicit Node_scope(Node_set& nodes) : m_nodes(nodes), m_size(nodes.size()) {}
  Node_scope(const Node_scope&) = delete;
  Node_scope& operator=(const Node_scope&) = delete;
  ~Node_scope() { m_nodes.shrink_to(m_size); }

private:
  Node_set& m_nodes;
  Index m_size;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_NODE_SET_H
