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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_OBSTACLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_OBSTACLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Hull.h>

namespace CGAL::Lines_through_segments::internal::factors {

// The blockers between two triangles, as a small mesh of their own, and those of them that matter for a cell.
class Obstacles {
public:
  // The ways in which a sight from end 0 can pass a blocker.
  static constexpr unsigned from_front = 1, from_back = 2;

  struct Vertex {
    Vec at;
    std::array<double, 2> heights; // over the ends, with exact signs
    std::uint64_t stamp = 0;       // of the cell for which the rest holds
    unsigned outside = 0;
    std::array<double, Hull::most_walls> values{};
  };

  struct Edge {
    std::array<Index, 2> vertices, blockers;
    Line6<double> line;
    bool is_oriented = false; // whether the two blockers run along it in opposite ways
    std::uint64_t stamp = 0;
    bool enters = false; // the hull, for all that the walls tell one by one
  };

  struct Sight {
    Line6<double> line;
    std::array<Vec, 2> weights; // in each end
  };

  struct Blocker {
    Index number;
    std::array<Index, 3> vertices;
    std::array<Index, 3> sides; // twice the edge, plus 1 if it runs the other way
    std::array<Vec, 2> heights; // of the corners of each end over this, up to a factor
    std::array<bool, 2> may_touch;
    std::array<Line6<double>, 3> lines{}; // of its sides
    std::uint64_t stamp = 0;
    unsigned ways = 0;
    Index sheet = 0;

    // No sight slips between two neighbours, which share the line of their edge.
    bool blocks(const Sight& sight) const {
      const Vec turns{side(lines[0], sight.line), side(lines[1], sight.line), side(lines[2], sight.line)};
      return smaller(greatest_of(turns), -least_of(turns)) <= 0 &&
             (dot(heights[0], sight.weights[0]) < 0) != (dot(heights[1], sight.weights[1]) < 0);
    }
  };

  // A blocker, and the ways through it that the point's view needs.
  struct Entry {
    Index blocker;
    unsigned ways;
    int crossings = 1; // that each such passage stands for
  };

  // Where a point's view of the other end may change: along an edge, or where a blocker touches that end.
  struct Seam {
    enum Kind { FOLD, RIM, CONTACT } kind;
    Index number; // of the edge, or of the blocker
  };

  // What matters for a cell: ranges of the entries, and of the seams.
  struct Selection {
    Index first = 0, past = 0, past_needed = 0, first_seam = 0, past_seam = 0;

    bool empty() const { return first == past; }
  };

  // An edge that may bound what is seen, or the line along which a blocker touches an end.
  struct Outline {
    Vec p, q;
    std::array<Index, 2> vertices; // `no_index` for a contact
    Hull::Stretch inside;
  };

  struct Contact {
    int end;
    Index blocker;
    Vec p, q;
  };

  explicit Obstacles(const Factor_scene& scene)
      : m_scene(scene), m_vertex_marks(scene.vertices().size()), m_blocker_marks(scene.triangles().size()) {}

  // Finds the blockers near the hull of the ends, whose frame starts at `origin`.
  Selection gather(const std::array<End, 2>& ends, Index origin) {
    m_ends = &ends, m_origin = origin, m_pair_stamp = ++m_stamp;
    m_vertices.clear(), m_edges.clear(), m_blockers.clear(), m_entries.clear(), m_seams.clear();
    const Vec shift = m_scene.fine(origin).high;
    Box box;
    double reach = 0;
    for (const End& end : ends)
      for (const Vec& p : end.points) box.add(p + shift), reach = larger(reach, sum_of_magnitudes(p));
    m_margin = 0x1p-47 * reach;
    m_hull.reset(ends, {&ends[0].points, &ends[1].points}, m_margin);

    boost::container::static_vector<Plane4<double>, Hull::most_walls + 2> planes;
    const auto add_plane = [&](const Vec& normal, double offset) {
      planes.push_back({normal, offset - dot(normal, shift) + 0x1p-46 * sum_of_magnitudes(normal)});
    };
    for (std::size_t k = 0; k < m_hull.walls().size(); ++k)
      add_plane(m_hull.walls()[k].normal, m_hull.walls()[k].offset);
    for (const End& end : ends) add_plane(end.normal, -dot(end.normal, end.corners[0]));
    for (int axis = 0; axis < 3; ++axis) box.low[axis] -= 0x1p-48, box.high[axis] += 0x1p-48;

    m_scene.blockers_before((std::max)(ends[0].number, ends[1].number)).for_each_within(box, planes, [&](Index t) {
      return consider(t), true;
    });
    return {0, Index(m_entries.size())};
  }

