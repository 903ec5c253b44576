#ifndef LTS_TEST_INPUT_READING_H
#define LTS_TEST_INPUT_READING_H

#include <CGAL/IO/read_segments_3.h>

#include <gtest/gtest.h>

#include <cstdint>
#include <cstring>
#include <sstream>
#include <string>
#include <vector>

namespace lts = CGAL::Lines_through_segments;

// Each test program defines it, with the library's readers or with the programs'.
std::vector<lts::Rational_segment> read(const std::string& name, const std::string& bytes,
                                        const lts::Read_options& options = {});

// What a file gives: its segments as `x1 y1 z1 x2 y2 z2;` in lowest terms, or the message that refuses it.
inline std::string outcome(const std::string& name, const std::string& bytes, const lts::Read_options& options = {}) {
  try {
    std::ostringstream text;
    for (const lts::Rational_segment& segment : read(name, bytes, options))
      for (int k = 0; k < 6; ++k) {
        const lts::Rational x = segment[k / 3][k % 3];
        (x.denominator() == 1 ? text << x.numerator() : text << x) << (k == 5 ? ";" : " ");
      }
    return text.str();
  } catch (const lts::Input_error& error) {
    return error.what();
  }
}

struct Refusal {
  std::string bytes, message; // The message's start, after the file's name.
};

inline void expect_refusals(const std::string& name, const std::vector<Refusal>& refusals,
                            const lts::Read_options& options = {}) {
  for (const Refusal& refusal : refusals) {
    const std::string expected = name + ": " + refusal.message;
    EXPECT_EQ(outcome(name, refusal.bytes, options).substr(0, expected.size()), expected)
        << refusal.bytes.substr(0, 200);
  }
}

inline constexpr const char* square = "0 0 0 1 0 0;1 0 0 1 1/2 0;1 1/2 0 0 0 0;1 1/2 0 0 1/2 0;0 1/2 0 0 0 0;";

template <class Bits, class Value>
std::string binary(std::initializer_list<Value> values, bool big_endian = false) {
  std::string bytes;
  for (const Value value : values) {
    Bits bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    for (std::size_t i = 0; i < sizeof bits; ++i)
      bytes += static_cast<char>(bits >> 8 * (big_endian ? sizeof bits - 1 - i : i));
  }
  return bytes;
}

inline constexpr auto floats = binary<std::uint32_t, float>;
inline constexpr auto integers = binary<std::uint32_t, int>;

inline void expect_every_cut_refused(const std::string& name, const std::string& bytes) {
  for (std::size_t size = 0; size < bytes.size(); ++size)
    EXPECT_THROW(read(name, bytes.substr(0, size)), lts::Input_error) << size;
}

// The notices on a file that must give `segments`, each on a row.
inline std::string notices(const std::string& name, const std::string& bytes, const std::string& segments = square) {
  std::string all;
  lts::Read_options options;
  options.notice = [&](const std::string& text) { all += text + '\n'; };
  EXPECT_EQ(outcome(name, bytes, options), segments) << bytes.substr(0, 400);
  return all;
}

// ASCII as UTF-16 or UTF-32.
inline std::string widened(const std::string& text, std::size_t size, bool big_endian) {
  std::string bytes(text.size() * size, '\0');
  for (std::size_t i = 0; i < text.size(); ++i) bytes[i * size + (big_endian ? size - 1 : 0)] = text[i];
  return bytes;
}

#endif
