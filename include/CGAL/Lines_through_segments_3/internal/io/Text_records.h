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

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// The records of a text OFF or PLY file, word by word.
//
// Words that follow a record on its row may be further records, or values that the header does not list, and only the
// header's counts tell which. So the text is read with each record starting a row. If the counts then fail, it is read
// again with more and more of its parts as a flow of words that pays no regard to rows.
class Text_records {
public:
  enum Part : std::uint8_t { VERTICES = 1, OTHERS = 2, HEADER = 4 };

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
        if (!first_error)
          first_error = error;
        else if (records.m_count > furthest && !records.m_ran_out)
          other_cause = error.what() + source.name().size();
        furthest = std::max(furthest, records.m_count);
        if ((flowing == 0 && !records.m_is_irregular) || !source.rewind()) break;
        mesh = Mesh_builder(source);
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

  // Starts record number `done` of the `stated` ones.
  void begin(Part part, std::size_t done, std::size_t stated, const char* what) {
    m_part = part;
    m_starts_row = m_row.empty();
    if (m_starts_row && !next_row())
      m_source.fail("the file ends after " + std::to_string(done) + " of the " + std::to_string(stated) + " " + what +
                    " that its header counts");
    m_start = m_source.place();
  }

  std::string_view word() {
    if (m_row.empty()) {
      const std::size_t row = m_source.place().number;
      if (!next_row()) m_source.fail_at({row}, "a short row, and the last: the file may be cut off");
      const bool is_in_record = m_start.number > 0;
      if (is_in_record && !std::exchange(m_has_wrapped, true) && m_flowing == 0)
        m_source.set_hint("row " + std::to_string(row) + " is short, and was taken to go on in the next");
      m_is_irregular = true;
    }
    return take_word(m_row);
  }

  std::size_t whole(const char* what) { return read_size(m_source, word(), what); }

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
    if (flows(m_part) || m_row.empty()) return 0;
    m_is_irregular = true;
    if (m_part == VERTICES && m_start.number != m_source.place().number)
      m_source.fail_at(m_start, "a short row: a value of a vertex is missing");
    return skip_values(m_source, std::exchange(m_row, {}));
  }

private:
  Text_records(Source& source, Mesh_builder& mesh, std::string_view start, int flowing)
      : m_source(source), m_mesh(mesh), m_row(trimmed(start)), m_flowing(flowing) {}

  bool next_row() {
    m_ran_out = !m_source.read_content(m_row);
    return !m_ran_out;
  }

  void finish() {
    while (!m_row.empty() || m_source.read_content(m_row)) {
      if (!is_letter(m_row[0]) || is_value(take_word(m_row)))
        m_source.fail("the file has more rows than its header counts");
      m_source.pass_over("text after the last record");
      m_row = {};
    }
    m_mesh.resolve_indices();
  }

  Source& m_source;
  Mesh_builder& m_mesh;
  std::string_view m_row;
  int m_flowing;
  Part m_part = VERTICES;
  Place m_start;
  std::size_t m_count = 0;
  bool m_starts_row = true, m_has_wrapped = false, m_is_irregular = false, m_ran_out = false;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_RECORDS_H
