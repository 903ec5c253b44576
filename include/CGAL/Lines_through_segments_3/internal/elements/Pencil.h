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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PENCIL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PENCIL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/patches.h>

#include <numeric>

namespace CGAL::Lines_through_segments::internal {

// The lines through an apex in one plane. The ends of the plane's stretches cut them into sectors: sector r runs
// counterclockwise from cut r to the next. In Xi this is one great circle, cut into pieces that do not overlap.
class Pencil {
public:
  // \pre The stretches are ascending, and lie with the apex in a plane that is not parallel to the dropped axis.
  Pencil(const Scene& scene, const Site& apex, const Indices& stretches, int dropped_axis)
      : m_scene(scene), m_apex(apex), m_axis(dropped_axis) {
    const Indices at_apex = apex.stretches();
    std::set_difference(at_apex.begin(), at_apex.end(), stretches.begin(), stretches.end(),
                        std::back_inserter(m_piercing));
    cut(stretches);
    for (const Index stretch : stretches) {
      const Ray *from = ray_to(scene.stretches[stretch].from), *to = ray_to(scene.stretches[stretch].to);
      if (contains(at_apex, stretch)) {
        for (const Ray* ray : {from, to})
          if (ray != nullptr) m_spokes.push_back({scene.stretches[stretch].weight, ray->cut, ray->is_flipped});
      } else if (from->cut != to->cut) {
        const bool is_forward = (from->cut < to->cut) == (from->is_flipped == to->is_flipped);
        m_spans.push_back({stretch, (is_forward ? from : to)->cut, (is_forward ? to : from)->cut});
      }
    }
    m_weights.assign(m_cuts.size(), 0);
    for (const Span& span : m_spans) {
      const Weight weight = scene.stretches[span.stretch].weight;
      m_weights[span.first] += weight;
      m_weights[span.end] -= weight;
      if (span.end < span.first) m_weights[0] += weight;
    }
    std::partial_sum(m_weights.begin(), m_weights.end(), m_weights.begin());
  }

  Index size() const { return static_cast<Index>(m_cuts.size()); }

  // The ends that lie on a cut.
  const Indices& vertices_on(Index cut) const { return m_cuts[cut]; }

  // The stretches that the lines of a sector meet away from the apex.
  Indices swept_in(Index sector) const {
    Indices swept;
    for (const Span& span : m_spans)
      if ((span.first <= sector) + (sector < span.end) + (span.end < span.first) == 2) swept.push_back(span.stretch);
    return swept;
  }

  // Whether the line through a vertex of the plane is in or beside an accepted sector, and so is not isolated.
  bool is_near_accepted_lines(Index vertex) const {
    const Ray ray = make_ray(vertex);
    const auto after = std::partition_point(
        m_cuts.begin(), m_cuts.end(), [&](const Indices& cut) { return compare(*ray_to(cut.front()), ray) != LARGER; });
    const auto sector = static_cast<Index>((after - m_cuts.begin() + size() - 1) % size());
    return is_accepted(sector);
  }

  // Calls `visit` with each stretch whose lines are all in or beside accepted sectors, and so are not isolated.
  template <class Visitor>
  void for_each_covered(const Visitor& visit) const {
    Indices gaps_before(size() + 1, 0);
    for (Index sector = 0; sector < size(); ++sector)
      gaps_before[sector + 1] = gaps_before[sector] + (is_accepted(sector) ? 0 : 1);
    for (const Span& span : m_spans)
      if (gaps_before[span.end] + (span.end < span.first ? gaps_before.back() : 0) == gaps_before[span.first])
        visit(span.stretch);
  }

  // The part of a stretch between two cuts.
  std::array<Point4<Exact>, 2> clip(Index stretch, Index first_cut, Index end_cut) const {
    const Point4<Exact>&from = m_scene.from(stretch).exact, &to = m_scene.to(stretch).exact;
    const auto at = [&](Index cut) {
      Flat_line line(m_apex, m_scene.point(m_cuts[cut].front()), m_axis);
      return with_positive_w(zero_between(from, line.value_at(from), to, line.value_at(to)));
    };
    return {at(first_cut), at(end_cut)};
  }

