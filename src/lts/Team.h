// The processes that share a run.
#ifndef LTS_TEAM_H
#define LTS_TEAM_H

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace lts {

// This class is the team of one, for `lts`; `lts-mpi` overrides it. Rank 0 leads: it reads the input, and speaks.
class Team {
public:
  virtual ~Team() = default;

  virtual std::string program() const { return "lts"; }
  virtual bool writes_parts() const { return false; }
  virtual std::size_t rank() const { return 0; }
  virtual std::size_t size() const { return 1; }
  virtual std::size_t size_on_this_machine() const { return 1; }
  bool leads() const { return rank() == 0; }

  // Every member calls these, in the same order. All get the leader's text, and the sums of all numbers.
  virtual void broadcast(std::string& /*text*/) {}
  virtual void add_up(std::vector<std::uint64_t>& /*numbers*/) {}

  // The leader alone gets the text of each member, its own too, in the order of their ranks.
  virtual void collect(const std::string& text, const std::function<void(const std::string&)>& take) { take(text); }
};

// Runs a command line, reports any failure, and returns the exit status.
int run_program(int argc, char** argv, Team& team);

} // namespace lts

#endif // LTS_TEAM_H
