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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_EXACT_SEARCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_EXACT_SEARCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Cell.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Line_cone.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/cast.h>

#include <map>
#include <random>

namespace CGAL::Lines_through_segments::internal {

// The general case, in integers. The lines of a beam's sights are those of a cone in Pluecker space, and so are the
// lines through a blocker. Takes a sight of the cone, and if it is blocked, goes on in what that blocker leaves.
class Exact_search {
public:
  explicit Exact_search(const Shaft& shaft) : m_shaft(shaft), m_first_end(shaft.starts_at_point() ? 1 : 0) {
    for (const int end : {0, 1}) {
      const Polygon c = corners_of(shaft.triangle(end).corners);
      const Integer side(int(shaft.end(end).side));
      const Plane4<Integer> plane = plane_of(c);
      m_planes[end] = {plane.normal * side, plane.offset * side};
      for (int k = 0; k < 3; ++k) {
        const Point &p = c[(k + 1) % 3], &q = c[(k + 2) % 3];
        m_corners[end][k] = {c[k].v * (p.w * q.w), c[k].w * p.w * q.w};
        m_sides[end][k] = times(join(p, q), c[k].w * side * (end == 0 ? 1 : -1));
      }
    }
  }

  std::optional<Rational_segment> clear_sight(const Wall_table& table, const Cell& cell) {
    std::vector<Line_cone> cones;
    if (std::optional<Line_cone> whole = cone_of(table, cell)) cones.push_back(std::move(*whole));
    for (std::size_t least_bits = first_bits; !cones.empty();) {
      heed_progress();
      const std::optional<Sight> sight = sight_in(cones.back(), least_bits);
      const Finding finding = sight ? look_along(*sight) : Finding{};
      // Sights that graze a blocker have measure zero, so a finer one will not.
      least_bits = finding.grazes && finding.blocker == no_index ? least_bits + 1 : first_bits;
      if (least_bits > first_bits) continue;
      if (sight && finding.blocker == no_index)
        return Rational_segment(rational(sight->ends[0]), rational(sight->ends[1]));
      Line_cone cone = std::move(cones.back());
      cones.pop_back();
      if (!sight) continue;
      const Integer_line line = join(sight->ends[0], sight->ends[1]);
      for (const Integer_line& wall : rim_of(finding.blocker))
        cone.cut(side(wall, line) > 0 ? wall : times(wall, Integer(-1)), &cones);
    }
    return {};
  }

private:
  using Point = Point4<Integer>;
  using Polygon = std::vector<Point>;
  static constexpr std::size_t first_bits = 20;

  struct Sight {
    std::array<Point, 2> ends;
    std::array<Vec3<Integer>, 2> weights;
  };

  struct Finding {
    Index blocker = no_index; // whose interior the sight crosses
    bool grazes = false;
  };

  static Plane4<Integer> plane_of(const Polygon& c) { return join(join(c[0], c[1]), c[2]); }
  static Rational quotient(const Integer& x, const Integer& y) { return {x.as_gmpz(), y.as_gmpz()}; }
  static Point converted(const Point4<Gmpz>& p) {
    return {{Integer(p.v.x), Integer(p.v.y), Integer(p.v.z)}, Integer(p.w)};
  }
  Point4<Gmpz> gmp_vertex(Index v) const { return integer_point(m_shaft.scene().vertices().points()[v]); }
  Point vertex(Index v) const { return converted(gmp_vertex(v)); }

  static Rational_point rational(const Point& p) {
    return {quotient(p.v.x, p.w), quotient(p.v.y, p.w), quotient(p.v.z, p.w)};
  }

  Polygon corners_of(const std::array<Index, 3>& c) const { return {vertex(c[0]), vertex(c[1]), vertex(c[2])}; }

  // The line whose side product with a sight has the sign of a wall: an edge, or a line in an end.
  Integer_line line_of(const Wall_table& table, Cell::Wall wall) const {
    const auto& [kind, end, items] = table.source(wall);
    if (kind == Wall_table::Kind::EDGE) return join(vertex(items[0]), vertex(items[1]));
    Integer_line line;
    for (int k = 0; k < 3; ++k)
      line = line + times(m_sides[end][k], kind == Wall_table::Kind::CUT
                                               ? Integer(Gmpz(table.upper(wall)[end == 0 ? 3 * k : k]))
                                               : plane_of(corners_of(items))(m_corners[end][k]));
    return line;
  }

  std::optional<Line_cone> cone_of(const Wall_table& table, const Cell& cell) const {
    std::vector<Integer_line> basis, walls;
    for (int k = 0; k < 3; ++k) {
      const Vec3<Integer> axis{int(k == 0), int(k == 1), int(k == 2)};
      if (m_shaft.starts_at_point())
        basis.push_back(join(m_corners[0][0], m_corners[1][k]));
      else
        basis.insert(basis.end(), {{axis, {}}, {{}, axis}});
      for (int end = m_first_end; end < 2; ++end) walls.push_back(m_sides[end][k]);
    }
    // The common line of the planes tells the lines that reach end 0 first.
    if (!m_shaft.starts_at_point()) walls.push_back(meet(m_planes[1], m_planes[0]));
    const auto add = [&](Cell::Wall wall) {
      walls.push_back(times(line_of(table, wall & ~1U), Integer(wall % 2 == 0 ? 1 : -1)));
    };
    for (int end = m_first_end; end < 2; ++end)
      for (const Cell::Wall cut : cell.cuts[end])
        if (!Wall_table::is_side(cut)) add(cut);
    for (const Cell::Wall wall : cell.walls)
      if (table.source(wall).kind == Wall_table::Kind::EDGE) add(wall);
    Line_cone cone(std::move(basis));
    for (const Integer_line& wall : walls)
      if (!cone.cut(in_lowest_terms(wall))) return {};
    return cone;
  }

