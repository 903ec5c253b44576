#ifndef LTS_TOOLKIT_OUTPUT_TANGENT_TEXT_H
#define LTS_TOOLKIT_OUTPUT_TANGENT_TEXT_H

#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <toolkit/output/Tangent_labels.h>

#include <string>

// The fields that tangents add to a row of JSON Lines or CSV.
namespace CGAL::Lines_through_segments::internal {

// \pre The text ends with the element's row.
inline void extend_json(std::string& text, const Element& element, const Tangent_labels& labels, bool is_exact) {
  const Tangent_element tangent(element, labels.edges);
  text.resize(text.rfind('}'));
  append_json_list(text += ",\"polytopes\":", tangent.polytopes(), [&](std::size_t k) { append_number(text, k); });
  if (labels.has_stops)
    append_json_list(text += ",\"stops\":", tangent.stops(), [&](const std::optional<Tangent_element::Stop>& stop) {
      text += stop ? "{\"polytope\":" : "null";
      if (!stop) return;
      append_number(text, stop->polytope);
      append_json_point(text += ",\"point\":", stop->point, is_exact);
      text += '}';
    });
  text += "}\n";
}

inline const char* csv_columns_of(const Tangent_labels& labels) {
  return !labels.edges ? "" : labels.has_stops ? ",polytopes,stop1,stop2" : ",polytopes";
}

// \pre The text ends with the element's row, if it is a line.
inline void extend_csv(std::string& text, const Element& element, const Tangent_labels& labels) {
  if (element.kind() != Kind::LINE) return;
  const Tangent_element tangent(element, labels.edges);
  text.back() = ',';
  append_joined(text, tangent.polytopes(), ' ', [&](std::size_t k) { append_number(text, k); });
  if (labels.has_stops)
    for (const std::optional<Tangent_element::Stop>& stop : tangent.stops())
      text += stop ? ',' + std::to_string(stop->polytope) : ",";
  text += '\n';
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_OUTPUT_TANGENT_TEXT_H
