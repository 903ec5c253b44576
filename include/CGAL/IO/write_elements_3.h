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

#ifndef CGAL_IO_WRITE_ELEMENTS_3_H
#define CGAL_IO_WRITE_ELEMENTS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <ostream>
#include <string>

namespace CGAL::Lines_through_segments {

/// \addtogroup PkgLinesThroughSegments3IO
/// @{

/// How coordinates are written.
enum class Coordinates {
  EXACT,      ///< As strings `"A"`, `"A+B*sqrt(C)"` or `"A-B*sqrt(C)"`, which `read_elements()` reads back.
  APPROXIMATE ///< As JSON numbers.
};

/// Writes an element as one row of JSON Lines, as `lts solve --format jsonl` does. The stream's locale and precision
/// have no effect, and its state tells of any failure.
inline void write_element(std::ostream& out, const Element& element, Coordinates coordinates = Coordinates::EXACT) {
  const internal::Floating_point_guard guard;
  std::string row;
  internal::append_json(row, element, coordinates == Coordinates::EXACT);
  out.write(row.data(), static_cast<std::streamsize>(row.size()));
}

/// Writes a row for each element. \tparam ElementRange a range of `Element`.
template <class ElementRange>
void write_elements(std::ostream& out, const ElementRange& elements, Coordinates coordinates = Coordinates::EXACT) {
  for (const Element& element : elements) write_element(out, element, coordinates);
}

/// @}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_IO_WRITE_ELEMENTS_3_H
