#ifndef LTS_TABLE_OUTPUT_H
#define LTS_TABLE_OUTPUT_H

#include "Settings.h"

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>

#include <ostream>

namespace lts {

inline void check_table_output(const Settings& settings) {
  if (names_a_format(settings.output))
    throw Usage_error(settings.output + ": this command writes a table of segments; end the name in .txt");
}

inline void write_table(const Settings& settings, std::ostream& out, const std::vector<Rational_segment>& segments) {
  if (extension_of(settings.output) != ".csv") return write_segments(out, segments);
  out << "segment,x1,y1,z1,x2,y2,z2\n";
  for (std::size_t i = 0; i < segments.size() && out; ++i) {
    out << i;
    for (int k = 0; k < 6; ++k) out << ',' << internal::input::number_text(segments[i][k / 3][k % 3]);
    out << '\n';
  }
}

} // namespace lts

#endif // LTS_TABLE_OUTPUT_H
