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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_PAIR_INTEGRATOR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_PAIR_INTEGRATOR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Cubature.h>
#include <CGAL/Lines_through_segments_3/internal/factors/Kink_finder.h>
#include <CGAL/Lines_through_segments_3/internal/factors/Point_factor.h>
#include <CGAL/Lines_through_segments_3/internal/factors/at_full_speed.h>

namespace CGAL::Lines_through_segments::internal::factors {

// The exchange of two triangles: the area of either, times its factor to the other. It cuts one of them into cells,
// always the cell with the largest error next: along a kink if that is the cause, and else in half. No answer depends
// on earlier ones.
class Pair_integrator {
public:
  explicit Pair_integrator(const Factor_scene& scene, Vector_path path = available_vector_paths().back())
      : m_scene(scene), m_path(path), m_obstacles(scene), m_point_factor(m_obstacles) {}

  // The errors of a row add up as independent ones do. Half of the square of `accuracy` is shared out in proportion to
  // the factors, whose sum is at most 1, and half evenly among the row's `row_length` pairs. In a long row, four fifths
  // are taken to need none. The smaller triangle's row asks for more.
  struct Budget {
    double accuracy;
    std::size_t row_length;
  };

  // \pre Nothing is between them.
  Estimate full(Index first, Index second, const Budget& budget) {
    if (!start(first, second, budget)) return {};
    m_end = int(kernel_roughness(1) < kernel_roughness(0));
    if (is_much_smaller(1 - m_end)) m_end = 1 - m_end;
    add(guess(source().weights, {}));
    refine();
    return result();
  }

  // `lit_point(t)` gives the weights of the end of one clear sight that is in the triangle t.
  template <class Lit_point>
  Estimate partial(Index first, Index second, const Budget& budget, const Lit_point& lit_point) {
    if (!start(first, second, budget)) return {};
    const auto blockers =
        narrow(0, m_ends[0].weights, at_full_speed(m_path, [&](auto) { return m_obstacles.gather(m_ends, m_origin); }));
    if (!blockers) return result();
    m_point_factor.reset(m_ends, m_end = smoother_end());
    add(guess(source().weights, *blockers));
    refine();
    if (!has_light()) seek_light(lit_point(source().number));
    Estimate sum = result();
    sum.error = larger(sum.error, tolerance() / 2); // Kinks far below the tolerance were not even counted.
    return sum;
  }

private:
  static constexpr std::size_t most_steps = 100000, most_steps_to_light = 48;

  enum class Stage { GUESSED, COARSE, MEDIUM, FINE, DONE };

  struct Cell : Estimate {
    Polygon weights;
    Obstacles::Selection blockers;
    Stage stage = Stage::GUESSED;
    double open = 0; // about its integral with nothing in the way
    double kink_error = 0, least_error = 0;
    Vec kink{};
    int shavings = 0; // cuts along kinks, in a row, that did little; the trace of a curved one moves with the cell
    int halvings = 0; // in a row, of its first side
    bool is_far = false, is_rough_along_first_side = false;

    bool is_lit() const { return blockers.empty(); }
  };

  // The errors of many cells mostly cancel, but a part of them may have one sign.
  struct Sum {
    double value = 0, errors = 0, squares = 0;

    void add(const Estimate& cell, double sign) {
      value += sign * cell.value, errors += sign * cell.error, squares += sign * square(cell.error);
    }
    double error() const { return 0.2 * errors + 0.8 * std::sqrt(larger(squares, 0)); }
  };

  std::optional<Obstacles::Selection> narrow(int end, const Polygon& cell, const Obstacles::Selection& from) {
    return at_full_speed(m_path, [&](auto) { return m_obstacles.narrow(end, cell, from); });
  }

  const End& source() const { return m_ends[m_end]; }
  const End& target() const { return m_ends[1 - m_end]; }

  bool start(Index first, Index second, const Budget& budget) {
    m_budget = budget;
    m_origin = m_scene.triangles()[m_scene.area(first) <= m_scene.area(second) ? first : second].corners[0];
    m_ends[0].reset(m_scene, first, second, m_origin);
    m_ends[1].reset(m_scene, second, first, m_origin);
    m_cells.clear(), m_queue.clear();
    m_sum = {};
    if (m_ends[0].weights.size() < 3 || m_ends[1].weights.size() < 3) return false;
    for (const int end : {0, 1})
      m_radii[end] = radius_of(m_ends[end].points, m_centres[end] = centre_of(m_ends[end].points));
    return true;
  }

