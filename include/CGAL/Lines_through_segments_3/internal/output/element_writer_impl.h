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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/output/Element_writer.h>
#include <CGAL/Lines_through_segments_3/internal/output/json_text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::internal {

CGAL_LTS_FUNCTION void write_summary(std::ostream& out, const Kind_counts& counts) {
  for (std::size_t k = 0; k < kind_count; ++k)
    out << name_of(static_cast<Kind>(k)) << ' ' << std::to_string(counts[k]) << '\n';
}

CGAL_LTS_FUNCTION Element_writer::Element_writer(std::ostream& out, Output_format format,
                                                 const std::vector<Rational_segment>&, bool is_exact)
    : m_out(out), m_format(format), m_is_exact(is_exact) {
  if (format > Output_format::JSONL) throw std::invalid_argument("this format cannot be written");
}

CGAL_LTS_FUNCTION void Element_writer::prepare(Batch& batch) const {
  if (m_format == Output_format::JSONL)
    batch.for_each([&](const Element& element) { append_json(batch.text, element, m_is_exact); });
}

CGAL_LTS_FUNCTION void Element_writer::deliver(const Batch& prepared) {
  prepared.for_each([&](const Element& element) { ++m_counts[static_cast<std::size_t>(element.kind())]; });
  if (!prepared.text.empty()) m_out << prepared.text;
}

CGAL_LTS_FUNCTION void Element_writer::write(const Element& element) {
  Batch batch;
  batch.elements.push_back(element);
  prepare(batch);
  deliver(batch);
}

CGAL_LTS_FUNCTION void Element_writer::finish() {
  if (m_format == Output_format::SUMMARY) write_summary(m_out, m_counts);
  m_out.flush();
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_ELEMENT_WRITER_IMPL_H
