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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_COPLANARITY_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_COPLANARITY_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Which pairs of n stretches span a plane: a matrix of bits, in pages, of which all empty ones are one.
class Coplanarity {
public:
  explicit Coplanarity(std::size_t count = 0)
      : m_row_size(count / page_bits + 1), m_page_of(count * m_row_size, 0), m_pages(1) {}

  bool operator()(std::uint32_t a, std::uint32_t b) const { return (*words_at(a, b / 64) >> b % 64 & 1U) != 0; }

  // A row from one of its words on, up to the next multiple of 32 words.
  const std::uint64_t* words_at(std::uint32_t row, std::size_t word) const {
    return &m_pages[m_page_of[row * m_row_size + word / (page_bits / 64)]][word % (page_bits / 64)];
  }

  void set(std::uint32_t a, std::uint32_t b) {
    std::uint32_t& page = m_page_of[a * m_row_size + b / page_bits];
    if (page == 0) {
      page = static_cast<std::uint32_t>(m_pages.size());
      m_pages.emplace_back();
    }
    m_pages[page][b % page_bits / 64] |= std::uint64_t(1) << b % 64;
  }

private:
  static constexpr std::size_t page_bits = 2048;

  std::size_t m_row_size;
  std::vector<std::uint32_t> m_page_of;
  std::vector<std::array<std::uint64_t, page_bits / 64>> m_pages;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_COPLANARITY_H