  double least_area() const { return smaller(m_ends[0].area, m_ends[1].area); }

  double tolerance() const {
    const auto row_length = static_cast<double>(m_budget.row_length);
    const double even = smaller(1 + row_length / 128, 5) / row_length;
    return m_budget.accuracy * least_area() * std::sqrt((larger(m_sum.value, 0) / least_area() + even) / 2);
  }

  bool is_much_smaller(int end) const { return 1024 * m_ends[end].area < m_ends[1 - end].area; }

  // The factor to a polygon is analytic but on its outline.
  static double distance_to_outline(const Vec& x, const Polygon& polygon) {
    double least = infinity;
    for (std::size_t k = 0; k < polygon.size(); ++k)
      least = smaller(least, distance_to_segment(x, polygon[k], after(polygon, k)));
    return least + 0x1p-500;
  }

  double kernel_roughness(int end) const {
    return m_radii[end] / distance_to_outline(m_centres[end], m_ends[1 - end].points);
  }

  // Shadows move least as a point runs over the end that looks smaller from the edges that cast them.
  int smoother_end() const {
    if (is_much_smaller(0) || is_much_smaller(1)) return int(is_much_smaller(1));
    std::array<double, 2> motion{};
    for (const int end : {0, 1}) {
      motion[end] = 0.5 * kernel_roughness(end);
      for (const Obstacles::Outline& o : m_obstacles.outlines())
        motion[end] = larger(motion[end], m_radii[end] / (distance_to_segment(m_centres[end], o.p, o.q) + 0x1p-500));
    }
    return int(motion[1] < motion[0]);
  }

  // \pre The obstacles were last narrowed to this cell, and `blockers` is the result.
  Cell guess(const Polygon& weights, const Obstacles::Selection& blockers) {
    Cell cell{{}, weights, blockers};
    const Polygon points = source().at(weights);
    const Vec centre = centre_of(points);
    const double area = source().area * share_of(weights);
    const double roughness = radius_of(points, centre) / distance_to_outline(centre, target().points);
    double middle = point_factor(centre, source().normal, target().points), most = middle;
    for (std::size_t k = 0; k < points.size() && roughness > (cell.is_lit() ? 1 : 0.5); ++k)
      most = larger(most, point_factor(points[k] * 0.75 + centre * 0.25, source().normal, target().points));
    cell.is_far = roughness < (cell.is_lit() ? 0.4 : 1);
    cell.open = area * (middle + most) / 2;
    if (cell.is_lit()) {
      cell.least_error = cell.open * smaller(0.2, 0.04 * square(square(square(smaller(roughness, 2)))));
    } else if (m_cells.empty() && cell.open < 3 * tolerance()) {
      cell.least_error = cell.open / 8;
    } else {
      const double negligible = tolerance() / cell.open / 4 / static_cast<double>(m_cells.size() + 1);
      const Kink_finder::Kinks kinks = at_full_speed(m_path, [&](auto lanes) {
        return m_kink_finder.find<typename decltype(lanes)::type>(m_obstacles, m_ends, m_end, weights, negligible);
      });
      cell.least_error = cell.kink_error = cell.open * smaller(kinks.error, 0.5), cell.kink = kinks.worst;
    }
    cell.value = cell.is_lit() ? cell.open : cell.open / 2, cell.error = cell.least_error;
    return cell;
  }

  void add(const Cell& cell) {
    m_guessed.push_back(static_cast<Index>(m_cells.size()));
    m_cells.push_back(cell);
    m_sum.add(cell, 1);
    enqueue(m_guessed.back());
  }

  void enqueue(Index cell) {
    m_queue.emplace_back(m_cells[cell].error, cell);
    std::push_heap(m_queue.begin(), m_queue.end());
  }

  void set(Index number, Stage stage, const Estimate& estimate) {
    Cell& cell = m_cells[number];
    m_sum.add(cell, -1);
    cell.stage = stage, cell.value = estimate.value, cell.error = estimate.error;
    m_sum.add(cell, 1);
    if (stage != Stage::DONE) enqueue(number);
  }

