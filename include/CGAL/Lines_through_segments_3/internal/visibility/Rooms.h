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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOMS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOMS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Room_builder.h>

#include <atomic>

namespace CGAL::Lines_through_segments::internal {

// Tells that two faces are in different rooms, and so hidden from each other. The rooms are found once slow proofs have
// cost a good part of what that takes. All threads share them.
class Rooms {
public:
  explicit Rooms(const Mesh_scene& scene) : m_scene(scene) {}

  // Reports the steps of a slow proof that a pair is hidden.
  void charge(std::size_t steps) {
    if (m_state != State::UNKNOWN || (m_steps += steps) < m_scene.triangles().size() / 2) return;
    if (State expected = State::UNKNOWN; !m_state.compare_exchange_strong(expected, State::IN_HAND)) return;
    try {
      find();
    } catch (...) {
      m_state = State::UNKNOWN;
      throw;
    }
    m_state = State::KNOWN;
  }

  bool are_apart(Index triangle, Sign side, Index other, Sign other_side) const {
    if (m_state != State::KNOWN) return false;
    const auto rooms = [&](Index t, Sign s) {
      const std::size_t list = 2 * std::size_t{t} + (s == POSITIVE ? 0 : 1);
      return std::pair(m_rooms.data() + m_starts[list], m_rooms.data() + m_starts[list + 1]);
    };
    auto [a, past_a] = rooms(triangle, side);
    auto [b, past_b] = rooms(other, other_side);
    while (a != past_a && b != past_b && *a != *b) ++(*a < *b ? a : b);
    return a == past_a || b == past_b;
  }

private:
  enum class State { UNKNOWN, IN_HAND, KNOWN };

  void find() {
    Room_builder builder(m_scene);
    m_starts.assign(1, 0);
    m_rooms.clear();
    for (Index t = 0; t < m_scene.triangles().size(); ++t)
      for (const Sign side : {POSITIVE, NEGATIVE}) {
        const Indices rooms = builder.rooms_at(t, side);
        m_rooms.insert(m_rooms.end(), rooms.begin(), rooms.end());
        m_starts.push_back(m_rooms.size());
      }
  }

  const Mesh_scene& m_scene;
  std::atomic<State> m_state{State::UNKNOWN};
  std::atomic<std::size_t> m_steps{0};
  std::vector<std::size_t> m_starts; // for the front and the back of each triangle
  Indices m_rooms;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_ROOMS_H
