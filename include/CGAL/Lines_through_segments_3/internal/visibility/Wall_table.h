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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_WALL_TABLE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_WALL_TABLE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/scaled_to_doubles.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Shaft.h>

#include <deque>
#include <unordered_map>

namespace CGAL::Lines_through_segments::internal {

// A function of a sight that is linear in each end. Entry 3 i + j is its value from corner i of end 0 to corner j of
// end 1.
template <class T>
using Sight_form = std::array<T, 9>;

inline double value_of(const Sight_form<double>& form, const std::array<Weights, 2>& ends) {
  const auto from = [&](int i) { return dot({form[3 * i], form[3 * i + 1], form[3 * i + 2]}, ends[1]); };
  return dot({from(0), from(1), from(2)}, ends[0]);
}

// The linear function at one end, if the other end has these weights.
template <class T>
Vec3<T> restricted(const Sight_form<T>& form, int end, const Vec3<T>& other) {
  const int step = end == 0 ? 1 : 3;
  const auto at = [&](int k) {
    const int first = end == 0 ? 3 * k : k;
    return T(form[first] * other.x + form[first + step] * other.y + form[first + 2 * step] * other.z);
  };
  return {at(0), at(1), at(2)};
}

// The walls that part the sights of a shaft: forms, each
// known in doubles, and exactly on demand, up to a positive factor. Wall w ^ 1 is the opposite of wall w.
class Wall_table {
public:
  using Wall = Index;

  enum class Kind {
    EDGE,    // the orientation of the sight and two vertices
    PLANE,   // the height of an end over three vertices
    CUT,     // a function of one end, whose values in doubles are exact integers
    PRODUCT, // of two walls
    GIVEN
  };

  struct Source {
    Kind kind;
    int end;
    std::array<Index, 3> items;

    bool operator==(const Source& other) const {
      return kind == other.kind && end == other.end && items == other.items;
    }
  };

  explicit Wall_table(const Shaft& shaft) : m_shaft(shaft), m_vertices(shaft.scene().vertices()) {}

  // For the shaft's present ends.
  void reset() {
    m_entries.clear();
    m_bounds.clear();
    m_exact.clear();
    if (!m_known.empty()) m_known.clear();
    m_corners.clear();
    for (const int end : {0, 1})
      for (int k = 0; k < 3; ++k) cut(end, {double(k == 0), double(k == 1), double(k == 2)});
  }

  // The weight of a corner.
  static Wall side(int end, int corner) { return 2 * (3 * end + corner); }
  static bool is_side(Wall wall) { return wall < 12; }

  // The source is that of the even one of two opposite walls.
  const Source& source(Wall wall) const { return m_entries[wall / 2].source; }

  // No entry is below the true one. Unless the wall is new, it is zero where that is, and else close to it.
  const Sight_form<double>& upper(Wall wall) const { return m_bounds[wall]; }

  Wall edge(Index p, Index q) {
    if (p > q) return edge(q, p) ^ 1U;
    // For an edge in the plane of one end, it is the height of the other end, which is positive, times a function of
    // this one.
    for (int end = m_shaft.starts_at_point() ? 1 : 0; end < 2; ++end) {
      if (m_shaft.height(end, p) != ZERO || m_shaft.height(end, q) != ZERO) continue;
      const std::array<Sign, 3>& heights = m_shaft.end(1 - end).heights;
      const Index apex = corner(1 - end, heights[0] == POSITIVE ? 0 : heights[1] == POSITIVE ? 1 : 2);
      return plane(end, std::array{p, q, apex}) ^ Index(end == 0);
    }
    return find_or_add({Kind::EDGE, 0, {p, q}}, [&](Sight_form<Ball>& form) {
      for (int i = 0; i < 3; ++i) {
        const Rough_plane plane = m_vertices.rough_plane({p, q, corner(0, i)});
        for (int j = 0; j < 3; ++j) form[3 * i + j] = plane.at_vertex(m_vertices.spot(corner(1, j)));
      }
    });
  }

