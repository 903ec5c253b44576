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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FINDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FINDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Budget.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Curve_set.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Event_filter.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Finds the curves on which the last sights of a shaft may close. The solver gives the lines through each three edges
// that the filter lets pass, and the filter then keeps the stretches of them that may be free.
class Event_finder {
public:
  Event_finder(const Node_set& nodes, const Lamp_shaft& shaft, Curve_set& curves, Budget& budget)
      : m_nodes(nodes), m_shaft(shaft), m_filter(nodes, shaft), m_curves(curves), m_budget(budget) {}

  void run() {
    m_curves.add_plane(m_nodes.exact_plane(m_shaft.lamp_plane().corners), cut());
    add_contacts();
    add_grazing_lines();
    std::vector<Triple> triples = list_triples();
    const auto is_idle = [&](const Triple& triple) {
      const bool may_close = m_filter.may_close(triple);
      m_budget.spend(may_close ? 1 : 0, Budget::SURFACES);
      return !may_close;
    };
    triples.erase(std::remove_if(triples.begin(), triples.end(), is_idle), triples.end());
    for (const Triple& triple : triples) heed_progress(), solve_triple(triple);
  }

private:
  using Edge = Event_filter::Edge;
  using Triple = Event_filter::Triple;

  struct Partner {
    Index edge;
    Sign turn;
  };

  static Outline cut() { return {0, 0, 1, Outline_kind::CUT}; }

  // Of a node in the target's plane, with a positive weight.
  Place place_of(Index node) const {
    const Lamp_shaft::Ring& lamp = m_shaft.lamp();
    const auto above =
        std::find_if(lamp.begin(), lamp.end(), [](const Lamp_shaft::Corner& c) { return !c.is_on_target_plane; });
    const Place p = m_curves.trace(join(m_nodes.exact(above->node), m_nodes.exact(node)));
    return sign_of(weight_of(p)) == POSITIVE ? p : -p;
  }

  // Where a blocker stands on the target, the light may end at once.
  void add_contacts() {
    for (const Lamp_shaft::Blocker& blocker : m_shaft.blockers())
      for (std::size_t k = 0; k < blocker.ring.size(); ++k) {
        const Lamp_shaft::Corner &from = blocker.ring[k], &to = blocker.ring[(k + 1) % blocker.ring.size()];
        if (!from.is_on_target_plane || !to.is_on_target_plane) continue;
        m_contacts.push_back({place_of(from.node), place_of(to.node)});
        m_curves.add_segment(m_contacts.back()[0], m_contacts.back()[1], cut());
      }
  }

  // If the lamp reaches the target's plane, the last sight may lie in that plane, through the feet of two edges.
  void add_grazing_lines() {
    std::vector<Place> horizon;
    for (const Lamp_shaft::Corner& corner : m_shaft.lamp())
      if (corner.is_on_target_plane) horizon.push_back(place_of(corner.node));
    if (horizon.empty()) return;
    Indices feet;
    for (const Edge& e : m_filter.edges())
      for (const Index node : {e.from, e.to})
        if (m_nodes.side(m_shaft.target(), node) == ZERO) feet.push_back(node);
    sort_unique(feet);
    std::vector<Place> places;
    for (const Index foot : feet) places.push_back(place_of(foot));
    for (std::size_t j = 0; j < feet.size(); ++j)
      for (std::size_t i = 0; i < j; ++i) {
        m_budget.spend(1, Budget::TRIPLES);
        const Place line = cross(places[i], places[j]);
        if (sign_of(dot(line, horizon.front())) * sign_of(dot(line, horizon.back())) == POSITIVE ||
            is_parted(places[i], places[j], line))
          continue;
        const Rational_point &p = m_nodes.point(feet[i]), &q = m_nodes.point(feet[j]);
        m_curves.add_line(line, {0, 0, 1, Outline_kind::FAN, {{p, p}, {q, q}}});
      }
  }

  // Whether a blocker stands across the way from p to q.
  bool is_parted(const Place& p, const Place& q, const Place& line) const {
    return std::any_of(m_contacts.begin(), m_contacts.end(), [&](const std::array<Place, 2>& contact) {
      if (sign_of(dot(line, contact[0])) * sign_of(dot(line, contact[1])) != NEGATIVE) return false;
      const Place across = cross(contact[0], contact[1]);
      return sign_of(dot(across, p)) * sign_of(dot(across, q)) == NEGATIVE;
    });
  }

  // For each edge, the later ones that a sight may touch with it, in ascending order.
  std::vector<std::vector<Partner>> list_pairs() const {
    const std::vector<Edge>& edges = m_filter.edges();
    const Overlaps overlaps(edges.size(), [&](Index k) { return edges[k].reach; });
    for (Index i = 0; i < edges.size(); ++i) m_budget.spend(overlaps.count(i) / 2, Budget::EDGE_PAIRS);
    std::vector<std::vector<Partner>> later(edges.size());
    for (Index i = 0; i < edges.size(); ++i)
      for (const Index j : overlaps.of(i))
        if (heed_progress(); j > i && m_filter.may_pair(edges[i], edges[j]))
          later[i].push_back({j, m_filter.turn(edges[i], edges[j])});
    return later;
  }

