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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBER_TEXT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBER_TEXT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/numbers.h>

#include <algorithm>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

inline std::string positional_text(std::string digits, long long exponent) {
  if (exponent >= 0) return digits.append(exponent, '0');
  const auto decimals = static_cast<std::size_t>(-exponent);
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return digits.insert(digits.size() - decimals, ".");
}

// A decimal where one is short, and otherwise a fraction. What was read within the default limits stays within them.
inline std::string number_text(const Rational& x) {
  const std::optional<Decimal> decimal = to_decimal(x);
  std::string fraction = to_fraction(x);
  if (!decimal) return fraction;

  const Read_options limits;
  const auto most = static_cast<long long>(limits.max_exponent);
  const long long magnitude = decimal->exponent + static_cast<long long>(decimal->digits.size()) - 1;
  const long long shown = magnitude > -10 && magnitude < 21 ? 0 : std::clamp(magnitude, -most, most);
  std::string text = (x.sign() == NEGATIVE ? "-" : "") + positional_text(decimal->digits, decimal->exponent - shown);
  if (shown != 0) text += "e" + std::to_string(shown);

  const std::size_t slash = fraction.find('/');
  const bool fraction_fits = slash != std::string::npos &&
                             slash - (x.sign() == NEGATIVE ? 1 : 0) <= limits.max_digits &&
                             fraction.size() - slash - 1 <= limits.max_digits;
  return text.size() > 60 && fraction_fits ? fraction : text;
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBER_TEXT_H
