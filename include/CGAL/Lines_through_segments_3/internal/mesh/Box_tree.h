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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_BOX_TREE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_BOX_TREE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_set.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Box {
  std::array<double, 3> low{infinity, infinity, infinity}, high{-infinity, -infinity, -infinity};

  void add(const Box& other) {
    for (int axis = 0; axis < 3; ++axis)
      low[axis] = smaller(low[axis], other.low[axis]), high[axis] = larger(high[axis], other.high[axis]);
  }
  void add(const Vec3<double>& p) { add(Box{{p.x, p.y, p.z}, {p.x, p.y, p.z}}); }
  double half_area() const {
    const double x = high[0] - low[0], y = high[1] - low[1], z = high[2] - low[2];
    return x * y + (x + y) * z;
  }
};

// A tree of boxes, split by the surface area heuristic. `AABB_tree` splits at the median, which suits long thin faces
// badly: docs/benchmarks.md has the cost.
class Box_tree {
public:
  struct Item {
    Box box;
    Index number;
  };

  explicit Box_tree(std::vector<Item> items = {}) {
    if (!items.empty()) build(items.begin(), items.end(), 0);
  }

  // Calls `visit` on each item in boxes that `may_meet` accepts. Returns false as soon as `visit` does.
  template <class May_meet, class Visitor>
  bool for_each(const May_meet& may_meet, const Visitor& visit) const {
    for (std::size_t k = 0; k < m_nodes.size();) {
      const Node& node = m_nodes[k];
      if (!may_meet(node.box)) {
        k = node.past;
        continue;
      }
      if (node.item != no_index && !visit(node.item)) return false;
      ++k;
    }
    return true;
  }

private:
  using Iterator = std::vector<Item>::iterator;
  static constexpr int bin_count = 16, balanced_from_depth = 48;

  struct Node {
    Box box;
    Index past, item; // the node after its subtree; the item of a leaf
  };

  void build(Iterator first, Iterator last, int depth) {
    const std::size_t own = m_nodes.size();
    Box box;
    for (auto item = first; item != last; ++item) box.add(item->box);
    m_nodes.push_back({box, 0, last - first == 1 ? first->number : no_index});
    if (last - first > 1) {
      const auto middle =
          last - first > 2 && depth < balanced_from_depth ? split(first, last) : first + (last - first) / 2;
      build(first, middle, depth + 1);
      build(middle, last, depth + 1);
    }
    m_nodes[own].past = static_cast<Index>(m_nodes.size());
  }

  static Iterator split(Iterator first, Iterator last) {
    const auto centre = [](const Item& item, int axis) { return item.box.low[axis] + item.box.high[axis]; };
    Box centres;
    for (auto item = first; item != last; ++item)
      centres.add(Vec3<double>{centre(*item, 0), centre(*item, 1), centre(*item, 2)});
    const auto bin_of = [&](const Item& item, int axis) {
      const double share = (centre(item, axis) - centres.low[axis]) / (centres.high[axis] - centres.low[axis]);
      return (std::min)(static_cast<int>(share * bin_count), bin_count - 1);
    };
    double least = infinity;
    int best_axis = -1, best_bin = 0;
    for (int axis = 0; axis < 3; ++axis) {
      if (centres.low[axis] == centres.high[axis]) continue;
      std::array<Box, bin_count> boxes;
      std::array<double, bin_count> counts{}, cost_above{};
      for (auto item = first; item != last; ++item) {
        const int bin = bin_of(*item, axis);
        boxes[bin].add(item->box);
        ++counts[bin];
      }
      Box above, below;
      double count = 0;
      for (int bin = bin_count - 1; bin > 0; --bin) {
        above.add(boxes[bin]);
        cost_above[bin] = above.half_area() * (count += counts[bin]);
      }
      count = 0;
      for (int bin = 1; bin < bin_count; ++bin) {
        below.add(boxes[bin - 1]);
        const double cost = below.half_area() * (count += counts[bin - 1]) + cost_above[bin];
        if (cost < least) least = cost, best_axis = axis, best_bin = bin;
      }
    }
    if (best_axis < 0) return first + (last - first) / 2;
    return std::partition(first, last, [&](const Item& item) { return bin_of(item, best_axis) < best_bin; });
  }

  std::vector<Node> m_nodes; // each before its subtrees
};

// Accepts each box of spots of vertices that the segment between two points meets.
class Segment_probe {
public:
  // The margin is 2^13 u times the size. The errors of the spots, the boxes and these products stay under 300 u.
  Segment_probe(const Spot& from, const Spot& to) {
    const double margin = 0x1p-40 * larger(from.size, to.size);
    for (int axis = 0; axis < 3; ++axis) {
      const double step = to.at[axis] - from.at[axis];
      m_inverse[axis] = 1 / (magnitude(step) < 0x1p-400 ? 0x1p-400 : step);
      m_for_low[axis] = from.at[axis] + margin;
      m_for_high[axis] = from.at[axis] - margin;
    }
  }

  bool operator()(const Box& box) const {
    double enters = 0, leaves = 1;
    for (int axis = 0; axis < 3; ++axis) {
      const double s = (box.low[axis] - m_for_low[axis]) * m_inverse[axis];
      const double t = (box.high[axis] - m_for_high[axis]) * m_inverse[axis];
      enters = larger(enters, smaller(s, t));
      leaves = smaller(leaves, larger(s, t));
    }
    return enters <= leaves;
  }

private:
  std::array<double, 3> m_inverse, m_for_low, m_for_high;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_BOX_TREE_H
