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

#ifndef CGAL_CUT_ALONG_SHADOWS_3_H
#define CGAL_CUT_ALONG_SHADOWS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Cut_scene.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/from_rational.h>
#include <CGAL/Shadows_3.h>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Shadows
/// Adds to `mesh` the scene, cut along the outlines of its shadows into triangles that each have one shade.
///
/// The triangles keep the fronts of their faces, and are joined wherever just two of them run along one edge
/// in opposite senses. So a closed mesh stays closed, and any soup gives a valid mesh. Points are exact if the mesh's
/// numbers are rational, and else the nearest doubles.
///
/// \tparam TriangleMesh a model of `MutableFaceGraph` with a writable `vertex_point` map, such as `Surface_mesh`.
/// \tparam ShadeMap a model of `WritablePropertyMap` from its faces to `Lines_through_segments::Shade`.
/// \tparam FaceMap a model of `WritablePropertyMap` from its faces to `std::size_t`.
/// \param scene the faces. A face graph converts to them.
/// \param light the source.
/// \param mesh where the triangles go.
/// \param shades gets the shade of each triangle.
/// \param origins gets the number of the face that each triangle is part of.
/// \param options the sides, and for a lamp the tolerance and the limit.
/// \param run the threads, the shard and the progress.
/// \returns `false` if `run.progress` cancelled, and then `mesh` is unchanged.
/// \throws as `Shadows_3` does.
template <class TriangleMesh, class ShadeMap, class FaceMap>
bool cut_along_shadows_3(const Lines_through_segments::Faces& scene, const Lines_through_segments::Light& light,
                         TriangleMesh& mesh, ShadeMap shades, FaceMap origins,
                         Lines_through_segments::Shadow_options options = {},
                         const Lines_through_segments::Run_options& run = {}) {
  namespace Lts = Lines_through_segments;
  using namespace Lts::internal::shadows;
  using Traits = boost::graph_traits<TriangleMesh>;

  Lts::Cut_scene cut(scene);
  bool goes_on = true;
  Lts::Run<Lts::Shadow_batch> cutting{run, {}, [&](const Lts::Shadow_batch& batch) {
                                        for (const Lts::Face_shadow& shadow : batch.faces) cut.add(shadow);
                                      }};
  if (run.progress) cutting.progress = [&](double done) { return goes_on = goes_on && run.progress(done); };
  options.with_regions = options.skips_plain_faces = true;
  face_shadows_3(Shadows_3(scene, {light}, options), cutting);
  if (!goes_on) return false;
  cut.stitch();

  std::vector<std::size_t> twins = twin_sides(cut.pieces());
  close_slits(twins);
  std::vector<typename Traits::halfedge_descriptor> sides;
  sides.reserve(twins.size());
  for (const Lts::Cut_scene::Piece& piece : cut.pieces()) {
    const auto face = add_face(mesh);
    const std::size_t first = sides.size();
    for (std::size_t k = first; k < first + 3; ++k)
      sides.push_back(twins[k] < k ? opposite(sides[twins[k]], mesh) : halfedge(add_edge(mesh), mesh));
    for (std::size_t k = first; k < first + 3; ++k) {
      set_face(sides[k], face, mesh);
      set_next(sides[k], sides[next_side(k)], mesh);
    }
    set_halfedge(face, sides[first], mesh);
    put(shades, face, piece.shade);
    put(origins, face, piece.face);
  }

  // Each fan of joined triangles around a point gets a vertex. An open one is entered at its border.
  auto points = get(vertex_point, mesh);
  std::vector<bool> has_target(twins.size());
  const auto add_fan = [&](std::size_t first) {
    const auto vertex = add_vertex(mesh);
    put(points, vertex,
        Lts::internal::to_users_point<typename boost::property_traits<decltype(points)>::value_type>(
            cut.points()[start_of(cut.pieces(), next_side(first))]));
    set_halfedge(vertex, sides[first], mesh);
    std::size_t leaving = first;
    for (std::size_t side = first; side != no_side && !has_target[side]; side = twins[leaving]) {
      has_target[side] = true;
      set_target(sides[side], vertex, mesh);
      leaving = next_side(side);
    }
    if (twins[first] != no_side) return;
    const auto border = opposite(sides[leaving], mesh);
    set_face(border, Traits::null_face(), mesh);
    set_target(border, vertex, mesh);
    set_next(border, opposite(sides[first], mesh), mesh);
    set_halfedge(vertex, border, mesh);
  };
  for (const bool is_open : {true, false})
    for (std::size_t side = 0; side < twins.size(); ++side)
      if (!has_target[side] && (twins[side] == no_side) == is_open) add_fan(side);
  return true;
}

} // namespace CGAL

#endif // CGAL_CUT_ALONG_SHADOWS_3_H
