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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_PLANNER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_PLANNER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Task_list.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

#include <algorithm>
#include <cstddef>
#include <random>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Cuts the solver's work into tasks of modest output.
class Task_planner {
public:
  static Task_list plan(const Scene& scene) {
    const Cost stretches = scene.stretch_count(), task_cost = least_task + task_per_stretch * stretches;
    std::vector<Task_list::Work> all;
    for (Index support = 0; support < scene.supports.size(); ++support)
      all.push_back({Subject::SUPPORT, support, 1, per_support});
    for (const Index junction : scene.junctions)
      all.push_back({Subject::JUNCTION, junction, 1, junction_per_stretch * stretches});
    for (Index plane = 0; plane < scene.planes.size(); ++plane) {
      const Cost inside = (std::min<Cost>)(scene.stretches_in(scene.planes[plane]).size(), largest_count);
      const Cost cost = plane_per_step * (inside * inside * inside + stretches);
      all.push_back({Subject::PLANE, plane, parts_for(cost, task_cost, 2 * inside), cost});
    }

    const Cost per_image = scene.least_weight <= 3 * scene.heaviest_stretch ? per_image_with_output : per_plain_image;
    const auto [with_image, sampled] = sample_images(scene);
    for (Index stretch = 0; stretch + 1 < scene.proper_count; ++stretch) {
      const Cost pairs = scene.proper_count - stretch - 1, counted = (std::min)(pairs, largest_count);
      const Cost images = counted * with_image / sampled;
      const Cost cost = counted * (per_pair + per_image * images / 2 + per_pair_of_images * images * images);
      const std::size_t parts = (std::max)(parts_for(first_part_over_mean * cost, task_cost, pairs),
                                           parts_for(pairs, most_pairs_in_task, pairs));
      all.push_back({Subject::STRETCH, stretch, parts, cost});
    }
    return Task_list(std::move(all));
  }

private:
  using Cost = Task_list::Cost;
  using Subject = Task_list::Subject;

  // Small tasks keep their output in the cache, but each thread that joins in on a stretch must first index the scene.
  static constexpr Cost least_task = 200'000, task_per_stretch = 2000, most_pairs_in_task = 2048;
  static constexpr Cost per_support = 2000, junction_per_stretch = 1000, plane_per_step = 40;
  static constexpr Cost per_pair = 200, per_plain_image = 30, per_pair_of_images = 2;
  static constexpr Cost per_image_with_output = 10'000; // under a low count, a single image gives an element
  static constexpr Cost first_part_over_mean = 3;       // parts have equal numbers of pairs, and later pairs cost less
  static constexpr Cost largest_count = 1U << 19U;      // keeps the cubes within 64 bits
  static constexpr Cost stretches_per_sample = 2, fewest_samples = 32;

  static std::size_t parts_for(Cost whole, Cost part, Cost most) {
    return static_cast<std::size_t>((std::min)((whole + part - 1) / part, most));
  }

  // Of some triples of stretches: in how many the third may have an image in the square of the first two, and how many
  // there are. The standard fixes the generator's numbers.
  static std::pair<Cost, Cost> sample_images(const Scene& scene) {
    const Cost samples = scene.proper_count / stretches_per_sample;
    if (samples < fewest_samples) return {1, 1};
    std::minstd_rand generator; // NOLINT(cert-msc*)
    const auto draw = [&] { return static_cast<Index>(generator() % scene.proper_count); };
    Cost with_image = 0;
    for (Cost sample = 0; sample < samples; ++sample) {
      const Index first = draw(), second = draw(), third = draw();
      if (!scene.are_skew(first, second) || !scene.is_skew_to({first, second}, third)) continue;
      const auto image = [&](auto tag) { return image_of(scene, square_of(scene, first, second, tag), third, tag); };
      const Image<Ball> rough = image(Rough{});
      const auto changes_sign = [&](const auto& part_of) {
        unsigned signs = 0; // a bit for each that occurs
        for (std::size_t k = 0; k < 4; ++k) {
          Sign sign = sure_sign(part_of(rough, k));
          if (sign == ZERO) sign = sign_of(part_of(image(Precise{}), k));
          signs |= 1U << static_cast<unsigned>(sign + 1);
        }
        return (signs & (signs - 1)) != 0;
      };
      const auto term = [](const auto& f, const auto& g, std::size_t k) {
        return k % 2 == 0 ? (k < 2 ? f : g).constant : (k < 2 ? f : g).slope;
      };
      if (changes_sign([&](const auto& f, std::size_t k) { return term(f.curve.at_zero, f.curve.at_infinity, k); }) &&
          changes_sign([&](const auto& f, std::size_t k) { return term(f.at_from, f.at_to, k); }))
        ++with_image;
    }
    return {with_image, samples};
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_PLANNER_H
