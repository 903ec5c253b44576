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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// Numbers distinct strings in order of first appearance. It is a flat hash table: with millions of keys, allocating and
// chasing the nodes of a std::unordered_map takes most of the time of reading a mesh.
class Numbering {
public:
  std::size_t size() const { return m_starts.size() - 1; }

  std::string_view key(std::size_t number) const {
    return std::string_view(m_keys).substr(m_starts[number], m_starts[number + 1] - m_starts[number]);
  }

  // A new key gets the number size().
  std::size_t number_of(std::string_view wanted) {
    if (2 * size() >= m_slots.size()) grow();
    const std::size_t hash = std::hash<std::string_view>()(wanted);
    Slot& slot = m_slots[slot_of(hash, wanted)];
    if (slot.number == unused) {
      slot = {hash, size()};
      m_starts.push_back(m_keys.append(wanted).size());
    }
    return slot.number;
  }

  std::optional<std::size_t> find(std::string_view wanted) const {
    const std::size_t number = m_slots[slot_of(std::hash<std::string_view>()(wanted), wanted)].number;
    return number == unused ? std::nullopt : std::optional(number);
  }

private:
  static constexpr std::size_t unused = ~std::size_t(0);

  struct Slot {
    std::size_t hash = 0, number = unused;
  };

  template <class Matches>
  std::size_t probe(std::size_t hash, const Matches& matches) const {
    for (std::size_t i = hash;; ++i) {
      i &= m_slots.size() - 1;
      if (m_slots[i].number == unused || matches(m_slots[i])) return i;
    }
  }

  std::size_t slot_of(std::size_t hash, std::string_view wanted) const {
    return probe(hash, [&](const Slot& used) { return used.hash == hash && key(used.number) == wanted; });
  }

  void grow() {
    for (const Slot& slot : std::exchange(m_slots, std::vector<Slot>(2 * m_slots.size())))
      if (slot.number != unused) m_slots[probe(slot.hash, [](const Slot&) { return false; })] = slot;
  }

  std::vector<Slot> m_slots = std::vector<Slot>(16); // The size is a power of two.
  std::string m_keys;
  std::vector<std::size_t> m_starts = {0};
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERING_H
