#ifndef LTS_QUERY_FLAGS_H
#define LTS_QUERY_FLAGS_H

#include "Settings.h"

#include <CGAL/Lines_through_segments_3/Query.h>

namespace lts {

// The group "Query" of the commands on segments.
class Query_flags {
public:
  void declare(Flags& flags) {
    flags.group("Query");
    flags.add("--at-least", "C", "Lines of weight C or more (default: 4)",
              [this](const std::string& text) { m_count = whole(text, 1); });
    flags
        .add("--exactly", "C", "Lines of weight C",
             [this](const std::string& text) {
               m_count = whole(text, 1);
               m_is_exact = true;
             })
        .excludes("--at-least");
    flags.add_switch("--all", "Lines that meet every segment", m_is_all).excludes("--at-least").excludes("--exactly");
    flags.add(
        "--rule", "NAME",
        "The weight of a line: constraints (default), by which a point where segments meet counts as two, however "
        "many meet there; or segments, which counts each",
        [this](const std::string& text) {
          m_rule = static_cast<Rule>(choice(text, "constraints|segments"));
          if (m_is_all && m_rule == Rule::CONSTRAINTS)
            throw Usage_error("--all counts segments, so it excludes --rule constraints");
        });
  }

  Query query() const {
    return m_is_all ? Query::all() : m_is_exact ? Query::exactly(m_count, m_rule) : Query::at_least(m_count, m_rule);
  }

private:
  std::size_t m_count = 4;
  bool m_is_exact = false, m_is_all = false;
  Rule m_rule = Rule::CONSTRAINTS;
};

} // namespace lts

#endif // LTS_QUERY_FLAGS_H
