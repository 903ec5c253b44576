#ifndef LTS_TOOLKIT_OUTPUT_ELEMENT_ROWS_H
#define LTS_TOOLKIT_OUTPUT_ELEMENT_ROWS_H

#include <CGAL/Lines_through_segments_3/Tangent_element.h>
#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <toolkit/output/Element_source.h>
#include <toolkit/text.h>

#include <cstring>
#include <string>

namespace CGAL::Lines_through_segments::toolkit {

// Appends rows of JSON Lines or CSV to a text. A rounded line through segments needs no allocation.
class Element_rows {
public:
  Element_rows(std::string& text, Element_source source, bool is_exact)
      : m_text(text), m_has_stops(source == Element_source::FREE_STRETCHES), m_is_exact(is_exact) {}

  static const char* csv_header(Element_source source) {
    return std::array{"x1,y1,z1,x2,y2,z2,segments\n", "x1,y1,z1,x2,y2,z2,segments,polytopes\n",
                      "x1,y1,z1,x2,y2,z2,segments,polytopes,stop1,stop2\n"}[static_cast<std::size_t>(source)];
  }

  void add_json(const Element& element) {
    element.copy_generators(m_generators);
    if (!m_is_exact && element.kind() == Kind::LINE) {
      const std::array<Approximate_point, 2> ends = element.approximate_ends();
      m_points.assign(ends.begin(), ends.end());
    } else if (!m_is_exact) {
      m_points = element.approximate_points();
    }
    internal::append_json(m_text, element, m_generators, m_points, [&](double x) { append_number(m_text, x); });
  }

  void add_json(const Tangent_element& tangent) {
    add_json(static_cast<const Element&>(tangent));
    m_text.resize(m_text.rfind('}'));
    internal::append_json_list(m_text += ",\"polytopes\":", tangent.polytopes(),
                               [&](std::size_t k) { append_number(m_text, k); });
    if (m_has_stops)
      internal::append_json_list(m_text += ",\"stops\":", tangent.stops(), [&](const auto& stop) {
        m_text += stop ? "{\"polytope\":" : "null";
        if (!stop) return;
        append_number(m_text, stop->polytope);
        internal::append_json_point(m_text += ",\"point\":", stop->point, m_is_exact);
        m_text += '}';
      });
    m_text += "}\n";
  }

  // A family has no row.
  void add_csv(const Element& element) {
    if (element.kind() != Kind::LINE) return;
    element.copy_generators(m_generators);
    m_row.resize(std::max(m_row.size(), (6 + m_generators.size()) * number_room));
    char* end = m_row.data();
    if (const auto ends = m_is_exact ? std::nullopt : std::optional(element.approximate_ends());
        ends && internal::is_within_range_of_doubles(*ends))
      end = write_point(write_point(end, (*ends)[0], m_last_ends[0]), (*ends)[1], m_last_ends[1]);
    else
      add_long_coordinates(element);
    for (const std::size_t generator : m_generators) *(end = write_number(end, generator)) = ' ', ++end;
    m_text.append(m_row.data(), end - m_row.data()).back() = '\n';
  }

  void add_csv(const Tangent_element& tangent) {
    if (tangent.kind() != Kind::LINE) return;
    add_csv(static_cast<const Element&>(tangent));
    m_text.back() = ',';
    internal::append_joined(m_text, tangent.polytopes(), ' ', [&](std::size_t k) { append_number(m_text, k); });
    if (m_has_stops)
      for (const auto& stop : tangent.stops()) m_text += stop ? ',' + std::to_string(stop->polytope) : ",";
    m_text += '\n';
  }

private:
  struct Written_point {
    std::array<std::uint64_t, 3> bits{};
    std::array<char, 80> text{}; // A double takes at most 24 bytes.
    std::size_t size = 0;
  };

  // Lines through a vertex of a mesh come together, and many end there; so a point that repeats is kept.
  static char* write_point(char* out, const Approximate_point& p, Written_point& last) {
    const std::array coordinates{p.x(), p.y(), p.z()};
    std::array<std::uint64_t, 3> bits{};
    std::memcpy(bits.data(), coordinates.data(), sizeof bits);
    const bool repeats = ((bits[0] ^ last.bits[0]) | (bits[1] ^ last.bits[1]) | (bits[2] ^ last.bits[2])) == 0;
    if (repeats && last.size > 0) return std::memcpy(out, last.text.data(), last.text.size()), out + last.size;
    char* end = out;
    for (const double x : coordinates) *(end = write_number(end, x)) = ',', ++end;
    last.bits = bits;
    last.size = repeats ? end - out : 0;
    if (repeats) std::memcpy(last.text.data(), out, last.text.size());
    return end;
  }

  void add_long_coordinates(const Element& line) {
    for (const Algebraic_point& p : line.points())
      for (int axis = 0; axis < 3; ++axis) {
        m_is_exact ? internal::append_exact(m_text, p[axis]) : internal::append_decimal(m_text, p[axis]);
        m_text += ',';
      }
  }

  std::string& m_text;
  bool m_has_stops, m_is_exact;
  std::vector<std::size_t> m_generators;
  std::vector<Approximate_point> m_points; // stays empty for exact rows
  std::vector<char> m_row;
  std::array<Written_point, 2> m_last_ends;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_ELEMENT_ROWS_H
