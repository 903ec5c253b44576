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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FACE_GROUPS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FACE_GROUPS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Numbering.h>
#include <CGAL/Lines_through_segments_3/internal/io/unicode.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// The groups of one file's faces. A name that comes again is the same group, and a group without faces is none.
class Face_groups {
public:
  // The faces that follow are called `name`. If that is empty they are called after the file, and then `detail`.
  void start(std::string_view name, std::string_view detail = {}) {
    m_key = name.empty() ? std::string(1, of_file).append(detail) : own + as_utf8(name);
    m_number.reset();
  }

  void add_face() {
    if (!m_number) m_number = m_keys.number_of(m_key);
    m_group_of.push_back(*m_number);
  }

  // Appends the group of each face, as a number of `names`, which other files may share.
  void append_to(Numbering& names, std::vector<std::size_t>& group_of, std::string_view file) const {
    std::vector<std::size_t> numbers(m_keys.size());
    for (std::size_t group = 0; group < numbers.size(); ++group) {
      const std::string_view key = m_keys.key(group);
      numbers[group] = names.number_of((key[0] == own ? "" : as_utf8(file)).append(key.substr(1)));
    }
    for (const std::size_t group : m_group_of) group_of.push_back(numbers[group]);
  }

private:
  static constexpr char own = 'o', of_file = 'f'; // What a key starts with.

  Numbering m_keys;
  std::string m_key = std::string(1, of_file);
  std::optional<std::size_t> m_number;
  std::vector<std::size_t> m_group_of;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FACE_GROUPS_H