  const std::vector<Vertex>& vertices() const { return m_vertices; }
  const std::vector<Edge>& edges() const { return m_edges; }
  const std::vector<Blocker>& blockers() const { return m_blockers; }
  const std::vector<Entry>& entries() const { return m_entries; }
  const std::vector<Seam>& seams() const { return m_seams; }

  // Those of some blockers that matter between a cell of weights of one end and the other end; nothing if it finds
  // that they hide all.
  std::optional<Selection> narrow(int end, const Polygon& cell, const Selection& from) {
    Selection result{Index(m_entries.size()), 0, 0, Index(m_seams.size()), 0};
    const std::array<End, 2>& ends = *m_ends;
    const Polygon points = ends[end].at(cell);
    std::array<const Polygon*, 2> weights{&ends[0].weights, &ends[1].weights}, cells{&ends[0].points, &ends[1].points};
    weights[end] = &cell, cells[end] = &points;
    m_hull.reset(ends, cells, m_margin);
    const std::array inner{inner_point(*weights[0], 0), inner_point(*weights[1], 1)};
    m_sight = {line_between(ends[0].at(inner[0]), ends[1].at(inner[1])), inner};
    ++m_stamp;
    m_outlines.clear(), m_contacts.clear(), m_entering.clear(), m_near.clear(), m_sheets.clear();
    if (const Index seams = from.past_seam - from.first_seam; seams > 0 && seams <= 24)
      return narrow_seams(from, weights);
    for (Index k = from.first; k < from.past; ++k) examine(m_entries[k].blocker, weights);
    for (const Index edge : m_entering) join_across(edge);

    for (Index k = 0; k < m_near.size(); ++k) {
      const Index root = root_of(k);
      if (root != k) m_sheets[root].absorb(m_sheets[k]);
    }
    for (Index k = 0; k < m_near.size(); ++k)
      if (m_sheets[k].parent == k && m_sheets[k].hides_all()) return {};
    m_entries.resize(result.first + m_near.size());
    result.past_needed = result.first;
    for (Index k = 0, spare = Index(m_entries.size()); k < m_near.size(); ++k) {
      const unsigned needed = m_sheets[root_of(k)].needed_ways(), ways = m_blockers[m_near[k]].ways & needed;
      m_entries[ways != 0 ? result.past_needed++ : --spare] = {m_near[k], ways,
                                                               needed == (from_front | from_back) ? 1 : 2};
    }
    result.past = Index(m_entries.size()), result.past_seam = Index(m_seams.size());
    return result;
  }

  // `no_index` if the sight is clear.
  Index blocker_of(const Sight& sight, const Selection& selection) const {
    for (Index k = selection.first; k < selection.past_needed; ++k)
      if (m_blockers[m_entries[k].blocker].blocks(sight)) return m_entries[k].blocker;
    return no_index;
  }

  // Of the last cell.
  const std::vector<Outline>& outlines() const { return m_outlines; }
  const std::vector<Contact>& contacts() const { return m_contacts; }

private:
  // Blockers that are joined along edges inside the hull. If the sheet has no rim there, all sights cross it equally
  // often: modulo 2, or if it is oriented, counted with signs.
  struct Sheet {
    Index parent;
    int crossings;
    bool has_rim, is_oriented;
    std::array<Index, 2> counts; // of the blockers with each way

    void absorb(const Sheet& other) {
      crossings += other.crossings, has_rim |= other.has_rim, is_oriented &= other.is_oriented;
      counts[0] += other.counts[0], counts[1] += other.counts[1];
    }
    bool hides_all() const { return !has_rim && (is_oriented ? crossings : crossings % 2) != 0; }

    // A sight that goes in must come out, so one layer is enough.
    unsigned needed_ways() const {
      return has_rim || !is_oriented ? from_front | from_back : counts[0] <= counts[1] ? from_front : from_back;
    }
  };

  struct Mark {
    std::uint64_t stamp = 0;
    Index local = no_index;
    unsigned outside = 0;
  };

  // On no line of symmetry.
  static Vec inner_point(const Polygon& cell, int end) {
    return centre_of(cell) * 0.8179 + cell[end] * 0.1237 + cell[2] * 0.0584;
  }

