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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Arr_observer.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Shortcuts.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

#include <map>
#include <numeric>
#include <set>

namespace CGAL::Lines_through_segments::internal::shadows {

// The arrangement of the strokes, in the plane of two axes that keeps the face's orientation.
class Tiling {
public:
  explicit Tiling(const Layers& layers) : m_layers(layers), m_axis(leading_axis(layers.normal)) {
    m_first = (m_axis + 1) % 3, m_second = (m_axis + 2) % 3;
    if (layers.normal[m_axis].sign() == NEGATIVE) std::swap(m_first, m_second);
    const Rational_point& p = layers.strokes.front().from;
    m_height = dot(layers.normal, {p.x(), p.y(), p.z()});
    m_spans = Shortcuts::find(layers.strokes, m_first, m_second);
    const std::vector<Traits::Curve_2> curves = disjoint_curves();
    Heeder heeder(m_arrangement);
    CGAL::insert(m_arrangement, curves.begin(), curves.end());
    mark_faces();
    merge_faces();
  }

  std::vector<Shadow_region<Rational_point>> regions() const {
    std::vector<Shadow_region<Rational_point>> result;
    for (auto face = m_arrangement.faces_begin(); face != m_arrangement.faces_end(); ++face) {
      const std::optional<Shade> shade = shade_of(face->data());
      if (!shade) continue;
      std::vector<Ring> rings;
      add_rings(face->outer_ccb(), rings);
      for (auto hole = face->inner_ccbs_begin(); hole != face->inner_ccbs_end(); ++hole) add_rings(*hole, rings);
      // The outline holds the least point, and only it turns left there.
      std::sort(rings.begin(), rings.end(), [](const Ring& a, const Ring& b) {
        return is_outline(a) != is_outline(b) ? is_outline(a)
                                              : std::tie(start(a[0]), start(a[1])) < std::tie(start(b[0]), start(b[1]));
      });
      result.push_back({*shade, {}, {}});
      for (const Ring& ring : rings) append(ring, result.back());
    }
    std::sort(result.begin(), result.end(),
              [](const auto& a, const auto& b) { return std::tie(a.shade, a.rings) < std::tie(b.shade, b.rings); });
    return result;
  }

private:
  static constexpr std::size_t few_strokes = 64; // to look through is quicker than to compute

  struct Mark {
    unsigned layers;
    Index outline, line;
    const Shortcuts::Span* shortcut; // if it stands for several pieces
    bool operator==(const Mark& other) const {
      return std::tie(layers, outline, line, shortcut) ==
             std::tie(other.layers, other.outline, other.line, other.shortcut);
    }
  };

  using Point = Rational_kernel::Point_2;

  // No two curves overlap, so two with a common end meet nowhere else. Most that the sweep asks about have one.
  struct Segment_traits : Arr_segment_traits_2<Rational_kernel> {
    struct Intersect_2 {
      Arr_segment_traits_2::Intersect_2 base;

      template <class Output>
      Output operator()(const X_monotone_curve_2& a, const X_monotone_curve_2& b, Output out) const {
        const bool touch =
            a.left() == b.left() || a.right() == b.right() || a.left() == b.right() || a.right() == b.left();
        return touch ? out : base(a, b, out);
      }
    };
    Intersect_2 intersect_2_object() const { return {Arr_segment_traits_2::intersect_2_object()}; }
  };

  using Traits = Arr_curve_data_traits_2<Segment_traits, Mark>;
  using Arrangement = Arrangement_2<Traits, Arr_face_extended_dcel<Traits, unsigned>>;
  using Halfedge = Arrangement::Halfedge_const_handle;
  using Ring = std::vector<Halfedge>; // those at which it turns

  struct Heeder : Arr_observer<Arrangement> {
    explicit Heeder(Arrangement& arrangement) : Arr_observer<Arrangement>(arrangement) {}
    void before_create_vertex(const Point&) override { heed_progress(); }
  };

  struct End {
    Point at;
    Index stroke;
  };

