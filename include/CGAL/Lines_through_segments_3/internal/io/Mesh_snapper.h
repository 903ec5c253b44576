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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_SNAPPER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_SNAPPER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Indexed_mesh.h>
#include <CGAL/Lines_through_segments_3/internal/io/numbers.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap.h>

#include <algorithm>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// The step between reading meshes and any geometry: it snaps them if the options ask for that, and else tells whether
// they would gain from it.
class Mesh_snapper {
public:
  // Refuses a bad distance, before any file is read.
  explicit Mesh_snapper(const Read_options& options) : m_options(options) {
    if (options.snap.empty()) return;
    m_snap.emplace();
    if (!is_keyword(options.snap, "auto")) m_snap->distance = distance_in(options.snap);
  }

  void add(Indexed_mesh mesh, const std::string& file) {
    if (m_meshes.empty()) m_first_file = file;
    m_rounding = std::max(m_rounding, mesh.rounding);
    m_meshes.push_back(std::move(mesh));
  }

  // Call it once. Parts that touch may be in different files, so all are one model.
  std::vector<Indexed_mesh> finish() {
    if (m_meshes.empty() || (!m_snap && !m_options.notice)) return std::move(m_meshes);
    Polygon_soup joined = m_meshes.size() == 1 ? Polygon_soup() : all_in_one();
    Polygon_soup& model = m_meshes.size() == 1 ? m_meshes[0] : joined;
    if (!m_snap) {
      tell(snap_advice(model, m_rounding));
      return std::move(m_meshes);
    }
    Snap_report report;
    try {
      report = snap_soup(model, *m_snap, m_rounding);
    } catch (const std::invalid_argument& error) {
      throw Input_error(name(), 0, error.what());
    }
    tell(report.text);
    std::size_t next = 0;
    for (Indexed_mesh& mesh : m_meshes) {
      if (m_meshes.size() > 1)
        for (Rational_point& point : mesh.points) point = joined.points[next++];
      if (report.merged > 0) mesh.weld();
    }
    return std::move(m_meshes);
  }

private:
  static Rational distance_in(const std::string& text) {
    const std::optional<Numeral> numeral = parse_numeral(text);
    if (!numeral) throw Input_error("--snap", 0, excerpt(text) + " is neither a distance nor 'auto'");
    std::istringstream in(text);
    const Read_options exact;
    Totals totals;
    std::string code;
    append_numeral(Source(in, "--snap", exact, totals), *numeral, Fractions::AS_WRITTEN, code);
    std::string_view rest = code;
    Rational distance = take_number(rest);
    if (distance.sign() == NEGATIVE) throw Input_error("--snap", 0, "the distance " + text + " is negative");
    return distance;
  }

  Polygon_soup all_in_one() const {
    Polygon_soup joined;
    for (const Indexed_mesh& mesh : m_meshes) {
      for (const Indices& wire : mesh.wires)
        joined.wires.push_back({wire[0] + joined.points.size(), wire[1] + joined.points.size()});
      append_faces(joined, {mesh.points, mesh.faces, {}});
    }
    return joined;
  }

  std::string name() const {
    return m_meshes.size() == 1 ? m_first_file : m_first_file + " and " + counted(m_meshes.size() - 1, "more file");
  }

  void tell(const std::string& text) const {
    if (m_options.notice && !text.empty()) m_options.notice(name() + ": " + text);
  }

  const Read_options& m_options;
  std::optional<Snap_options> m_snap;
  std::vector<Indexed_mesh> m_meshes;
  std::string m_first_file;
  double m_rounding = 0;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_SNAPPER_H
