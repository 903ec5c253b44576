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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INDEXED_MESH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INDEXED_MESH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/io/Numbering.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

using Indices = std::vector<std::size_t>;

struct Mesh_edge {
  std::size_t source, target;
  bool is_drawn; // The file lists it as a line, and not just as the side of a face.
};

// Numbers the edges between numbered points, whichever way they run.
class Edge_numbering {
public:
  // Appends the edge to `edges` if it is new.
  std::size_t add(const Mesh_edge& edge, std::vector<Mesh_edge>& edges) {
    const std::size_t number = m_numbering.number_of(Key(edge.source, edge.target).bytes());
    if (number == edges.size()) edges.push_back(edge);
    if (edge.is_drawn) edges[number].is_drawn = true;
    return number;
  }

  std::optional<std::size_t> find(std::size_t source, std::size_t target) const {
    return m_numbering.find(Key(source, target).bytes());
  }

private:
  struct Key {
    Key(std::size_t source, std::size_t target) : ends{std::min(source, target), std::max(source, target)} {}
    std::string_view bytes() const { return {reinterpret_cast<const char*>(ends.data()), sizeof ends}; }

    std::array<std::size_t, 2> ends;
  };

  Numbering m_numbering;
};

// A mesh whose points and edges are distinct, and in order of first appearance. If it was read for its faces, the edges
// may be those of its lines alone, and `sides` empty.
struct Indexed_mesh : Polygon_soup {
  std::vector<Mesh_edge> edges;
  Indices sides;       // Face by face, the edge from each corner to the next.
  double rounding = 0; // How far saving may have moved a coordinate, if its digits do not show that.

  void find_wires() {
    wires.clear();
    std::vector<bool> is_side(edges.size());
    for (const std::size_t edge : sides) is_side[edge] = true;
    if (sides.empty() && !edges.empty()) {
      Edge_numbering numbering;
      std::vector<Mesh_edge> copies;
      for (const Mesh_edge& edge : edges) numbering.add(edge, copies);
      for (const Indices& face : faces)
        for (std::size_t k = 0; k < face.size(); ++k)
          if (const auto edge = numbering.find(face[k], face[(k + 1) % face.size()])) is_side[*edge] = true;
    }
    for (std::size_t edge = 0; edge < edges.size(); ++edge)
      if (!is_side[edge]) wires.push_back({edges[edge].source, edges[edge].target});
  }

  // Makes points and edges distinct again, after points have moved.
  void weld() {
    Numbering numbering;
    Indices number_of(points.size());
    std::string key;
    for (std::size_t k = 0; k < points.size(); ++k, key.clear()) {
      for (int axis = 0; axis < 3; ++axis)
        for (const mpz_srcptr part : {mpq_numref(points[k][axis].mpq()), mpq_denref(points[k][axis].mpq())})
          key.append(std::to_string(mpz_sgn(part) * static_cast<long>(mpz_size(part))))
              .append(" ")
              .append(reinterpret_cast<const char*>(mpz_limbs_read(part)), mpz_size(part) * sizeof(mp_limb_t));
      number_of[k] = numbering.number_of(key);
      if (number_of[k] != k) points[number_of[k]] = points[k];
    }
    if (numbering.size() == points.size()) return;
    points.resize(numbering.size());
    for (Indices& face : faces)
      for (std::size_t& corner : face) corner = number_of[corner];
    Edge_numbering edge_numbering;
    Indices edge_of;
    for (const Mesh_edge& edge : std::exchange(edges, {}))
      edge_of.push_back(edge_numbering.add({number_of[edge.source], number_of[edge.target], edge.is_drawn}, edges));
    for (std::size_t& side : sides) side = edge_of[side];
    find_wires();
  }
};

// Appends the points and the faces of `part`.
inline void append_faces(Polygon_soup& whole, Polygon_soup part) {
  for (Indices& face : part.faces)
    for (std::size_t& corner : face) corner += whole.points.size();
  const auto append = [](auto& all, auto& some) {
    if (all.empty())
      all.swap(some);
    else
      all.insert(all.end(), std::make_move_iterator(some.begin()), std::make_move_iterator(some.end()));
  };
  append(whole.points, part.points);
  append(whole.faces, part.faces);
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INDEXED_MESH_H
