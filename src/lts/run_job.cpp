#include "run_job.h"
#include "Run.h"
#include "files.h"

#include <toolkit/output/Element_writer.h>

#include <iostream>
#include <numeric>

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
  if (format != Output_format::SUMMARY) Team_run::check_streaming(settings, team);
}

void run_job(const Settings& settings, Team& team, const std::vector<Rational_segment>& input,
             const std::function<void(const internal::Job&)>& compute, const internal::Tangent_labels& labels) {
  const Output_format format = format_of(settings);
  Team_run run(settings, team, format != Output_format::SUMMARY);
  internal::Job job;
  static_cast<Run_options&>(job) = run.share();
  job.options = settings.options;
  if (settings.run.vector_path) job.vector_path = static_cast<internal::Vector_path>(*settings.run.vector_path);

  internal::Element_writer writer(run.stream(), format, input, settings.run.is_exact, labels);
  Statistics statistics;
  job.prepare = [&](internal::Batch& batch) { writer.prepare(batch); };
  job.deliver = [&](const internal::Batch& batch) {
    statistics += batch.statistics;
    writer.deliver(batch);
  };
  run.compute(input.size(), [&](const Team_run::Progress_function& progress) {
    job.progress = progress;
    compute(job);
  });
  if (format != Output_format::SUMMARY) writer.finish();

  internal::Kind_counts counts = writer.counts();
  std::vector<std::uint64_t> numbers(counts.begin(), counts.end());
  for (const auto& [name, counter] : counters) numbers.push_back(statistics.*counter);
  run.finish(numbers, [&](std::ostream& out) {
    std::copy_n(numbers.begin(), counts.size(), counts.begin());
    internal::write_summary(out, counts);
  });
  auto sum = numbers.begin() + counts.size();
  for (const auto& [name, counter] : counters) statistics.*counter = *sum++;
  if (team.leads()) report(settings, counts, statistics);
}

} // namespace lts
