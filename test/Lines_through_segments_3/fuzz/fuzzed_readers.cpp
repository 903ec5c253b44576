// The readers, compiled once with the sanitizers for all targets.
#include <CGAL/Lines_through_segments_3/internal/io/read_segments_impl.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap_impl.h>
