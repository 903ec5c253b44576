#ifndef LTS_BENCHMARK_OCCT_HIDDEN_LINES_H
#define LTS_BENCHMARK_OCCT_HIDDEN_LINES_H

#include <array>
#include <cstddef>
#include <vector>

struct Hidden_line_run {
  double seconds;
  std::size_t visible_strokes;
};

// OpenCASCADE's `HLRBRep_PolyAlgo` on a shell of the triangles. The time leaves out building and meshing that shell.
Hidden_line_run occt_hidden_lines(const std::vector<std::array<double, 3>>& points,
                                  const std::vector<std::vector<std::size_t>>& triangles,
                                  const std::array<double, 3>& towards_viewer);

#endif // LTS_BENCHMARK_OCCT_HIDDEN_LINES_H
