#include "run_job.h"
#include "Output_file.h"
#include "Progress.h"
#include "files.h"

#include <toolkit/output/Element_writer.h>

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <filesystem>
#include <iostream>
#include <numeric>
#include <thread>

#include <unistd.h>

namespace lts {
namespace {

using internal::Statistics;

constexpr std::array<std::pair<const char*, std::size_t Statistics::*>, 6> counters{
    {{"pairs", &Statistics::pairs},
     {"images_discarded", &Statistics::images_discarded},
     {"crossings_certified", &Statistics::crossings_certified},
     {"exact_fallbacks", &Statistics::exact_fallbacks},
     {"sweeps", &Statistics::sweeps},
     {"arrangements_built", &Statistics::arrangements_built}}};

Output_format format_of(const Settings& settings) {
  return settings.run.format.value_or(
      internal::output_format_of_path(settings.output).value_or(Output_format::SUMMARY));
}

// a.jsonl becomes a.part-3-of-8.jsonl.
std::string part_path(const std::string& path, const internal::Job& job) {
  if (path == "/dev/null") return path;
  std::filesystem::path part = path;
  return part.replace_extension(".part-" + std::to_string(job.shard) + "-of-" + std::to_string(job.shard_count) +
                                part.extension().string());
}

std::size_t thread_count(const Run_settings& run, const Team& team) {
  if (run.threads != 0) return run.threads;
  const std::size_t allowed = tbb::this_task_arena::max_concurrency();
  if (team.size_on_this_machine() == 1) return allowed;
  return std::clamp<std::size_t>(std::thread::hardware_concurrency() / team.size_on_this_machine(), 1, allowed);
}

void compute_on_threads(std::size_t threads, internal::Job job,
                        const std::function<void(const internal::Job&)>& compute) {
  job.is_parallel = threads > 1;
  if (!job.is_parallel) return compute(job);
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(static_cast<int>(threads)).execute([&] { compute(job); });
}

void add_up(Team& team, internal::Kind_counts& counts, Statistics& statistics) {
  std::vector<std::uint64_t> numbers(counts.begin(), counts.end());
  for (const auto& [name, counter] : counters) numbers.push_back(statistics.*counter);
  team.add_up(numbers);
  auto sum = numbers.begin();
  for (std::size_t& count : counts) count = *sum++;
  for (const auto& [name, counter] : counters) statistics.*counter = *sum++;
}

void report(const Settings& settings, const internal::Kind_counts& counts, const Statistics& statistics) {
  const std::size_t families = std::accumulate(counts.begin() + 1, counts.end(), std::size_t{0});
  if (format_of(settings) == Output_format::CSV && families > 0 && !settings.is_quiet)
    std::cerr << "lts: CSV holds only the isolated lines; families left out: " << families << " (see --format jsonl)\n";
  if (format_of(settings) == Output_format::PLY && !settings.is_quiet)
    std::cerr << "lts: PLY holds lines as edge elements, which VTK and assimp drop and meshio refuses; "
                 "for those, write obj or vtk\n";
  if (settings.run.shows_statistics)
    for (const auto& [name, counter] : counters) std::cerr << name << ' ' << statistics.*counter << '\n';
}

} // namespace

void check_run_flags(const Settings& settings, const Team& team) {
  if (!settings.run.format && format_of(settings) == Output_format::SUMMARY && names_a_format(settings))
    throw Usage_error(
        settings.output +
        ": that format is not written; end the name in .jsonl, .csv, .obj, .ply or .vtk, or give --format");
  if (settings.run.vector_path >= internal::available_vector_paths().size())
    throw Usage_error("--vector-path: this processor lacks those instructions");
  const Output_format format = format_of(settings);
  if (settings.run.is_exact && is_mesh_format(format))
    throw Usage_error("--exact: obj, ply and vtk hold only rounded coordinates; use jsonl or csv");
  if (!team.writes_parts() || format == Output_format::SUMMARY || settings.output == "/dev/null") return;
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(settings.output, ignored);
  if (settings.output == "-" || (exists(status) && !is_regular_file(status)))
    throw Usage_error("each rank writes a file of its own, so -o must name a regular file");
}

void run_job(const Settings& settings, Team& team, const std::vector<Rational_segment>& input,
             const std::function<void(const internal::Job&)>& compute, const internal::Tangent_labels& labels) {
  const Run_settings& run = settings.run;
  internal::Job job;
  job.options = settings.options;
  job.shard = run.shard + run.shard_count * team.rank();
  job.shard_count = run.shard_count * team.size();
  if (run.vector_path) job.vector_path = static_cast<internal::Vector_path>(*run.vector_path);

  const Output_format format = format_of(settings);
  const bool is_summary = format == Output_format::SUMMARY, is_part = team.writes_parts() && !is_summary;
  Output_file file(is_part        ? part_path(settings.output, job)
                   : team.leads() ? settings.output
                                  : "-",
                   settings.input.files);
  internal::Element_writer writer(file.stream(), format, input, run.is_exact, labels);
  Statistics statistics;
  job.prepare = [&](internal::Batch& batch) { writer.prepare(batch); };
  job.deliver = [&](const internal::Batch& batch) {
    statistics += batch.statistics;
    writer.deliver(batch);
  };
  {
    // A bar would garble rows that stream to the same terminal.
    Progress progress(::isatty(STDERR_FILENO) != 0 && (is_summary || !file.is_terminal()), input.size());
    if (team.leads() && !settings.is_quiet)
      job.options.progress = [&](double share_done) {
        progress.update(share_done);
        return true;
      };
    compute_on_threads(thread_count(run, team), job, compute);
  }
  if (!is_summary) {
    writer.finish();
    file.flush();
  }

  // No rank gets past this point, and replaces its file, unless all have written theirs.
  internal::Kind_counts counts = writer.counts();
  add_up(team, counts, statistics);
  if (team.leads() && is_summary) internal::write_summary(file.stream(), counts);
  file.commit();
  if (team.leads() && is_part) {
    Output_file standard_output("-", settings.input.files);
    internal::write_summary(standard_output.stream(), counts);
    standard_output.commit();
  }
  if (team.leads()) report(settings, counts, statistics);
}

} // namespace lts