  unsigned walls_outside(Index vertex) {
    Mark& mark = m_vertex_marks[vertex];
    if (mark.stamp == m_pair_stamp) return mark.outside;
    mark = {m_pair_stamp, no_index, Hull::Walls::outside(m_hull.walls().at(m_scene.step(m_origin, vertex)))};
    return mark.outside;
  }

  Index local_vertex(Index vertex) {
    Index& local = m_vertex_marks[vertex].local;
    if (local != no_index) return local;
    m_vertices.push_back({m_scene.step(m_origin, vertex),
                          {m_scene.height((*m_ends)[0].number, vertex), m_scene.height((*m_ends)[1].number, vertex)}});
    return local = static_cast<Index>(m_vertices.size() - 1);
  }

  CGAL_LTS_FLATTEN void consider(Index number) {
    const Scene_triangle& t = m_scene.triangles()[number];

    const auto triangle = [&](int end) -> const Scene_triangle& { return m_scene.triangles()[(*m_ends)[end].number]; };
    if (t.plane_number == triangle(0).plane_number || t.plane_number == triangle(1).plane_number) return;
    if ((walls_outside(t.corners[0]) & walls_outside(t.corners[1]) & walls_outside(t.corners[2])) != 0) return;
    Blocker b{number, {local_vertex(t.corners[0]), local_vertex(t.corners[1]), local_vertex(t.corners[2])}, {}, {}, {}};
    const std::array own{heights_of(b, 0), heights_of(b, 1)};
    if (greatest_of(own[0]) <= 0 || greatest_of(own[1]) <= 0) return;
    for (const int end : {0, 1}) {
      const Vec &h = b.heights[end] = heights_of_end(b, end), &mine = own[end];
      const bool reaches = least_of(mine) < 0 || int(mine.x == 0) + int(mine.y == 0) + int(mine.z == 0) == 2;
      b.may_touch[end] = reaches && least_of(h) < 0 && greatest_of(h) > 0;
    }
    if (ways_through(b, {&(*m_ends)[0].weights, &(*m_ends)[1].weights}) == 0) return;
    const auto local = static_cast<Index>(m_blockers.size());
    for (int k = 0; k < 3; ++k) {
      b.sides[k] = link(t, b, k, local);
      const Line6<double>& line = m_edges[b.sides[k] / 2].line;
      const double sign = 1 - 2 * static_cast<double>(b.sides[k] % 2);
      b.lines[k] = {line.direction * sign, line.moment * sign};
    }
    m_blocker_marks[number] = {m_pair_stamp, local, 0};
    m_blockers.push_back(b);
    m_entries.push_back({local, from_front | from_back});
  }

  Vec heights_of_end(const Blocker& b, int end) const {
    const std::array<Vec, 3>& c = (*m_ends)[end].corners;
    const Vec &normal = m_scene.normal(b.number), &base = m_vertices[b.vertices[0]].at;
    const Vec rough{dot(normal, c[0] - base), dot(normal, c[1] - base), dot(normal, c[2] - base)};
    const double least = smaller(magnitude(rough.x), smaller(magnitude(rough.y), magnitude(rough.z)));
    if (least >
        0x1p-20 * sum_of_magnitudes(base) +
            0x1p-20 * sum_of_magnitudes({sum_of_magnitudes(c[0]), sum_of_magnitudes(c[1]), sum_of_magnitudes(c[2])}))
      return rough;
    return m_scene.heights(b.number, m_scene.triangles()[(*m_ends)[end].number]);
  }

  Vec heights_of(const Blocker& b, int end) const {
    const auto at = [&](int k) { return m_vertices[b.vertices[k]].heights[end]; };
    return {at(0), at(1), at(2)};
  }

  Index link(const Scene_triangle& t, const Blocker& b, int k, Index local) {
    const Index p = b.vertices[k], q = b.vertices[(k + 1) % 3];
    if (t.neighbours[k] != no_index && m_blocker_marks[t.neighbours[k]].stamp == m_pair_stamp)
      for (const Index side : m_blockers[m_blocker_marks[t.neighbours[k]].local].sides) {
        Edge& edge = m_edges[side / 2];
        const bool is_opposite = edge.vertices[0] == q && edge.vertices[1] == p;
        if (!is_opposite && (edge.vertices[0] != p || edge.vertices[1] != q)) continue;
        edge.blockers[1] = local, edge.is_oriented = is_opposite;
        return side + Index(is_opposite);
      }
    m_edges.push_back({{p, q}, {local, no_index}, line_between(m_vertices[p].at, m_vertices[q].at)});
    return 2 * static_cast<Index>(m_edges.size() - 1);
  }

