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
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>

#include <algorithm>
#include <array>
#include <type_traits>
#include <vector>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

  // As a `may_meet` of `for_each_swept`.
  struct Any_box {};

  explicit Box_tree(std::vector<Item> items = {}) {
    m_nodes.reserve(items.size() / 2);
    if (!items.empty()) build(items.begin(), items.end(), 0);
  }

  // Calls `visit` on each item in boxes that `may_meet` accepts. Returns false as soon as `visit` does.
  template <class May_meet, class Visitor>
  bool for_each(const May_meet& may_meet, const Visitor& visit) const {
    return walk(
        [&](const Node& node) {
          unsigned met = 0;
          for (unsigned k = 0; k < width && node.children[k] != no_index; ++k)
            met |= unsigned(may_meet(node.box(k))) << k;
          return met;
        },
        visit);
  }

  // The same for the boxes whose common part with `box` is not wholly on the negative side of a plane, as computed in
  // doubles.
  template <class Planes, class Visitor>
  bool for_each_within(const Box& box, const Planes& planes, const Visitor& visit) const {
    using L = portable::Lanes;
    const auto met = [&](const Node& node) CGAL_LTS_HOT_INLINE {
      unsigned missed = 0;
      for (unsigned k = 0; k < width; k += L::width) {
        const auto low = [&](int axis) { return larger(L::load(&node.bounds[axis][0][k]), box.low[axis]); };
        const auto high = [&](int axis) { return smaller(L::load(&node.bounds[axis][1][k]), box.high[axis]); };
        const Vec3<L> from{low(0), low(1), low(2)}, to{high(0), high(1), high(2)};
        unsigned own = less(smaller(to.x - from.x, smaller(to.y - from.y, to.z - from.z)), 0);
        if (own != first_lanes<L>(width)) {
          L least = 0;
          for (const auto& [n, offset] : planes)
            least = smaller(least, larger(from.x * n.x, to.x * n.x) + offset + larger(from.y * n.y, to.y * n.y) +
                                       larger(from.z * n.z, to.z * n.z));
          own |= less(least, 0);
        }
        missed |= own << k;
      }
      return ~missed;
    };
    return walk(met, visit);
  }

  // The same for the boxes of spots of vertices that the segment between two points meets.
  template <class Visitor>
  bool for_each_along(const Spot& from, const Spot& to, const Visitor& visit) const {
    // The margin is 2^13 u times the size. The errors of the spots, the boxes and these products stay under 300 u.
    const Box point{{from.at.x, from.at.y, from.at.z}, {from.at.x, from.at.y, from.at.z}};
    return for_each_swept(point, to.at - from.at, 1, 0x1p-40 * larger(from.size, to.size), Any_box(), visit);
  }

  // The same for the boxes that `from`, widened by `margin`, meets as it moves by up to `end` times `step`, and that
  // `may_meet` accepts too.
  template <class May_meet, class Visitor>
  bool for_each_swept(const Box& from, const Vec3<double>& step, double end, double margin, const May_meet& may_meet,
                      const Visitor& visit) const {
    std::array<double, 3> inverse, for_entry, for_exit;
    std::array<std::size_t, 3> entry;
    for (int axis = 0; axis < 3; ++axis) {
      inverse[axis] = 1 / (magnitude(step[axis]) < 0x1p-400 ? 0x1p-400 : step[axis]);
      entry[axis] = inverse[axis] > 0 ? 0 : 1;
      const std::array faces{from.high[axis] + margin, from.low[axis] - margin};
      for_entry[axis] = faces[entry[axis]];
      for_exit[axis] = faces[1 - entry[axis]];
    }
    const auto met = [&](const Node& node) CGAL_LTS_HOT_INLINE {
      unsigned bits = 0;
#ifdef __SSE2__
      for (unsigned k = 0; k < width; k += 2) {
        const auto time = [&](int axis, std::size_t bound, double start) {
          return _mm_mul_pd(_mm_sub_pd(_mm_loadu_pd(&node.bounds[axis][bound][k]), _mm_set1_pd(start)),
                            _mm_set1_pd(inverse[axis]));
        };
        const auto enters = [&](int axis) { return time(axis, entry[axis], for_entry[axis]); };
        const auto leaves = [&](int axis) { return time(axis, 1 - entry[axis], for_exit[axis]); };
        const __m128d first = _mm_max_pd(_mm_max_pd(enters(0), enters(1)), _mm_max_pd(enters(2), _mm_set1_pd(0)));
        const __m128d last = _mm_min_pd(_mm_min_pd(leaves(0), leaves(1)), _mm_min_pd(leaves(2), _mm_set1_pd(end)));
        bits |= unsigned(_mm_movemask_pd(_mm_cmple_pd(first, last))) << k;
      }
#else
      for (unsigned k = 0; k < width; ++k) {
        double first = 0, last = end;
        for (int axis = 0; axis < 3; ++axis) {
          first = larger(first, (node.bounds[axis][entry[axis]][k] - for_entry[axis]) * inverse[axis]);
          last = smaller(last, (node.bounds[axis][1 - entry[axis]][k] - for_exit[axis]) * inverse[axis]);
        }
        bits |= unsigned(first <= last) << k;
      }
#endif
      if constexpr (!std::is_same_v<May_meet, Any_box>)
        for (unsigned k = 0; k < width; ++k)
          if ((bits >> k & 1U) != 0 && !may_meet(node.box(k))) bits ^= 1U << k;
      return bits;
    };
    return walk(met, visit);
  }

