#include "Team.h"
#include "guard_process.h"

#include <mpi.h>

#include <algorithm>

namespace {

class Mpi_team : public lts::Team {
public:
  Mpi_team() {
    MPI_Comm_rank(MPI_COMM_WORLD, &m_rank);
    MPI_Comm_size(MPI_COMM_WORLD, &m_size);
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &m_size_on_this_machine);
    MPI_Comm_free(&machine);
  }

  std::string program() const override { return "lts-mpi"; }
  bool writes_parts() const override { return true; }
  std::size_t rank() const override { return m_rank; }
  std::size_t size() const override { return m_size; }
  std::size_t size_on_this_machine() const override { return m_size_on_this_machine; }

  void broadcast(std::string& text) override {
    std::uint64_t length = text.size();
    MPI_Bcast(&length, 1, MPI_UINT64_T, 0, MPI_COMM_WORLD);
    text.resize(length);
    for (std::uint64_t start = 0; start < length; start += piece)
      MPI_Bcast(&text[start], static_cast<int>(std::min(piece, length - start)), MPI_CHAR, 0, MPI_COMM_WORLD);
  }

  void add_up(std::vector<std::uint64_t>& numbers) override {
    const std::vector<std::uint64_t> own = numbers;
    MPI_Allreduce(own.data(), numbers.data(), static_cast<int>(own.size()), MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
  }

  void collect(const std::string& text, const std::function<void(const std::string&)>& take) override {
    std::uint64_t length = text.size();
    if (!leads()) {
      MPI_Send(&length, 1, MPI_UINT64_T, 0, 0, MPI_COMM_WORLD);
      for (std::uint64_t start = 0; start < length; start += piece)
        MPI_Send(&text[start], static_cast<int>(std::min(piece, length - start)), MPI_CHAR, 0, 0, MPI_COMM_WORLD);
      return;
    }
    take(text);
    for (int rank = 1; rank < m_size; ++rank) {
      MPI_Recv(&length, 1, MPI_UINT64_T, rank, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
      std::string received(length, '\0');
      for (std::uint64_t start = 0; start < length; start += piece)
        MPI_Recv(&received[start], static_cast<int>(std::min(piece, length - start)), MPI_CHAR, rank, 0, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);
      take(received);
    }
  }

private:
  static constexpr std::uint64_t piece = 1 << 30; // MPI counts in `int`

  int m_rank = 0, m_size = 1, m_size_on_this_machine = 1;
};

} // namespace

int main(int argc, char** argv) {
  lts::guard_process("lts-mpi");
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  Mpi_team team;
  const int status = lts::run_program(argc, argv, team);
  // The launcher signals the other ranks, which remove their unfinished files.
  if (status != 0 && team.size() > 1) MPI_Abort(MPI_COMM_WORLD, status);
  MPI_Finalize();
  return status;
}
