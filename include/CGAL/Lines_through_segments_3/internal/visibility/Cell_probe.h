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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_PROBE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_PROBE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Sight_batch.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Cell_solver.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Panel_table.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/cast.h>

namespace CGAL::Lines_through_segments::internal {

inline Clear_sight sight_between(const Shaft& shaft, const std::array<Weights, 2>& ends) {
  return {{shaft.end(0).number, shaft.end(1).number},
          {{{ends[0].x, ends[0].y, ends[0].z}, {ends[1].x, ends[1].y, ends[1].z}}}};
}

inline Clear_sight sight_between(const Shaft& shaft, const Rational_segment& segment) {
  return {{shaft.end(0).number, shaft.end(1).number}, {}, std::make_shared<const Rational_segment>(segment)};
}

// Follows a sight of a cell, to find it clear or to find a panel that blocks much of the cell.
class Cell_probe {
public:
  using Wall = Cell::Wall;
  using Centre = Cell_solver::Centre;
  using Ends = std::array<Weights, 2>;

  // It blocks the sights at which all its walls are positive.
  struct Blocker {
    boost::container::small_vector<std::pair<double, Wall>, 8> walls; // each with the share of a cell that it keeps
    double share = 0;
  };

  Cell_probe(const Shaft& shaft, Wall_table& table, Cell_solver& solver)
      : m_shaft(shaft), m_scene(shaft.scene()), m_table(table), m_solver(solver), m_panels(m_scene) {}

  void reset() {
    m_found.reset();
    m_blocker.share = 0;
  }

  const std::optional<Clear_sight>& sight() const { return m_found; }

  // Its share is zero if none was found.
  const Blocker& blocker() const { return m_blocker; }

  // Looks for a sight of `part`, and returns whether that gave a clear one or a blocker of `cell`. If `is_blind`, it
  // takes a blocker that holds the centre, though that is no sight.
  bool look_near(const Cell& cell, const Cell& part, const Centre& centre, bool is_blind) {
    Ends ends{centre.at(0), centre.at(1)};
    if (!is_blind && !m_solver.guess_sight(part, centre, ends)) return false;
    Sight_form<double> blend = centre.blend;
    for (int k = 0; k < 9 && !is_blind; ++k) blend[k] = ends[0][k / 3] * ends[1][k % 3];
    const std::array spots{m_shaft.spot(0, ends[0]), m_shaft.spot(1, ends[1])};
    m_grazed.clear();
    bool is_clear = true;
    cast(m_shaft, spots, [&](Index number, bool is_sure) {
      if (!is_sure) return m_grazed.push_back(number), true;
      is_clear = false;
      consider(cell, number, rough_sign(m_scene.triangles()[number].plane(spots[1])), blend,
               part.tight.empty() ? 0 : 16 * Cell_solver::play);
      return true;
    });
    const auto is_interior = [](const Weights& w) { return w.x > 0 && w.y > 0 && w.z > 0; };
    if (m_blocker.share > 0 || is_blind || !is_interior(ends[0]) || !is_interior(ends[1])) return m_blocker.share > 0;
    if (!part.tight.empty() || !is_sight(ends)) return look_exactly(cell, part, ends, blend);
    for (const Index number : m_grazed) {
      const auto [contact, way] = contact_by_walls(m_scene.triangles()[number], ends);
      is_clear &= contact == NEGATIVE;
      if (contact == POSITIVE) consider(cell, number, way, blend, -infinity);
      if (m_blocker.share > 0) return true;
    }
    if (is_clear) m_found = sight_between(m_shaft, ends);
    return is_clear || look_exactly(cell, part, ends, blend);
  }

private:
  // It may be false where it is in doubt.
  bool is_sight(const Ends& ends) {
    const auto faces = [&](int end) {
      return m_table.rough_sign_at(m_table.plane(1 - end, m_shaft.triangle(end)), ends) == m_shaft.end(end).side;
    };
    return m_shaft.starts_at_point() || (faces(0) && faces(1));
  }

  // As `Exact_sight::contact`, but zero in any doubt; and the side of the triangle that the sight ends on.
  std::pair<Sign, Sign> contact_by_walls(const Scene_triangle& t, const Ends& ends) {
    const Sign way = m_table.rough_sign_at(m_table.plane(1, t), ends);
    Sign contact = -(m_table.rough_sign_at(m_table.plane(0, t), ends) * way);
    for (int k = 0; k < 3 && contact != NEGATIVE; ++k)
      contact =
          (std::min)(contact, m_table.rough_sign_at(m_table.edge(t.corners[k], t.corners[(k + 1) % 3]), ends) * way);
    return {contact, way};
  }

