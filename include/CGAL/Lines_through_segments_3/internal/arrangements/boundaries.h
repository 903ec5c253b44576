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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_BOUNDARIES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_BOUNDARIES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

// The cycles of halfedges that bound a face, outer ones first. The face lies left of each halfedge.
template <class Halfedge_handle, class Face_handle>
std::vector<std::vector<Halfedge_handle>> boundary_cycles(Face_handle face) {
  std::vector<std::vector<Halfedge_handle>> cycles;
  const auto add = [&](auto first) {
    cycles.emplace_back();
    auto edge = first;
    do cycles.back().emplace_back(edge);
    while (++edge != first);
  };
  for (auto cycle = face->outer_ccbs_begin(); cycle != face->outer_ccbs_end(); ++cycle) add(*cycle);
  for (auto cycle = face->inner_ccbs_begin(); cycle != face->inner_ccbs_end(); ++cycle) add(*cycle);
  return cycles;
}

template <class Halfedge_handle, class Face_handle>
std::vector<Halfedge_handle> boundary_edges(Face_handle face) {
  std::vector<Halfedge_handle> edges;
  for (const auto& cycle : boundary_cycles<Halfedge_handle>(face))
    edges.insert(edges.end(), cycle.begin(), cycle.end());
  return edges;
}

template <class Vertex_handle, class Visit>
void for_each_incident_edge(Vertex_handle vertex, const Visit& visit) {
  if (vertex->is_isolated()) return;
  const auto first = vertex->incident_halfedges();
  auto edge = first;
  do visit(*edge);
  while (++edge != first);
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_BOUNDARIES_H
