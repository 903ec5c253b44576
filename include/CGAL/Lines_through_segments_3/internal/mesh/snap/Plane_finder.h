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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FINDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FINDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Welded_model.h>

#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// Vertices that shall lie in one plane.
struct Flat_set {
  Indices vertices;
  Vector normal;
  Real area;               // of its faces
  Index seed = no_index;   // its widest face; none if the plane only holds its vertices on a line
  bool is_creased = false; // most of the faces around it meet it at a sharp angle

  // So many vertices can always be met.
  std::size_t freedom() const { return seed == no_index ? 2 : 3; }
};

struct Flat_sets {
  std::vector<Flat_set> sets;
  Indices set_of; // each face, or `no_index`
};

// Finds the faces that share a plane: first patches of neighbours, then the patches that line up. A triangle that stays
// alone constrains nothing, and gets no set.
class Plane_finder {
public:
  static Flat_sets find(const Welded_model& model) {
    Plane_finder finder(model);
    finder.list_faces_at_vertices();
    finder.grow_patches();
    finder.join_patches();
    return finder.result();
  }

private:
  struct Patch {
    Vector centre, normal;
    Real spread, area;
    Index seed, set;
    bool is_creased, is_curved;
  };

  // The faces around a patch, by how they leave its plane.
  struct Border {
    std::size_t all = 0, gentle = 0, sharp = 0;
  };

  explicit Plane_finder(const Welded_model& model)
      : m_model(model), m_faces(model.faces()), m_patch_of(m_faces.size(), no_index), m_tried_by(m_patch_of),
        m_held_by(model.point_count(), no_index) {}

  void list_faces_at_vertices() {
    std::vector<std::size_t>& starts = m_faces_at.starts;
    starts.assign(m_model.point_count() + 1, 0);
    for (const Index v : m_faces.items) ++starts[v];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    m_faces_at.items.resize(m_faces.items.size());
    for (Index face = m_faces.size(); face-- > 0;)
      for (const Index v : m_faces[face]) m_faces_at.items[--starts[v]] = face;
  }

  // Wide ones first, as their planes are surest; and otherwise in the order of the file, which the cache likes.
  template <class Width>
  static Indices widest_first(std::size_t count, Real least_width, const Width& width_of) {
    std::vector<std::pair<int, Index>> keys;
    for (Index k = 0; k < count; ++k)
      if (width_of(k) >= least_width) keys.emplace_back(-std::ilogb(width_of(k).value), k);
    std::sort(keys.begin(), keys.end());
    Indices order(keys.size());
    std::transform(keys.begin(), keys.end(), order.begin(), [](const auto& key) { return key.second; });
    return order;
  }

  bool is_within(const Plane_fit& fit, Index_range vertices, Real limit) const {
    return std::all_of(vertices.begin(), vertices.end(),
                       [&](Index v) { return fit.distance(m_model.place(v)) <= limit; });
  }

  // Adds the vertices to the fit and to `members`, if they are all in its plane.
  bool admit(Plane_fit& fit, Indices& members, Index mark, Index_range vertices) {
    for (const Index v : vertices) {
      const Real distance = fit.distance(m_model.place(v));
      if (distance > limits::flat && (distance > limits::apart || distance > fit.doubt(m_model.place(v)))) return false;
    }
    Plane_fit wider = fit;
    for (const Index v : vertices)
      if (m_held_by[v] != mark) wider.add(m_model.place(v));
    wider.solve();
    if (!is_within(wider, vertices, limits::flat)) return false;
    fit = wider;
    hold(members, mark, vertices);
    return true;
  }

  void hold(Indices& members, Index mark, Index_range vertices) {
    for (const Index v : vertices)
      if (std::exchange(m_held_by[v], mark) != mark) members.push_back(v);
  }

  void grow_patches() {
    for (const Index face :
         widest_first(m_faces.size(), limits::narrow, [&](Index k) { return m_model.shape(k).width; }))
      if (m_patch_of[face] == no_index) grow_patch(face);
  }

  void grow_patch(Index seed) {
    constexpr std::size_t most_faces_at_a_vertex = 64; // more would take quadratic time, and are reached otherwise
    Plane_fit fit = m_model.fit(m_faces[seed], m_model.shape(seed).normal);
    if (!is_within(fit, m_faces[seed], limits::flat)) return;
    const Index patch = m_members.size();
    Indices& members = m_members.items;
    hold(members, patch, m_faces[seed]);
    m_patch_of[seed] = m_tried_by[seed] = patch;
    Real area = m_model.shape(seed).area;
    Border border;
    for (std::size_t k = m_members.starts.back(); k < members.size(); ++k) {
      const Index_range around = m_faces_at[members[k]];
      if (around.size() > most_faces_at_a_vertex) continue;
      for (const Index face : around) {
        if (std::exchange(m_tried_by[face], patch) == patch) continue;
        if (m_patch_of[face] == no_index && admit(fit, members, patch, m_faces[face]))
          m_patch_of[face] = patch, area += m_model.shape(face).area;
        else if (m_model.shape(face).width >= limits::narrow)
          add_to(border, fit, seed, face);
      }
    }
    m_members.end_list();
    // A fine, smooth surface is nearly flat everywhere. Cutting facets into it would mend nothing.
    const bool is_curved = 2 * border.gentle > border.all;
    m_patches.push_back(
        {fit.centre(), fit.normal(), fit.spread(), area, seed, no_index, 2 * border.sharp >= border.all, is_curved});
  }