  Wall plane(int end, std::array<Index, 3> vertices) {
    Index swaps = 0;
    for (const int k : {0, 1, 0})
      if (vertices[k] > vertices[k + 1]) std::swap(vertices[k], vertices[k + 1]), ++swaps;
    const auto fill = [&](Sight_form<Ball>& form) {
      const Rough_plane plane = m_vertices.rough_plane(vertices);
      const auto at = [&](int k) { return plane.at_vertex(m_vertices.spot(corner(end, k))); };
      const std::array heights{at(0), at(1), at(2)};
      for (int k = 0; k < 9; ++k) form[k] = heights[place(end, k)];
    };
    return find_or_add({Kind::PLANE, end, vertices}, fill) ^ (swaps % 2);
  }

  // The triangles of one plane share a wall.
  Wall plane(int end, const Scene_triangle& t) {
    return plane(end, m_shaft.scene().first_in_plane(t.plane_number).corners) ^ Index(t.is_flipped);
  }

  // \pre The wall is sharp.
  bool is_never_negative(Wall wall) const {
    return std::all_of(upper(wall ^ 1U).begin(), upper(wall ^ 1U).end(), [](double x) { return x <= 0; });
  }

  // \pre The values are integers under 2^200, not all zero.
  Wall cut(int end, const Vec3<double>& values) {
    const Wall wall = add({Kind::CUT, end, {}});
    for (int k = 0; k < 9; ++k) m_bounds[wall + 1][k] = -(m_bounds[wall][k] = values[place(end, k)]);
    return wall;
  }

  // \pre Both are sharp, and each is a function of one end, in their order.
  Wall product(Wall first, Wall second) {
    const auto fill = [&](Sight_form<Ball>& form) {
      for (int k = 0; k < 9; ++k) {
        const Ball a = entry(first & ~1U, k), b = entry(second & ~1U, k);
        form[k] = {a.mid * b.mid, magnitude(a.mid) * b.radius + a.radius * (magnitude(b.mid) + b.radius)};
      }
    };
    return find_or_add({Kind::PRODUCT, 0, {first & ~1U, second & ~1U}}, fill) ^ ((first ^ second) & 1U);
  }

  Wall add_exact(Sight_form<Exact> form) {
    const Wall wall = add({Kind::GIVEN, 0, {}});
    m_entries.back().exact = &m_exact.emplace_back(std::move(form));
    round_exact(wall);
    return wall;
  }

  // Makes the bounds of a new wall close.
  void sharpen(Wall wall) {
    wall &= ~1U;
    if (std::exchange(m_entries[wall / 2].is_sharp, true)) return;
    const Source& from = source(wall);
    const auto base = [&](int k) {
      return from.kind == Kind::EDGE ? std::array{from.items[0], from.items[1], corner(0, k / 3)} : from.items;
    };
    const auto apex = [&](int k) {
      return from.kind == Kind::EDGE ? corner(1, k % 3) : corner(from.end, place(from.end, k));
    };
    for (int k = 0; k < 9; ++k) {
      if (const Ball x = entry(wall, k); x.radius < 0x1p-20 * magnitude(x.mid) && magnitude(x.mid) > least_scaled)
        continue;
      if (m_vertices.is_plainly_flat(base(k), apex(k))) {
        m_bounds[wall][k] = m_bounds[wall + 1][k] = 0;
        continue;
      }
      if (m_vertices.grid().empty()) return round_exact(wall);
      Sight_form<Ball> form;
      for (int n = 0; n < 9; ++n) form[n] = {0x1p-186 * m_vertices.grid().volume(base(n), apex(n)), 0};
      return set(wall, form);
    }
  }

  // That at a sight with these weights; `ZERO` stands for doubt. It keeps its edge where weights are tiny.
  Sign rough_sign_at(Wall wall, const std::array<Weights, 2>& ends) {
    sharpen(wall);
    const auto is_negative = [&](Wall one) {
      Sight_form<double> form = upper(one);
      for (double& x : form) x += 0x1p-49 * magnitude(x);
      return value_of(form, ends) < -Ball::underflow;
    };
    return is_negative(wall) ? NEGATIVE : is_negative(wall ^ 1U) ? POSITIVE : ZERO;
  }

  // That of the even one of two opposite walls.
  const Sight_form<Exact>& exact(Wall wall) {
    if (m_entries[wall / 2].exact == nullptr) {
      Sight_form<Exact> form = compute_exact(wall & ~1U);
      m_entries[wall / 2].exact = &m_exact.emplace_back(std::move(form));
    }
    return *m_entries[wall / 2].exact;
  }

