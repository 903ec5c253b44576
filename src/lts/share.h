#ifndef LTS_SHARE_H
#define LTS_SHARE_H

#include "Team.h"

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <sstream>

namespace lts {

// Writes each number that it is shown on the leader, and overwrites it on the others.
class Number_exchange {
public:
  using Point = CGAL::Lines_through_segments::Rational_point;

  // Gives all members the data of the leader, which alone has standard input. `show_all(exchange)` shows each number.
  template <class Show_all>
  static void share(Team& team, const Show_all& show_all) {
    if (team.size() == 1) return;
    Number_exchange exchange(team.leads());
    if (team.leads()) show_all(exchange);
    std::string text = exchange.m_text.str();
    team.broadcast(text);
    exchange.m_text.str(text);
    if (!team.leads()) show_all(exchange);
  }

  template <class Number>
  void operator()(Number& x) {
    if (m_writes)
      m_text << x << '\n';
    else
      m_text >> x;
  }

  Point point(const Point& p) {
    std::array coordinates{p.x(), p.y(), p.z()};
    for (auto& x : coordinates) (*this)(x);
    return {coordinates[0], coordinates[1], coordinates[2]};
  }

  void text(std::string& bytes) {
    for (char& c : sized(bytes)) {
      int code = static_cast<unsigned char>(c);
      (*this)(code);
      c = static_cast<char>(code);
    }
  }

  // Shows the size of a list, whose items are shown next.
  template <class List>
  List& sized(List& items) {
    std::size_t size = items.size();
    (*this)(size);
    items.resize(size);
    return items;
  }

private:
  explicit Number_exchange(bool writes) : m_writes(writes) {}

  bool m_writes;
  std::stringstream m_text;
};

} // namespace lts

#endif // LTS_SHARE_H
