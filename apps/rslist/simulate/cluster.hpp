#pragma once

#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>
#include <vector>

namespace rslist::apps::simulate {

/// The processes that share a simulation: the ranks of Open MPI's mpirun, or else just this one,
/// and then MPI is never started. A process makes only one, and uses it on its main thread.
class Cluster {
public:
    /// Throws a Failure under mpirun if the command was built without MPI.
    Cluster();
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;
    ~Cluster();

    /// From 0. Rank 0 writes the results.
    [[nodiscard]] std::size_t rank() const noexcept { return rank_; }

    /// The CPUs that this rank may use, given that the other ranks on its machine want theirs.
    [[nodiscard]] static std::size_t share_of_cpus();

    /// Every rank's values, end to end in the order of the ranks. All must call it together.
    template <class T>
    requires std::is_trivially_copyable_v<T>
    [[nodiscard]] std::vector<T> gather(std::vector<T> own) const {
        if (size_ == 1) {
            return own;
        }
        const std::vector<std::byte> bytes = gather_bytes(std::as_bytes(std::span{own}));
        std::vector<T> all(bytes.size() / sizeof(T));
        std::memcpy(static_cast<void*>(all.data()), bytes.data(), bytes.size());
        return all;
    }

private:
    [[nodiscard]] std::vector<std::byte> gather_bytes(std::span<const std::byte> own) const;

    std::size_t rank_ = 0;
    std::size_t size_ = 1;
};

} // namespace rslist::apps::simulate