  // Moves one end of a guess between the tight walls, and follows it in exact arithmetic.
  bool look_exactly(const Cell& cell, const Cell& part, const Ends& guess, const Sight_form<double>& blend) {
    const auto exact = [](const Weights& w) { return Vec3<Exact>{Exact(w.x), Exact(w.y), Exact(w.z)}; };
    std::array weights{exact(guess[0]), exact(guess[1])};
    if (!part.tight.empty() && !fit_end(part, 1, guess[1], weights) && !fit_end(part, 0, guess[0], weights))
      return false;

    std::array<Point4<Exact>, 2> ends;
    std::array<Spot, 2> spots;
    for (const int end : {0, 1}) {
      const Vec3<Exact>& w = weights[end];
      const auto corner = [&](int k) -> const Point4<Exact>& { return m_table.exact_corner(end, k); };
      ends[end] = {corner(0).v * w.x + corner(1).v * w.y + corner(2).v * w.z, corner(0).w * (w.x + w.y + w.z)};
      const auto [x, y, z] = scaled_to_doubles(std::array{w.x, w.y, w.z});
      spots[end] = m_shaft.spot(end, Weights{x, y, z} * (1 / (x + y + z)));
    }
    const Exact_sight sight(m_shaft, spots, std::move(ends));
    for (const int end : {0, 1})
      if (!m_shaft.starts_at_point() && sight.side_of(m_shaft.triangle(end), 1 - end) != m_shaft.end(end).side)
        return false;

    bool is_clear = true;
    cast(m_shaft, spots, [&](Index number, bool is_sure) {
      const Scene_triangle& t = m_scene.triangles()[number];
      const Sign contact = is_sure ? POSITIVE : sight.contact(t);
      is_clear &= contact == NEGATIVE;
      if (contact == POSITIVE) consider(cell, number, sight.side_of(t, 1), blend, -infinity);
      return m_blocker.share == 0;
    });
    if (!is_clear) return m_blocker.share > 0;
    const auto rational = [](const Point4<Exact>& p) {
      const Rational w = as_rational(p.w);
      return Rational_point(as_rational(p.v.x) / w, as_rational(p.v.y) / w, as_rational(p.v.z) / w);
    };
    m_found = part.tight.empty()
                  ? sight_between(m_shaft, guess)
                  : sight_between(m_shaft, Rational_segment(rational(sight.end(0)), rational(sight.end(1))));
    return true;
  }

  // Clips a small triangle around the guess.
  bool fit_end(const Cell& cell, int end, const Weights& guess, std::array<Vec3<Exact>, 2>& weights) {
    constexpr double far = 1 + 0x1p-10, near = 1 - 0x1p-10;
    std::vector<Point4<Exact>> polygon;
    for (int k = 0; k < 3; ++k) {
      const auto at = [&](int i) { return Exact(guess[i] * (i == k ? far : near)); };
      polygon.push_back({{at(0), at(1), at(2)}, Exact(0)});
    }
    const auto clip = [&](Wall wall) {
      const Vec3<Exact> values = restricted(m_table.exact(wall), end, weights[1 - end]);
      if (!polygon.empty()) polygon = positive_part(polygon, {wall % 2 == 0 ? values : -values, Exact(0)});
    };
    for (const Wall wall : cell.walls)
      if (cell.is_tight(wall) && m_table.source(wall).kind != Wall_table::Kind::GIVEN) clip(wall);
    for (const auto& cuts : cell.cuts)
      for (const Wall cut : cuts)
        if (m_solver.is_tight_cut(cell, cut)) clip(cut);
    if (polygon.empty()) return false;
    weights[end] = polygon[0].v;
    for (std::size_t k = 1; k < polygon.size(); ++k) weights[end] = weights[end] + polygon[k].v;
    return true;
  }

  // Makes the panel around a triangle the blocker, if it seems to hold more of the cell. The sight `blend` ends on the
  // side `way` of it, and must be inside each wall by the share `depth`.
  void consider(const Cell& cell, Index number, Sign way, const Sight_form<double>& blend, double depth) {
    const Scene_triangle& t = m_scene.triangles()[number];
    const auto try_outline = [&](const auto& outline, bool is_flat) {
      Blocker blocker{{}, 1};
      const auto add = [&](Wall wall) {
        if (cell.has(wall)) return true;
        if (cell.has(wall ^ 1U)) return false;
        const double below = cell.highest(m_table, wall ^ 1U);
        if (below < 0) return true;
        if (m_table.source(wall).kind == Wall_table::Kind::PLANE && cell.highest(m_table, wall) < 0) return false;
        double value = 0, size = 0;
        for (int k = 0; k < 9; ++k)
          value += m_table.upper(wall)[k] * blend[k], size += magnitude(m_table.upper(wall)[k]) * blend[k];
        if (value < depth * size) return false;
        value = larger(value, 0);
        const double share = 0.2 + 0.8 * value / (value + below + Ball::underflow);
        blocker.walls.emplace_back(share, wall);
        blocker.share = larger(blocker.share * share, 0x1p-100);
        return true;
      };
      for (std::size_t k = 0; k < outline.size(); ++k) {
        if (!add(m_table.edge(outline[k], outline[(k + 1) % outline.size()]) ^ Index(way == NEGATIVE))) return false;
        if (blocker.share <= m_blocker.share) return true;
      }
      for (const int end : {0, 1})
        if (is_flat && !is_in_front(end, outline, outline.size()) &&
            !add(m_table.plane(end, t) ^ Index((way == POSITIVE) == (end == 0))))
          return false;
      if (blocker.share > m_blocker.share) m_blocker = std::move(blocker);
      return true;
    };
    const Panel& panel = m_panels.around(number);
    const bool is_flat = panel.vertices.empty();
    if ((is_flat || (is_in_front(0, panel.vertices, 2) && is_in_front(1, panel.vertices, 2))) &&
        try_outline(panel.outline, is_flat))
      return;
    try_outline(t.corners, true);
  }

  // Whether no vertex is behind an end, and at most so many are in its plane. A sight's line then meets their hull on
  // the right side of that end.
  template <class Vertices>
  bool is_in_front(int end, const Vertices& vertices, std::size_t most_in_plane) const {
    if (m_shaft.triangle(end).is_point()) return false;
    return std::all_of(vertices.begin(), vertices.end(), [&](Index v) {
      const Sign height = m_shaft.height(end, v);
      return height == POSITIVE || (height == ZERO && most_in_plane-- > 0);
    });
  }

  const Shaft& m_shaft;
  const Mesh_scene& m_scene;
  Wall_table& m_table;
  Cell_solver& m_solver;
  Panel_table m_panels;
  std::vector<Index> m_grazed; // what the last guess may meet
  Blocker m_blocker;
  std::optional<Clear_sight> m_found;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_PROBE_H