  // As `from_front` and `from_back`: whether the cell has points over the blocker, and under it.
  static unsigned places(const Polygon& cell, const Vec& heights) {
    if (least_of(heights) >= 0 || greatest_of(heights) <= 0) return greatest_of(heights) > 0 ? from_front : from_back;
    const Range range(cell, heights);
    const double noise = 0x1p-44 * sum_of_magnitudes(heights);
    return (range.high > noise ? from_front : 0) | (range.low < -noise ? from_back : 0);
  }

  static unsigned ways_through(const Blocker& b, const std::array<const Polygon*, 2>& cells) {
    return places(*cells[0], b.heights[0]) & places(*cells[1], -b.heights[1]);
  }

  const Vertex& placed(Index number) {
    Vertex& v = m_vertices[number];
    if (v.stamp == m_stamp) return v;
    v.stamp = m_stamp, v.values = m_hull.walls().at(v.at);
    v.outside = Hull::Walls::outside(v.values) | unsigned(v.heights[0] <= 0) << 8U | unsigned(v.heights[1] <= 0) << 9U;
    return v;
  }

  const Edge& examined(Index number) {
    Edge& edge = m_edges[number];
    if (std::exchange(edge.stamp, m_stamp) == m_stamp) return edge;
    edge.enters = (m_vertices[edge.vertices[0]].outside & m_vertices[edge.vertices[1]].outside) == 0;
    if (edge.enters) m_entering.push_back(number);
    return edge;
  }

  std::optional<Hull::Stretch> part_inside(const Edge& edge) {
    const Vertex &p = placed(edge.vertices[0]), &q = placed(edge.vertices[1]);
    if ((p.outside & q.outside) != 0) return {};
    Hull::Stretch part;
    for (std::size_t k = 0; k < m_hull.walls().size(); ++k)
      if (((p.outside | q.outside) >> k & 1U) != 0 && !part.keep_positive(p.values[k], q.values[k])) return {};
    for (const int end : {0, 1})
      if (!is_flush(magnitude(p.heights[end] - q.heights[end])) && !part.keep_positive(p.heights[end], q.heights[end]))
        return {};
    return part;
  }

  // Heights that differ so little do not tell where they are zero.
  bool is_flush(double difference) const { return difference < 0x1p14 * m_margin; }

  bool touches_end(Index number, int end) {
    const Blocker& b = m_blockers[number];
    const Vec h = heights_of(b, end);
    boost::container::static_vector<Vec, 3> points;
    for (int k = 0; k < 3; ++k) {
      const Vec &p = m_vertices[b.vertices[k]].at, &q = m_vertices[b.vertices[(k + 1) % 3]].at;
      const double here = h[k], next = h[(k + 1) % 3];
      if (here == 0) points.push_back(p);
      if (smaller(here, next) < 0 && larger(here, next) > 0) points.push_back(p + (q - p) * (here / (here - next)));
    }
    if (!is_flush(sum_of_magnitudes(h)) && !m_hull.enters_cell(end, points[0], points[1])) return false;
    m_contacts.push_back({end, number, points[0], points[1]});
    return true;
  }

  bool touches(Index number, const std::array<const Polygon*, 2>& cells) {
    const Blocker& b = m_blockers[number];
    bool has_contact = false;
    for (const int end : {0, 1})
      has_contact |= b.may_touch[end] && places(*cells[end], b.heights[end]) == (from_front | from_back) &&
                     touches_end(number, end);
    if (has_contact) m_seams.push_back({Seam::CONTACT, number});
    return has_contact;
  }

  void examine(Index number, const std::array<const Polygon*, 2>& cells) {
    Blocker& b = m_blockers[number];
    if ((placed(b.vertices[0]).outside & placed(b.vertices[1]).outside & placed(b.vertices[2]).outside) != 0) return;
    if ((b.ways = ways_through(b, cells)) == 0) return;
    bool enters = false;
    for (const Index side : b.sides) enters |= examined(side / 2).enters;
    const bool has_contact = (b.may_touch[0] || b.may_touch[1]) && touches(number, cells);
    const int crossing = crossing_of(b);
    if (!enters && !has_contact && crossing == 0) return;
    b.stamp = m_stamp, b.sheet = static_cast<Index>(m_near.size());
    m_near.push_back(number);
    m_sheets.push_back({b.sheet, crossing, has_contact, true, {b.ways % 2, b.ways / 2}});
  }

