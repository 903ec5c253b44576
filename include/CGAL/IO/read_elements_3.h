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

#ifndef CGAL_IO_READ_ELEMENTS_3_H
#define CGAL_IO_READ_ELEMENTS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/Read_options.h>

#include <istream>
#include <string>

namespace CGAL::Lines_through_segments {

#ifndef DOXYGEN_RUNNING
namespace internal {
CGAL_LTS_FUNCTION Element parse_element(const std::string& text, const std::string& file, std::size_t row);
}
#endif

/// \ingroup PkgLinesThroughSegments3IO
/// Reads exact JSON Lines, row by row, into elements equal to those that `write_elements()` or
/// `lts solve --format jsonl --exact` wrote. Blank rows and unknown fields are passed over. `name` stands for the file
/// in messages. This header needs the library nlohmann-json.
///
/// \tparam OutputIterator an output iterator that accepts `Element`.
/// \returns the iterator past the last element.
/// \throws Input_error if the stream fails, or a row is malformed, has rounded coordinates, or describes no element of
/// its kind, such as a bridge whose rails are coplanar.
template <class OutputIterator>
OutputIterator read_elements(std::istream& in, const std::string& name, OutputIterator out) {
  if (!in) throw Input_error(name, 0, "cannot be read");
  std::string text;
  for (std::size_t row = 1; std::getline(in, text); ++row)
    if (text.find_first_not_of(" \t\r") != std::string::npos) *out++ = internal::parse_element(text, name, row);
  if (in.bad()) throw Input_error(name, 0, "cannot be read");
  return out;
}

} // namespace CGAL::Lines_through_segments

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/io/read_elements_impl.h>
#endif

#endif // CGAL_IO_READ_ELEMENTS_3_H
