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

#ifndef CGAL_IO_READ_FACES_3_H
#define CGAL_IO_READ_FACES_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>

#include <iosfwd>
#include <string>

namespace CGAL::Lines_through_segments {

/// \addtogroup PkgLinesThroughSegments3IO
/// @{

/// Reads the faces of an OBJ, OFF, PLY or STL file, exactly, in the file's order and orientation. Equal points are one.
/// The groups are those of OBJ's `g` and `o` rows and STL's solids; other faces are in a group named after the file.
/// Their names are in UTF-8.
/// \throws Input_error if the file is unreadable, malformed, ambiguous, beyond a limit, or has no face.
inline Faces read_faces(const std::string& path, const Read_options& options = {}) {
  return Faces(internal::read_joined_faces({{path}}, internal::for_user(options), {}));
}

/// The same for a stream, opened in binary mode. `name` stands for the file in messages and in the choice of format.
inline Faces read_faces(std::istream& in, const std::string& name, const Read_options& options = {}) {
  return Faces(internal::read_joined_faces({{name, &in}}, internal::for_user(options), {}));
}

/// @}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_IO_READ_FACES_3_H
