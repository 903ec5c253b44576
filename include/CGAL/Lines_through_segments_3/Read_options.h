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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_READ_OPTIONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_READ_OPTIONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3IO
/// The file formats that `read_segments()` reads.
enum class Input_format : std::uint8_t {
  TABLE,     ///< One segment a row, as editors, spreadsheets, NumPy and pandas save it.
  POLYLINES, ///< \cgal's `.polylines.txt`: for each polyline, its number of points and then the points.
  OBJ,       ///< Wavefront OBJ, with `f`, `l` and `p` rows.
  OFF,       ///< Geomview's Object File Format.
  PLY,       ///< The Polygon File Format, text or binary, with faces, triangle strips and edges.
  STL,       ///< Stereolithography triangles, text or binary.
  GLTF       ///< glTF and GLB. Only the programs read them: `read_segments()` throws an `Input_error` that says so.
};

/// \ingroup PkgLinesThroughSegments3IO
/// How a file is read. Error messages call an option by its flag in `lts`: `max_digits` is `--max-digits`.
struct Read_options {
  /// The format. If empty, the extension of the file's name decides, and any unknown extension means a table.
  std::optional<Input_format> format;

  /// Takes the nearest `double` in place of each number's exact value.
  bool round_to_double = false;

  /// Drops each edge of a mesh that lies between coplanar faces.
  bool feature_edges = false;

  /// Appends the segments along which the faces of a mesh pass through each other.
  bool cuts = false;

  /// Mends what rounding broke in a mesh, before any other step. It is the farthest that a vertex may move, written as
  /// a number in a file is, such as `"1e-4"`; or `"auto"`, which takes that from the precision of the coordinates. If
  /// it is empty, nothing moves.
  std::string snap;

  /// `'.'` or `','`: the decimal mark of a file. Needed only where `1,234` or `1.234` could be a thousand.
  std::optional<char> decimal_mark;

  /// The names of a table's columns, in place of its header: each of `x1`, `y1`, `z1`, `x2`, `y2` and `z2` once, and
  /// any other name for a column to ignore. Needed only where the table itself leaves them in doubt.
  std::vector<std::string> columns;

  /// The most segments that a file may give.
  std::size_t max_segments = 1000000;

  /// The most digits in a number.
  std::size_t max_digits = 1000;

  /// The largest absolute value of a number's decimal exponent.
  std::size_t max_exponent = 1000;

  /// If set, is told of each row or column that is passed over, such as a title, in a message that names the file.
  /// After 100 messages on one file, a last one says that the rest are left out.
  std::function<void(const std::string&)> notice;
};

/// \ingroup PkgLinesThroughSegments3IO
/// A file that cannot be read. `what()` is `FILE: row N: cause`, or `FILE: cause` if no single row is at fault.
class Input_error : public std::runtime_error {
public:
  /// Rows count from 1; 0 stands for none.
  Input_error(const std::string& file, std::size_t row, const std::string& cause)
      : std::runtime_error(file + ": " + (row == 0 ? "" : "row " + std::to_string(row) + ": ") + cause), m_row(row) {}

  /// The row at fault, or 0.
  std::size_t row() const { return m_row; }

private:
  std::size_t m_row;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_READ_OPTIONS_H
