#include "sees.h"
#include "Run.h"
#include "files.h"
#include "share.h"

#include <CGAL/IO/read_segments_3.h>
#include <toolkit/output/Sight_writer.h>
#include <toolkit/read_faces.h>

#include <algorithm>
#include <iostream>
#include <sstream>

namespace lts {
namespace {

using internal::Polygon_soup;
using internal::Sight_format;

std::optional<Sight_format> named_format(const Settings& settings) {
  const std::string extension = output_extension(settings);
  return settings.sights.format || extension.empty() ? settings.sights.format
                                                     : internal::sight_format_from_name(extension.substr(1));
}

bool shows_scene(Sight_format format) { return format == Sight_format::PLY || format == Sight_format::VTK; }
bool streams(Sight_format format) { return format != Sight_format::SUMMARY && !shows_scene(format); }

void check_flags(const Settings& settings, Sight_format format, const Team& team) {
  if (!named_format(settings) && names_a_format(settings))
    throw Usage_error(
        settings.output +
        ": that format is not written; end the name in .jsonl, .csv, .mtx, .ply or .vtk, or give --format");
  if (settings.run.is_exact && shows_scene(format))
    throw Usage_error("--exact: ply and vtk hold only rounded coordinates; use jsonl or csv");
  if (settings.sights.source_file == "-" &&
      std::count(settings.input.files.begin(), settings.input.files.end(), "-") > 0)
    throw Usage_error("--from: standard input cannot hold both the scene and the sources");
  if (settings.sights.pairs.size() % 2 != 0) throw Usage_error("--pair needs two numbers");
  if (streams(format)) Team_run::check_streaming(settings, team);
}

// The reader of tables knows all that a number may be.
Rational_point read_point(const Settings& settings) {
  Read_options options = settings.input.options;
  options.format = Input_format::TABLE;
  options.decimal_mark = '.';
  std::string row;
  for (const std::string& word : settings.sights.source_point) {
    if (word.empty() || word.find_first_not_of("0123456789+-./eE") != std::string::npos)
      throw Usage_error("--from-point: '" + word + "' is not a number");
    row += word + ' ';
  }
  std::istringstream table(row + row);
  return read_segments(table, "--from-point", options).front().source();
}

Polygon_soup read_sources(Settings settings) {
  if (!settings.sights.source_file) return internal::point_source(read_point(settings));
  settings.input.files = {*settings.sights.source_file};
  // --input-format describes the scene, and this file only if its name tells nothing.
  std::filesystem::path name = internal::input::lower_case(settings.input.files[0]);
  if (name.extension() == ".gz") name = name.stem();
  if (name.has_extension() &&
      input_format_from_name(name.extension().string().substr(1)).value_or(Input_format::TABLE) != Input_format::TABLE)
    settings.input.options.format.reset();
  return read_faces(input_files(settings), read_options(settings));
}

void share(Polygon_soup& soup, Team& team) {
  Number_exchange::share(team, [&](Number_exchange& show) {
    for (Rational_point& p : show.sized(soup.points)) p = show.point(p);
    for (std::vector<std::size_t>& face : show.sized(soup.faces))
      for (std::size_t& corner : show.sized(face)) show(corner);
  });
}

// In ascending order, each once.
std::vector<std::array<std::size_t, 2>> chosen_pairs(const std::vector<std::size_t>& numbers, bool is_mutual) {
  std::vector<std::array<std::size_t, 2>> pairs;
  for (std::size_t k = 0; k + 1 < numbers.size(); k += 2) {
    pairs.push_back({numbers[k], numbers[k + 1]});
    if (is_mutual && numbers[k] > numbers[k + 1]) std::swap(pairs.back()[0], pairs.back()[1]);
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

void report(const Settings& settings, Sight_format format, const internal::Sight_tally& tally) {
  const bool is_whole = settings.sights.pairs.empty() && settings.run.shard_count == 1;
  if (!is_whole && shows_scene(format))
    std::cerr << "lts: the values of the faces count only the pairs that --pair or --shard chose\n";
  if (!is_whole || settings.sights.takes_both_sides) return;
  const char* advice = "; if the normals point the wrong way, try --sides both\n";
  if (100 * tally.pairs_with_sights() < tally.pair_count())
    std::cerr << "lts: " << tally.pairs_with_sights() << " of " << tally.pair_count() << " pairs face each other"
              << advice;
  else if (tally.pairs_seen() == 0 && tally.pair_count() > 0)
    std::cerr << "lts: all pairs are hidden" << advice;
}

} // namespace

void run_sees(const Settings& settings, Team& team) {
  const Sight_settings& flags = settings.sights;
  const Sight_format format = named_format(settings).value_or(Sight_format::SUMMARY);
  const bool is_mutual = !flags.source_file && flags.source_point.empty();
  Polygon_soup faces, sources;
  const auto source_count = [&] { return is_mutual ? std::nullopt : std::optional(sources.faces.size()); };
  internal::Sight_job job;
  job.pairs = chosen_pairs(flags.pairs, is_mutual);
  if (team.leads()) {
    check_flags(settings, format, team);
    if (!is_mutual) sources = read_sources(settings);
    faces = read_faces(input_files(settings), read_options(settings));
    try {
      for (const auto& pair : job.pairs) internal::check_pair(pair, faces.faces.size(), source_count());
    } catch (const std::out_of_range& error) {
      throw Usage_error(std::string("--pair: ") + error.what());
    }
  }
  share(faces, team);
  share(sources, team);

  Settings guarding_sources = settings;
  if (flags.source_file) guarding_sources.input.files.push_back(*flags.source_file);
  Team_run run(guarding_sources, team, streams(format));
  const auto scene =
      make_sight_scene(faces, is_mutual ? nullptr : &sources, flags.takes_both_sides ? Sides::BOTH : Sides::FRONT);
  internal::Sight_tally tally(faces.faces.size(), is_mutual);
  internal::Sight_writer writer(run.stream(), format, settings.run.is_exact, *scene, faces.faces.size(),
                                source_count());
  static_cast<Run_options&>(job) = run.share();
  if (streams(format)) job.prepare = [&](internal::Sight_batch& batch) { writer.prepare(batch); };
  job.deliver = [&](const internal::Sight_batch& batch) {
    tally.add(batch);
    writer.deliver(batch);
  };
  run.compute(1, [&](const Team_run::Progress_function& progress) {
    job.progress = progress;
    find_sights(*scene, job);
  });
  writer.finish();
  run.finish(tally.numbers(), [&](std::ostream& out) {
    shows_scene(format) ? write_shaded_scene(out, format, faces, tally) : write_summary(out, tally);
  });
  if (team.leads() && !settings.is_quiet) report(settings, format, tally);
}

} // namespace lts