  // The corners of an end have a common w.
  const Point4<Exact>& exact_corner(int end, int k) {
    if (m_corners.empty())
      for (int n = 0; n < 6; ++n) {
        const auto point = [&](int step) -> const Point4<Exact>& {
          return m_vertices.exact(corner(n / 3, (n + step) % 3));
        };
        const Exact factor = point(0).w == point(1).w && point(0).w == point(2).w ? Exact(1) : point(1).w * point(2).w;
        m_corners.push_back({point(0).v * factor, point(0).w * factor});
      }
    return m_corners[3 * end + k];
  }

private:
  struct Entry {
    Source source;
    bool is_sharp;
    const Sight_form<Exact>* exact;
  };

  struct Hash {
    std::size_t operator()(const Source& s) const {
      return ((s.items[0] * std::size_t{1000003} + s.items[1]) * 10007 + s.items[2]) * 8 + 2 * std::size_t(s.kind) +
             std::size_t(s.end);
    }
  };

  static int place(int end, int entry) { return end == 0 ? entry / 3 : entry % 3; }
  Index corner(int end, int k) const { return m_shaft.triangle(end).corners[k]; }

  // The rounding of these two is covered by the margin in `set`.
  Ball entry(Wall wall, int k) const {
    return {(m_bounds[wall][k] - m_bounds[wall + 1][k]) / 2, (m_bounds[wall][k] + m_bounds[wall + 1][k]) / 2};
  }

  void set(Wall wall, const Sight_form<Ball>& form) {
    for (int k = 0; k < 9; ++k) {
      const double radius = form[k].radius + 0x1p-49 * (magnitude(form[k].mid) + form[k].radius);
      m_bounds[wall][k] = radius + form[k].mid;
      m_bounds[wall + 1][k] = radius - form[k].mid;
    }
  }

  Wall add(const Source& from) {
    m_entries.push_back({from, from.kind >= Kind::CUT, nullptr});
    m_bounds.resize(m_bounds.size() + 2);
    return static_cast<Wall>(m_bounds.size() - 2);
  }

  template <class Fill>
  Wall find_or_add(const Source& from, const Fill& fill) {
    const auto [known, is_new] = m_known.try_emplace(from, static_cast<Wall>(m_bounds.size()));
    if (is_new) {
      Sight_form<Ball> form;
      fill(form);
      set(add(from), form);
    }
    return known->second;
  }

  void round_exact(Wall wall) {
    const Sight_form<double> scaled = scaled_to_doubles(exact(wall));
    Sight_form<Ball> form;
    for (int k = 0; k < 9; ++k) form[k] = {scaled[k], magnitude(scaled[k]) == least_scaled ? least_scaled : 0};
    set(wall, form);
  }

  Sight_form<Exact> compute_exact(Wall wall) {
    const Source from = source(wall);
    Sight_form<Exact> form;
    if (from.kind == Kind::EDGE) {
      const Line6<Exact> line = join(m_vertices.exact(from.items[0]), m_vertices.exact(from.items[1]));
      for (int i = 0; i < 3; ++i) {
        const Plane4<Exact> plane = join(line, exact_corner(0, i));
        for (int j = 0; j < 3; ++j) form[3 * i + j] = plane(exact_corner(1, j));
      }
    } else if (from.kind == Kind::PLANE) {
      const Plane4<Exact> plane = m_vertices.exact_plane(from.items);
      const auto at = [&](int k) { return plane(exact_corner(from.end, k)); };
      const std::array heights{at(0), at(1), at(2)};
      for (int k = 0; k < 9; ++k) form[k] = heights[place(from.end, k)];
    } else if (from.kind == Kind::PRODUCT) {
      const Sight_form<Exact>&first = exact(from.items[0]), &second = exact(from.items[1]);
      for (int k = 0; k < 9; ++k) form[k] = first[k] * second[k];
    } else {
      for (int k = 0; k < 9; ++k) form[k] = Exact(m_bounds[wall][k]);
    }
    return form;
  }

  const Shaft& m_shaft;
  const Vertex_set& m_vertices;
  std::vector<Entry> m_entries;
  std::vector<Sight_form<double>> m_bounds;
  std::deque<Sight_form<Exact>> m_exact;
  std::unordered_map<Source, Wall, Hash> m_known;
  boost::container::static_vector<Point4<Exact>, 6> m_corners;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_WALL_TABLE_H
