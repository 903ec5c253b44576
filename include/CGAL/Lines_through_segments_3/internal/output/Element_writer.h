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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/output/Output_format.h>
#include <CGAL/Lines_through_segments_3/internal/output/Tangent_labels.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::internal {

class Mesh_writer;

using Kind_counts = std::array<std::size_t, kind_count>;

// Seven rows, `KIND COUNT`.
CGAL_LTS_FUNCTION void write_summary(std::ostream& out, const Kind_counts& counts);

// Writes elements in any format, in bounded memory: batch by batch for a `Job`, or one by one. Nothing is complete
// before `finish()`. The stream must be binary, and reports its own failures.
class Element_writer {
public:
  // `is_exact` concerns JSON Lines and CSV. Only the mesh formats show `input`.
  CGAL_LTS_FUNCTION Element_writer(std::ostream& out, Output_format format, const std::vector<Rational_segment>& input,
                                   bool is_exact = false, Tangent_labels labels = {});

  // For `Job::prepare`: may run for many batches at once, and beside `deliver`.
  CGAL_LTS_FUNCTION void prepare(Batch& batch) const;

  // For `Job::deliver`.
  CGAL_LTS_FUNCTION void deliver(const Batch& prepared);

  CGAL_LTS_FUNCTION void write(const Element& element);
  CGAL_LTS_FUNCTION void finish();

  const Kind_counts& counts() const { return m_counts; }

private:
  std::ostream& m_out;
  Output_format m_format;
  bool m_is_exact;
  Tangent_labels m_labels;
  Kind_counts m_counts{};
  std::shared_ptr<Mesh_writer> m_mesh; // null for the other formats
};

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/output/element_writer_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_H
