#ifndef LTS_TOOLKIT_INPUT_GUNZIP_H
#define LTS_TOOLKIT_INPUT_GUNZIP_H

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

namespace CGAL::Lines_through_segments::internal::input {

// Unpacks a gzip file piece by piece. It stops `source` if the file is damaged or cut off.
Byte_reader gunzip(const Source& source, Byte_reader packed);

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GUNZIP_H