private:
  using Iterator = std::vector<Item>::iterator;
  static constexpr int bin_count = 16, balanced_from_depth = 32;
  static constexpr unsigned width = 4;
  static constexpr Index item_flag = Index{1} << 31U;

  // The boxes of its children lie side by side, so that a segment is tried on all at once. Unused ones are empty.
  struct Node {
    std::array<std::array<std::array<double, width>, 2>, 3> bounds; // on each axis, the low ones and the high ones
    std::array<Index, width> children;                              // nodes, or items with `item_flag`

    Box box(unsigned k) const {
      return {{bounds[0][0][k], bounds[1][0][k], bounds[2][0][k]}, {bounds[0][1][k], bounds[1][1][k], bounds[2][1][k]}};
    }
  };

  struct Range {
    Iterator first{}, last{};
    Box box{};

    Range() = default;
    Range(Iterator from, Iterator past) : first(from), last(past) {
      for (auto item = first; item != last; ++item) box.add(item->box);
    }
    std::ptrdiff_t size() const { return last - first; }
  };

  // `met(node)` has a bit for each child to go on with.
  template <class Met, class Visitor>
  CGAL_LTS_HOT_INLINE bool walk(const Met& met, const Visitor& visit) const {
    std::array<Index, std::size_t{width} * (balanced_from_depth + 32)> stack;
    stack[0] = 0;
    for (std::size_t size = m_nodes.empty() ? 0 : 1; size > 0;) {
      const Index top = stack[--size];
      if (top >= item_flag) {
        if (!visit(top - item_flag)) return false;
        continue;
      }
      const Node& node = m_nodes[top];
      const unsigned bits = met(node);
      const auto push = [&](unsigned k) { stack[size] = node.children[k], size += bits >> k & 1U; };
      push(3), push(2), push(1), push(0);
    }
    return true;
  }

  // Splits the widest part, until there is one for each child.
  Index build(Iterator first, Iterator last, int depth) {
    heed_progress();
    std::array<Range, width> parts{Range(first, last)};
    for (unsigned count = 1; count < width; ++count) {
      const auto need = [&](const Range& r) {
        return r.size() < 2 ? -1 : depth < balanced_from_depth ? r.box.half_area() : static_cast<double>(r.size());
      };
      Range& whole = *std::max_element(parts.begin(), parts.begin() + count,
                                       [&](const Range& a, const Range& b) { return need(a) < need(b); });
      if (whole.size() < 2) break;
      const bool is_even = last - first <= width || whole.size() == 2 || depth >= balanced_from_depth;
      const auto middle = is_even ? whole.first + whole.size() / 2 : split(whole.first, whole.last);
      parts[count] = Range(middle, whole.last);
      whole = Range(whole.first, middle);
    }
    const auto own = static_cast<Index>(m_nodes.size());
    m_nodes.emplace_back();
    for (unsigned k = 0; k < width; ++k) {
      const Range& part = parts[k];
      const Index child = part.size() == 0   ? no_index
                          : part.size() == 1 ? part.first->number + item_flag
                                             : build(part.first, part.last, depth + 1);
      m_nodes[own].children[k] = child;
      for (int axis = 0; axis < 3; ++axis)
        m_nodes[own].bounds[axis][0][k] = part.box.low[axis], m_nodes[own].bounds[axis][1][k] = part.box.high[axis];
    }
    return own;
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

  std::vector<Node> m_nodes; // the root first
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_BOX_TREE_H
