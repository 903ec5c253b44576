#include "Element_output.h"

#include <iostream>
#include <numeric>

namespace lts {
namespace {

constexpr std::array<std::pair<const char*, std::size_t Statistics::*>, 6> counters{
    {{"pairs", &Statistics::pairs},
     {"images_discarded", &Statistics::images_discarded},
     {"crossings_certified", &Statistics::crossings_certified},
     {"exact_fallbacks", &Statistics::exact_fallbacks},
     {"sweeps", &Statistics::sweeps},
     {"arrangements_built", &Statistics::arrangements_built}}};

void tell_what_is_lost(const Settings& settings, const Kind_counts& counts) {
  const std::size_t families = std::accumulate(counts.begin() + 1, counts.end(), std::size_t{0});
  if (output_format(settings) == Output_format::CSV && families > 0)
    notify(settings, "CSV holds only the isolated lines; families left out: " + std::to_string(families) +
                         " (see --format jsonl)");
  if (output_format(settings) == Output_format::PLY)
    notify(settings, "PLY holds lines as edge elements, which VTK and assimp drop and meshio refuses; "
                     "for those, write obj or vtk");
}

} // namespace

void Element_output::declare(Flags& flags) {
  add_format_flags(flags, m_settings, "summary|jsonl|csv|obj|ply|vtk",
                   "In ply, lines are edge elements, which VTK and assimp drop and meshio refuses");
  add_exact_flag(flags, m_settings);
  flags.add("--dimensions", "LIST", "Only the elements of these dimensions, such as 0,1",
            [this](const std::string& text) {
              m_dimensions = {};
              for (const std::string& item : split(text, ',')) m_dimensions[choice(item, "0|1|2|3")] = true;
            });
  flags.add_switch("--stats", "Tell on standard error where the work went", m_shows_statistics);
  add_work_flags(flags, m_settings);
  flags.add("--vector-path", "NAME", "auto (default), portable, avx2 or avx512", [this](const std::string& text) {
    m_instructions = static_cast<Instructions>(choice(text, "auto|portable|avx2|avx512"));
    if (!is_available(m_instructions)) throw Usage_error("this processor lacks those instructions");
  });
}

void Element_output::check(const Team& team) const {
  check_output_format(m_settings);
  const Output_format format = output_format(m_settings);
  if (m_settings.is_exact && is_mesh_format(format))
    throw Usage_error("--exact: obj, ply and vtk hold only rounded coordinates; use jsonl or csv");
  if (format != Output_format::SUMMARY) Team_run::check_streaming(m_settings, team);
}

void Element_output::finish(const Team& team, Team_run& team_run, toolkit::Element_writer& writer) const {
  writer.finish();
  Kind_counts counts = writer.counts();
  std::vector<std::uint64_t> numbers(counts.begin(), counts.end());
  for (const auto& [name, counter] : counters) numbers.push_back(writer.statistics().*counter);
  team_run.finish(numbers, [&](std::ostream& out) {
    std::copy_n(numbers.begin(), counts.size(), counts.begin());
    toolkit::write_summary(out, counts);
  });
  if (!team.leads()) return;
  tell_what_is_lost(m_settings, counts);
  for (std::size_t k = 0; k < counters.size() && m_shows_statistics; ++k)
    std::cerr << counters[k].first << ' ' << numbers[counts.size() + k] << '\n';
}

} // namespace lts