  void sample(Index number, Stage stage) {
    Cell& cell = m_cells[number];
    const std::size_t corner_count = cell.weights.size();
    const Cubature& rule = stage == Stage::FINE     ? Cubature::fine(corner_count)
                           : stage == Stage::MEDIUM ? Cubature::medium(corner_count)
                                                    : Cubature::coarse(corner_count);
    const Cubature::Result result = at_full_speed(m_path, [&](auto) {
      return rule(cell.weights, [&](const Vec& w) {
        return cell.is_lit() ? point_factor(source().at(w), source().normal, target().points)
                             : m_point_factor(w, cell.blockers);
      });
    });
    cell.is_rough_along_first_side = result.is_rough_along_first_side;
    const double error = stage == Stage::COARSE ? coarse_error(cell)
                                                : larger(source().area * result.error * (cell.is_lit() ? 2 : 1),
                                                         cell.least_error * (stage == Stage::MEDIUM ? 1.5 : 1));
    set(number, stage, {source().area * result.value, error});
  }

  static double coarse_error(const Cell& cell) { return 0.08 * cell.open + 3 * cell.least_error; }

  // A cell whose kinks alone are too much is cut before it is sampled.
  void refine() {
    for (std::size_t step = 0; step < most_steps;) {
      for (; m_sum.error() > tolerance() && !m_queue.empty() && step < most_steps; ++step) improve_worst();
      if (m_guessed.empty()) break;
      sample_guessed();
    }
    sample_guessed();
  }

  void sample_guessed() {
    const auto waiting =
        std::count_if(m_guessed.begin(), m_guessed.end(), [&](Index k) { return m_cells[k].stage == Stage::GUESSED; });
    const double spare = (tolerance() - m_sum.error()) / static_cast<double>(waiting);
    for (const Index number : m_guessed) {
      const Cell& cell = m_cells[number];
      if (cell.stage != Stage::GUESSED) continue;
      const bool is_tiny = !cell.is_lit() && coarse_error(cell) - cell.error < spare;
      const bool is_slight = cell.is_far && cell.open / 1000 + cell.least_error / 2 < spare;
      sample(number, is_tiny ? Stage::COARSE : is_slight ? Stage::MEDIUM : Stage::FINE);
    }
    m_guessed.clear();
  }

  void improve_worst() {
    heed_progress();
    std::pop_heap(m_queue.begin(), m_queue.end());
    const auto [error, number] = m_queue.back();
    m_queue.pop_back();
    const Cell& cell = m_cells[number];
    if (cell.stage == Stage::DONE || cell.error != error) return;
    if (cell.stage == Stage::COARSE || cell.stage == Stage::MEDIUM) return sample(number, Stage::FINE);
    if (cell.is_lit()) {
      const double allowed = tolerance() * share_of(cell.weights) / 4;
      const Estimate contour =
          Contour_integral(target().points).from(source().at(cell.weights), smaller(allowed, cell.value / 64));
      if (contour.error <= allowed && contour.error <= contour.value) return set(number, Stage::DONE, contour);
      if (cell.stage == Stage::GUESSED) return sample(number, Stage::FINE);
    }
    split(number, cell.kink_error > 0.5 * cell.error);
  }

  void split(Index number, bool along_kink) {
    const Cell cell = m_cells[number];
    if (share_of(cell.weights) < 0x1p-60) return;
    set(number, Stage::DONE, {});
    along_kink &= cell.shavings < 3;
    const auto add_part = [&](const Polygon& part) {
      const auto blockers = cell.is_lit() ? cell.blockers : narrow(m_end, part, cell.blockers);
      if (!blockers) return;
      add(guess(part, *blockers));
      Cell& child = m_cells.back();
      child.halvings = halves_first_side(cell) ? cell.halvings + 1 : 1;
      if (along_kink && share_of(part) > 0.75 * share_of(cell.weights) && child.kink_error > 0.7 * cell.kink_error)
        child.shavings = cell.shavings + 1;
    };
    std::array<Polygon, 2> parts;
    if (along_kink)
      parts = {part_where_positive(cell.weights, cell.kink), part_where_positive(cell.weights, -cell.kink)};
    if (parts[0].size() < 3 || parts[1].size() < 3) parts = halves(cell);
    for (const Polygon& p : parts) {
      if (p.size() > 4) add_part({p[0], p[1], p[2], p[3]});
      add_part(p.size() <= 4 ? p : p.size() == 5 ? Polygon{p[0], p[3], p[4]} : Polygon{p[0], p[3], p[4], p[5]});
    }
  }

