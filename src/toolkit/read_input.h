// How the programs read files: all that the headers read, and glTF, and any of it under gzip.
#ifndef LTS_TOOLKIT_READ_INPUT_H
#define LTS_TOOLKIT_READ_INPUT_H

#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>

namespace CGAL::Lines_through_segments::internal {

// These are the functions of read_files.h, and throw `Input_error`.
std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files, const Read_options& options);
std::vector<Polygon_soup> read_polygon_soups(const std::vector<Input_file>& files, const Read_options& options);
std::vector<Rational_point> read_points(const Input_file& file, const Read_options& options,
                                        const Point_check& check = {});

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_INPUT_H
