// The steps that commands share.
#ifndef LTS_RUN_JOB_H
#define LTS_RUN_JOB_H

#include "Settings.h"
#include "Team.h"

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <toolkit/output/Tangent_labels.h>

namespace lts {

// Runs a job into the output that the flags choose, with their threads, shard, progress and statistics. `compute` gets
// the job ready to run. `input` is shown by the mesh formats.
void run_job(const Settings& settings, Team& team, const std::vector<Rational_segment>& input,
             const std::function<void(const internal::Job&)>& compute, const internal::Tangent_labels& labels = {});

// Throws `Usage_error` for flags that `run_job` cannot honour.
void check_run_flags(const Settings& settings, const Team& team);

} // namespace lts

#endif // LTS_RUN_JOB_H
