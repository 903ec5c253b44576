#include <CGAL/Lines_through_segments_3/internal/io/read_elements_impl.h>
