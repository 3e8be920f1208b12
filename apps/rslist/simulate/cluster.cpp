#include "simulate/cluster.hpp"

#include "apps/common/failure.hpp"
#include "text/numbers.hpp"

#include <rslist/threads.hpp>

#ifdef RSLIST_WITH_MPI
#include <mpi.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <numeric>
#include <thread>

namespace rslist::apps::simulate {
namespace {

/// A count of ranks that mpirun puts in the environment, or 1.
std::size_t ranks_in(const char* variable) {
    const char* const text = std::getenv(variable);
    return std::max<std::size_t>(parse_integer(text == nullptr ? "" : text).value_or(1), 1);
}

} // namespace

std::size_t Cluster::share_of_cpus() {
    const std::size_t share =
        std::thread::hardware_concurrency() / ranks_in("OMPI_COMM_WORLD_LOCAL_SIZE");
    return std::clamp<std::size_t>(share, 1, available_cpus());
}

#ifdef RSLIST_WITH_MPI

Cluster::Cluster() : size_{ranks_in("OMPI_COMM_WORLD_SIZE")} {
    if (size_ > 1) {
        int provided = 0;
        int rank = 0;
        MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
        MPI_Comm_rank(MPI_COMM_WORLD, &rank);
        rank_ = static_cast<std::size_t>(rank);
    }
}

Cluster::~Cluster() {
    // After an error the other ranks may be waiting for this one. Leaving makes mpirun end them.
    if (size_ > 1 && std::uncaught_exceptions() == 0) {
        MPI_Finalize();
    }
}

std::vector<std::byte> Cluster::gather_bytes(std::span<const std::byte> own) const {
    const auto count = static_cast<int>(own.size());
    std::vector<int> counts(size_);
    MPI_Allgather(&count, 1, MPI_INT, counts.data(), 1, MPI_INT, MPI_COMM_WORLD);
    std::vector<int> offsets(size_ + 1);
    std::partial_sum(counts.begin(), counts.end(), offsets.begin() + 1);
    std::vector<std::byte> all(offsets.back());
    MPI_Allgatherv(own.data(), count, MPI_BYTE, all.data(), counts.data(), offsets.data(), MPI_BYTE,
                   MPI_COMM_WORLD);
    return all;
}

#else

Cluster::Cluster() {
    if (ranks_in("OMPI_COMM_WORLD_SIZE") > 1) {
        fail("this rslist was built without MPI; install libopenmpi-dev and build it again");
    }
}

Cluster::~Cluster() = default;

std::vector<std::byte> Cluster::gather_bytes(std::span<const std::byte> own) const {
    return {own.begin(), own.end()};
}

#endif

} // namespace rslist::apps::simulate
