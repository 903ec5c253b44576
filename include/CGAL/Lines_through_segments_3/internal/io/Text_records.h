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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_RECORDS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_RECORDS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>
#include <CGAL/Lines_through_segments_3/internal/io/Row_widths.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// The records of a text OFF or PLY file, word by word.
//
// Words that follow a record on its row may be further records, or values that the header does not list, and only the
// header's counts tell which. So the text is read with each record starting a row. If the counts then fail, it is read
// again with more and more of its parts as a flow of words that pays no regard to rows. A flow can make sense of a
// file that has lost a value, so it is not tried on one with a row for each record, and never taken in silence.
class Text_records {
public:
  enum Part : std::uint8_t { VERTICES = 1, OTHERS = 2, HEADER = 4 };

  // Records of one kind, which follow each other.
  struct Section {
    Part part;
    std::size_t count;
    const char *singular, *plural;
    bool may_have_colours = false; // The format lets each record have up to four values more, but not two.
  };

  // Calls `read_all(records)` until a reading fits. `start` is what follows the header on its last row.
  template <class Read_all>
  static void read(Source& source, Mesh_builder& mesh, const std::string& start, const Read_all& read_all) {
    source.allow_zero_bytes();
    source.mark();
    std::optional<Input_error> first_error;
    std::string other_cause;
    std::size_t furthest = 0;
    for (const int flowing : {0, +VERTICES, +OTHERS, VERTICES | OTHERS, HEADER | VERTICES | OTHERS}) {
      Text_records records(source, mesh, start, flowing);
      try {
        read_all(records);
        return records.finish();
      } catch (const Final_error&) {
        throw;
      } catch (const Input_error& error) {
        if (flowing == 0) records.refuse_a_short_row();
        if (!first_error)
          first_error = error;
        else if (records.m_count > furthest && !records.m_ran_out)
          other_cause = error.what() + source.name().size();
        furthest = std::max(furthest, records.m_count);
        if ((flowing == 0 && !records.m_is_irregular) || !source.rewind()) break;
        mesh.clear();
      }
    }
    if (other_cause.empty()) throw Input_error(*first_error);
    const std::string first_cause = first_error->what() + source.name().size() + 2;
    source.fail_at({}, first_cause + "; or, if its records are not one to a row" + other_cause);
  }

  bool flows(Part part) const { return (m_flowing & part) != 0; }
  bool row_has_more() const { return !m_row.empty(); }

  // Says that another reading may fit, although each record so far has filled its row.
  void doubt_rows() { m_is_irregular = true; }

  // Call it for all sections before the first record.
  void expect(const Section& section) {
    if (section.count > 0) m_sections.push_back({section, {}});
  }

  void begin() {
    if (m_done == m_sections[m_current].first.count) {
      ++m_current;
      m_done = 0;
      m_has_dropped = false;
    }
    m_starts_row = m_row.empty();
    if (m_starts_row && !next_row())
      m_source.fail("the file ends after " + std::to_string(m_done) + " of the " + std::to_string(section().count) +
                    " " + section().plural + " that its header counts");
    if (m_count == 0) m_rows = 1;
    m_start = m_source.place();
  }

  std::string_view word() {
    if (m_row.empty()) {
      const std::size_t row = m_source.place().number;
      if (!next_row()) m_source.fail_at({row}, "a short row, and the last: the file may be cut off");
      const bool is_in_record = m_start.number > 0;
      if (is_in_record && !std::exchange(m_has_wrapped, true) && m_flowing == 0) {
        m_source.set_hint("row " + std::to_string(row) + " is short, and was taken to go on in the next");
        if (m_starts_row && !m_has_dropped) m_short_row = {m_start, section().singular};
      }
      m_is_irregular = true;
    }
    return take_word(m_row);
  }

  std::size_t whole(const char* what) { return read_size(m_source, without_comma(word()), what); }

  // Colours and texture coordinates that are misread as a face seldom make a proper one.
  void check_face() const {
    if ((m_flowing == 0 && !m_has_wrapped) || (m_starts_row && m_row.empty())) return;
    Indices corners = m_mesh.corners_in_hand();
    std::sort(corners.begin(), corners.end());
    if (corners.size() != 3 && std::unique(corners.begin(), corners.end()) - corners.begin() < 3)
      m_source.fail("a face of fewer than three vertices shares its row");
  }

  // Ends the record, and returns how many values after it were dropped.
  std::size_t end() {
    ++m_count;
    ++m_done;
    if (flows(section().part)) return 0;
    if (!m_row.empty()) {
      m_is_irregular = m_has_dropped = true;
      if (section().part == VERTICES && m_start.number != m_source.place().number)
        m_source.fail_at(m_start, "a short row: a value of a vertex is missing");
    }
    const std::size_t spare = skip_values(m_source, std::exchange(m_row, {}));
    m_sections[m_current].second.add(m_start, spare);
    return spare;
  }

private:
  Text_records(Source& source, Mesh_builder& mesh, std::string_view start, int flowing)
      : m_source(source), m_mesh(mesh), m_row(trimmed(start)), m_flowing(flowing) {}

  const Section& section() const { return m_sections[m_current].first; }

  static bool is_text(std::string_view row) { return is_letter(row[0]) && !is_value(take_word(row)); }

  bool next_row() {
    m_ran_out = !m_source.read_content(m_row);
    if (!m_ran_out && !is_text(m_row)) ++m_rows;
    return !m_ran_out;
  }

  void refuse_a_short_row() {
    if (!m_short_row) return;
    while (next_row()) {
    }
    for (const auto& [section, widths] : m_sections) {
      if (section.count > m_rows) return;
      m_rows -= section.count;
    }
    if (m_rows > 0) return;
    m_source.clear_hint();
    m_source.fail_at(m_short_row->first,
                     std::string("a short row: a value of this ") + m_short_row->second + " is missing");
  }

  void finish() {
    while (!m_row.empty() || m_source.read_content(m_row)) {
      if (!is_text(m_row)) m_source.fail("the file has more rows than its header counts");
      m_source.pass_over("text after the last record");
      m_row = {};
    }
    m_mesh.resolve_indices();
    m_source.clear_hint();
    for (const auto& [section, widths] : m_sections) {
      const std::optional<Row_widths::Odd_row> odd = widths.odd_row();
      if (!odd) continue;
      m_source.set_place(odd->place);
      if (odd->is_slip && (!section.may_have_colours || odd->spare == 2)) m_source.stop(odd->text(section.singular));
      m_source.notice(odd->text(section.singular));
    }
    if (m_flowing != 0)
      m_source.notice_at({}, "the records are not one to a row, and were read as a flow of words; if they are meant to "
                             "be, a value or a count is wrong");
  }

  Source& m_source;
  Mesh_builder& m_mesh;
  std::string_view m_row;
  int m_flowing;
  std::vector<std::pair<Section, Row_widths>> m_sections;
  std::size_t m_current = 0, m_done = 0; // The section in hand, and how many of its records are read.
  std::size_t m_count = 0, m_rows = 0;   // From the first record on.
  Place m_start;
  std::optional<std::pair<Place, const char*>> m_short_row; // The first, if the rows before it were regular.
  bool m_starts_row = true, m_has_wrapped = false, m_has_dropped = false, m_is_irregular = false, m_ran_out = false;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_RECORDS_H
