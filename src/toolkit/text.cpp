#include <toolkit/text.h>

#include <boost/locale/utf.hpp>

#if defined(LTS_HAS_DRAGONBOX) && defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define LTS_WRITES_WORDS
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

#ifdef LTS_WRITES_WORDS
constexpr std::uint64_t ten_to_the_8 = 100000000, zeros = 0x3030303030303030;

constexpr auto powers_of_ten = [] {
  std::array<std::uint64_t, 18> powers{1};
  for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = 10 * powers[k - 1];
  return powers;
}();

// Here and below, digits are the bytes of a word, the first in the lowest.
constexpr auto digit_quads = [] {
  std::array<std::uint32_t, 10000> quads{};
  for (std::uint32_t k = 1; k < quads.size(); ++k) quads[k] = quads[k / 10] >> 8U | k % 10 << 24U;
  return quads;
}();

inline std::uint64_t digits_of(std::uint32_t x) {
  return digit_quads[x / 10000] | std::uint64_t{digit_quads[x % 10000]} << 32U;
}

void put(char* out, std::uint64_t digits) {
  digits |= zeros;
  std::memcpy(out, &digits, sizeof digits);
}

// \pre 0.001 <= x < 10^8, and x is no integer. Its shortest decimal then has the same whole part, and 7 to 20 places.
char* write_fraction(char* out, double x) {
  namespace policy = jkj::dragonbox::policy;
  const auto decimal = jkj::dragonbox::to_decimal(x, policy::sign::ignore, policy::trailing_zero::ignore);
  const auto whole = static_cast<std::uint64_t>(static_cast<std::int64_t>(x));
  if (whole < 10)
    *out++ = static_cast<char>('0' + whole);
  else
    out = write_whole(out, whole);
  *out++ = '.';

  // Of the places, only the last 17 can be other than 0.
  const int places = std::min(-decimal.exponent, 17), padding = -decimal.exponent - places;
  const std::uint64_t rest = (decimal.significand - whole * powers_of_ten[places]) * powers_of_ten[17 - places];
  const auto upper = static_cast<std::uint32_t>(rest / ten_to_the_8);
  const std::uint64_t middle = digits_of(upper % ten_to_the_8), last = digits_of(rest % ten_to_the_8);
  put(out, 0);
  out += padding;
  *out = static_cast<char>('0' + upper / ten_to_the_8);
  put(out + 1, middle);
  put(out + 9, last);
  return out + (last != 0 ? 17 - __builtin_clzll(last) / 8 : middle != 0 ? 9 - __builtin_clzll(middle) / 8 : 1);
}
#endif

} // namespace

char* write_whole(char* out, std::uint64_t x) {
#ifdef LTS_WRITES_WORDS
  if (x < ten_to_the_8) {
    const std::uint64_t digits = digits_of(static_cast<std::uint32_t>(x));
    const unsigned leading_zeros = __builtin_ctzll(digits | std::uint64_t{1} << 56U) / 8;
    put(out, digits >> 8 * leading_zeros);
    return out + 8 - leading_zeros;
  }
#endif
  return std::to_chars(out, out + number_room, x).ptr;
}

[[gnu::flatten]] char* write_number(char* out, double x) {
#ifdef LTS_WRITES_WORDS
  if (const double size = std::abs(x); size >= 1e-3 && size < 1e8) {
    const auto whole = static_cast<std::int64_t>(size);
    char* const digits = out + static_cast<int>(std::signbit(x));
    *out = '-';
    if (static_cast<double>(whole) != size) return write_fraction(digits, size);
    if (whole < 100000) return write_whole(digits, whole);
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
