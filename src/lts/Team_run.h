// The threads, shard, progress and output of a long computation.
#ifndef LTS_TEAM_RUN_H
#define LTS_TEAM_RUN_H

#include "Output_file.h"
#include "Progress.h"
#include "Settings.h"
#include "Team.h"

namespace lts {

// Make it before the scene is built: from then on a slow step shows that the program is alive.
class Team_run {
public:
  using Writer = std::function<void(std::ostream&)>;

  // If `streams`, each member of the team writes its own share. Otherwise the leader writes only totals, at the end.
  // `segment_count` is for `Progress`.
  Team_run(const Settings& settings, Team& team, bool streams, std::size_t segment_count = 0);

  // Throws `Usage_error` if the members cannot each write a file.
  static void check_streaming(const Settings& settings, const Team& team);

  // With this member's threads, shard and progress.
  template <class Batch>
  Run<Batch> make() const {
    return {m_options, {}, {}};
  }

  std::ostream& stream() { return m_file.stream(); }

  // Adds up the numbers of all members, and then has the totals written, unless this is a single stream.
  void finish(std::vector<std::uint64_t>& numbers, const Writer& write_totals);

  // The same, in the order of the ranks. Only the leader gets the sums.
  void finish(std::vector<double>& numbers, const Writer& write_totals);

private:
  const Settings& m_settings;
  Team& m_team;
  bool m_streams;
  Run_options m_options;
  Output_file m_file;
  std::optional<Progress> m_progress;
};

} // namespace lts

#endif // LTS_TEAM_RUN_H
