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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_LINE_ARRANGEMENT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_LINE_ARRANGEMENT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Arr_spherical_topology_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Lines_through_segments_3/Cell_data.h>
#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/Sphere_traits.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/images.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL {

class Lines_through_segments_arrangements_3;

namespace Lines_through_segments {

#ifndef DOXYGEN_RUNNING
namespace internal::images {

// A curve's datum is the number of the piece that it was cut from.
struct Square_traits : Arr_curve_data_traits_2<Arr_hyperbolic_arc_traits_2<Rational>, std::size_t> {
  // The decorator's functor passes each result through a list, which takes longer than the intersection.
  struct Intersect_2 {
    template <class OutputIterator>
    OutputIterator operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                              OutputIterator out) const {
      const auto on_point = [&](Point_2 p, Multiplicity multiplicity) {
        *out++ = arcs::as_result<std::pair<Point_2, Multiplicity>, X_monotone_curve_2>(
            std::pair(std::move(p), multiplicity));
      };
      arcs::intersect(first, second, on_point, [&](const Planar_arc& overlap) {
        *out++ = arcs::as_result<std::pair<Point_2, Multiplicity>, X_monotone_curve_2>(
            X_monotone_curve_2(overlap, second.data()));
      });
      return out;
    }
  };

  Intersect_2 intersect_2_object() const { return {}; }
};

template <class Traits>
using Dcel = Arr_extended_dcel<Traits, Cell_data, Cell_data, Cell_data>;

} // namespace internal::images
#endif

/// \addtogroup PkgLinesThroughSegments3Traits
/// @{

/// An `Arrangement_2` whose points are `Planar_point`s, whose curves derive from `Planar_arc`, and whose cells hold
/// `Cell_data`.
using Planar_arrangement =
    Arrangement_2<internal::images::Square_traits, internal::images::Dcel<internal::images::Square_traits>>;

/// An `Arrangement_on_surface_2` of geodesic arcs over `Rational_kernel`, whose cells hold `Cell_data`.
using Spherical_arrangement =
    Arrangement_on_surface_2<internal::images::Sphere_traits,
                             Arr_spherical_topology_traits_2<internal::images::Sphere_traits,
                                                             internal::images::Dcel<internal::images::Sphere_traits>>>;

/// An arrangement whose cells are sets of lines, with its eligible cells by dimension. It is immutable and may outlive
/// the input. Copies share the arrangement, and handles stay valid as long as one of them lives.
template <class Arrangement_>
class Line_arrangement {
public:
  using Arrangement = Arrangement_;                                          ///< The CGAL arrangement.
  using Vertex_const_handle = typename Arrangement::Vertex_const_handle;     ///< A vertex.
  using Halfedge_const_handle = typename Arrangement::Halfedge_const_handle; ///< An edge, by either of its halfedges.
  using Face_const_handle = typename Arrangement::Face_const_handle;         ///< A face.

  /// The arrangement itself.
  const Arrangement& arrangement() const { return *m_arrangement; }

  /// The vertices whose weight the query accepts.
  std::vector<Vertex_const_handle> eligible_vertices() const {
    return eligible<Vertex_const_handle>(arrangement().vertices_begin(), arrangement().vertices_end());
  }

  /// The edges whose weight the query accepts, each by one halfedge.
  std::vector<Halfedge_const_handle> eligible_edges() const {
    return eligible<Halfedge_const_handle>(arrangement().edges_begin(), arrangement().edges_end());
  }

  /// The faces whose weight the query accepts.
  std::vector<Face_const_handle> eligible_faces() const {
    return eligible<Face_const_handle>(arrangement().faces_begin(), arrangement().faces_end());
  }

#ifndef DOXYGEN_RUNNING
protected:
  explicit Line_arrangement(std::shared_ptr<const Arrangement> arrangement) : m_arrangement(std::move(arrangement)) {}
#endif

private:
  template <class Handle, class Iterator>
  static std::vector<Handle> eligible(Iterator cell, Iterator end) {
    std::vector<Handle> handles;
    for (; cell != end; ++cell)
      if (cell->data().is_eligible) handles.emplace_back(cell);
    return handles;
  }

  std::shared_ptr<const Arrangement> m_arrangement;
};

/// The lines through two input segments: the unit square, cut by the images \f$ \Psi \f$ of all others.
///
/// The unbounded face stands for no line, and neither do the cells on which the two segments meet. A line is given by
/// its point on the first segment and its point on the second.
class Pair_arrangement : public Line_arrangement<Planar_arrangement> {
public:
  /// The line of a vertex, if it stands for one.
  CGAL_LTS_FUNCTION std::optional<Algebraic_line> line(Vertex_const_handle vertex) const;

  /// The lines of `count` interior points of an edge, from its source to its target; none if it stands for no line.
  CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(Halfedge_const_handle edge, std::size_t count) const;

  /// The lines of `count` interior points of a face; none if it stands for no line.
  CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(Face_const_handle face, std::size_t count) const;

private:
  friend class CGAL::Lines_through_segments_arrangements_3;

  Pair_arrangement(std::shared_ptr<const Planar_arrangement> arrangement, internal::images::Segment_pair pair)
      : Line_arrangement(std::move(arrangement)), m_pair(std::move(pair)) {}

  internal::images::Segment_pair m_pair;
};

/// The lines through a junction: the hemisphere \f$ \mathbb{H}^2 \f$, cut by the images \f$ \Xi \f$ of all segments.
///
/// The whole rim \f$ x = 0 \f$ is part of the arrangement. Cells outside \f$ \mathbb{H}^2 \f$ stand for no line, so
/// each line is in one cell. A line is given by the junction and a second point.
class Junction_arrangement : public Line_arrangement<Spherical_arrangement> {
public:
  /// The line of a vertex, if it stands for one.
  CGAL_LTS_FUNCTION std::optional<Rational_segment> line(Vertex_const_handle vertex) const;

  /// The lines of `count` interior points of an edge, from its source to its target; none if it stands for no line.
  CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(Halfedge_const_handle edge, std::size_t count) const;

  /// The lines of `count` interior points of a face; none if it stands for no line.
  CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(Face_const_handle face, std::size_t count) const;

private:
  friend class CGAL::Lines_through_segments_arrangements_3;

  Junction_arrangement(std::shared_ptr<const Spherical_arrangement> arrangement, Rational_point center)
      : Line_arrangement(std::move(arrangement)), m_center(std::move(center)) {}

  Rational_point m_center;
};

/// @}

} // namespace Lines_through_segments
} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_LINE_ARRANGEMENT_H
