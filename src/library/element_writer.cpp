#include <CGAL/Lines_through_segments_3/internal/output/element_writer_impl.h>
