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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_PAIR_ARRANGEMENT_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_PAIR_ARRANGEMENT_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Line_arrangement.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/Overlap_cutter.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/Weigher.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <memory>
#include <unordered_set>
#include <vector>

namespace CGAL::Lines_through_segments {

namespace internal::images {

class Pair_builder {
public:
  Pair_builder(const Weigher& input, std::size_t first, std::size_t second)
      : m_input(input), m_pair{input.segments()[first], input.segments()[second]}, m_singular(input.segments().size()) {
    // Both segments of the pair have the whole square for their image.
    for (std::size_t segment = 0; segment < input.segments().size(); ++segment)
      add(planar_image(m_pair, input.segments()[segment]), segment);
    add(singular_set(m_pair), m_singular);
    sweep();
    label_faces();
    label_edges_and_vertices();
    weigh();
  }

  std::shared_ptr<const Planar_arrangement> result() const { return m_arrangement; }

private:
  using Label = std::pair<std::size_t, bool>; // A segment, and whether the arc bounds its region.

  struct End_of_arc {
    Planar_point point;
    Planar_arc arc;
  };

  struct Precedes {
    bool operator()(const Planar_point& p, const Planar_point& q) const {
      return order_in_xy(p.rep(), q.rep()) == SMALLER;
    }
  };

  void add(const Planar_image& image, std::size_t segment) {
    for (const Planar_point& point : image.points) m_points[point].push_back(segment);
    for (const Planar_arc& arc : image.arcs) add(arc, {segment, false});
    for (const Planar_arc& arc : image.boundary) add(arc, {segment, true});
  }

  void add(const Planar_arc& arc, const Label& label) {
    const auto end_at = [&](const Planar_point& p) {
      return Overlap_cutter<End_of_arc, Label>::End{(arc.is_vertical() ? p.rep().exact_y() : p.rep().exact_x()).a0(),
                                                    {p, arc}};
    };
    m_cutter.add({arc.a(), arc.b(), arc.c(), arc.d()}, end_at(arc.left()), end_at(arc.right()), label);
  }

  void sweep() {
    std::vector<Square_traits::X_monotone_curve_2> curves;
    m_cutter.cut([&](const End_of_arc& from, const End_of_arc& to, std::vector<Label> labels) {
      curves.emplace_back(from.arc.between(from.point, to.point), m_labels.size());
      m_labels.push_back(std::move(labels));
    });
    std::vector<Planar_point> points;
    points.reserve(m_points.size());
    for (const auto& entry : m_points) points.push_back(entry.first);
    insert_empty(*m_arrangement, curves.begin(), curves.end(), points.begin(), points.end());
  }

  // From the outside in: a step across the boundary of a segment's region enters or leaves that region.
  void label_faces() {
    std::vector<Planar_arrangement::Face_handle> pending{m_arrangement->unbounded_face()};
    std::unordered_set<const void*> seen{&*pending.front()};
    while (!pending.empty()) {
      const auto face = pending.back();
      pending.pop_back();
      for (const auto& edge : boundary_edges<Planar_arrangement::Halfedge_handle>(face)) {
        const auto neighbor = edge->twin()->face();
        if (!seen.insert(&*neighbor).second) continue;
        Numbers crossed;
        for (const auto& [segment, is_boundary] : m_labels[edge->curve().data()])
          if (is_boundary) crossed.push_back(segment);
        const Numbers& here = face->data().generators;
        std::set_symmetric_difference(here.begin(), here.end(), crossed.begin(), crossed.end(),
                                      std::back_inserter(neighbor->data().generators));
        pending.push_back(neighbor);
      }
    }
  }

  // Images are closed, so a cell has the generators of all cells that it bounds.
  void label_edges_and_vertices() {
    const auto inherit = [](Cell_data& cell, const Numbers& segments) {
      cell.generators.insert(cell.generators.end(), segments.begin(), segments.end());
      make_set(cell.generators);
    };
    for (auto edge = m_arrangement->edges_begin(); edge != m_arrangement->edges_end(); ++edge) {
      Cell_data& cell = edge->data();
      for (const Label& label : m_labels[edge->curve().data()]) cell.inducers.push_back(label.first);
      inherit(cell, cell.inducers);
      inherit(cell, edge->face()->data().generators);
      edge->twin()->set_data(cell);
    }
    for (auto vertex = m_arrangement->vertices_begin(); vertex != m_arrangement->vertices_end(); ++vertex) {
      Cell_data& cell = vertex->data();
      if (const auto found = m_points.find(vertex->point()); found != m_points.end()) cell.inducers = found->second;
      inherit(cell, cell.inducers);
      if (vertex->is_isolated()) inherit(cell, vertex->face()->data().generators);
      for_each_incident_edge(vertex, [&](const auto& edge) { inherit(cell, edge.data().generators); });
    }
  }

  template <class Find>
  void weigh(Cell_data& cell, const Find& find_common_part) const {
    if (!cell.generators.empty() && cell.generators.back() == m_singular) cell = {};
    m_input.weigh(cell, find_common_part);
  }

