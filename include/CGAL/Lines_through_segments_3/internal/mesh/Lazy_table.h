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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_LAZY_TABLE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_LAZY_TABLE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <atomic>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Values that are large and seldom needed. Each is made at its first use, by any thread, and then stays in place.
template <class T>
class Lazy_table {
public:
  explicit Lazy_table(std::size_t size = 0) : m_slots(size) {}

  template <class Make>
  const T& get(std::size_t k, const Make& make) const {
    const T* known = m_slots[k].value.load(std::memory_order_acquire);
    if (known != nullptr) return *known;
    auto made = std::make_unique<const T>(make());
    return m_slots[k].value.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

private:
  struct Slot {
    std::atomic<const T*> value{nullptr};
    ~Slot() { delete value.load(); }
  };

  mutable std::vector<Slot> m_slots;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_LAZY_TABLE_H
