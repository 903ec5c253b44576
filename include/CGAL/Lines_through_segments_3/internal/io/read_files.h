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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/io/Input_file.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

// What the public readers and the programs are built on. Each function throws `Input_error`. If the options ask for
// snapping, all meshes of one call are snapped together.
namespace CGAL::Lines_through_segments::internal {

// The options of a caller, whose `notice` is to run in the floating-point state that the caller has now.
CGAL_LTS_FUNCTION Read_options for_user(Read_options options);

// The segments of all files, in order. The limits are on their sum.
CGAL_LTS_FUNCTION std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files,
                                                            const Read_options& options, const Added_readers& added);

// For each file its mesh, with wires and without groups.
CGAL_LTS_FUNCTION std::vector<Polygon_soup> read_polygon_soups(const std::vector<Input_file>& files,
                                                               const Read_options& options, const Added_readers& added);

// For each list the faces of its files, in order, with their groups. A file without faces is refused.
CGAL_LTS_FUNCTION std::vector<Polygon_soup> read_face_lists(const std::vector<std::vector<Input_file>>& lists,
                                                            const Read_options& options, const Added_readers& added);

inline Polygon_soup read_joined_faces(const std::vector<Input_file>& files, const Read_options& options,
                                      const Added_readers& added) {
  return std::move(read_face_lists(std::vector(1, files), options, added).front());
}

// Returns what is wrong with a point, or nothing.
using Point_check = std::function<std::string(const Rational_point&)>;

// A table with a point in each row.
CGAL_LTS_FUNCTION std::vector<Rational_point> read_points(const Input_file& file, const Read_options& options,
                                                          const Point_check& check, const Added_readers& added);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/io/read_segments_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H
