#include "Run.h"
#include "Progress.h"

#include <tbb/task_arena.h>

#include <algorithm>
#include <filesystem>
#include <thread>

#include <unistd.h>

namespace lts {
namespace {

// a.jsonl becomes a.part-3-of-8.jsonl.
std::string part_path(const std::string& path, const Run_options& share) {
  if (path == "/dev/null") return path;
  std::filesystem::path part = path;
  return part.replace_extension(".part-" + std::to_string(share.shard) + "-of-" + std::to_string(share.shard_count) +
                                part.extension().string());
}

std::size_t thread_count(const Run_settings& run, const Team& team) {
  if (run.threads != 0) return run.threads;
  const std::size_t allowed = tbb::this_task_arena::max_concurrency();
  if (team.size_on_this_machine() == 1) return allowed;
  return std::clamp<std::size_t>(std::thread::hardware_concurrency() / team.size_on_this_machine(), 1, allowed);
}

} // namespace

Team_run::Team_run(const Settings& settings, Team& team, bool streams)
    : m_settings(settings), m_team(team),
      m_streams(streams), m_share{thread_count(settings.run, team),
                                  settings.run.shard + settings.run.shard_count * team.rank(),
                                  settings.run.shard_count * team.size(),
                                  {}},
      m_file(streams && team.writes_parts() ? part_path(settings.output, m_share)
             : team.leads()                 ? settings.output
                                            : "-",
             settings.input.files) {}

void Team_run::check_streaming(const Settings& settings, const Team& team) {
  if (!team.writes_parts() || settings.output == "/dev/null") return;
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(settings.output, ignored);
  if (settings.output == "-" || (exists(status) && !is_regular_file(status)))
    throw Usage_error("each rank writes a file of its own, so -o must name a regular file");
}

void Team_run::compute(std::size_t segment_count, const std::function<void(const Progress_function&)>& work) {
  // A bar would garble rows that stream to the same terminal.
  Progress progress(::isatty(STDERR_FILENO) != 0 && (!m_streams || !m_file.is_terminal()), segment_count);
  Progress_function show;
  if (m_team.leads() && !m_settings.is_quiet)
    show = [&](double share_done) {
      progress.update(share_done);
      return true;
    };
  work(show);
}

void Team_run::finish(std::vector<std::uint64_t>& numbers, const Writer& write_totals) {
  if (m_streams) m_file.flush();
  // No rank gets past this point, and replaces its file, unless all have written theirs.
  m_team.add_up(numbers);
  if (m_team.leads() && !m_streams) write_totals(m_file.stream());
  m_file.commit();
  if (!m_team.leads() || !m_streams || !m_team.writes_parts()) return;
  Output_file standard_output("-", m_settings.input.files);
  write_totals(standard_output.stream());
  standard_output.commit();
}

} // namespace lts