  std::vector<Triple> list_triples() const {
    const std::vector<Edge>& edges = m_filter.edges();
    const std::vector<std::vector<Partner>> later = list_pairs();
    std::vector<Triple> triples;
    std::vector<const Partner*> of_first(edges.size());
    for (Index i = 0; i < edges.size(); ++i) {
      for (const Partner& j : later[i]) of_first[j.edge] = &j;
      for (const Partner& j : later[i]) {
        heed_progress();
        for (const Partner& k : later[j.edge]) {
          if (of_first[k.edge] == nullptr) continue;
          const Triple triple{&edges[i], &edges[j.edge], &edges[k.edge]};
          if (!Event_filter::may_surround(triple, {k.turn, -of_first[k.edge]->turn, j.turn})) continue;
          m_budget.spend(1, Budget::TRIPLES);
          triples.push_back(triple);
        }
      }
      for (const Partner& j : later[i]) of_first[j.edge] = nullptr;
    }
    return triples;
  }

  void solve_triple(const Triple& triple) {
    Outline outline;
    for (const Edge* e : triple) outline.edges.emplace_back(m_nodes.point(e->from), m_nodes.point(e->to));
    std::vector<Element> elements;
    Job job;
    job.options.query = Query::all();
    job.options.dimensions = {false, true, true, false};
    job.deliver = [&](const Batch& batch) {
      batch.for_each([&](const Element& element) { elements.push_back(element); });
    };
    solve(outline.edges, job);
    for (const Element& element : elements) {
      outline.kind = element.kind() == Kind::REGULUS ? Outline_kind::REGULUS : Outline_kind::FAN;
      outline.patch = element;
      if (element.kind() == Kind::FAN) add_fan(triple, outline);
      if (element.kind() == Kind::REGULUS) add_regulus(triple, outline);
      if (element.kind() == Kind::PLANAR) add_planar(triple, outline);
    }
  }

  void add_fan(const Triple& triple, const Outline& outline) {
    const Rational_point apex = outline.patch->apex();
    const Rational_segment base = outline.patch->base();
    const auto local = [&](const Rational_point& p) { return m_filter.local(m_nodes.scene().to_fine(p)); };
    const std::vector<Span> spans =
        m_filter.spans(Sweep<Ball>::fan(local(apex), local(base.source()), local(base.target())), triple);
    if (spans.empty()) return;
    const std::array ends = with_equal_w(std::array{exact_point(base.source()), exact_point(base.target())});
    const auto fan = Sweep<Exact>::fan(exact_point(apex), ends[0], ends[1]);
    for (const Span& span : spans) m_curves.add_fan(fan.part(span), outline);
  }

  // The rails have long coordinates, so the lines are taken from the edges, and only their range from the rail.
  void add_regulus(const Triple& triple, const Outline& outline) {
    const Edge& rail = *triple[0];
    const Span range = range_on(outline.edges[0], outline.patch->rails());
    const auto rough = [&](int k) { return Sweep<Ball>::pencil(triple[k]->line, rail.p, rail.q); };
    const std::vector<Span> spans = m_filter.spans(Sweep<Ball>::meeting(rough(1), rough(2)).part(range), triple);
    if (spans.empty()) return;
    const std::array ends = with_equal_w(std::array{m_nodes.exact(rail.from), m_nodes.exact(rail.to)});
    const auto exact = [&](int k) {
      return Sweep<Exact>::pencil(join(m_nodes.exact(triple[k]->from), m_nodes.exact(triple[k]->to)), ends[0], ends[1]);
    };
    const Sweep<Exact> regulus = Sweep<Exact>::meeting(exact(1), exact(2)).part(range);
    for (const Span& span : spans) m_curves.add_regulus(regulus.part(span), outline);
  }

  // Holds the parameters of the rail that lies on the edge.
  static Span range_on(const Rational_segment& edge, const std::vector<Rational_segment>& rails) {
    constexpr double steps = 0x1p30;
    const auto rail = std::find_if(rails.begin(), rails.end(), [&](const Rational_segment& r) {
      return collinear(edge.source(), edge.target(), r.source());
    });
    const Vec3<Rational> along = difference(edge.target(), edge.source());
    const int axis = leading_axis(along);
    const auto parameter = [&](const Rational_point& p) {
      return steps * mpq_get_d(((p[axis] - edge.source()[axis]) / along[axis]).mpq());
    };
    const double a = parameter(rail->source()), b = parameter(rail->target());
    return {std::floor(smaller(a, b)) / steps, smaller(std::floor(larger(a, b)) + 1, steps) / steps};
  }

  void add_planar(const Triple& triple, const Outline& outline) {
    for (const Index node : {triple[1]->from, triple[1]->to, triple[2]->from, triple[2]->to})
      if (const Plane4<Exact> plane = m_nodes.exact_plane({triple[0]->from, triple[0]->to, node});
          !is_null(plane.normal))
        return m_curves.add_plane(plane, outline);
  }

  const Node_set& m_nodes;
  const Lamp_shaft& m_shaft;
  Event_filter m_filter;
  Curve_set& m_curves;
  Budget& m_budget;

  std::vector<std::array<Place, 2>> m_contacts;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FINDER_H
