// Numbers and users' text in the files that the programs write. Nothing here depends on the locale.
#ifndef LTS_TOOLKIT_TEXT_H
#define LTS_TOOLKIT_TEXT_H

#include <array>
#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

namespace CGAL::Lines_through_segments::toolkit {

// `write_number` may use so many bytes, though it returns an earlier end.
constexpr std::size_t number_room = 48;

// The shortest text that reads back as the same number: that of `std::to_chars`, but sooner.
char* write_number(char* out, double x);
char* write_whole(char* out, std::uint64_t x);

template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
char* write_number(char* out, Integer x) {
  if constexpr (std::is_unsigned_v<Integer>) return write_whole(out, x);
  return std::to_chars(out, out + number_room, x).ptr;
}

template <class Number>
void append_number(std::string& text, Number x) {
  std::array<char, number_room> digits;
  text.append(digits.data(), write_number(digits.data(), x) - digits.data());
}

// A field, in quotes where it needs them. If a spreadsheet would run it as a formula, an apostrophe goes before it.
std::string csv_text(std::string_view text);

// A string with its quotes. A byte that is not UTF-8 is taken as Latin-1.
std::string json_text(std::string_view text);

// For an element or an attribute. What XML forbids, or is not UTF-8, becomes the replacement character.
std::string xml_text(std::string_view text);

// For a comment or a message: control characters become question marks.
std::string one_row_text(std::string_view text);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_TEXT_H
