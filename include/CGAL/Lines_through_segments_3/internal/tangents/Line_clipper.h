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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_LINE_CLIPPER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_LINE_CLIPPER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/crossing_points.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Rail.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Cuts one isolated line by the faces of the polytopes, to find its points and its free stretches.
class Line_clipper {
public:
  explicit Line_clipper(const Tangent& tangent)
      : m_solids(tangent.solids), m_line(tangent.line), m_edges(tangent.edges) {
    const auto way_along = [&] { return m_line.sign([&](const auto& l, auto) { return l.direction[m_axis]; }); };
    while ((m_way = way_along()) == ZERO) ++m_axis;
    // The line touches a polytope from one edge to another. An edge along it has no place, but others at its ends do.
    m_places.reserve(m_edges.size());
    m_touched.reserve(m_edges.size());
    for (const Index edge : m_edges) {
      const Place& place = m_places.emplace_back(
          tangent.runs_along(edge) ? Place() : place_on(tangent.face_across(edge), tangent.junction_on(edge)));
      if (place.face == nullptr) continue;
      if (m_touched.empty() || m_touched.back().polytope != m_solids.polytope_of(edge))
        m_touched.push_back({m_solids.polytope_of(edge), place, place});
      if (compare(place, m_touched.back().first) == SMALLER) m_touched.back().first = place;
      if (compare(place, m_touched.back().last) == LARGER) m_touched.back().last = place;
    }
  }

  void report_whole(Batch& batch) const { report(m_edges, extent_of(m_touched), nullptr, batch); }

  void report_free_stretches(Batch& batch) const {
    const std::vector<Span> entered = find_entered();
    const Span* behind = nullptr;
    for (const Span& ahead : entered) {
      if (behind == nullptr || compare(behind->last, ahead.first) != LARGER) report_between(behind, &ahead, batch);
      const Comparison_result order = behind == nullptr ? LARGER : compare(ahead.last, behind->last);
      if (order == LARGER || (order == EQUAL && ahead.polytope < behind->polytope)) behind = &ahead;
    }
    report_between(behind, nullptr, batch);
  }

private:
  // Where the line crosses the plane of a face. Places are in lexicographic order.
  struct Place {
    const Filtered<Plane4>* face = nullptr;
    Ball coordinate{};
    Index junction = no_index; // if one is known to be there
  };

  struct Span {
    Index polytope;
    Place first, last;
    bool misses_interior = false; // because of a face that is parallel to the line
  };

  Place place_on(const Filtered<Plane4>& face, Index junction = no_index) const {
    const Point4<Ball> p = meet(m_line.ball(), face.ball);
    return {&face, p.v[m_axis] / p.w, junction};
  }

  Point4<Surd> exact_point(const Place& place) const {
    const Point4<Exact> a = meet(m_line.terms()[0], place.face->exact);
    if (!m_line.radicand()) return with_positive_w(Point4<Surd>{{a.v.x, a.v.y, a.v.z}, a.w});
    const Point4<Exact> b = meet(m_line.terms()[1], place.face->exact);
    const Exact* c = &*m_line.radicand();
    return with_positive_w(Point4<Surd>{{{a.v.x, b.v.x, c}, {a.v.y, b.v.y, c}, {a.v.z, b.v.z, c}}, {a.w, b.w, c}});
  }

  Comparison_result compare(const Place& a, const Place& b) const {
    if (a.face == b.face || (a.junction == b.junction && a.junction != no_index)) return EQUAL;
    if (const Sign order = sure_sign(a.coordinate - b.coordinate); order != ZERO) return order;
    const Point4<Surd> p = exact_point(a), q = exact_point(b);
    return sign_of(p.v[m_axis] * q.w - q.v[m_axis] * p.w);
  }

  // The part of the line that no face cuts off.
  Span clip(Index polytope) const {
    Span span{polytope, {}, {}};
    const Polytope_scene::Body& body = m_solids.bodies()[polytope];
    for (Index number = body.first_face; number < body.end_face; ++number) {
      const Filtered<Plane4>& face = m_solids.face(number);
      const Sign outward = m_line.heading(face) * m_way;
      if (outward == ZERO) {
        // The meeting point is then minus the direction, times the plane's value on the line.
        span.misses_interior |=
            m_line.sign([&](const auto& line, auto tag) { return meet(line, face(tag)).v[m_axis]; }) != m_way;
        continue;
      }
      Place& end = outward == POSITIVE ? span.last : span.first;
      if (const Place place = place_on(face); end.face == nullptr || compare(end, place) == outward) end = place;
    }
    return span;
  }