  // Of the sight in the middle of the hull: 1 from the front, and -1 from the back. An edge that it meets counts for
  // one of its two blockers.
  int crossing_of(const Blocker& b) const {
    const bool starts_in_front = dot(b.heights[0], m_sight.weights[0]) > 0;
    for (const Index s : b.sides)
      if (((side(m_edges[s / 2].line, m_sight.line) < 0) != (s % 2 != 0)) != starts_in_front) return 0;
    return int(starts_in_front) - int(dot(b.heights[1], m_sight.weights[1]) > 0);
  }

  // Where the seams are few, looking at all blockers again would cost more than it saves.
  std::optional<Selection> narrow_seams(const Selection& from, const std::array<const Polygon*, 2>& cells) {
    Selection result = from;
    result.first_seam = Index(m_seams.size());
    for (Index k = from.first_seam; k < from.past_seam; ++k) {
      const Seam seam = m_seams[k];
      const auto ways = [&](int side) { return ways_through(m_blockers[m_edges[seam.number].blockers[side]], cells); };
      if (seam.kind == Seam::CONTACT)
        touches(seam.number, cells);
      else if (seam.kind == Seam::RIM || may_fold(m_edges[seam.number], ways(0), ways(1)))
        add_outline(seam);
    }
    result.past_seam = Index(m_seams.size());
    if (result.past_seam > result.first_seam) return result;
    return blocker_of(m_sight, from) == no_index ? std::optional(Selection()) : std::nullopt;
  }

  static bool may_fold(const Edge& edge, unsigned ways, unsigned other_ways) {
    return ways == (from_front | from_back) || other_ways != (edge.is_oriented ? ways : 3 - ways);
  }

  // Returns whether the edge enters the hull.
  bool add_outline(const Seam& seam) {
    const Edge& edge = m_edges[seam.number];
    const std::optional<Hull::Stretch> part = part_inside(edge);
    if (!part) return false;
    m_seams.push_back(seam);
    m_outlines.push_back({m_vertices[edge.vertices[0]].at, m_vertices[edge.vertices[1]].at, edge.vertices, *part});
    return true;
  }

  Index root_of(Index sheet) {
    while (m_sheets[sheet].parent != sheet) sheet = m_sheets[sheet].parent = m_sheets[m_sheets[sheet].parent].parent;
    return sheet;
  }

  void join_across(Index number) {
    const Edge& edge = m_edges[number];
    const auto is_near = [&](Index b) { return b != no_index && m_blockers[b].stamp == m_stamp; };
    const bool has_first = is_near(edge.blockers[0]);
    const Blocker& one = m_blockers[edge.blockers[has_first ? 0 : 1]];
    if (!has_first || !is_near(edge.blockers[1])) {
      m_sheets[one.sheet].has_rim |= add_outline({Seam::RIM, number});
      return;
    }
    const Blocker& other = m_blockers[edge.blockers[1]];
    const Scene_triangle &t = m_scene.triangles()[one.number], &u = m_scene.triangles()[other.number];
    const bool folds = t.plane_number == u.plane_number ? (t.is_flipped == u.is_flipped) != edge.is_oriented
                                                        : may_fold(edge, one.ways, other.ways);
    if (folds && !add_outline({Seam::FOLD, number})) return;
    m_sheets[root_of(one.sheet)].parent = root_of(other.sheet);
    m_sheets[one.sheet].is_oriented &= edge.is_oriented;
  }

  const Factor_scene& m_scene;
  const std::array<End, 2>* m_ends = nullptr;
  Index m_origin = no_index;
  double m_margin = 0;
  Hull m_hull;
  Sight m_sight{};
  std::uint64_t m_stamp = 0, m_pair_stamp = 0;
  std::vector<Mark> m_vertex_marks, m_blocker_marks;
  std::vector<Vertex> m_vertices;
  std::vector<Edge> m_edges;
  std::vector<Blocker> m_blockers;
  std::vector<Entry> m_entries;
  std::vector<Seam> m_seams;
  Indices m_near, m_entering;
  std::vector<Sheet> m_sheets; // one for each of `m_near`
  std::vector<Outline> m_outlines;
  std::vector<Contact> m_contacts;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_OBSTACLES_H