  void weigh() {
    for (auto vertex = m_arrangement->vertices_begin(); vertex != m_arrangement->vertices_end(); ++vertex)
      weigh(vertex->data(), [&] { return common_part_at(vertex->point()); });
    for (auto edge = m_arrangement->edges_begin(); edge != m_arrangement->edges_end(); ++edge) {
      // An edge is a regulus, a fan or a single line, and any two of its points tell which.
      weigh(edge->data(), [&] {
        const std::vector<Rational_segment> lines = sample_lines(m_pair, edge->curve(), 2);
        return common_part(lines.at(0), lines.at(1));
      });
      edge->twin()->set_data(edge->data());
    }
    const Common_part of_faces = common_part_of_square();
    for (auto face = m_arrangement->faces_begin(); face != m_arrangement->faces_end(); ++face)
      weigh(face->data(), [&]() -> const Common_part& { return of_faces; });
  }

  // An irrational line that meets two rational skew lines holds no rational point, and only skew pairs have such
  // vertices.
  Common_part common_part_at(const Planar_point& point) const {
    const Algebraic& s = point.rep().exact_x();
    if (s.is_extended()) return {};
    const std::optional<Rational_segment> line = line_at(m_pair, s.a0(), point.rep().exact_y().a0());
    return line ? Common_part(*line) : Common_part();
  }

  Common_part common_part_of_square() const {
    const auto& [first, second] = m_pair;
    std::vector<Rational_point> ends{first.source(), first.target(), second.source(), second.target()};
    std::sort(ends.begin(), ends.end());
    if (ends[0] != ends[3] && CGAL::collinear(ends[0], ends[1], ends[3]) && CGAL::collinear(ends[0], ends[2], ends[3]))
      return Rational_segment(ends[0], ends[3]);
    if (first.is_degenerate()) return first.source();
    return second.is_degenerate() ? Common_part(second.source()) : Common_part();
  }

  const Weigher& m_input;
  Segment_pair m_pair;
  std::size_t m_singular; // The label of the singular set, which is larger than all others.
  Overlap_cutter<End_of_arc, Label> m_cutter;
  std::map<Planar_point, Numbers, Precedes> m_points;
  std::vector<std::vector<Label>> m_labels; // of each piece
  std::shared_ptr<Planar_arrangement> m_arrangement = std::make_shared<Planar_arrangement>();
};

} // namespace internal::images

CGAL_LTS_FUNCTION Pair_arrangement::Pair_arrangement(const internal::images::Weigher& input, std::size_t first,
                                                     std::size_t second)
    : Line_arrangement(internal::images::Pair_builder(input, first, second).result()), m_pair{
                                                                                           input.segments()[first],
                                                                                           input.segments()[second]} {}

CGAL_LTS_FUNCTION std::optional<Algebraic_line> Pair_arrangement::line(Vertex_const_handle vertex) const {
  return line_at(m_pair, vertex->point());
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Pair_arrangement::sample_lines(Halfedge_const_handle edge,
                                                                               std::size_t count) const {
  const Planar_arc& arc = edge->curve();
  const bool is_along_arc = arc.is_directed_right() == (edge->direction() == ARR_LEFT_TO_RIGHT);
  return internal::images::sample_lines(m_pair, is_along_arc ? arc : arc.opposite(), count);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Pair_arrangement::sample_lines(Face_const_handle face,
                                                                               std::size_t count) const {
  using namespace internal::images;
  std::vector<Rational_segment> lines;
  if (face->data().generators.empty() || count == 0) return lines;
  const auto edges = boundary_edges<Halfedge_const_handle>(face);
  std::vector<Algebraic> xs;
  xs.reserve(edges.size());
  for (const auto& edge : edges) xs.push_back(edge->source()->point().rep().exact_x());
  for (auto vertex = face->isolated_vertices_begin(); vertex != face->isolated_vertices_end(); ++vertex)
    xs.push_back(vertex->point().rep().exact_x());
  make_set(xs);

  for (std::size_t i = 0; i < count; ++i) {
    // Above an x of no vertex, the heights of the boundary pair up into the intervals of the face. An edge with the
    // face on both sides is there twice.
    const std::size_t slab = (2 * i + 1) * (xs.size() - 1) / (2 * count);
    const Rational s = rational_between(xs[slab], xs[slab + 1], fraction(i, count));
    const Planar_point column(s, s);
    std::vector<Rational> heights;
    for (const auto& edge : edges)
      if (is_in_x_range(column.rep(), edge->curve())) heights.push_back(edge->curve().support()->y_at(s));
    std::sort(heights.begin(), heights.end());
    const std::size_t floor = 2 * (i % (heights.size() / 2)), rung = i % 2 == 0 ? i / 2 : count - 1 - i / 2;
    if (const auto line =
            line_at(m_pair, s, heights[floor] + (heights[floor + 1] - heights[floor]) * fraction(rung, count)))
      lines.push_back(*line);
  }
  return lines;
}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_PAIR_ARRANGEMENT_IMPL_H
