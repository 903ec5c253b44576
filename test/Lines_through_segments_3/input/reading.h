#ifndef LTS_TEST_INPUT_READING_H
#define LTS_TEST_INPUT_READING_H

#include <CGAL/IO/read_segments_3.h>

#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

namespace lts = CGAL::Lines_through_segments;

inline std::vector<lts::Rational_segment> read(const std::string& name, const std::string& bytes,
                                               const lts::Read_options& options = {}) {
  std::istringstream in(bytes);
  return lts::read_segments(in, name, options);
}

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

// ASCII as UTF-16 or UTF-32.
inline std::string widened(const std::string& text, std::size_t size, bool big_endian) {
  std::string bytes(text.size() * size, '\0');
  for (std::size_t i = 0; i < text.size(); ++i) bytes[i * size + (big_endian ? size - 1 : 0)] = text[i];
  return bytes;
}

#endif