  void report_fans(Batch& batch) const {
    std::vector<Indices> swept(size());
    for (Index sector = 0; sector < size(); ++sector) swept[sector] = fan_in(sector);
    for (Index first = 0; first < size(); ++first) {
      if (swept[first].empty() || swept[first] == swept[(first + size() - 1) % size()]) continue;
      Index end = first;
      while (swept[end] == swept[first]) end = (end + 1) % size();
      const std::array<Point4<Exact>, 2> base = clip(swept[first].front(), first, end);
      report_fan(m_scene, m_apex, swept[first], m_scene.frame.to_outer(base[0]), m_scene.frame.to_outer(base[1]),
                 batch);
    }
  }

private:
  // The direction of an end, turned into the upper half plane if it was not there.
  struct Ray {
    Index vertex;
    bool is_flipped;
    Index cut;
  };

  // A stretch that is swept from one cut to another.
  struct Span {
    Index stretch, first, end;
  };

  // A stretch leaving the apex in the plane.
  struct Spoke {
    Weight weight;
    Index cut;
    bool is_flipped;
  };

  Ray make_ray(Index vertex) const {
    const auto sign_along = [&](int axis) {
      return filtered_sign([&](auto tag) {
        const auto &p = m_apex(tag), &q = m_scene.point(vertex)(tag);
        return q.v[axis] * p.w - p.v[axis] * q.w;
      });
    };
    const Sign upward = sign_along((m_axis + 2) % 3);
    return {vertex, (upward != ZERO ? upward : sign_along((m_axis + 1) % 3)) == NEGATIVE, 0};
  }

  Comparison_result compare(const Ray& a, const Ray& b) const {
    if (a.vertex == b.vertex) return EQUAL;
    const Sign side = m_apex.vertex() != no_index
                          ? turn(m_scene, m_apex.vertex(), a.vertex, b.vertex, m_axis)
                          : Flat_line(m_apex, m_scene.point(a.vertex), m_axis).side_of(m_scene.point(b.vertex));
    return a.is_flipped == b.is_flipped ? -side : side;
  }

  // Null for the apex.
  const Ray* ray_to(Index vertex) const {
    const auto ray =
        std::partition_point(m_rays.begin(), m_rays.end(), [&](const Ray& r) { return r.vertex < vertex; });
    return vertex == m_apex.vertex() ? nullptr : &*ray;
  }

  void cut(const Indices& stretches) {
    for (const Index end : m_scene.ends_of(stretches))
      if (end != m_apex.vertex()) m_rays.push_back(make_ray(end));

    m_cuts = equal_groups(all_below(m_rays.size()), [&](Index a, Index b) { return compare(m_rays[a], m_rays[b]); });
    for (Index cut = 0; cut < size(); ++cut)
      for (Index& member : m_cuts[cut]) {
        m_rays[member].cut = cut;
        member = m_rays[member].vertex;
      }
  }

  bool is_accepted(Index sector) const { return m_scene.accepts(m_apex.weight() + m_weights[sector]); }

  // The swept stretches if the sector is part of a fan: accepted, and in no planar cell, bridge or `through_segment`.
  Indices fan_in(Index sector) const {
    if (!is_accepted(sector) || (!m_scene.wants_exact_weight && m_scene.accepts(m_weights[sector]))) return {};
    std::array<Weight, 2> spokes{};
    for (const Spoke& spoke : m_spokes) spokes[(spoke.cut > sector) != spoke.is_flipped ? 1 : 0] += spoke.weight;
    Indices swept = swept_in(sector);
    return is_lean_fan(m_scene, swept, m_piercing, spokes) ? swept : Indices();
  }

  const Scene& m_scene;
  const Site& m_apex;
  int m_axis;
  Indices m_piercing;      // the stretches at the apex that leave the plane
  std::vector<Ray> m_rays; // by vertex
  std::vector<Indices> m_cuts;
  std::vector<Span> m_spans;
  std::vector<Spoke> m_spokes;
  std::vector<Weight> m_weights; // swept in each sector
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PENCIL_H