  // The side products of a line with the sides of a triangle are the weights of the point where it passes through.
  // Rounds them to so many bits, of which the last are random.
  Sight sight_near(const Integer_line& x, std::size_t bits) {
    Sight sight{{m_corners[0][0], {}}, {Vec3<Integer>{1, 0, 0}, {}}};
    for (int end = m_first_end; end < 2; ++end) {
      const Vec3<Integer> exact{side(x, m_sides[end][0]), side(x, m_sides[end][1]), side(x, m_sides[end][2])};
      const std::size_t length = (exact.x + exact.y + exact.z).bit_size();
      const auto shortened = [&](const Integer& w) {
        return ((w << bits) >> length) + static_cast<int>(1 + m_random() % 16);
      };
      const Vec3<Integer>& w = sight.weights[end] = {shortened(exact.x), shortened(exact.y), shortened(exact.z)};
      const std::array<Point, 3>& c = m_corners[end];
      sight.ends[end] = blend(blend(c[0], w.x, c[1], w.y), Integer(1), c[2], w.z);
    }
    return sight;
  }

  // A sight strictly inside a cone. The lines are the vectors with side(x, x) = 0, which bisection closes in on.
  std::optional<Sight> sight_in(const Line_cone& cone, std::size_t bits) {
    Integer_line inner = cone.middle(), x = inner;
    std::optional<Integer_line> beyond;
    const Sign sign = cone.is_pointed() ? side(inner, inner).sign() : ZERO;
    for (;; bits += 2) {
      Sight sight = sight_near(x, bits);
      const Integer_line line = join(sight.ends[0], sight.ends[1]);
      if (std::all_of(cone.walls().rbegin(), cone.walls().rend(),
                      [&](const Integer_line& w) { return side(w, line) > 0; }))
        return sight;
      if (sign == ZERO) continue;
      if (!beyond) {
        beyond = cone.vector_of_sign(-sign);
        if (!beyond) return {};
        const std::size_t inner_bits = bit_size(inner), beyond_bits = bit_size(*beyond),
                          most = (std::max)(inner_bits, beyond_bits);
        inner = times(inner, Integer(1) << (most - inner_bits));
        beyond = times(*beyond, Integer(1) << (most - beyond_bits));
      }
      x = inner + *beyond;
      const bool is_inner = side(x, x).sign() == sign;
      inner = is_inner ? x : inner + inner;
      beyond = is_inner ? *beyond + *beyond : x;
    }
  }

  // Of several blockers, takes the largest.
  Finding look_along(const Sight& sight) const {
    std::array<Spot, 2> spots;
    for (const int end : {0, 1}) {
      const Vec3<Integer>& w = sight.weights[end];
      const auto share = [sum = w.x + w.y + w.z](const Integer& x) { return mpq_get_d(quotient(x, sum).mpq()); };
      spots[end] = m_shaft.spot(end, {share(w.x), share(w.y), share(w.z)});
    }
    const auto exact_end = [&](int end) {
      const Point& p = sight.ends[end];
      return Point4<Exact>{{from_dyadic(p.v.x.as_gmpz()), from_dyadic(p.v.y.as_gmpz()), from_dyadic(p.v.z.as_gmpz())},
                           from_dyadic(p.w.as_gmpz())};
    };
    const Exact_sight exact(m_shaft, spots, {exact_end(0), exact_end(1)});
    Finding finding;
    double largest = -1;
    cast(m_shaft, spots, [&](Index number, bool is_sure) {
      const Scene_triangle& t = m_shaft.scene().triangles()[number];
      const Sign contact = is_sure ? POSITIVE : exact.contact(t);
      finding.grazes |= contact == ZERO;
      if (const double size = dot(t.plane.normal(), t.plane.normal()); contact == POSITIVE && size > largest)
        largest = size, finding.blocker = number;
      return true;
    });
    return finding;
  }

  // The sides of a blocker's part between the planes of the ends: a line of the cone meets that part only in its sight.
  const std::vector<Integer_line>& rim_of(Index blocker) {
    std::vector<Integer_line>& rim = m_rims[blocker];
    if (!rim.empty()) return rim;
    const std::array<Index, 3>& c = m_shaft.scene().triangles()[blocker].corners;
    std::vector part{gmp_vertex(c[0]), gmp_vertex(c[1]), gmp_vertex(c[2])};
    for (int end = m_first_end; end < 2; ++end) {
      const auto& [normal, offset] = m_planes[end];
      part = positive_part(part, {{normal.x.as_gmpz(), normal.y.as_gmpz(), normal.z.as_gmpz()}, offset.as_gmpz()});
    }
    for (std::size_t k = 0; k < part.size(); ++k)
      rim.push_back(in_lowest_terms(join(converted(part[k]), converted(part[(k + 1) % part.size()]))));
    return rim;
  }

  const Shaft& m_shaft;
  int m_first_end; // that is no point
  std::array<Plane4<Integer>, 2> m_planes;
  std::array<std::array<Point, 3>, 2> m_corners;      // with a common w
  std::array<std::array<Integer_line, 3>, 2> m_sides; // opposite each corner, and positive for sights
  std::map<Index, std::vector<Integer_line>> m_rims;
  std::minstd_rand m_random; // the same for each shaft, so that no answer depends on the order of work
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_EXACT_SEARCH_H
