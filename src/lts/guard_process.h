#ifndef LTS_GUARD_PROCESS_H
#define LTS_GUARD_PROCESS_H

#include <exception>

namespace lts {

// Makes failures that no `catch` can reach end with a message and status 1, and keeps closed standard streams from
// becoming files. It changes the whole process, so only main() calls it, before all else.
void guard_process(const char* program);

// What to add to the message of an error that is not the project's own. It may be empty.
const char* advice_for(const std::exception& error);

} // namespace lts

#endif // LTS_GUARD_PROCESS_H
