#include "Team_run.h"

#include <tbb/info.h>

#include <algorithm>
#include <cstring>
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

std::size_t default_thread_count(const Team& team) {
  const std::size_t allowed = tbb::info::default_concurrency();
  if (team.size_on_this_machine() == 1) return allowed;
  return std::clamp<std::size_t>(std::thread::hardware_concurrency() / team.size_on_this_machine(), 1, allowed);
}

Run_options share_of_member(Run_options work, const Team& team) {
  if (work.threads == 0) work.threads = default_thread_count(team);
  work.shard += work.shard_count * team.rank();
  work.shard_count *= team.size();
  return work;
}

} // namespace

Team_run::Team_run(const Settings& settings, Team& team, bool streams, std::size_t segment_count)
    : m_settings(settings), m_team(team), m_streams(streams), m_options(share_of_member(settings.work, team)),
      m_file(streams && team.writes_parts() ? part_path(settings.output, m_options)
             : team.leads()                 ? settings.output
                                            : "-",
             settings.input_paths) {
  if (!team.leads() || settings.is_quiet) return;
  // A bar would garble rows that stream to the same terminal.
  m_progress.emplace(::isatty(STDERR_FILENO) != 0 && (!streams || !m_file.is_terminal()), segment_count);
  m_options.progress = [this](double share_done) {
    if (m_progress) m_progress->update(share_done);
    return true;
  };
}

void Team_run::check_streaming(const Settings& settings, const Team& team) {
  if (!team.writes_parts() || settings.output == "/dev/null") return;
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(settings.output, ignored);
  if (settings.output == "-" || (exists(status) && !is_regular_file(status)))
    throw Usage_error("each rank writes a file of its own, so -o must name a regular file");
}

void Team_run::finish(std::vector<std::uint64_t>& numbers, const Writer& write_totals) {
  m_progress.reset();
  if (m_streams) m_file.flush();
  // No rank gets past this point, and replaces its file, unless all have written theirs.
  m_team.add_up(numbers);
  const Stage stage("writing", m_settings.is_quiet || !m_team.leads());
  if (m_team.leads() && !m_streams) write_totals(m_file.stream());
  m_file.commit();
  if (!m_team.leads() || !m_streams || !m_team.writes_parts()) return;
  Output_file standard_output("-", m_settings.input_paths);
  write_totals(standard_output.stream());
  standard_output.commit();
}

void Team_run::finish(std::vector<double>& numbers, const Writer& write_totals) {
  if (m_team.size() > 1) {
    const std::string own(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double));
    if (m_team.leads()) std::fill(numbers.begin(), numbers.end(), 0);
    m_team.collect(own, [&](const std::string& bytes) {
      for (std::size_t k = 0; k < numbers.size(); ++k) {
        double term = 0;
        std::memcpy(&term, &bytes.at(k * sizeof term), sizeof term);
        numbers[k] += term;
      }
    });
  }
  std::vector<std::uint64_t> meeting_point(1);
  finish(meeting_point, write_totals);
}

} // namespace lts
