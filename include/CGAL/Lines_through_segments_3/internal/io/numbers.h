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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/io/Source.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/truncated_difference.h>

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Numbers are kept as codes until all files have passed the limits, since `1e1000` takes 100 times more room as a
// Rational. Within one mesh, equal numbers have equal codes. A code is one of
//   DIGITS e EXPONENT ' '      a decimal, with its sign and with no zero at either end of its digits,
//   NUMERATOR / DENOMINATOR ' '    a fraction; in a mesh, one that is reduced and has no other code there,
//   'b' and 8 bytes      a double.
namespace CGAL::Lines_through_segments::internal::input {

// Segments that have been counted, but whose numbers are still codes.
struct Coded_segments {
  std::size_t count;
  std::function<std::vector<Rational_segment>()> decode;
};

// The parts of a number as it is written.
struct Numeral {
  bool negative = false, negative_exponent = false;
  std::string_view whole, decimals, exponent, denominator;
};

inline std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

inline bool take(std::string_view& text, char c) {
  if (text.empty() || lower_case(text[0]) != c) return false;
  text.remove_prefix(1);
  return true;
}

// Returns whether the sign is a minus.
inline bool take_sign(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

inline std::optional<Numeral> parse_numeral(std::string_view text) {
  Numeral numeral;
  numeral.negative = take_sign(text);
  numeral.whole = take_digits(text);
  if (take(text, '/')) {
    numeral.negative ^= take_sign(text);
    numeral.denominator = take_digits(text);
    if (numeral.denominator.empty()) return {};
  } else {
    if (take(text, '.')) numeral.decimals = take_digits(text);
    if (take(text, 'e') || take(text, 'd')) { // Fortran writes D.
      numeral.negative_exponent = take_sign(text);
      numeral.exponent = take_digits(text);
      if (numeral.exponent.empty()) return {};
    }
  }
  if (!text.empty() || (numeral.whole.empty() && numeral.decimals.empty())) return {};
  return numeral;
}

// Saturates, far beyond anything that fits in memory.
inline std::size_t digits_to_size(std::string_view digits) {
  constexpr std::size_t most = std::numeric_limits<std::size_t>::max() / 16;
  std::size_t value = 0;
  for (const char c : digits) value = std::min(most, value * 10 + (c - '0'));
  return value;
}

inline std::optional<std::size_t> parse_size(std::string_view text) {
  take(text, '+');
  const std::string_view digits = take_digits(text);
  if (digits.empty() || !text.empty()) return {};
  return digits_to_size(digits);
}

inline std::size_t read_size(const Source& source, std::string_view word, const char* what) {
  const std::optional<std::size_t> size = parse_size(word);
  if (!size)
    source.fail(word.empty() ? std::string("a short row: ") + what + " is missing" : excerpt(word) + " is not " + what);
  return *size;
}

inline bool is_infinity(std::string_view word) {
  take_sign(word);
  return is_one_of(word, {"inf", "infinity", "1.#inf", "\xE2\x88\x9E"});
}

// What NumPy, R, databases and spreadsheets write where they have no number.
inline bool is_missing_value(std::string_view word) {
  take_sign(word);
  return is_one_of(word, {"nan", "nan(ind)", "na", "n/a", "<na>", "null", "none", "#n/a", "#div/0!", "#value!", "#ref!",
                          "#num!", "#name?", "#null!"});
}

[[noreturn]] inline void fail_for_number(const Source& source, std::string_view word) {
  if (word.empty()) source.fail("a short row: a coordinate is missing");
  source.fail(excerpt(word) + (is_infinity(word) ? " is infinite" : " is not a number"));
}

[[noreturn]] inline void fail_for_rounding(const Source& source) {
  source.fail("a number is too large for a double; read it without --round-to-double");
}

// Ties go to even. Infinite if x is beyond the range of doubles.
inline double nearest_double(const Rational& x) {
  if (x.sign() == ZERO) return 0;
  Gmpz numerator, denominator = x.denominator(), remainder;
  mpz_abs(numerator.mpz(), mpq_numref(x.mpq()));
  // The quotient by 2^unit has 54 or 55 bits, or fewer if it is subnormal. At least its last bit is rounded off.
  const long size = binary_exponent(x);
  if (size > 1025) return std::numeric_limits<double>::infinity();
  const long unit = std::max(size - 54, -1075L);
  Gmpz& shifted = unit < 0 ? numerator : denominator;
  mpz_mul_2exp(shifted.mpz(), shifted.mpz(), std::labs(unit));
  mpz_tdiv_qr(numerator.mpz(), remainder.mpz(), numerator.mpz(), denominator.mpz());
  const int extra = numerator.bit_size() > 54 ? 2 : 1;
  const auto bit = [&](int i) { return mpz_tstbit(numerator.mpz(), i) != 0; };
  const bool up = bit(extra - 1) && (bit(extra) || remainder.sign() != ZERO || (extra == 2 && bit(0)));
  mpz_tdiv_q_2exp(numerator.mpz(), numerator.mpz(), extra);
  return x.sign() * std::ldexp(mpz_get_d(numerator.mpz()) + (up ? 1 : 0), static_cast<int>(unit + extra));
}

// Removes the first code from `codes` and returns its value.
inline Rational take_number(std::string_view& codes) {
  if (take(codes, 'b')) {
    double value = 0;
    std::memcpy(&value, codes.data(), sizeof value);
    codes.remove_prefix(sizeof value);
    return Rational(value);
  }
  const std::string_view code = codes.substr(0, codes.find(' '));
  codes.remove_prefix(code.size() + 1);
  Rational x;
  const std::size_t e = code.find('e');
  if (e == std::string_view::npos) {
    mpq_set_str(x.mpq(), std::string(code).c_str(), 10);
    mpq_canonicalize(x.mpq());
    return x;
  }
  long small = 0, exponent = 0;
  std::from_chars(code.data() + e + 1, code.data() + code.size(), exponent);
  if (std::from_chars(code.data(), code.data() + e, small).ec == std::errc())
    mpz_set_si(mpq_numref(x.mpq()), small);
  else
    mpz_set_str(mpq_numref(x.mpq()), std::string(code.substr(0, e)).c_str(), 10);
  if (exponent == 0) return x;
  mpz_ui_pow_ui(mpq_denref(x.mpq()), 10, std::labs(exponent));
  if (exponent < 0) {
    mpq_canonicalize(x.mpq());
  } else {
    mpz_mul(mpq_numref(x.mpq()), mpq_numref(x.mpq()), mpq_denref(x.mpq()));
    mpz_set_ui(mpq_denref(x.mpq()), 1);
  }
  return x;
}

inline Rational_point take_point(std::string_view& codes) {
  return {take_number(codes), take_number(codes), take_number(codes)}; // Braces evaluate from left to right.
}

inline void append_double(const Source& source, double value, std::string& codes) {
  if (std::isnan(value)) source.fail("a coordinate is not a number (NaN)");
  if (std::isinf(value)) source.fail("a coordinate is infinite");
  if (value == 0) value = 0; // -0 and 0 share a code.
  codes += 'b';
  codes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

inline void append_decimal(bool negative, std::string_view whole, std::string_view decimals, long long exponent,
                           std::string& codes) {
  const auto drop_leading_zeros = [](std::string_view& digits) {
    while (take(digits, '0')) {
    }
  };
  while (!decimals.empty() && decimals.back() == '0') decimals.remove_suffix(1);
  exponent -= static_cast<long long>(decimals.size());
  drop_leading_zeros(whole);
  if (whole.empty()) drop_leading_zeros(decimals);
  if (whole.empty() && decimals.empty()) {
    codes += "0e0 ";
    return;
  }
  for (; decimals.empty() && whole.back() == '0'; ++exponent) whole.remove_suffix(1);
  if (negative) codes += '-';
  std::array<char, 24> tail{'e'};
  char* end = std::to_chars(tail.data() + 1, tail.data() + tail.size() - 1, exponent).ptr;
  *end++ = ' ';
  codes.append(whole).append(decimals).append(tail.data(), end - tail.data());
}

// Reducing takes longer than all else, and only the points of a mesh need it.
enum class Fractions { REDUCED, AS_WRITTEN };

inline void append_fraction(const Source& source, const Numeral& numeral, Fractions fractions, std::string& codes) {
  if (numeral.denominator.find_first_not_of('0') == std::string_view::npos)
    source.fail("a fraction has a zero denominator");
  if (fractions == Fractions::AS_WRITTEN) {
    codes.append(numeral.negative ? "-" : "").append(numeral.whole).append("/").append(numeral.denominator).append(" ");
    return;
  }
  Rational x;
  mpz_set_str(mpq_numref(x.mpq()), std::string(numeral.whole).c_str(), 10);
  mpz_set_str(mpq_denref(x.mpq()), std::string(numeral.denominator).c_str(), 10);
  mpq_canonicalize(x.mpq());
  if (const std::optional<Decimal> decimal = to_decimal(x))
    append_decimal(numeral.negative, decimal->digits, {}, decimal->exponent, codes);
  else
    codes.append(numeral.negative ? "-" : "").append(to_fraction(x)).append(" ");
}

inline void append_numeral(const Source& source, const Numeral& numeral, Fractions fractions, std::string& codes) {
  const Read_options& options = source.options();
  const std::size_t digits = (numeral.whole == "0" ? 0 : numeral.whole.size()) + numeral.decimals.size();
  if (std::max(digits, numeral.denominator.size()) > options.max_digits) source.fail_for_digits();
  source.count_digits(digits + numeral.denominator.size());
  const std::size_t exponent = digits_to_size(numeral.exponent);
  if (exponent > options.max_exponent)
    source.fail("an exponent is beyond +-" + std::to_string(options.max_exponent) +
                "; --max-exponent lifts this limit");
  if (exponent > 1000000000) source.fail("an exponent is beyond +-1000000000, and too large for exact arithmetic");

  const std::size_t start = codes.size();
  if (numeral.denominator.empty())
    append_decimal(numeral.negative, numeral.whole, numeral.decimals,
                   static_cast<long long>(exponent) * (numeral.negative_exponent ? -1 : 1), codes);
  else
    append_fraction(source, numeral, fractions, codes);
  if (!options.round_to_double) return;

  std::string_view code = std::string_view(codes).substr(start);
  double rounded = 0;
#ifdef __cpp_lib_to_chars
  // Ten times faster, and also correctly rounded. It stops short of a fraction's end, and fails out of range.
  const std::from_chars_result parsed = std::from_chars(code.data(), code.data() + code.size(), rounded);
  if (parsed.ec != std::errc() || *parsed.ptr != ' ')
#endif
    rounded = nearest_double(take_number(code));
  if (std::isinf(rounded)) fail_for_rounding(source);
  codes.resize(start);
  append_double(source, rounded, codes);
}

inline void append_number(const Source& source, std::string_view word, std::string& codes) {
  const std::optional<Numeral> numeral = parse_numeral(word);
  if (!numeral) fail_for_number(source, word);
  append_numeral(source, *numeral, Fractions::REDUCED, codes);
}

// The limits on digits hold for a number that is computed from a file's, too.
inline void check_digits(const Source& source, const Rational& x) {
  const std::size_t above = mpz_sizeinbase(mpq_numref(x.mpq()), 10), below = mpz_sizeinbase(mpq_denref(x.mpq()), 10);
  if (std::max(above, below) - 1 > source.options().max_digits) source.fail_for_digits(); // GMP may count one too many.
  source.count_digits(above + below);
}

// For a mesh in which every number is computed. One that is a double gets that code, and any other is a fraction.
inline void append_computed(const Source& source, const Rational& x, std::string& codes) {
  const bool rounds = source.options().round_to_double;
  if (rounds || mpz_popcount(mpq_denref(x.mpq())) == 1) {
    const double nearest = nearest_double(x);
    if (rounds && std::isinf(nearest)) fail_for_rounding(source);
    if (rounds || (std::isfinite(nearest) && x == Rational(nearest))) return append_double(source, nearest, codes);
  }
  check_digits(source, x);
  codes.append(to_fraction(x)).append(" ");
}

// The code of three binary floats.
inline std::string read_point_code(Source& source, bool big_endian) {
  std::string code;
  for (int axis = 0; axis < 3; ++axis) append_double(source, source.read_real(4, big_endian), code);
  return code;
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_NUMBERS_H
