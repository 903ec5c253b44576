// The threads, shard, progress and output of a long computation.
#ifndef LTS_RUN_H
#define LTS_RUN_H

#include "Output_file.h"
#include "Settings.h"
#include "Team.h"

#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>

namespace lts {

class Team_run {
public:
  using Progress_function = std::function<bool(double)>;
  using Writer = std::function<void(std::ostream&)>;

  // If `streams`, each member of the team writes its own share. Otherwise the leader writes only totals, at the end.
  Team_run(const Settings& settings, Team& team, bool streams);

  // Throws `Usage_error` if the members cannot each write a file.
  static void check_streaming(const Settings& settings, const Team& team);

  const Run_options& share() const { return m_share; }
  std::ostream& stream() { return m_file.stream(); }

  // Calls `work` on the threads. The function that it gets shows the progress, or is empty.
  void compute(std::size_t segment_count, const std::function<void(const Progress_function&)>& work);

  // Adds up the numbers of all members, and then has the totals written, unless this is a single stream.
  void finish(std::vector<std::uint64_t>& numbers, const Writer& write_totals);

private:
  const Settings& m_settings;
  Team& m_team;
  bool m_streams;
  Run_options m_share;
  Output_file m_file;
};

} // namespace lts

#endif // LTS_RUN_H
