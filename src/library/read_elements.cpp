#include <CGAL/Lines_through_segments_3/internal/input/read_elements_impl.h>
