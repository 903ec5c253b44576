#ifndef LTS_GUARD_PROCESS_H
#define LTS_GUARD_PROCESS_H

namespace lts {

// Makes failures that no `catch` can reach end with a message and status 1, and keeps closed standard streams from
// becoming files. It changes the whole process, so only main() calls it, before all else.
void guard_process(const char* program);

} // namespace lts

#endif // LTS_GUARD_PROCESS_H