  Point flat(const Rational_point& p) const { return {p[m_first], p[m_second]}; }

  Rational_point lifted(const Point& p) const {
    const auto is_there = [&](const Layers::Stroke& s) {
      return s.from[m_first] == p.x() && s.from[m_second] == p.y();
    };
    if (m_layers.strokes.size() <= few_strokes)
      if (const auto known = std::find_if(m_layers.strokes.begin(), m_layers.strokes.end(), is_there);
          known != m_layers.strokes.end())
        return known->from;
    std::array<Rational, 3> x;
    const Vec3<Rational>& n = m_layers.normal;
    x[m_first] = p.x(), x[m_second] = p.y();
    x[m_axis] = (m_height - n[m_first] * p.x() - n[m_second] * p.y()) / n[m_axis];
    return {x[0], x[1], x[2]};
  }

  // Most strokes cancel along seams, and CGAL's sweep must not get overlaps.
  std::vector<Traits::Curve_2> disjoint_curves() const {
    std::map<std::tuple<bool, Rational, Rational>, std::vector<End>> lines;
    std::vector<Traits::Curve_2> curves;
    Index number = 0;
    for (const Shortcuts::Span& span : m_spans) {
      heed_progress();
      const Layers::Stroke& stroke = m_layers.strokes[span.stroke];
      const Point p = flat(stroke[span.first]), q = flat(stroke[span.last]);
      if (p == q) continue;
      if (span.piece_count() > 1) {
        curves.emplace_back(Segment_traits::Curve_2(p, q), Mark{stroke.layers, stroke.outline, ++number, &span});
        continue;
      }
      const bool is_upright = p.x() == q.x();
      const Rational slope = is_upright ? Rational(0) : (q.y() - p.y()) / (q.x() - p.x());
      std::vector<End>& ends = lines[{is_upright, slope, is_upright ? p.x() : p.y() - slope * p.x()}];
      ends.push_back({p, span.stroke});
      ends.push_back({q, span.stroke});
    }
    for (auto& [line, ends] : lines) {
      ++number;
      std::sort(ends.begin(), ends.end(), [](const End& a, const End& b) { return a.at < b.at; });
      std::set<Index> open;
      unsigned layers = 0;
      for (std::size_t k = 0; k + 1 < ends.size(); ++k) {
        layers ^= m_layers.strokes[ends[k].stroke].layers;
        if (!open.insert(ends[k].stroke).second) open.erase(ends[k].stroke);
        if (layers == 0 || ends[k].at == ends[k + 1].at) continue;
        const Index outline = (layers & Layers::FACE) != 0 ? 0 : m_layers.strokes[*open.rbegin()].outline;
        curves.emplace_back(Segment_traits::Curve_2(ends[k].at, ends[k + 1].at),
                            Mark{layers, outline, number, nullptr});
      }
    }
    return curves;
  }

  static std::optional<Shade> shade_of(unsigned layers) {
    if ((layers & Layers::FACE) == 0) return {};
    return (layers & Layers::LIT) != 0 ? Shade::LIT : (layers & Layers::UMBRA) != 0 ? Shade::UMBRA : Shade::PENUMBRA;
  }

  void mark_faces() {
    constexpr unsigned unknown = ~0U;
    for (auto face = m_arrangement.faces_begin(); face != m_arrangement.faces_end(); ++face) face->set_data(unknown);
    std::vector<Arrangement::Face_handle> waiting{m_arrangement.unbounded_face()};
    waiting[0]->set_data(0);
    while (!waiting.empty()) {
      const Arrangement::Face_handle face = waiting.back();
      waiting.pop_back();
      const auto cross_all = [&](Arrangement::Ccb_halfedge_circulator first) {
        auto edge = first;
        do {
          if (edge->twin()->face()->data() != unknown) continue;
          waiting.push_back(edge->twin()->face());
          waiting.back()->set_data(face->data() ^ edge->curve().data().layers);
        } while (++edge != first);
      };
      std::for_each(face->outer_ccbs_begin(), face->outer_ccbs_end(), cross_all);
      std::for_each(face->inner_ccbs_begin(), face->inner_ccbs_end(), cross_all);
    }
  }