  // The samples tell which way a quadrilateral is rough. They can mislead, so now and then it is cut the other way.
  bool halves_first_side(const Cell& cell) const {
    const Polygon& p = cell.weights;
    if (p.size() == 3 || cell.halvings == 6) return false;
    if (cell.stage == Stage::FINE && cell.error > cell.least_error) return cell.is_rough_along_first_side;
    return length_of(source().at(p[1] - p[0] + p[2] - p[3])) > length_of(source().at(p[3] - p[0] + p[2] - p[1]));
  }

  // A triangle loses its sharpest corner.
  std::array<Polygon, 2> halves(const Cell& cell) const {
    Polygon p = cell.weights;
    const auto middle = [&](std::size_t k) { return (p[k] + after(p, k)) * 0.5; };
    const auto side = [&](std::size_t k) { return length_of(source().at(after(p, k) - p[k])); };
    if (p.size() == 3) {
      std::rotate(p.begin(),
                  p.begin() + (side(0) < smaller(side(1), side(2)) ? 2
                               : side(1) < side(2)                 ? 0
                                                                   : 1),
                  p.end());
      return {Polygon{p[0], middle(0), middle(2)}, Polygon{middle(0), p[1], p[2], middle(2)}};
    }
    if (!halves_first_side(cell)) std::rotate(p.begin(), p.begin() + 1, p.end());
    return {Polygon{p[0], middle(0), middle(2), p[3]}, Polygon{middle(0), p[1], p[2], middle(2)}};
  }

  bool has_light() const {
    return std::any_of(m_cells.begin(), m_cells.end(),
                       [](const Cell& cell) { return cell.value > 0x1p-40 * cell.open; });
  }

  // The gap is too small to matter for the accuracy, but it is there.
  void seek_light(const Vec& lit_point) {
    const auto depth_of_point = [&](const Cell& cell) {
      double least = cell.stage == Stage::DONE ? -infinity : infinity;
      for (std::size_t k = 0; k < cell.weights.size(); ++k)
        least = smaller(least, dot(cross(cell.weights[k], after(cell.weights, k)), lit_point));
      return least;
    };
    for (std::size_t step = 0; step < most_steps_to_light && !has_light(); ++step) {
      const auto cell = std::max_element(m_cells.begin(), m_cells.end(), [&](const Cell& a, const Cell& b) {
        return depth_of_point(a) < depth_of_point(b);
      });
      if (depth_of_point(*cell) < -0x1p-40) return;
      split(static_cast<Index>(cell - m_cells.begin()), cell->kink_error > 0);
      refine();
    }
  }

  Estimate result() const {
    Sum cells;
    for (const Cell& cell : m_cells) cells.add(cell, 1);
    Estimate sum{cells.value, cells.error()};
    // The corners are rounded. That tells on a sliver, if the other triangle is as near as the sliver is wide.
    const int lesser = int(m_ends[1].area < m_ends[0].area);
    const double width = least_area() / (2 * m_radii[lesser]);
    const double gap = length_of(m_centres[1] - m_centres[0]) - m_radii[0] - m_radii[1];
    const double shift = 0x1p-50 * (m_radii[0] + m_radii[1]) + 0x1p-100;
    sum.error +=
        smaller(least_area() * shift / larger(width, gap), sum.value + least_area() * 0x1p-40) + 0x1p-48 * least_area();
    return std::isfinite(sum.value + sum.error) ? sum : Estimate{0, least_area()};
  }

  const Factor_scene& m_scene;
  Vector_path m_path;
  Obstacles m_obstacles;
  Point_factor m_point_factor;
  Kink_finder m_kink_finder;
  std::array<End, 2> m_ends;
  std::array<Vec, 2> m_centres{};
  std::array<double, 2> m_radii{};
  int m_end = 0; // the one that is cut into cells
  Index m_origin = no_index;
  Budget m_budget{};
  std::vector<Cell> m_cells;
  Indices m_guessed;
  std::vector<std::pair<double, Index>> m_queue; // a heap of errors and cells; an item may be out of date
  Sum m_sum;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_PAIR_INTEGRATOR_H
