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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOM_BUILDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOM_BUILDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Fragment_cutter.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/surrounding_box.h>

namespace CGAL::Lines_through_segments::internal {

// Finds the rooms of a scene: the parts of space that its faces seal off from each other, whether those share edges,
// touch or cross. Space is cut along the faces into convex leaves, and two leaves are in one room if the faces do not
// cover what they have in common. A face that is left out only makes rooms larger, so the work can stop at any depth.
class Room_builder {
public:
  explicit Room_builder(const Mesh_scene& scene)
      : m_scene(scene), m_cutter(scene), m_most_work(work_per_triangle * scene.triangles().size()) {
    const Polygon_soup box = surrounding_box(scene.vertices().points());
    for (int axis = 0; axis < 3; ++axis) {
      m_walls.push_back({m_cutter.add_plane_across(axis, exact_point(box.points.front())), POSITIVE});
      m_walls.push_back({m_cutter.add_plane_across(axis, exact_point(box.points.back())), NEGATIVE});
    }
    std::vector<Piece> pieces;
    const auto add = [&](Index t) { return pieces.push_back(piece_of(t, m_cutter.fragment_of(t))), true; };
    scene.blockers().for_each([](const Box&) { return true; }, add);
    build(std::move(pieces));
  }

  // Those that a side of a triangle looks into, in ascending order.
  Indices rooms_at(Index triangle, Sign side) {
    Indices rooms;
    descend(0, m_cutter.fragment_of(triangle), m_scene.triangles()[triangle].is_flipped ? -side : side,
            [&](Index leaf, Fragment&) { rooms.push_back(room_of(leaf)); });
    sort_unique(rooms);
    return rooms;
  }

private:
  static constexpr std::size_t work_per_triangle = 4000, most_depth = 256;

  struct Piece {
    Index triangle;
    Fragment shape;
    Box box; // roughly
    double area;
  };

  struct Node {
    Index plane = no_index;        // none for a leaf
    std::array<Index, 2> children; // on the positive side, and on the negative one
    Index room;                    // of a leaf: another leaf of its room, or itself
  };

  struct Wall {
    Index plane;
    Sign inside;
  };

  static Piece piece_of(Index triangle, Fragment shape) {
    const auto at = [&](std::size_t k) {
      const Point4<Ball>& p = shape.corners[k].near;
      return Vec3<double>{p.v.x.mid, p.v.y.mid, p.v.z.mid} * (1 / p.w.mid);
    };
    Box box;
    Vec3<double> normal{0, 0, 0};
    for (std::size_t k = 0; k < shape.corners.size(); ++k) {
      box.add(at(k));
      if (k >= 2) normal = normal + cross(at(k - 1) - at(0), at(k) - at(0));
    }
    return {triangle, std::move(shape), box, sum_of_magnitudes(normal)};
  }

  Index build(std::vector<Piece> pieces) {
    const auto own = static_cast<Index>(m_nodes.size());
    m_nodes.push_back({no_index, {}, own});
    if (pieces.empty() || m_walls.size() > most_depth || m_cutter.work() > m_most_work) return own;

    const Index knife = choose_knife(pieces);
    std::array<std::vector<Piece>, 2> parts;
    std::vector<Piece> covers;
    for (Piece& piece : pieces) {
      Fragment negative;
      const unsigned sides = m_cutter.cut(piece.shape, knife, negative);
      if (sides == both_signs) {
        parts[0].push_back(piece_of(piece.triangle, std::move(piece.shape)));
        parts[1].push_back(piece_of(piece.triangle, std::move(negative)));
      } else {
        (sides == 0 ? covers : parts[sides == bit(POSITIVE) ? 0 : 1]).push_back(std::move(piece));
      }
    }
    pieces = std::vector<Piece>();
    m_nodes[own].plane = knife;
    for (const int k : {0, 1}) {
      m_walls.push_back({knife, k == 0 ? POSITIVE : NEGATIVE});
      const Index child = build(std::move(parts[k]));
      m_nodes[own].children[k] = child;
      m_walls.pop_back();
    }
    std::sort(covers.begin(), covers.end(), [](const Piece& a, const Piece& b) { return a.area > b.area; });
    join_across(m_nodes[own], covers);
    return own;
  }

  // The plane of the largest piece. Where all are small, as on a curved surface, one that halves them.
  Index choose_knife(std::vector<Piece>& pieces) {
    Box box;
    const Piece* largest = pieces.data();
    for (const Piece& piece : pieces) {
      box.add(piece.box);
      if (piece.area > largest->area) largest = &piece;
    }
    if (pieces.size() < 32 || !(largest->area < box.half_area() / 32)) return largest->shape.plane;
    const auto width = [&](int axis) { return box.high[axis] - box.low[axis]; };
    const int axis = width(0) >= larger(width(1), width(2)) ? 0 : width(1) >= width(2) ? 1 : 2;
    std::vector<std::pair<double, Index>> vertices;
    for (const Piece& piece : pieces)
      for (const Fragment::Corner& corner : piece.shape.corners)
        if (corner.vertex != no_index)
          vertices.emplace_back(m_scene.vertices().spot(corner.vertex).at[axis], corner.vertex);
    if (vertices.size() < pieces.size()) return largest->shape.plane;
    const auto middle = vertices.begin() + static_cast<std::ptrdiff_t>(vertices.size() / 2);
    std::nth_element(vertices.begin(), middle, vertices.end());
    const auto [low, high] = std::minmax_element(vertices.begin(), vertices.end());
    if (low->first == middle->first || high->first == middle->first) return largest->shape.plane;
    return m_cutter.add_plane_across(axis, m_scene.vertices().exact(middle->second));
  }

