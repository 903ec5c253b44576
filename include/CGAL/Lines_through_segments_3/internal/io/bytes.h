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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_BYTES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_BYTES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// An unsigned integer of at most 8 bytes.
inline std::uint64_t to_bits(std::string_view bytes, bool big_endian) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i)
    bits = bits << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  return bits;
}

// An integer of at most 4 bytes, in two's complement.
inline std::int64_t to_signed(std::uint64_t bits, std::size_t size) {
  const std::int64_t value = static_cast<std::int64_t>(bits), range = std::int64_t(1) << (8 * size);
  return 2 * value >= range ? value - range : value;
}

template <class Real, class Bits>
double from_bits(Bits bits) {
  static_assert(std::numeric_limits<Real>::is_iec559 && sizeof(Real) == sizeof(Bits));
  Real real = 0;
  std::memcpy(&real, &bits, sizeof real);
  return real;
}

// An IEEE 754 number of 4 or 8 bytes.
inline double to_real(std::uint64_t bits, std::size_t size) {
  return size == 4 ? from_bits<float>(static_cast<std::uint32_t>(bits)) : from_bits<double>(bits);
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_BYTES_H
