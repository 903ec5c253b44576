#include <toolkit/text.h>

#include <boost/locale/utf.hpp>

#ifdef LTS_HAS_DRAGONBOX
#include <dragonbox/dragonbox.h>
#endif

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

// `visit(code point, its bytes)`. A byte that is not UTF-8 comes alone, with a code beyond Unicode's.
constexpr std::uint32_t last_code_point = 0x10FFFF;
template <class Visitor>
void for_each_character(std::string_view text, const Visitor& visit) {
  for (const char *next = text.data(), *end = next + text.size(); next != end;) {
    const char* start = next;
    const std::uint32_t code = boost::locale::utf::utf_traits<char>::decode(next, end);
    if (code > last_code_point) next = start + 1;
    visit(code, std::string_view(start, next - start));
  }
}

#ifdef LTS_HAS_DRAGONBOX
constexpr auto digit_quads = [] {
  std::array<std::array<char, 4>, 10000> quads{};
  for (int k = 0; k < 10000; ++k)
    for (int place = 3, rest = k; place >= 0; --place, rest /= 10) quads[k][place] = static_cast<char>('0' + rest % 10);
  return quads;
}();

// \pre x is no integer, and at least 0.001.
char* write_fraction(char* out, double x) {
  namespace policy = jkj::dragonbox::policy;
  const auto decimal = jkj::dragonbox::to_decimal(x, policy::sign::ignore, policy::trailing_zero::ignore);
  // The significand has at most 17 digits, and the point is at most 3 places before them.
  constexpr int width = 24;
  std::array<char, 2 * width> digits{'0', '0', '0', '0'};
  const auto high = static_cast<std::uint32_t>(decimal.significand / 100000000),
             low = static_cast<std::uint32_t>(decimal.significand % 100000000);
  const auto put = [&](int place, std::uint32_t quad) { std::memcpy(&digits[place], digit_quads[quad].data(), 4); };
  put(4, high / 100000000), put(8, high / 10000 % 10000), put(12, high % 10000), put(16, low / 10000),
      put(20, low % 10000);

  const int point = width + decimal.exponent;
  int first = point - 1, end = width;
  if (x >= 10)
    first =
        static_cast<int>(std::find_if(digits.begin(), digits.end(), [](char c) { return c != '0'; }) - digits.begin());
  while (digits[end - 1] == '0') --end;
  std::memcpy(out, &digits[first], 16);
  out += point - first;
  *out++ = '.';
  std::memcpy(out, &digits[point], width);
  return out + (end - point);
}
#endif

} // namespace

char* write_number(char* out, double x) {
#ifdef LTS_HAS_DRAGONBOX
  if (const double size = std::abs(x); size >= 1e-3 && size < 1e15) {
    const auto integer = static_cast<std::int64_t>(x);
    if (static_cast<double>(integer) != x) return *out = '-', write_fraction(out + (x < 0), size);
    if (size < 1e5) return write_number(out, integer);
  }
#endif
  return std::to_chars(out, out + number_room, x).ptr;
}

std::string csv_text(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  const bool is_formula = start != text.npos && std::string_view("=+-@").find(text[start]) != text.npos;
  const bool needs_quotes =
      !text.empty() && (text.find_first_of(",;\"\t\r\n") != text.npos || start != 0 || text.back() == ' ');
  if (!is_formula && !needs_quotes) return std::string(text);
  std::string field = is_formula ? "\"'" : "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

std::string json_text(std::string_view text) {
  std::string result = "\"";
  for_each_character(text, [&](std::uint32_t code, std::string_view bytes) {
    const auto byte = static_cast<unsigned char>(bytes[0]);
    if (code < 0x20 || code > last_code_point)
      result += {'\\', 'u', '0', '0', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
    else
      result.append(code == '"' || code == '\\' ? "\\" : "").append(bytes);
  });
  return result + '"';
}

std::string xml_text(std::string_view text) {
  std::string result;
  for_each_character(text, [&](std::uint32_t code, std::string_view bytes) {
    if (code < 0x20 || code == 0xFFFE || code == 0xFFFF || code > last_code_point)
      result += "&#xFFFD;";
    else if (code == '&' || code == '<' || code == '>' || code == '"' || code == '\'')
      result += "&#" + std::to_string(code) + ';';
    else
      result += bytes;
  });
  return result;
}

std::string one_row_text(std::string_view text) {
  std::string result;
  for_each_character(text, [&](std::uint32_t code, std::string_view bytes) {
    result += code < 0x20 || (code >= 0x7F && code < 0xA0) ? "?" : bytes;
  });
  return result;
}

} // namespace CGAL::Lines_through_segments::toolkit