  // Joins the leaves on the two sides of a node's plane, where they meet outside the covers.
  void join_across(const Node& node, const std::vector<Piece>& covers) {
    const std::size_t axis = m_cutter.steepest_axis(node.plane), u = 2 * ((axis + 1) % 3), v = 2 * ((axis + 2) % 3);
    Fragment opening = m_cutter.fragment_of(
        node.plane, {m_walls[u].plane, m_walls[v].plane, m_walls[u + 1].plane, m_walls[v + 1].plane});
    for (auto wall = m_walls.rbegin(); wall != m_walls.rend(); ++wall)
      if (!m_cutter.clip(opening, wall->plane, wall->inside)) return;
    descend(node.children[0], std::move(opening), POSITIVE, [&](Index front, Fragment& part) {
      descend(node.children[1], std::move(part), NEGATIVE, [&](Index back, Fragment& common) {
        if (room_of(front) != room_of(back) && !is_covered(std::move(common), covers))
          m_nodes[room_of(front)].room = room_of(back);
      });
    });
  }

  // The boxes only pass over covers, which is safe.
  bool is_covered(Fragment whole, const std::vector<Piece>& covers) {
    std::vector<std::pair<Fragment, std::size_t>> open; // each with the first cover that it has not met
    open.emplace_back(std::move(whole), 0);
    while (!open.empty()) {
      const Piece rest = piece_of(no_index, std::move(open.back().first));
      std::size_t next = open.back().second;
      open.pop_back();
      for (;; ++next) {
        if (next == covers.size()) return false;
        if (are_apart(rest.box, covers[next].box)) continue;
        const std::size_t open_count = open.size();
        const Fragment cover = m_cutter.fragment_of(covers[next].triangle);
        Fragment inside = rest.shape;
        int k = 0;
        for (; k < 3; ++k) {
          const Index side = cover.corners[k].side;
          const Sign inwards = m_cutter.side_of(side, cover.corners[(k + 2) % 3]);
          Fragment outside;
          const unsigned sides = m_cutter.cut(inside, side, outside);
          if ((sides & bit(inwards)) == 0) break;
          if (sides != both_signs) continue;
          if (inwards == NEGATIVE) std::swap(inside, outside);
          open.emplace_back(std::move(outside), next + 1);
        }
        if (k == 3) break;
        open.resize(open_count);
      }
    }
    return true;
  }

  static bool are_apart(const Box& a, const Box& b) {
    const double margin = 0x1p-30 * largest_magnitude({magnitude(b.low[0]) + magnitude(b.high[0]),
                                                       magnitude(b.low[1]) + magnitude(b.high[1]),
                                                       magnitude(b.low[2]) + magnitude(b.high[2])});
    for (int axis = 0; axis < 3; ++axis)
      if (a.low[axis] > b.high[axis] + margin || b.low[axis] > a.high[axis] + margin) return true;
    return false;
  }

  // Calls `visit(leaf, part)` for each leaf that the `side` of a fragment's plane touches. A point touches all around
  // it.
  template <class Visitor>
  void descend(Index at, Fragment fragment, Sign side, const Visitor& visit) {
    while (m_nodes[at].plane != no_index) {
      const Node& node = m_nodes[at];
      Fragment negative;
      unsigned sides = m_cutter.cut(fragment, node.plane, negative);
      if (sides == 0 && fragment.plane == no_index) sides = both_signs, negative = fragment;
      if (sides == 0) sides = bit(are_opposed(fragment.plane, node.plane) ? -side : side);
      if (sides == both_signs) descend(node.children[1], std::move(negative), side, visit);
      at = node.children[sides == bit(NEGATIVE) ? 1 : 0];
    }
    visit(at, fragment);
  }

  // \pre They are one plane.
  bool are_opposed(Index plane, Index other) const {
    const int axis = m_cutter.steepest_axis(plane);
    return (m_cutter.near(plane).normal[axis].mid > 0) != (m_cutter.near(other).normal[axis].mid > 0);
  }

  Index room_of(Index leaf) {
    while (m_nodes[leaf].room != leaf) leaf = m_nodes[leaf].room = m_nodes[m_nodes[leaf].room].room;
    return leaf;
  }

  const Mesh_scene& m_scene;
  Fragment_cutter m_cutter;
  std::size_t m_most_work;
  std::vector<Wall> m_walls; // of the node in hand: the box, and the planes above it
  std::vector<Node> m_nodes;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOM_BUILDER_H
