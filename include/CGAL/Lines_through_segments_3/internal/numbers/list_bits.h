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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LIST_BITS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LIST_BITS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>

#include <algorithm>
#include <array>

#include <cstdint>

namespace CGAL::Lines_through_segments::internal {

// Lists the positions, in [first, end), of the bits that are set. It may change the words.
//
// A loop over bits would mostly wait for branches that were guessed wrong. So the words that are not zero are listed
// first, and each of their bytes is looked up.
CGAL_LTS_KERNEL_INLINE void list_bits(std::uint64_t* words, Index first, Index end, Indices& positions) {
  static constexpr auto in_byte = [] {
    std::array<std::array<Index, 8>, 256> table{};
    for (Index byte = 0; byte < 256; ++byte)
      for (Index bit = 0, count = 0; bit < 8; ++bit)
        if ((byte >> bit & 1U) != 0) table[byte][count++] = bit;
    return table;
  }();
  positions.clear();
  if (first >= end) return;
  const Index last = (end - 1) / 64;
  words[first / 64] &= ~std::uint64_t(0) << first % 64;
  words[last] &= ~std::uint64_t(0) >> (63 - (end - 1) % 64);
  for (Index word = first / 64; word <= last;) {
    std::array<Index, 32> used;       // NOLINT(*-member-init)
    std::array<Index, 32 * 64> found; // NOLINT(*-member-init)
    std::size_t used_count = 0, count = 0;
    for (const Index stop = (std::min)(last + 1, word + 32); word < stop; ++word) {
      used[used_count] = word;
      used_count += words[word] != 0 ? 1 : 0;
    }
    for (std::size_t k = 0; k < used_count; ++k)
      unrolled<8>([&, bits = words[used[k]], start = 64 * used[k]](std::size_t place) {
        const unsigned byte = bits >> 8 * place & 255U;
        unrolled<8>(
            [&](std::size_t j) { found[count + j] = start + 8 * static_cast<Index>(place) + in_byte[byte][j]; });
        count += count_lanes(byte);
      });
    positions.insert(positions.end(), found.begin(), found.begin() + count);
  }
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LIST_BITS_H
