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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_NUMBER_TEXT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_NUMBER_TEXT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <algorithm>
#include <cstring>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

// The number digits * 10^exponent, without its sign.
struct Decimal {
  std::string digits;
  long long exponent;
};

// Empty if the decimals of x never end.
inline std::optional<Decimal> to_decimal(const Rational& x) {
  if (x.sign() == ZERO) return Decimal{"0", 0};
  Gmpz rest, digits;
  const auto twos = mpz_remove(rest.mpz(), mpq_denref(x.mpq()), Gmpz(2).mpz());
  const auto fives = mpz_remove(rest.mpz(), rest.mpz(), Gmpz(5).mpz());
  if (rest != 1) return {};
  mpz_ui_pow_ui(digits.mpz(), twos < fives ? 2 : 5, twos < fives ? fives - twos : twos - fives);
  mpz_mul(digits.mpz(), digits.mpz(), mpq_numref(x.mpq()));
  mpz_abs(digits.mpz(), digits.mpz());
  std::string text(mpz_sizeinbase(digits.mpz(), 10) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), 10, digits.mpz())));
  const std::size_t length = text.find_last_not_of('0') + 1;
  return Decimal{text.substr(0, length),
                 static_cast<long long>(text.size() - length) - static_cast<long long>(std::max(twos, fives))};
}

inline std::string to_fraction(const Rational& x) {
  std::string text(mpz_sizeinbase(mpq_numref(x.mpq()), 10) + mpz_sizeinbase(mpq_denref(x.mpq()), 10) + 3, '\0');
  text.resize(std::strlen(mpq_get_str(text.data(), 10, x.mpq())));
  return text;
}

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

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_NUMBER_TEXT_H
