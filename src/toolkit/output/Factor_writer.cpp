#include <toolkit/output/Factor_writer.h>
#include <toolkit/output/coloured_mesh.h>
#include <toolkit/text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

void append_entry(std::string& text, std::size_t row, std::size_t column, double value) {
  append_number(text, row + 1);
  append_number(text += ' ', column + 1);
  append_number(text += ' ', value);
  text += '\n';
}

template <class Number>
void append_two(std::string& text, const char* before, Number first, Number second) {
  append_number(text += before, first);
  append_number(text += ',', second);
}

} // namespace

void Factor_writer::prepare(Factor_batch& batch) const {
  if (!streams(m_format)) return;
  for (const auto& [first, second, forward, backward] : batch.pairs) {
    if (m_format == Output_format::MTX) {
      append_entry(batch.text, first, second, forward.value);
      if (second != first) append_entry(batch.text, second, first, backward.value);
      continue;
    }
    append_two(batch.text, m_options.by_group ? R"({"groups":[)" : R"({"faces":[)", first, second);
    if (m_options.by_group)
      batch.text.append(R"(],"names":[)")
          .append(json_text(m_scene.group_names()[first]))
          .append(1, ',')
          .append(json_text(m_scene.group_names()[second]));
    append_two(batch.text, R"(],"factors":[)", forward.value, backward.value);
    append_two(batch.text, R"(],"errors":[)", forward.error, backward.error);
    batch.text += "]}\n";
  }
}

void Factor_writer::deliver(std::ostream& out, const Factor_batch& prepared) {
  if (m_format == Output_format::JSONL) out << prepared.text;
  if (m_format != Output_format::MTX) return;
  m_entries.append(prepared.text);
  m_entry_count += std::count(prepared.text.begin(), prepared.text.end(), '\n');
}

void Factor_writer::finish(std::ostream& out) const {
  if (m_format != Output_format::MTX) return;
  std::string head = "%%MatrixMarket matrix coordinate real general\n% the view factor from the row to the column\n";
  for (std::size_t group = 0; m_options.by_group && group < m_areas.size(); ++group)
    head.append("% ")
        .append(std::to_string(group + 1))
        .append(1, ' ')
        .append(one_row_text(m_scene.group_names()[group])) += '\n';
  const std::string size = std::to_string(m_areas.size());
  out << head << size << ' ' << size << ' ' << std::to_string(m_entry_count) << '\n';
  m_entries.for_each_block([&](const std::string& block) { out << block; });
}

void Factor_writer::write_totals(std::ostream& out, const Factor_tally& tally) const {
  if (is_mesh_format(m_format)) return write_mesh(out, tally);
  m_format == Output_format::CSV ? write_table(out, tally) : write_summary(out, tally);
}

// What has no area has no light to share.
void Factor_writer::write_summary(std::ostream& out, const Factor_tally& tally) const {
  double least = std::numeric_limits<double>::infinity(), greatest = 0;
  for (std::size_t row = 0; row < tally.size(); ++row) {
    if (m_areas[row] == 0 && tally.sum(row).value == 0) continue;
    least = std::min(least, tally.sum(row).value);
    greatest = std::max(greatest, tally.sum(row).value);
  }
  std::string text = "pairs ";
  append_number(text, tally.pair_count());
  append_number(text += "\nleast ", std::min(least, greatest));
  append_number(text += "\ngreatest ", greatest);
  out << text << '\n';
}

void Factor_writer::write_table(std::ostream& out, const Factor_tally& tally) const {
  out << (m_options.by_group ? "group" : "face") << ",area,sum,sky,sum_error,sky_error\n";
  for (std::size_t row = 0; row < tally.size(); ++row) {
    std::string text = m_options.by_group ? csv_text(m_scene.group_names()[row]) : std::to_string(row);
    append_number(text += ',', m_areas[row]);
    append_two(text, ",", tally.sum(row).value, tally.sky(row).value);
    append_two(text, ",", tally.sum(row).error, tally.sky(row).error);
    out << text << '\n';
  }
}

void Factor_writer::write_mesh(std::ostream& out, const Factor_tally& tally) const {
  constexpr Colour lost{40, 40, 48}, enclosed{236, 150, 60}, open{120, 190, 255};
  Face_paint paint{"sum and sky: the shares of the light that reach faces (orange) and the sky (blue)",
                   {},
                   {{"sky", false, {}}, {"sum", false, {}}}};
  for (std::size_t face = 0; face < m_scene.size(); ++face) {
    const std::size_t row = m_options.by_group ? m_scene.group_of(face) : face;
    const double sky = tally.sky(row).value, sum = tally.sum(row).value;
    paint.values[0].values.push_back(sky);
    paint.values[1].values.push_back(sum);
    paint.colours.push_back(
        mixed(lost, mixed(enclosed, open, sky > 0 ? sky / (sky + sum) : 0), std::min(sky + sum, 1.0)));
  }
  write_coloured_mesh(out, m_format, m_scene.points(), m_scene.polygons(), paint);
}

} // namespace CGAL::Lines_through_segments::toolkit