  void add_to(Border& border, const Plane_fit& fit, Index seed, Index face) const {
    const Real cosine = absolute(dot(m_model.shape(seed).normal, m_model.shape(face).normal));
    ++border.all;
    if (cosine < 0.75) ++border.sharp;
    if (cosine > 0.99 && is_within(fit, m_faces[face], 8 * limits::flat)) ++border.gentle;
  }

  // The planes that a patch may have, by their normals and their distances from the middle of the model.
  Range<4> planes_of(const Patch& patch, Real sign) const {
    const Range<3>& box = m_model.bounds();
    const Vector low{box.low[0], box.low[1], box.low[2]}, high{box.high[0], box.high[1], box.high[2]};
    const Vector arm = patch.centre - (low + high) * Real(0.5);
    const Real tilt = limits::rounding / patch.spread, scale = length(high - low) * 0.25;
    const Range<3> normals = range_around(patch.normal * (sign * scale), tilt * scale);
    const Real offset = sign * dot(patch.normal, arm), slack = limits::flat + tilt * length(arm);
    return {{normals.low[0], normals.low[1], normals.low[2], offset - slack},
            {normals.high[0], normals.high[1], normals.high[2], offset + slack}};
  }

  void join_patches() {
    const Indices order = widest_first(m_patches.size(), limits::wide,
                                       [&](Index k) { return m_patches[k].is_curved ? 0 : m_patches[k].spread; });
    std::vector<Range_tree<4>::Item> items;
    items.reserve(order.size());
    for (Index k = 0; k < order.size(); ++k) items.push_back({planes_of(m_patches[order[k]], 1), k});
    const Range_tree<4> tree(std::move(items));
    std::fill(m_held_by.begin(), m_held_by.end(), no_index);
    std::vector<std::pair<double, Index>> near;
    for (Index k = 0; k < order.size(); ++k) {
      const Patch& patch = m_patches[order[k]];
      if (patch.set != no_index) continue;
      near.clear();
      for (const Real sign : {1., -1.})
        tree.search([planes = planes_of(patch, sign)](const Range<4>& range) { return range.meets(planes); },
                    [&](Index later) {
                      if (later <= k || m_patches[order[later]].set != no_index) return;
                      near.emplace_back(length(m_patches[order[later]].centre - patch.centre).value, order[later]);
                    });
      std::sort(near.begin(), near.end());
      if (!near.empty()) join(order[k], near);
    }
  }

  void join(Index first, const std::vector<std::pair<double, Index>>& others) {
    Flat_set set = empty_set(m_patches[first]);
    Plane_fit fit = m_model.fit(m_members[first], set.normal);
    hold(set.vertices, first, m_members[first]);
    const auto number = static_cast<Index>(m_sets.size());
    for (const auto& [distance, other] : others)
      if (m_patches[other].set == no_index && admit(fit, set.vertices, first, m_members[other])) {
        m_patches[first].set = m_patches[other].set = number;
        set.area += m_patches[other].area;
      }
    set.normal = fit.normal();
    if (m_patches[first].set == number) m_sets.push_back(std::move(set));
  }

  static Flat_set empty_set(const Patch& patch) { return {{}, patch.normal, patch.area, patch.seed, patch.is_creased}; }

  Flat_sets result() {
    for (Index k = 0; k < m_patches.size(); ++k) {
      Patch& patch = m_patches[k];
      if (patch.set != no_index || patch.is_curved || m_members[k].size() <= 3) continue;
      patch.set = static_cast<Index>(m_sets.size());
      m_sets.emplace_back(empty_set(patch)).vertices.assign(m_members[k].begin(), m_members[k].end());
    }
    for (Index& patch : m_patch_of)
      if (patch != no_index) patch = m_patches[patch].set;
    return {std::move(m_sets), std::move(m_patch_of)};
  }

  const Welded_model& m_model;
  const Index_lists& m_faces;
  Index_lists m_faces_at, m_members; // of each vertex; of each patch
  Indices m_patch_of, m_tried_by;    // of each face
  Indices m_held_by;                 // of each vertex, the last patch that took it
  std::vector<Patch> m_patches;
  std::vector<Flat_set> m_sets;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FINDER_H