  void merge_faces() {
    std::vector<Arrangement::Halfedge_handle> idle;
    for (auto edge = m_arrangement.edges_begin(); edge != m_arrangement.edges_end(); ++edge)
      if (shade_of(edge->face()->data()) == shade_of(edge->twin()->face()->data())) idle.emplace_back(edge);
    for (const Arrangement::Halfedge_handle& edge : idle) m_arrangement.remove_edge(edge);
  }

  static const Point& start(Halfedge edge) { return edge->source()->point(); }
  static bool is_outline(const Ring& ring) { return left_turn(start(ring.back()), start(ring[0]), start(ring[1])); }

  // A boundary that passes a vertex twice is cut there.
  static void add_rings(Arrangement::Ccb_halfedge_const_circulator first, std::vector<Ring>& rings) {
    std::vector<Halfedge> path;
    std::map<const Point*, std::size_t> place_of;
    auto edge = first;
    do {
      place_of[&start(edge)] = path.size();
      path.emplace_back(edge);
      const auto known = place_of.find(&edge->target()->point());
      if (known == place_of.end()) continue;
      const std::size_t from = known->second;
      Ring& ring = rings.emplace_back();
      for (std::size_t k = from; k < path.size(); ++k) {
        place_of.erase(&start(path[k]));
        if (path[k > from ? k - 1 : path.size() - 1]->curve().data().line != path[k]->curve().data().line)
          ring.push_back(path[k]);
      }
      path.resize(from);
      std::rotate(
          ring.begin(),
          std::min_element(ring.begin(), ring.end(), [](Halfedge a, Halfedge b) { return start(a) < start(b); }),
          ring.end());
    } while (++edge != first);
  }

  void append(const Ring& ring, Shadow_region<Rational_point>& region) const {
    const auto outline = [&](std::size_t k) { return ring[k % ring.size()]->curve().data().outline; };
    const auto goes_on = [&](std::size_t k) {
      return outline(k) == outline(k + ring.size() - 1) && m_layers.outlines[outline(k)].kind == Outline_kind::REGULUS;
    };
    std::size_t first = 0;
    while (first < ring.size() && goes_on(first)) ++first;
    std::vector<Rational_point>& points = region.rings.emplace_back();
    points.reserve(std::accumulate(ring.begin(), ring.end(), std::size_t{0}, [](std::size_t sum, Halfedge edge) {
      return sum + (edge->curve().data().shortcut != nullptr ? edge->curve().data().shortcut->piece_count() : 1);
    }));
    for (std::size_t k = 0; k < ring.size(); ++k) {
      if (k == 0 || !goes_on(first + k)) {
        region.sides.push_back(m_layers.outlines[outline(first + k)]);
        region.sides.back().ring = region.rings.size() - 1;
        region.sides.back().first = points.size();
      }
      append_points(ring[(first + k) % ring.size()], points);
      region.sides.back().count = points.size() - region.sides.back().first;
    }
  }

  // All but its last.
  void append_points(Halfedge edge, std::vector<Rational_point>& points) const {
    const Shortcuts::Span* span = edge->curve().data().shortcut;
    if (span == nullptr) return points.push_back(lifted(start(edge)));
    const Layers::Stroke& stroke = m_layers.strokes[span->stroke];
    const bool is_forwards = start(edge).x() == stroke[span->first][m_first];
    for (std::size_t k = 0; k < span->piece_count(); ++k)
      points.push_back(stroke[is_forwards ? span->first + k : span->last - k]);
  }

  const Layers& m_layers;
  int m_axis, m_first, m_second;
  Rational m_height;
  std::vector<Shortcuts::Span> m_spans;
  Arrangement m_arrangement;
};

CGAL_LTS_FUNCTION std::vector<Shadow_region<Rational_point>> tile(const Layers& layers) {
  return Tiling(layers).regions();
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_IMPL_H