  // The polytopes whose interior the line enters, in that order.
  std::vector<Span> find_entered() const {
    std::vector<Span> entered;
    m_line.for_each_polytope_near(m_solids, [&](Index polytope) {
      if (std::any_of(m_touched.begin(), m_touched.end(), [&](const Span& span) { return span.polytope == polytope; }))
        return;
      if (const Span span = clip(polytope); !span.misses_interior && compare(span.first, span.last) == SMALLER)
        entered.push_back(span);
    });
    std::stable_sort(entered.begin(), entered.end(),
                     [&](const Span& a, const Span& b) { return compare(a.first, b.first) == SMALLER; });
    return entered;
  }

  std::array<Place, 2> extent_of(const std::vector<Span>& spans) const {
    std::array<Place, 2> extent{spans.front().first, spans.front().last};
    for (const Span& span : spans) {
      if (compare(span.first, extent[0]) == SMALLER) extent[0] = span.first;
      if (compare(span.last, extent[1]) == LARGER) extent[1] = span.last;
    }
    return extent;
  }

  // Either polytope is null where the stretch has no end.
  void report_between(const Span* behind, const Span* ahead, Batch& batch) const {
    const auto is_reached = [&](const Place& first, const Place& last) {
      return (behind == nullptr || compare(behind->last, last) != LARGER) &&
             (ahead == nullptr || compare(first, ahead->first) != LARGER);
    };
    std::vector<Span> touched;
    Indices edges;
    for (const Span& span : m_touched) {
      if (!is_reached(span.first, span.last)) continue;
      touched.push_back(span);
      for (std::size_t k = 0; k < m_edges.size(); ++k)
        if (m_solids.polytope_of(m_edges[k]) == span.polytope &&
            (m_places[k].face == nullptr || is_reached(m_places[k], m_places[k])))
          edges.push_back(m_edges[k]);
    }
    if (!m_solids.scene().accepts(touched.size())) return;
    std::array<Place, 2> extent = extent_of(touched);
    auto ends = std::make_shared<Tangent_data>();
    if (behind != nullptr) {
      ends->blockers[0] = Blocker{behind->polytope, outer_point(behind->last)};
      if (compare(extent[0], behind->last) == SMALLER) extent[0] = behind->last;
    }
    if (ahead != nullptr) {
      ends->blockers[1] = Blocker{ahead->polytope, outer_point(ahead->first)};
      if (compare(extent[1], ahead->first) == LARGER) extent[1] = ahead->first;
    }
    // One point would not tell the line.
    report(edges, compare(extent[0], extent[1]) != EQUAL ? extent : extent_of(m_touched), std::move(ends), batch);
  }

  Rational_point rational_point(const Place& place) const {
    if (place.junction != no_index) return m_solids.scene().vertices[place.junction].point;
    return m_solids.scene().frame.to_outer(meet(m_line.terms()[0], place.face->exact));
  }

  Algebraic_point outer_point(const Place& place) const {
    return m_line.radicand() ? to_outer(m_solids.scene().frame, exact_point(place))
                             : to_algebraic(rational_point(place));
  }

  void report(const Indices& edges, const std::array<Place, 2>& extent, std::shared_ptr<const Tangent_data> ends,
              Batch& batch) const {
    Element_data data{as_generators(edges), {}, 0, {}, std::move(ends)};
    for (const Place& place : extent)
      if (m_line.radicand())
        data.irrational_points.push_back(outer_point(place));
      else
        data.points.push_back(rational_point(place));
    batch.elements.push_back(Element_access::make(Kind::LINE, std::move(data)));
  }

  const Polytope_scene& m_solids;
  const Probe& m_line;
  const Indices& m_edges;
  int m_axis = 0;              // the first on which the line moves
  Sign m_way = ZERO;           // of its direction on that axis
  std::vector<Place> m_places; // of the edges
  std::vector<Span> m_touched;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_LINE_CLIPPER_H
