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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SPLITTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SPLITTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Cell_solver.h>

namespace CGAL::Lines_through_segments::internal {

// Cuts the ends of a cell whose centre is a blend of sights, but no sight. On smaller patches a blend is nearer to one.
//
// Three edges through one point are a case apart: the sights through that point touch the cell, and no patch is small
// enough to lose them.
class Cell_splitter {
public:
  using Wall = Cell::Wall;
  using Centre = Cell_solver::Centre;

  struct Split {
    Cell::Walls<3> cuts;
    bool has_empty_inside = false; // no sight of the cell is positive at all the cuts
  };

  Cell_splitter(const Shaft& shaft, Wall_table& table) : m_vertices(shaft.scene().vertices()), m_table(table) {}

  // For the splits of this cell and of its parts.
  void reset(const Cell& cell) {
    m_edges.clear();
    m_cones.clear();
    for (const Wall wall : cell.walls)
      if (const Wall_table::Source& source = m_table.source(wall); source.kind == Wall_table::Kind::EDGE)
        m_edges.push_back({source.items[wall % 2], source.items[1 - wall % 2]});
    const std::size_t count = m_edges.size();
    m_planes.assign(count * count, std::nullopt);
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!(m_planes[i * count + j] = common_plane(m_edges[i], m_edges[j]))) continue;
        for (std::size_t k = 0; k < j; ++k)
          if (const auto& ik = m_planes[i * count + k], &jk = m_planes[j * count + k]; ik && jk)
            add_cones({m_edges[i], m_edges[j], m_edges[k]}, {*jk, *ik, *m_planes[i * count + j]});
      }
    }
  }

  // It has no cuts if none was found.
  Split split(const Cell& part, const Centre& centre) {
    for (const std::array<Wall, 3>& cone : m_cones)
      if (std::all_of(cone.begin(), cone.end(),
                      [&](Wall wall) { return !part.has(wall ^ 1U) && mean(wall, centre) > 0; }))
        return {{cone.begin(), cone.end()}, true};
    const std::optional<Wall> cut = cut_through(centre, part);
    return cut ? Split{{*cut}} : Split{};
  }

private:
  using Edge = std::array<Index, 2>;
  using Plane = std::array<Index, 3>;
  using Ends = std::array<Weights, 2>;

  // Nothing if the edges are skew, or too near to one line.
  std::optional<Plane> common_plane(const Edge& e, const Edge& f) const {
    for (const int k : {0, 1}) {
      const Plane plane{e[0], e[1], f[k]};
      const Rough_plane rough = m_vertices.rough_plane(plane);
      if (rough_sign(rough.at_vertex(m_vertices.spot(f[1 - k]))) != ZERO) return {};
      if (!is_surely_nonzero(m_vertices.rough_normal(plane))) continue;
      return m_vertices.side_of(plane, rough, f[1 - k]) == ZERO ? std::optional(plane) : std::nullopt;
    }
    return {};
  }

  // Three edges through one point are the axes of a frame. In it, their walls are the normal of the plane through that
  // point and the sight. So where the walls are positive, neither end has three coordinates of one sign.
  void add_cones(const std::array<Edge, 3>& edges, std::array<Plane, 3> across) {
    for (int k = 0; k < 3; ++k) {
      const Rough_plane plane = m_vertices.rough_plane(across[k]);
      const Sign rise =
          sure_sign(plane.at_vertex(m_vertices.spot(edges[k][1])) - plane.at_vertex(m_vertices.spot(edges[k][0])));
      if (rise == ZERO) return;
      if (rise == NEGATIVE) std::swap(across[k][0], across[k][1]);
    }
    for (const int end : {0, 1}) {
      std::array cone{m_table.plane(end, across[0]), m_table.plane(end, across[1]), m_table.plane(end, across[2])};
      for (const Wall wall : cone) m_table.sharpen(wall);
      m_cones.push_back(cone);
      m_cones.push_back({cone[0] ^ 1U, cone[1] ^ 1U, cone[2] ^ 1U});
    }
  }

  // It is not above the true mean, but for rounding.
  double mean(Wall wall, const Centre& centre) const {
    return -std::inner_product(centre.blend.begin(), centre.blend.end(), m_table.upper(wall ^ 1U).begin(), 0.0);
  }

  // A cut through the mean of a blend, across the direction in which one end varies most with the other.
  std::optional<Wall> cut_through(const Centre& centre, const Cell& cell) {
    std::array<std::array<double, 3>, 2> scales{};
    for (int k = 0; k < 9; ++k) {
      scales[0][k / 3] = larger(scales[0][k / 3], centre.reach[k]);
      scales[1][k % 3] = larger(scales[1][k % 3], centre.reach[k]);
    }
    Centre scaled;
    double sum = 0;
    for (int k = 0; k < 9; ++k) sum += scaled.blend[k] = centre.blend[k] / (scales[0][k / 3] * scales[1][k % 3]);
    const Ends mean{scaled.at(0), scaled.at(1)};
    Sight_form<double> covariance;
    for (int k = 0; k < 9; ++k) covariance[k] = scaled.blend[k] / sum - mean[0][k / 3] * mean[1][k % 3];
    const int end = cell.patches[0].cut_count() > cell.patches[1].cut_count() ? 1 : 0;
    Vec3<double> across{0, 0, 0};
    for (int k = 0; k < 3; ++k)
      if (const auto v = restricted(covariance, end, {double(k == 0), double(k == 1), double(k == 2)});
          dot(v, v) > dot(across, across))
        across = v;
    const auto value = [&](int k) { return (across[k] - dot(across, mean[end])) / scales[end][k]; };
    const double size = sum_of_magnitudes({value(0), value(1), value(2)});
    if (!(size > Ball::underflow && size < infinity)) return {};
    const auto whole = [&](int k) { return std::round(value(k) / size * 0x1p150); };
    return m_table.cut(end, {whole(0), whole(1), whole(2)});
  }

  const Vertex_set& m_vertices;
  Wall_table& m_table;
  std::vector<Edge> m_edges;                  // each in the sense in which its wall is positive
  std::vector<std::optional<Plane>> m_planes; // of each two edges
  std::vector<std::array<Wall, 3>> m_cones;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SPLITTER_H
