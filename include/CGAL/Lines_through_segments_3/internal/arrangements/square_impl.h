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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/cut_overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <memory>
#include <unordered_set>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

class Square_builder {
public:
  Square_builder(const Numbered<Planar_image>& images, std::size_t fewest) {
    std::vector<Labelled_arc> arcs;
    arcs.reserve(2 * images.size());
    for (const auto& [segment, image] : images) {
      for (const Planar_point& point : image.points) unite(m_points[point], {segment});
      for (const Planar_arc& arc : image.arcs) arcs.push_back({&arc, 2 * segment});
      for (const Planar_arc& arc : image.boundary) arcs.push_back({&arc, 2 * segment + 1});
      m_has_regions |= !image.boundary.empty();
    }
    sweep(std::move(arcs));
    if (m_has_regions) label_faces();
    label_edges_and_vertices(fewest);
  }

  std::shared_ptr<Planar_arrangement> result() const { return m_arrangement; }

private:
  struct Labelled_arc {
    const Planar_arc* arc;
    std::size_t label; // twice the segment's number, plus 1 if the arc bounds its region
    arcs::Bounds key = arc->support()->key();
  };

  using Arc_iterator = std::vector<Labelled_arc>::const_iterator;

  static Comparison_result by_curve(const Labelled_arc& a, const Labelled_arc& b) {
    const auto order = arcs::certain_order(a.key, b.key);
    return order && *order != EQUAL ? *order : compare_curves(*a.arc->support(), *b.arc->support());
  }

  void add_piece(const Planar_arc& piece, Numbers labels) {
    m_pieces.emplace_back(piece, m_labels.size());
    m_labels.push_back(std::move(labels));
  }

  void add_arcs_of_one_curve(Arc_iterator first, Arc_iterator end) {
    if (end - first == 1) return add_piece(*first->arc, {first->label});
    std::vector<Labelled_end<Planar_point>> ends;
    for (auto a = first; a != end; ++a)
      ends.insert(ends.end(), {{a->arc->left(), a->label}, {a->arc->right(), a->label}});
    cut_overlaps(std::move(ends), Precedes(), [&](const auto& from, const auto& to, const Numbers& labels) {
      // An arc that holds the piece is on the right branch of a hyperbola.
      const auto holder = std::find_if(first, end, [&](const Labelled_arc& a) {
        return a.label == labels.front() && !Precedes()(from, a.arc->left()) && !Precedes()(a.arc->right(), to);
      });
      add_piece(holder->arc->between(from, to), labels);
    });
  }

  void sweep(std::vector<Labelled_arc> arcs) {
    m_pieces.reserve(arcs.size());
    m_labels.reserve(arcs.size());
    std::sort(arcs.begin(), arcs.end(), [](const auto& a, const auto& b) { return by_curve(a, b) == SMALLER; });
    for (auto first = arcs.cbegin(), end = first; first != arcs.cend(); first = end) {
      end = std::find_if(first + 1, arcs.cend(), [&](const Labelled_arc& a) { return by_curve(*first, a) != EQUAL; });
      add_arcs_of_one_curve(first, end);
    }
    std::vector<Planar_point> points;
    points.reserve(m_points.size());
    for (const auto& entry : m_points) points.push_back(entry.first);
    insert_empty(*m_arrangement, m_pieces.begin(), m_pieces.end(), points.begin(), points.end());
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
        for (const std::size_t label : m_labels[edge->curve().data()])
          if (label % 2 == 1) crossed.push_back(label / 2);
        const Numbers& here = face->data().generators;
        std::set_symmetric_difference(here.begin(), here.end(), crossed.begin(), crossed.end(),
                                      std::back_inserter(neighbor->data().generators));
        pending.push_back(neighbor);
      }
    }
  }

  // Images are closed, so a cell has the generators of all cells that it bounds.
  void label_edges_and_vertices(std::size_t fewest) {
    for (Numbers& labels : m_labels)
      for (std::size_t& label : labels) label /= 2;
    Numbers generators;
    const auto add_generators_of = [&](const auto& edge) {
      unite(generators, m_labels[edge.curve().data()]);
      if (m_has_regions) unite(generators, edge.face()->data().generators);
    };
    for (auto edge = m_arrangement->edges_begin(); edge != m_arrangement->edges_end(); ++edge) {
      generators.clear();
      add_generators_of(*edge);
      if (generators.size() < fewest) continue;
      edge->data() = {generators, m_labels[edge->curve().data()]};
      edge->twin()->set_data(edge->data());
    }
    for (auto vertex = m_arrangement->vertices_begin(); vertex != m_arrangement->vertices_end(); ++vertex) {
      generators.clear();
      const auto found = m_points.find(vertex->point());
      if (found != m_points.end()) generators = found->second;
      if (vertex->is_isolated()) unite(generators, vertex->face()->data().generators);
      for_each_incident_edge(vertex, add_generators_of);
      if (generators.size() >= fewest)
        vertex->data() = {generators, found != m_points.end() ? found->second : Numbers()};
    }
  }

  bool m_has_regions = false;
  std::map<Planar_point, Numbers, Precedes> m_points;
  std::vector<Square_traits::X_monotone_curve_2> m_pieces;
  std::vector<Numbers> m_labels; // of each piece
  std::shared_ptr<Planar_arrangement> m_arrangement = std::make_shared<Planar_arrangement>();
};

CGAL_LTS_FUNCTION std::shared_ptr<Planar_arrangement> arrange(const Numbered<Planar_image>& images,
                                                              std::size_t fewest) {
  return Square_builder(images, fewest).result();
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_IMPL_H
